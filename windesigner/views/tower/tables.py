"""The tower's reserves, forces and frequencies."""

from collections.abc import Iterator, Mapping

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.strength.reserves import figure
from windesigner.analysis.tower.check import JERKS, TowerCheck
from windesigner.machine.tower import Tower
from windesigner.model.materials import Pipe
from windesigner.text.message import Message, Text, listed, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    if (check := results.tower) is None:
        return
    if check.cases:
        yield reserves_table(check)
        yield _guys(check)
        yield _standing(check)
        yield _frequencies(check)
    yield raising_table(check.tower)


def reserves_table(check: TowerCheck) -> Table:
    reserves = check.reserves
    return Table(
        "tower-parts",
        msg("The tower's reserves"),
        (
            Column(msg("Part"), [each.part.name for each in reserves]),
            Column(msg("Worst case"), [each.case.name for each in reserves]),
            Column(msg("Load"), [Value(each.load, each.quantity, 3) for each in reserves]),
            Column(msg("Bears"), [Value(each.bears, each.quantity, 3) for each in reserves]),
            Column(msg("Reserve"), [figure(each.reserve) for each in reserves]),
            Column(msg("Wanted"), [f"{each.wanted:.3g}" for each in reserves]),
        ),
        msg(
            "The standing pipe is asked for the partial factors of the other steel parts. The rest "
            "is our own rule, and allows for rope clamps and for jerks. Not checked: the pipe's "
            "joints and welds, the foot's hinge, fittings, ice and soil."
        ),
    )


def _guys(check: TowerCheck) -> Table:
    mast = check.tower.mast
    tension = np.max([each.guy_tension_n for each in check.cases], axis=0)
    return Table(
        "tower-guys",
        msg("Guys"),
        (
            Column(msg("Height"), mast.guy_heights_m, Q.LENGTH),
            Column(msg("Length"), mast.guy_lengths_m, Q.LENGTH),
            Column(msg("Pretension"), np.full_like(tension, check.tower.pretension_n), Q.FORCE, 0),
            Column(msg("Greatest tension"), tension, Q.FORCE, 0),
        ),
        msg("Lengths are from the pipe to the anchor, on level ground."),
    )


def _listed(key: str, title: Text, figures: Mapping[Message, Value], note: Text) -> Table:
    columns = Column(msg("Figure"), list(figures)), Column(msg("Value"), list(figures.values()))
    return Table(key, title, columns, note)


def _standing(check: TowerCheck) -> Table:
    top_n = max(each.case.top_force_n for each in check.cases)
    figures = {
        msg("Mass on top"): Value(check.tower.head_mass_kg, Q.MASS, 3),
        msg("Force on top"): Value(top_n, Q.FORCE, 3),
        msg("Deflection"): Value(check.most("deflection_m"), Q.SIZE, 3),
        msg("On an anchor, upward"): Value(check.anchor_loads_n[0], Q.FORCE, 3),
        msg("On an anchor, sideways"): Value(check.anchor_loads_n[1], Q.FORCE, 3),
        msg("On the foot, downward"): Value(check.most("compression_n"), Q.FORCE, 3),
    }
    note = msg(
        "The most of any case; for an anchor, also of raising the tower with jerks. What an anchor "
        "holds depends on the soil, which is not checked."
    )
    return _listed("tower-standing", msg("Loads on the tower"), figures, note)


def _frequencies(check: TowerCheck) -> Table:
    hertz = np.column_stack([check.frequencies_hz, check.taut_frequencies_hz]).ravel()
    modes = range(1, len(check.frequencies_hz) + 1)
    names = [
        name
        for mode in modes
        for name in (
            msg("{mode}, leeward guys slack", mode=mode),
            msg("{mode}, leeward guys taut", mode=mode),
        )
    ]
    return Table(
        "tower-modes",
        msg("The tower's frequencies"),
        (
            Column(msg("Mode"), names),
            Column(msg("Frequency"), hertz, Q.FREQUENCY),
            Column(msg("Met once a turn at"), 60 * hertz, Q.RPM, 0),
            Column(
                msg("Met by the blades at"), 60 * hertz / check.tower.machine.rotor.blades, Q.RPM, 0
            ),
        ),
        msg("Passing through one can seldom be avoided. The rotor should not stay at one."),
    )


def raising_table(tower: Tower) -> Table:
    raising = tower.raising
    figures = {
        msg("Moment about the foot"): Value(raising.moment_nm, Q.MOMENT, 3),
        msg("Winch rope"): Value(raising.winch_n, Q.FORCE, 3),
        msg("On the winch's anchor, upward"): Value(raising.anchor_uplift_n, Q.FORCE, 3),
        msg("Lifting guy, if it lifts alone"): Value(raising.lifting_guy_n, Q.FORCE, 3),
        msg("Along the gin pole"): Value(raising.gin_pole_compression_n, Q.FORCE, 3),
        msg("Along the pipe, into its foot"): Value(raising.mast_compression_n, Q.FORCE, 3),
        msg("Bending at the highest guy"): Value(raising.overhang_moment_nm, Q.MOMENT, 3),
    }
    note = msg(
        "With the tower level and the gin pole upright. Allow {jerks:g} times these for jerks.",
        jerks=JERKS,
    )
    return _listed("tower-raising", msg("Raising the tower"), figures, note)


def sizes_in_words(tower: Tower) -> Message:
    """With those that follow from the machine."""
    return msg(
        "{height} of {pipe}. Rope of {rope} at {heights}, to anchors {radius} from the foot. Gin "
        "pole: {pole_length} of {pole_pipe}. On top: {mass}.",
        height=Q.LENGTH.of(tower.height_m, "g"),
        pipe=_pipe(tower.pipe),
        rope=Q.SIZE.of(tower.guy_diameter_m, 3),
        heights=listed(Q.LENGTH.of(each, "g") for each in tower.guy_heights_m),
        radius=Q.LENGTH.of(tower.anchor_radius_m, "g"),
        pole_length=Q.LENGTH.of(tower.raising.gin_pole_m, "g"),
        pole_pipe=_pipe(tower.gin_pole),
        mass=Q.MASS.of(tower.head_mass_kg, 3),
    )


def _pipe(pipe: Pipe) -> Message:
    size = Q.SIZE.by(pipe.diameter_m, pipe.wall_m)
    if pipe.name:
        return msg("{bore} pipe, {size}", bore=pipe.name, size=size)
    return msg("pipe of {size}", size=size)
