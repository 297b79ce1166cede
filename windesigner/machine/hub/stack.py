"""What lies along the studs, nut by nut, as in Hugh Piggott's 2.4 m machine of 2003.

The discs lie in front of the flange, each gripped by nuts of its own, so they stay as they are set
when the blades come off. z runs upwind from the flange's face.
"""

import math
from collections.abc import Sequence

import numpy as np

from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.hub.alternator_pieces import DISC_IDS, stator_holes, stator_span_m
from windesigner.machine.members import Hole, Plate, on_circle, piece_ids
from windesigner.machine.pieces.fasteners import Gap, Item, Layer, fastened
from windesigner.machine.pieces.joints import Parts
from windesigner.machine.pieces.threads import Thread, thread_of
from windesigner.machine.places import Place, shifted
from windesigner.text.message import msg

SPACER = "disc_spacer"
_MOST_NUTS = 4
_MOST_WASHERS = 4


def length_m(items: Sequence[Item], thread: Thread) -> float:
    own = {"nut": thread.nut_m, "washer": thread.washer_m}
    return sum(own[each] if isinstance(each, str) else each.thickness_m for each in items)


def beyond_m(thread: Thread) -> float:
    """The most that a washer, a nut and a stud's end stand out, when it is sawn to a round size."""
    return thread.washer_m + thread.nut_m + 2 * thread.pitch_m + (0.00635 if thread.inch else 0.005)


def _nuts(span_m: float, thread: Thread) -> list[Item]:
    """One that is tight on what lies behind, and others locked together at the far end."""
    count = min(max(math.floor(span_m / thread.nut_m + 1e-9), 2), _MOST_NUTS)
    locked: list[Item] = ["nut"]
    return ["nut", Gap(max(span_m - count * thread.nut_m, 0.0)), *locked * (count - 1)]


def needs_spacers(made: Alternator, thread: Thread) -> bool:
    """Whether the discs are too close for two nuts."""
    return made.discs == 2 and made.ring.steel_to_steel_m < 2 * thread.nut_m


def on_studs(made: Alternator, thread: Thread, studs: int, least_m: float) -> list[Item]:
    """From the flange's face to the rotor's rear plate, which is at least so far from it."""
    items: list[Item] = [Layer(DISC_IDS[0], made.disc_thickness_m)]
    if made.discs == 2:
        gap = made.ring.steel_to_steel_m
        items += (
            [Layer(piece_ids(SPACER, studs), gap)]
            if needs_spacers(made, thread)
            else _nuts(gap, thread)
        )
        items.append(Layer(DISC_IDS[1], made.disc_thickness_m))
    short = least_m - length_m(items, thread)
    washers = max(math.ceil((short - thread.nut_m) / thread.washer_m - 1e-9), 1)
    packing: list[Item] = ["washer"]
    if washers <= _MOST_WASHERS:
        return [*items, "nut", *packing * washers]
    return [*items, *_nuts(short - thread.washer_m, thread), "washer"]


def stator_bracket(made: Alternator, axle_m: float, thickness_m: float) -> Plate:
    """A star with an arm to each of the stator's holes."""
    bolt, step = made.mount_bolt_m, 360 / made.mounts
    tip = made.mount_radius_m + 1.5 * bolt
    half_tip = math.degrees(math.atan2(1.5 * bolt, tip))
    waist = min(max(1.3 * axle_m, 0.25 * tip), 0.9 * tip)
    corners = [
        on_circle(radius, np.arange(made.mounts) * step + turn)
        for radius, turn in (
            (math.hypot(tip, 1.5 * bolt), -half_tip),
            (math.hypot(tip, 1.5 * bolt), half_tip),
            (waist, step / 2),
        )
    ]
    outline = np.stack(corners, axis=1).reshape(-1, 2)
    return Plate(outline, thickness_m, (Hole(0, 0, axle_m), *stator_holes(made)))


def least_bracket_m(made: Alternator) -> float:
    """How far behind the flange's face the bracket must be, for the nuts on the stator's studs."""
    thread = thread_of(made.mount_bolt_m)
    return 2 * thread.nut_m + thread.washer_m + 2 * thread.pitch_m - stator_span_m(made)[0]


def stator_studs(made: Alternator, place: Place, bracket_m: float, plate_m: float) -> Parts:
    """From a bracket whose front is so far behind the flange's face."""
    thread = thread_of(made.mount_bolt_m)
    bare = bracket_m + stator_span_m(made)[0] - 2 * thread.nut_m - thread.washer_m
    stack: list[Item] = ["nut", Layer("back_plate", plate_m), "nut", Gap(bare), "nut", "washer"]
    stack += [Layer("stator", made.coil.thickness_m), "washer", "nut"]
    feet = [place @ shifted((h.x_m, h.y_m, -bracket_m - plate_m)) for h in stator_holes(made)]
    return fastened("stator_stud", msg("Stator stud"), made.mount_bolt_m, feet, stack)
