"""The tower's site plan, lengths and fittings, and how to raise it."""

import math

from windesigner.analysis.tower.check import WANTED_LIFTING, TowerCheck
from windesigner.machine.members import pipe_member
from windesigner.machine.places import X, Z
from windesigner.machine.tower import Tower
from windesigner.model.materials import STEEL
from windesigner.physics.strength.guyed_mast import rope_breaking_n, rope_mass_kg_m
from windesigner.text.message import Text, listed, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.tower.drawings import elevation, raising_view, site_plan
from windesigner.views.tower.tables import raising_table
from windesigner.workshop.parts.kit import Kit, Piece, Purchase, size_id
from windesigner.workshop.parts.members import pipe_name, purchases_of

_TURN_BACK = 100  # rope diameters at each end of a guy, round the thimble and through its clamps
_CLAMPS = 3  # at each end
_SOLD_M = 6.0  # the length in which pipe is sold


def tower_kit(check: TowerCheck) -> Kit:
    """All that stands under the head's stub."""
    tower = check.tower
    pole_m, rope_m = tower.raising.gin_pole_m, tower.guy_diameter_m
    lengths = [
        ("tower_pipe", msg("Tower pipe"), tower.pipe, Z, max(tower.pipe_top_m, 0.0)),
        ("gin_pole", msg("Gin pole"), tower.gin_pole, X, pole_m),
    ]
    pipes = [
        pipe_member(id, name, pipe, (0, 0, 0), along, length)
        for id, name, pipe, along, length in lengths
    ]
    ropes = [
        *(
            (msg("Guy, level {number}", number=n), 4, span)
            for n, span in enumerate(tower.mast.guy_lengths_m.tolist(), 1)
        ),
        (msg("Stay of the gin pole"), 2, math.hypot(pole_m, tower.anchor_radius_m)),
    ]
    ropes = [(name, count, round(span + 2 * _TURN_BACK * rope_m, 1)) for name, count, span in ropes]
    per_m = rope_mass_kg_m(rope_m, STEEL.density_kg_m3)
    pieces = [
        Piece(each.name, 1, pipe_name(STEEL.name, pipe), _long(length), each.mass_kg)
        for each, (_, _, pipe, _, length) in zip(pipes, lengths, strict=True)
    ]
    rope_name = msg("Wire rope, Ø {size}", size=Q.SIZE.of(rope_m))
    pieces += [Piece(name, n, rope_name, _long(cut), per_m * cut) for name, n, cut in ropes]
    size, ends = Q.SIZE.of(rope_m), 2 * sum(count for _, count, _ in ropes)
    rope, rope_length = size_id(rope_m), sum(n * cut for _, n, cut in ropes)
    guys, anchors = (
        4 * tower.guy_heights_m.size,
        4 + (tower.raising.winch_distance_m != tower.anchor_radius_m),
    )
    purchases = (
        *purchases_of(pipes),
        Purchase(
            f"rope:{rope}", msg("Steel wire rope, Ø {size}", size=size), rope_length, Q.LENGTH
        ),
        Purchase(f"rope_thimble:{rope}", msg("Thimble for rope of {size}", size=size), ends),
        Purchase(f"rope_clamp:{rope}", msg("Clamp for rope of {size}", size=size), _CLAMPS * ends),
        Purchase(f"rope_shackle:{rope}", msg("Shackle for rope of {size}", size=size), ends),
        Purchase(f"rope_turnbuckle:{rope}", msg("Turnbuckle for rope of {size}", size=size), guys),
        Purchase("ground_anchor", msg("Ground anchor"), anchors),
        Purchase("tower_foot", msg("Hinged foot for the tower"), 1),
    )
    return Kit(
        msg("Tower"),
        views=(site_plan(tower), elevation(tower), raising_view(tower)),
        tables=(raising_table(tower),),
        pieces=tuple(pieces),
        purchases=purchases,
        steps=_steps(check),
        remarks=(
            msg(
                "The tower's foot, anchors, joints and guy collars are not drawn: they depend on "
                "the soil and on what you can weld. Its lengths are for level ground."
            ),
        ),
    )


def _long(length_m: float) -> Text:
    return msg("{length} long", length=Q.LENGTH.of(length_m, 4))


def _steps(check: TowerCheck) -> tuple[Text, ...]:
    if not check.cases:
        return (
            msg(
                "This tower could not be calculated. Mend the errors in Checks before you build it."
            ),
        )
    tower, raising = check.tower, check.tower.raising
    radius, rope_n = tower.anchor_radius_m, rope_breaking_n(tower.guy_diameter_m)
    heights = listed(Q.LENGTH.of(each, "g") for each in tower.guy_heights_m)
    uplift, level = check.anchor_loads_n
    return (
        msg(
            "Choose ground with nobody's house, path or power line within {distance} of the foot.",
            distance=Q.LENGTH.of(tower.height_m + tower.machine.rotor.reach_m, ".1f"),
        ),
        msg(
            "Set out four anchors {radius} from the foot and {spacing} from each other. The two at "
            "the sides must lie on the line of the foot's hinge and level with it, or their guys "
            "tighten as the tower rises.",
            radius=Q.LENGTH.of(radius, "g"),
            spacing=Q.LENGTH.of(math.sqrt(2) * radius, ".2f"),
        ),
        msg(
            "Make anchors that hold {uplift} upward and {sideways} sideways with a good margin in "
            "wet soil, and test each by pulling on it.",
            uplift=Q.FORCE.of(uplift, ".0f"),
            sideways=Q.FORCE.of(level, ".0f"),
        ),
        *_joining(tower),
        sentences(
            msg("Fix four guys at each of these heights: {heights}.", heights=heights),
            plural(
                "Give each end a thimble and {count} clamp.",
                "Give each end a thimble and {count} clamps.",
                _CLAMPS,
            ),
            msg(
                "Shackles and turnbuckles must be as strong as the rope, {strength}.",
                strength=Q.FORCE.of(rope_n, ".0f"),
            ),
        ),
        msg(
            "Stand the gin pole square to the tower and stay it to both side anchors. Tie every "
            "guy on its side to its top, and adjust them until the pipe lifts straight."
        ),
        msg(
            "The winch pulls {pull} at the start. It needs a brake, and a rope that breaks at "
            "{least} or more.",
            pull=Q.FORCE.of(raising.winch_n, ".0f"),
            least=Q.FORCE.of(WANTED_LIFTING * raising.winch_n, ".0f"),
        ),
        msg(
            "Raise the tower once without the machine. Raise it in still air, with the rotor "
            "shorted or tied and nobody under it, and hold the rear guys as it comes upright."
        ),
        msg(
            "Set it plumb, tighten each guy to about {pretension} and lock the turnbuckles. Earth "
            "the pipe.",
            pretension=Q.FORCE.of(tower.pretension_n, ".0f"),
        ),
    )


def _joining(tower: Tower) -> list[Text]:
    steps: list[Text] = []
    if tower.pipe_top_m > _SOLD_M:
        steps.append(
            msg(
                "Join the lengths of pipe with sleeves or flanges that are as strong as the pipe, "
                "not with threaded sockets. Keep joints away from the highest guys, where it bends "
                "most."
            )
        )
    if stub := tower.stub:
        steps.append(
            msg(
                "Centre the head's stub of {diameter} in the pipe's top, which has a bore of "
                "{bore}, with a ring at each end of the overlap.",
                diameter=Q.SIZE.of(stub.diameter_m, ".1f"),
                bore=Q.SIZE.of(tower.bore_m, ".1f"),
            )
        )
    return steps
