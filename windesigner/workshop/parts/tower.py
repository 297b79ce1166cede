"""The tower's site plan, lengths and fittings, and how to raise it."""

import math

from windesigner.analysis.tower.check import WANTED_LIFTING, TowerCheck
from windesigner.machine.members import pipe_member
from windesigner.machine.places import X, Z
from windesigner.machine.tower import Tower
from windesigner.model.materials import STEEL
from windesigner.physics.strength.guyed_mast import rope_breaking_n, rope_mass_kg_m
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units
from windesigner.views.tower.drawings import elevation, raising_view, site_plan
from windesigner.views.tower.tables import raising_table
from windesigner.workshop.parts.kit import Kit, Piece, Purchase
from windesigner.workshop.parts.members import pipe_name, purchases_of

_TURN_BACK = 100  # rope diameters at each end of a guy, round the thimble and through its clamps
_CLAMPS = 3  # at each end
_SOLD_M = 6.0  # the length in which pipe is sold


def tower_kit(check: TowerCheck, units: Units) -> Kit:
    """All that stands under the head's stub."""
    tower = check.tower
    pole_m, rope_m = tower.raising.gin_pole_m, tower.guy_diameter_m
    lengths = {
        "Tower pipe": (tower.pipe, Z, max(tower.pipe_top_m, 0.0)),
        "Gin pole": (tower.gin_pole, X, pole_m),
    }
    pipes = [
        pipe_member(name, pipe, (0, 0, 0), along, length)
        for name, (pipe, along, length) in lengths.items()
    ]
    ropes = [
        *(
            (f"Guy, level {n}", 4, span)
            for n, span in enumerate(tower.mast.guy_lengths_m.tolist(), 1)
        ),
        ("Stay of the gin pole", 2, math.hypot(pole_m, tower.anchor_radius_m)),
    ]
    ropes = [(name, count, round(span + 2 * _TURN_BACK * rope_m, 1)) for name, count, span in ropes]
    per_m = rope_mass_kg_m(rope_m, STEEL.density_kg_m3)
    pieces = [
        Piece(each.name, 1, f"Steel {pipe_name(pipe, units)}", _long(length, units), each.mass_kg)
        for each, (pipe, _, length) in zip(pipes, lengths.values(), strict=True)
    ]
    rope_name = f"Wire rope, Ø {units.text(rope_m, Q.SIZE)}"
    pieces += [Piece(name, n, rope_name, _long(cut, units), per_m * cut) for name, n, cut in ropes]
    size, ends = METRIC.text(rope_m, Q.SIZE), 2 * sum(count for _, count, _ in ropes)
    purchases = (
        *purchases_of(pipes),
        Purchase(f"Steel wire rope, Ø {size}", sum(n * cut for _, n, cut in ropes), Q.LENGTH),
        Purchase(f"Thimble for rope of {size}", ends),
        Purchase(f"Clamp for rope of {size}", _CLAMPS * ends),
        Purchase(f"Shackle for rope of {size}", ends),
        Purchase(f"Turnbuckle for rope of {size}", 4 * tower.guy_heights_m.size),
        Purchase("Ground anchor", 4 + (tower.raising.winch_distance_m != tower.anchor_radius_m)),
        Purchase("Hinged foot for the tower", 1),
    )
    return Kit(
        "Tower",
        views=(site_plan(tower), elevation(tower), raising_view(tower)),
        tables=(raising_table(tower),),
        pieces=tuple(pieces),
        purchases=purchases,
        steps=_steps(check),
        remarks=(
            "The tower's foot, anchors, joints and guy collars are not drawn: they depend on the "
            "soil and on what you can weld. Its lengths are for level ground.",
        ),
    )


def _long(length_m: float, units: Units) -> str:
    return f"{units.text(length_m, Q.LENGTH, 4)} long"


def _steps(check: TowerCheck) -> tuple[str, ...]:
    if not check.cases:
        return (
            "This tower could not be calculated. Mend the errors in Checks before you build it.",
        )
    tower, raising = check.tower, check.tower.raising
    radius, rope_n = tower.anchor_radius_m, rope_breaking_n(tower.guy_diameter_m)
    heights = ", ".join(f"{each:g} m" for each in tower.guy_heights_m)
    uplift, level = check.anchor_loads_n
    return (
        f"Choose ground with nobody's house, path or power line within "
        f"{tower.height_m + tower.machine.rotor.reach_m:.1f} m of the foot.",
        f"Set out four anchors {radius:g} m from the foot and {math.sqrt(2) * radius:.2f} m from "
        "each other. The two at the sides must lie on the line of the foot's hinge and level with "
        "it, or their guys tighten as the tower rises.",
        f"Make anchors that hold {uplift:.0f} N upward and {level:.0f} N sideways with a good "
        "margin in wet soil, and test each by pulling on it.",
        *_joining(tower),
        f"Fix four guys at each of these heights: {heights}. Give each end a thimble and {_CLAMPS} "
        f"clamps. Shackles and turnbuckles must be as strong as the rope, {rope_n:.0f} N.",
        "Stand the gin pole square to the tower and stay it to both side anchors. Tie every guy on "
        "its side to its top, and adjust them until the pipe lifts straight.",
        f"The winch pulls {raising.winch_n:.0f} N at the start. It needs a brake, and a rope that "
        f"breaks at {WANTED_LIFTING * raising.winch_n:.0f} N or more.",
        "Raise the tower once without the machine. Raise it in still air, with the rotor shorted "
        "or tied and nobody under it, and hold the rear guys as it comes upright.",
        f"Set it plumb, tighten each guy to about {tower.pretension_n:.0f} N and lock the "
        "turnbuckles. Earth the pipe.",
    )


def _joining(tower: Tower) -> list[str]:
    steps = []
    if tower.pipe_top_m > _SOLD_M:
        steps.append(
            "Join the lengths of pipe with sleeves or flanges that are as strong as the pipe, not "
            "with threaded sockets. Keep joints away from the highest guys, where it bends most."
        )
    if stub := tower.stub:
        steps.append(
            f"Centre the head's stub of {1000 * stub.diameter_m:.1f} mm in the pipe's top, which "
            f"has a bore of {1000 * tower.bore_m:.1f} mm, with a ring at each end of the overlap."
        )
    return steps
