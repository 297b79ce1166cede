"""Full-size templates of an alternator: discs, magnet jig, coil winder and moulds.

The sizes of the tools follow those of OpenAFPM.
"""

from dataclasses import dataclass

import numpy as np

from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.members import Hole, Plate, clearance_hole_m, disc, oblong, on_circle
from windesigner.model.stock import nearest
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg
from windesigner.views.drawing import Drawing, Item, Label, Shape
from windesigner.views.generator.alternator_drawings import PHASES, places, round_ring
from windesigner.workshop.parts.members import drilled, plate_drawing

_JIG_M = 0.006
_BOARD_M = 0.018
_LEAST_WALL_M = 0.002  # of the winder's spacer, round its shaft
LEAST_NECK_M = 0.005  # of plywood that a magnet may snap against (our own limit)
_SLOT_PLAY_M = 0.0002
_BORDER_M = 0.04  # of a mould's boards, round the casting
_MOULD_BOLT_HOLE_M = 0.0105


@dataclass(frozen=True, eq=False)
class Board:
    """A flat piece, and what is marked on it."""

    name: Text
    plate: Plate
    count: int = 1
    marks: tuple[Item, ...] = ()

    def drawing(self) -> Drawing:
        return plate_drawing(self.name, self.plate, *self.marks)


def _plywood_m(made: Alternator, wanted_m: float = _BOARD_M) -> float:
    return nearest(made.stock.plywood_m, wanted_m)


def _from_the_right(points: Floats, count: int) -> list[Floats]:
    """A ring that starts on the x axis, about which the studs are symmetrical.

    So a disc that is turned over to face the other has its magnets opposite the other's.
    """
    return [each @ np.array([[0.0, -1], [1, 0]]) for each in round_ring(points, count)]


def steel_discs(made: Alternator) -> list[Board]:
    """The one that is fitted last has the jacking holes."""
    plates, poles = made.disc_plates, made.spec.poles

    def magnets(faces: str) -> tuple[Item, ...]:
        middles = _from_the_right(np.array([made.ring.radius_m, 0.0]), poles)
        outlines = _from_the_right(made.magnet_outline_m(), poles)
        return (
            *(Shape(each, "thin", True) for each in outlines),
            *(
                Label((x, y), faces[n % 2] if n else f"1 {faces[0]}")
                for n, (x, y) in enumerate(middles)
            ),
        )

    first = Board(msg("First disc"), plates[0], 1, magnets("NS"))
    marks = magnets("SN") if made.magnet_discs == 2 else ()
    return [first, *(Board(msg("Second disc"), each, 1, marks) for each in plates[1:])]


def _between_m(points: Floats, poles: int) -> Floats:
    """From points of the first magnet to their mirror images on its neighbour."""
    x, y = points.T
    return np.asarray(2 * (x * np.sin(np.pi / poles) - np.abs(y) * np.cos(np.pi / poles)))


def magnet_gap_m(made: Alternator) -> float:
    """Between two magnets, where they are closest."""
    return float(_between_m(made.magnet_outline_m(), made.ring.poles).min())


def jig_has_teeth(made: Alternator) -> bool:
    """Between blocks a tooth hangs on its narrowest part, which must not break."""
    return made.ring.is_round or magnet_gap_m(made) - 2 * _SLOT_PLAY_M >= LEAST_NECK_M


def magnet_jig(made: Alternator) -> Board:
    """A star whose slots take the inner part of each magnet, or a flat for each to lie against."""
    ring, outline = made.ring, made.magnet_outline_m(_SLOT_PLAY_M)
    marks: list[Item] = [Label((ring.radius_m - ring.length_m / 2, 0), "1", "left")]
    if ring.is_round:  # a tooth ends before it gets too thin
        middle, quarter = len(outline) // 2, len(outline) // 4
        wide = _between_m(outline[middle : middle + quarter + 1], ring.poles) >= LEAST_NECK_M
        steps = max(int(np.cumprod(wide).sum()) - 1, 1)
        slot = outline[middle - steps : middle + steps + 1]
    elif jig_has_teeth(made):
        slot = np.column_stack(
            [outline[:, 0].clip(max=ring.radius_m + ring.length_m / 4), outline[:, 1]]
        )
    else:
        flat = ring.radius_m - ring.length_m / 2
        slot = np.array([(flat, flat * np.tan(np.pi / ring.poles))])
        middle_line = np.array([(0.8 * flat, 0.0), (flat, 0.0)])
        marks += [Shape(each, "axis") for each in _from_the_right(middle_line, ring.poles)]
    star = np.vstack(_from_the_right(slot, ring.poles))
    plate = Plate(star, _plywood_m(made, _JIG_M), made.holes.common)
    return Board(msg("Magnet jig"), plate, 1, tuple(marks))


def coil_winder(made: Alternator) -> list[Board]:
    """Two cheeks with slots for tape, and the spacer between them."""
    coil, pin = made.coil, made.coil.pin_radius_m
    shift = np.array([coil.radius_m, 0.0])
    hole, outside, pins = (
        coil.outline_m(0) - shift,
        coil.outline_m(coil.leg_m) - shift,
        coil.pins_m - shift,
    )
    narrowest = min(coil.hole_length_m, (coil.hole_outer_width_m + coil.hole_inner_width_m) / 2)
    shaft = Hole(0.0, 0.0, min(_MOULD_BOLT_HOLE_M, round(0.4 * narrowest, 3)))
    # The pins of a narrow coil would run into each other, or leave too little of the spacer.
    apart = np.hypot(*(pins[:, None] - pins).T)
    cramped = bool(((apart > 1e-6) & (apart < 2 * pin + _LEAST_WALL_M)).any())
    cramped |= narrowest - 2 * pin < shaft.diameter_m + 2 * _LEAST_WALL_M
    if cramped or made.coil_shape in ("round", "oval"):  # wound straight on the spacer
        spacer, pin_holes = hole, []
    else:
        spacer = pins - np.sign(pins) * np.array([pin, 0.0])
        pin_holes = [Hole(x, y, 2 * pin) for x, y in np.unique(pins.round(6), axis=0).tolist()]
    radius = float(np.hypot(*outside.T).max()) + 0.012
    half = min(0.008, coil.hole_length_m / 4)
    foot = (coil.hole_outer_width_m + coil.hole_inner_width_m) / 4
    corner = np.degrees(np.arcsin(half / radius))
    rim = on_circle(radius, np.linspace(corner - 90, 90 - corner, 45))
    side = np.vstack([rim, [(half, foot), (-half, foot)]])
    marks = (Shape(hole, "thin", True), Shape(outside, "ghost", True))
    cheek = Plate(np.vstack([side, -side]), _plywood_m(made), (shaft, *pin_holes))
    return [
        Board(msg("Winder's cheek"), cheek, 2, marks),
        Board(msg("Winder's spacer"), Plate(spacer, coil.thickness_m, (shaft,))),
    ]


def _square(radius_m: float) -> tuple[Floats, tuple[Hole, ...]]:
    """A mould's board round a casting of this radius, and the holes that clamp it."""
    half = round(radius_m + _BORDER_M, 3)
    points = on_circle(radius_m + _BORDER_M / 2, 22.5 + 45 * np.arange(8)).tolist()
    return oblong(-half, -half, 2 * half, 2 * half), tuple(
        Hole(x, y, _MOULD_BOLT_HOLE_M) for x, y in points
    )


def stator_mould(made: Alternator) -> list[Board]:
    coil, count, radius = made.coil, made.spec.coil_count, made.stator_radius_m
    board, clamps = _square(radius)
    centre, drill = Hole(0.0, 0.0, _MOULD_BOLT_HOLE_M), clearance_hole_m(made.mount_bolt_m)
    mounts = (Hole(x, y, drill) for x, y in places(made.mount_radius_m, made.mounts))
    names = (f"{n + 1} {PHASES[phase]}" for n, phase in enumerate(made.phases[0]))
    marks: tuple[Item, ...] = (
        *(
            Shape(disc(2 * each), "ghost", True)
            for each in (radius, made.stator_hole_radius_m)
            if each
        ),
        *(
            Shape(outline, "thin", True)
            for beyond in (0.0, coil.leg_m)
            for outline in round_ring(coil.outline_m(beyond), count)
        ),
        *(Label(at, name) for at, name in zip(places(coil.radius_m, count), names, strict=True)),
        *(
            Shape(each.points, "thin", each.closed)
            for each in drilled(mounts)
            if isinstance(each, Shape)
        ),
    )
    surround = Plate(board, coil.thickness_m, (Hole(0.0, 0.0, 2 * radius), *clamps))
    boards = [
        Board(
            msg("Stator mould's base and lid"),
            Plate(board, _plywood_m(made), (centre, *clamps)),
            2,
            marks,
        ),
        Board(msg("Stator mould's surround"), surround),
    ]
    if made.stator_hole_radius_m > _MOULD_BOLT_HOLE_M:
        island = Plate(disc(2 * made.stator_hole_radius_m), coil.thickness_m, (centre,))
        boards.append(Board(msg("Stator mould's island"), island))
    return boards


def rotor_mould(made: Alternator) -> list[Board]:
    island, outer, depth = made.rotor_casting_m
    board, clamps = _square(outer)
    surround = Plate(board, made.disc_thickness_m + depth, (Hole(0.0, 0.0, 2 * outer), *clamps))
    studs = tuple(hole for hole in made.holes.common if hole.x_m or hole.y_m)
    island = max(island, _MOULD_BOLT_HOLE_M)
    circles = tuple(Shape(disc(2 * each), "ghost", True) for each in (outer, island))
    return [
        Board(
            msg("Rotor mould's base and lid"),
            Plate(board, _plywood_m(made), studs + clamps),
            2,
            circles,
        ),
        Board(msg("Rotor mould's surround"), surround),
        Board(msg("Rotor mould's island"), Plate(disc(2 * island), depth, studs)),
    ]
