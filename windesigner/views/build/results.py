"""The charts, tables and method of the Build tab."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.fit import LEAST_ROOM
from windesigner.analysis.results import Results
from windesigner.machine.machine import Machine
from windesigner.machine.members import body_of
from windesigner.model.fields import specs_of
from windesigner.model.frame import Frame
from windesigner.model.hub import Hub
from windesigner.text.message import Message, Text, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.build.hub import bought_sizes, measure_yours, motor_sizes
from windesigner.views.chart import GREY, Axis, Chart, Series
from windesigner.views.method import Method
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value


def sizes_in_use(machine: Machine) -> dict[str, float]:
    """By path, the sizes of the hub and the frame that this machine has, given or not."""
    hub, frame = machine.hub, machine.frame
    if hub is None:
        return motor_sizes(machine.mount.motor if machine.mount else None)
    root = hub.root
    found = {
        **bought_sizes(hub),
        "hub.plate_diameter_m": 2 * root.plate.radius_m,
        "hub.plate_thickness_m": root.plate.thickness_m,
        **root.own_sizes,
    }
    if len(root.bolts.points_m):
        found["hub.bolt_diameter_m"] = root.bolts.diameter_m
    if frame:
        found["frame.yaw_pipe_diameter_m"] = frame.yaw_pipe.diameter_m
        found["frame.yaw_pipe_length_m"] = frame.yaw_length_m
        found["frame.plate_thickness_m"] = frame.plate_m
    return found


def _masses_kg(machine: Machine) -> tuple[list[Message], list[float]]:
    """All that stands on the tower: the names of the groups, and their masses."""
    hub, frame = machine.hub, machine.frame
    if hub is None:
        found = [(msg("Rotor"), body_of(machine.rotor_members).mass_kg)]
    else:
        found = [
            (msg("Blades"), body_of(hub.root.members).mass_kg),
            (msg("Hub"), body_of(hub.fittings).mass_kg),
        ]
    if machine.generator:
        found.append((msg("Generator"), machine.generator.mass_kg))
    if frame:
        found.append((msg("Frame"), frame.body.mass_kg))
        name = msg("Vane") if frame.noun == "vane" else msg("Tail")
        found.append((name, (frame.head.swinging + frame.head.rigid).mass_kg))
    return [name for name, _ in found], [mass for _, mass in found]


def _masses_note(machine: Machine) -> Text:
    guessed = machine.generator and machine.generator.mass_is_estimated
    return sentences(
        msg("Without paint or welds."), msg("The generator's is an estimate.") if guessed else ""
    )


def charts(results: Results, _: Selection) -> Iterator[Chart]:
    """These wait for the whole results, as weighing the parts takes longer than the curves."""
    if not results.whole:
        return
    machine, fit = results.machine, results.fit
    names, masses = _masses_kg(machine)
    places = np.arange(len(masses), dtype=float)
    yield Chart(
        "build-masses",
        msg("Masses on the tower"),
        Axis(
            msg("Part"),
            low=-0.6,
            high=len(masses) - 0.4,
            ticks=tuple(zip(places.tolist(), names, strict=True)),
        ),
        Axis(msg("Mass"), Q.MASS, low=0),
        (Series("", places, np.array(masses), "bars"),),
        note=sentences(
            msg("{mass} in all.", mass=Q.MASS.of(sum(masses), 3)), _masses_note(machine)
        ),
    )
    if fit and machine.frame and len(fit.swing_deg) > 1:
        wanted = np.full(2, LEAST_ROOM * machine.rotor.radius_m)
        yield Chart(
            "build-room",
            msg("Room between the vane and the blades")
            if machine.frame.noun == "vane"
            else msg("Room between the tail and the blades"),
            Axis(msg("Swing from rest"), Q.ANGLE),
            Axis(msg("Least distance"), Q.SIZE, low=min(0.0, 1.1 * fit.least_room_m)),
            (
                Series(msg("Rigid blades"), fit.swing_deg, fit.room_m),
                Series(msg("Wanted"), fit.swing_deg[[0, -1]], wanted, "dotted", GREY),
            ),
        )


def tables(results: Results, _: Selection) -> Iterator[Table]:
    machine = results.machine
    if not results.whole:
        return
    if machine.hub:
        parts = {"hub": (msg("Hub"), specs_of(Hub)), "frame": (msg("Frame"), specs_of(Frame))}
        rows = []
        for path, size in sizes_in_use(machine).items():
            part, name = path.split(".")
            title, specs = parts[part]
            given = getattr(getattr(results.project, part), name) is not None
            rows.append(
                (
                    title,
                    specs[name].label,
                    Value(size, Q.SIZE),
                    msg("given") if given else msg("chosen"),
                )
            )
        columns = tuple(
            map(
                Column,
                (msg("Part"), msg("Size"), msg("Value"), msg("Source")),
                zip(*rows, strict=True),
            )
        )
        note: Text = msg(
            "A size that is left empty is chosen from the stock, in proportion to the rotor."
        )
        note = sentences(note, measure_yours(machine.hub))
        yield Table("build-sizes", msg("Sizes of the hub and the frame"), columns, note)
    names, masses = _masses_kg(machine)
    yield Table(
        "build-mass-table",
        msg("Masses of the parts"),
        (
            Column(msg("Part"), [*names, msg("Total")]),
            Column(msg("Mass"), [*masses, sum(masses)], Q.MASS),
        ),
        _masses_note(machine),
    )


def methods(results: Results) -> Iterator[Method]:
    if results.machine.hub:
        yield Method(
            name=msg("Hub, frame and the room behind the blades"),
            summary=msg(
                "Sizes that are not given are the stock sizes nearest to fixed shares of the "
                "rotor's radius. Masses and inertias are summed over the solids that the templates "
                "are made from. The vane or tail is swung from rest to its stop, and its least "
                "distance to the back of the swept blades is taken."
            ),
            limits=msg(
                "The proportions are a starting point, not a strength calculation. The blades are "
                "rigid here, so {share} of the radius is asked for as room.",
                share=Q.FRACTION.of(LEAST_ROOM, "g"),
            ),
            source=msg(
                "This program's own. The stud circle and the yaw pipe are scaled from the defaults "
                "of OpenAFPM's model of Hugh Piggott's machines."
            ),
        )
