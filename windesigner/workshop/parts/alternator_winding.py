"""The winding sheet: which end of which coil is joined to what."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from windesigner.machine.generator.alternator import Alternator
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label, Shape, arc
from windesigner.views.generator.alternator import wire_words
from windesigner.views.generator.alternator_drawings import PHASES, places, round_ring
from windesigner.views.table import Column, Table, Value

End = tuple[int, str]  # a coil's index, and "start" (inside) or "finish" (outside)

_STAR = "star point"


def joints(made: Alternator) -> dict[End, End | str]:
    """What each end is joined to: another end, one of the three wires, or the star point."""
    phases, directions = made.phases
    joined: dict[End, End | str] = {}
    for phase, name in enumerate(PHASES):
        for path in np.split(np.flatnonzero(phases == phase), made.spec.parallel_paths):
            ways = [("start", "finish") if directions[n] > 0 else ("finish", "start") for n in path]
            ends = [((int(n), a), (int(n), b)) for n, (a, b) in zip(path, ways, strict=True)]
            is_star = made.spec.connection == "star"
            joined[ends[0][0]] = _STAR if is_star else f"wire {PHASES[phase - 1]}"
            joined[ends[-1][1]] = f"wire {name}"
            for (_, leaving), (entering, _) in pairwise(ends):
                joined[leaving], joined[entering] = entering, leaving
    return joined


def connection_table(made: Alternator) -> Table:
    joined, coils = joints(made), range(made.spec.coil_count)

    def words(end: End) -> str:
        other = joined[end]
        return other if isinstance(other, str) else f"{other[1]} of coil {other[0] + 1}"

    columns = (
        Column("Coil", [n + 1 for n in coils], Q.COUNT, 0),
        Column("Phase", [PHASES[phase] for phase in made.phases[0]]),
        Column("Join its start to", [words((n, "start")) for n in coils]),
        Column("Join its finish to", [words((n, "finish")) for n in coils]),
    )
    note = "The start is the end inside a coil. All coils are wound alike and lie the same way up."
    return Table("winding-connections", "Connections", columns, note)


def coil_table(made: Alternator) -> Table:
    coil, spec = made.coil, made.spec
    rows: dict[str, Value | str] = {
        "Coils": f"{spec.coil_count}, {made.coil_shape}",
        "Turns": str(spec.turns),
        "Wire": wire_words(made),
        "Length of each wire in a coil": Value(made.coil_wire_m, Q.LENGTH, 3),
        "Hole length": Value(coil.hole_length_m, Q.SIZE),
        "Hole, outer width": Value(coil.hole_outer_width_m, Q.SIZE),
        "Hole, inner width": Value(coil.hole_inner_width_m, Q.SIZE),
        "Thickness": Value(coil.thickness_m, Q.SIZE),
        "Leg width": Value(coil.leg_m, Q.SIZE, 3),
        "Widest leg that fits": Value(coil.widest_leg_m(spec.coil_count), Q.SIZE, 3),
        "Mass of a coil": Value(made.copper_kg / spec.coil_count, Q.MASS, 3),
        "Resistance of a coil": Value(made.coil_ohm, Q.RESISTANCE, 3),
        "One coil at 60 rpm": Value(60 * made.coil_rms_per_rpm, Q.VOLTAGE, 3),
        "Between two wires at 60 rpm": Value(60 * made.volts_per_rpm, Q.VOLTAGE, 3),
        "Resistance between two wires": Value(2 * made.phase_resistance_ohm, Q.RESISTANCE, 3),
    }
    note = "Voltages are AC with nothing connected, and all is at 20 °C. Coils should weigh alike."
    columns = Column("Figure", list(rows)), Column("Value", list(rows.values()))
    return Table("winding-sheet", "Winding sheet", columns, note)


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
    return Drawing("Connections: starts come from the holes, finishes from the rims", tuple(items))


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
            yield Label(point(reach + 1.3 * step, end), "star" if other == _STAR else other[-1])
        elif end < other:
            yield Shape(arc((0, 0), link, angle(end), angle(other)))
