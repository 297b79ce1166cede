"""The winding sheet: which end of which coil is joined to what."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from windesigner.machine.generator.alternator import Alternator
from windesigner.text.message import Text, listed, msg, msg_in
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label, Shape, arc
from windesigner.views.generator.alternator_drawings import PHASES, places, round_ring
from windesigner.views.generator.words import wire_words
from windesigner.views.table import Column, Table, Value

End = tuple[int, str]  # a coil's index, and "start" (inside) or "finish" (outside)

STAR = "star"
_SHAPES = {
    "round": msg_in("shape of a coil", "round"),
    "oval": msg_in("shape of a coil", "oval"),
    "rectangular": msg_in("shape of a coil", "rectangular"),
    "triangular": msg_in("shape of a coil", "triangular"),
    "keyhole": msg_in("shape of a coil", "keyhole"),
}


def joints(made: Alternator) -> dict[End, End | str]:
    """What each end is joined to: another end, the wire of a phase by its letter, or `STAR`."""
    phases, directions = made.phases
    joined: dict[End, End | str] = {}
    for phase, name in enumerate(PHASES):
        for path in np.split(np.flatnonzero(phases == phase), made.spec.parallel_paths):
            ways = [("start", "finish") if directions[n] > 0 else ("finish", "start") for n in path]
            ends = [((int(n), a), (int(n), b)) for n, (a, b) in zip(path, ways, strict=True)]
            is_star = made.spec.connection == "star"
            joined[ends[0][0]] = STAR if is_star else PHASES[phase - 1]
            joined[ends[-1][1]] = name
            for (_, leaving), (entering, _) in pairwise(ends):
                joined[leaving], joined[entering] = entering, leaving
    return joined


def connection_table(made: Alternator) -> Table:
    joined, coils = joints(made), range(made.spec.coil_count)

    def words(end: End) -> Text:
        other = joined[end]
        if isinstance(other, str):
            return msg("star point") if other == STAR else msg("wire {phase}", phase=other)
        if other[1] == "start":
            return msg("start of coil {number}", number=other[0] + 1)
        return msg("finish of coil {number}", number=other[0] + 1)

    columns = (
        Column(msg("Coil"), [n + 1 for n in coils], Q.COUNT, 0),
        Column(msg("Phase"), [PHASES[phase] for phase in made.phases[0]]),
        Column(msg("Join its start to"), [words((n, "start")) for n in coils]),
        Column(msg("Join its finish to"), [words((n, "finish")) for n in coils]),
    )
    note = msg(
        "The start is the end inside a coil. All coils are wound alike and lie the same way up."
    )
    return Table("winding-connections", msg("Connections"), columns, note)


def coil_table(made: Alternator) -> Table:
    coil, spec, slow = made.coil, made.spec, Q.RPM.of(60)
    rows: dict[Text, Value | Text] = {
        msg("Coils"): listed((str(spec.coil_count), _SHAPES[made.coil_shape])),
        msg_in("of a coil", "Turns"): str(spec.turns),
        msg("Wire"): wire_words(made),
        msg("Length of each wire in a coil"): Value(made.coil_wire_m, Q.LENGTH, 3),
        msg("Hole length"): Value(coil.hole_length_m, Q.SIZE),
        msg("Hole, outer width"): Value(coil.hole_outer_width_m, Q.SIZE),
        msg("Hole, inner width"): Value(coil.hole_inner_width_m, Q.SIZE),
        msg("Thickness"): Value(coil.thickness_m, Q.SIZE),
        msg("Leg width"): Value(coil.leg_m, Q.SIZE, 3),
        msg("Widest leg that fits"): Value(coil.widest_leg_m(spec.coil_count), Q.SIZE, 3),
        msg("Mass of a coil"): Value(made.copper_kg / spec.coil_count, Q.MASS, 3),
        msg("Resistance of a coil"): Value(made.coil_ohm, Q.RESISTANCE, 3),
        msg("One coil at {speed}", speed=slow): Value(60 * made.coil_rms_per_rpm, Q.VOLTAGE, 3),
        msg("Between two wires at {speed}", speed=slow): Value(
            60 * made.volts_per_rpm, Q.VOLTAGE, 3
        ),
        msg("Resistance between two wires"): Value(2 * made.phase_resistance_ohm, Q.RESISTANCE, 3),
    }
    note = msg(
        "Voltages are AC with nothing connected, and all is at {temperature}. Coils should weigh "
        "alike.",
        temperature=Q.TEMPERATURE.of(20),
    )
    columns = Column(msg("Figure"), list(rows)), Column(msg("Value"), list(rows.values()))
    return Table("winding-sheet", msg("Winding sheet"), columns, note)


def connection_drawing(made: Alternator) -> Drawing:
    """The coils as they lie in the mould, with each phase's links on a circle of its own."""
    coil, count = made.coil, made.spec.coil_count
    names = (f"{n + 1} {PHASES[phase]}" for n, phase in enumerate(made.phases[0]))
    items: list[Item] = [
        *(
            Shape(outline, "thin", True)
            for beyond in (0.0, coil.leg_m)
            for outline in round_ring(coil.outline_m(beyond), count)
        ),
        *(Label(at, name) for at, name in zip(places(coil.radius_m, count), names, strict=True)),
        *_links(made),
    ]
    return Drawing(
        msg("Connections: starts come from the holes, finishes from the rims"), tuple(items)
    )


def _links(made: Alternator) -> Iterator[Item]:
    coil, pitch = made.coil, 360 / made.spec.coil_count
    inside = coil.radius_m + coil.hole_length_m / 2
    rim, step = inside + coil.leg_m, 0.07 * inside
    aside = min(np.degrees(coil.hole_outer_width_m / 3 / inside), pitch / 5)

    def angle(end: End) -> float:
        return float(90 - end[0] * pitch + (aside if end[1] == "start" else -aside))

    def point(radius: float, end: End) -> tuple[float, float]:
        return radius * np.cos(np.radians(angle(end))), radius * np.sin(np.radians(angle(end)))

    for end, other in joints(made).items():
        link = rim + step * (1 + made.phases[0][end[0]])
        reach = rim + 4 * step if isinstance(other, str) else link
        yield Shape(np.array([point(inside if end[1] == "start" else rim, end), point(reach, end)]))
        if isinstance(other, str):
            name = msg_in("star point", "star") if other == STAR else other
            yield Label(point(reach + 1.3 * step, end), name)
        elif end < other:
            yield Shape(arc((0, 0), link, angle(end), angle(other)))
