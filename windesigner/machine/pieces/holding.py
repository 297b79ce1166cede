"""Whether each joint is what it is said to be, and whether the joints hold every piece.

Along a direction, each joint says which of its pieces must follow when the other moves. A piece
is held if it can move neither way without the ground following. Only shifts are tried, along the
joints' own axes: a piece that could only turn or tip out is not found.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from windesigner.jobs import Job
from windesigner.machine.pieces.assembly import Assembly, Piece
from windesigner.machine.pieces.contact import Finding, Placed, gap_m, meet
from windesigner.machine.pieces.joints import RIGID, Joint
from windesigner.machine.places import Z, pointing
from windesigner.physics.arrays import Floats

MOST_GAP_M = 0.004
_TIGHT_M = 0.0005
_PAST_M = 0.0001  # how far a piece is pushed into another, to tell that they meet
_PLAYS_M = (_TIGHT_M, 0.0015, 0.0025, MOST_GAP_M)  # in steps, lest it jump a thin piece
_SKEW = 0.02  # directions that differ by fewer radians are one
_STEEP = 0.7  # the cosine of the most that a rest may lean


@dataclass(frozen=True, eq=False)
class _Hold:
    """`onward` if the first piece pushes the second when it moves along the axis."""

    joint: Joint
    axis: Floats | None = None
    onward: bool = False
    back: bool = False

    def follows(self, direction: Floats) -> tuple[bool, bool]:
        """Whether the second piece must follow the first along it, and the first the second."""
        if self.axis is None:
            return True, True
        share = float(self.axis @ direction)
        if self.joint.kind == "sleeve":
            return (1 - share**2 > _SKEW**2,) * 2
        if abs(share) < _SKEW:
            return False, False
        return (self.onward, self.back) if share > 0 else (self.back, self.onward)


def holding(assembly: Assembly, solids: Mapping[str, Placed], job: Job) -> Iterator[Finding]:
    """A joint that is not there in the solids holds nothing."""
    holds, by_id = [], assembly.by_id
    for joint in job.each(assembly.joints):
        if missing := tuple(id for id in (*joint.pieces, joint.along) if id and id not in by_id):
            yield Finding("unknown", missing)
            continue
        first, second = by_id[joint.first], by_id[joint.second]
        if _seized(joint, first, second):
            yield Finding("seized", joint.pieces)
        if hold := _hold(joint, solids):
            holds.append(hold)
        else:
            yield Finding(
                "apart", joint.pieces, gap_m(solids[first.id], solids[second.id], 2 * MOST_GAP_M)
            )
    yield from _loose(assembly, holds)


def _seized(joint: Joint, first: Piece, second: Piece) -> bool:
    """A cable may be tied or clamped from the head to the tower, since it twists."""
    groups = {first.group, second.group}
    if len(groups) == 1 or groups == {"ground", "tower"} or joint.kind not in RIGID:
        return False
    return joint.kind not in ("tie", "clamp") or groups != {"head", "tower"}


def _hold(joint: Joint, solids: Mapping[str, Placed]) -> _Hold | None:
    first, second = solids[joint.first], solids[joint.second]
    if joint.kind in RIGID:
        most = _TIGHT_M if joint.kind == "thread" else MOST_GAP_M
        return _Hold(joint) if _near(first, second, most) else None
    own = solids[joint.along or joint.first].place.axes
    across, beside, axis = _axes_along(joint.axis) @ own

    def meets(direction: Floats) -> bool:
        plays = _PLAYS_M if joint.kind in ("sleeve", "stop") else _PLAYS_M[:1]
        return any(meet(first.shifted((each + _PAST_M) * direction), second) for each in plays)

    if joint.kind == "sleeve":
        round_it = any(meets(side) and meets(-side) for side in (across, beside))
        return _Hold(joint, axis) if round_it else None
    onward, back = meets(axis), meets(-axis)
    if not (onward or back):
        return None
    weighed_down = joint.kind == "rest" and abs(float(axis[2])) > _STEEP
    return _Hold(joint, axis, onward or weighed_down, back or weighed_down)


@lru_cache(maxsize=64)
def _axes_along(axis: tuple[float, float, float]) -> Floats:
    return pointing((0, 0, 0), axis).axes


def _near(first: Placed, second: Placed, most_m: float) -> bool:
    """A push across its axis settles most pairs, and is quicker than measuring the gap."""
    pushed = meet(first.shifted(most_m * first.place.axes[0]), second)
    return pushed or gap_m(first, second, 2 * most_m) <= most_m


def _loose(assembly: Assembly, holds: Sequence[_Hold]) -> Iterator[Finding]:
    """Pieces that would leave together are one finding."""
    found: set[tuple[str, ...]] = set()
    # Faces alone let a piece slide out sideways.
    sideways = [(hold.axis is None or hold.joint.kind == "sleeve",) * 2 for hold in holds]
    for ids in _free(assembly, holds, sideways):
        found.add(ids)
        yield Finding("loose", ids)
    adrift = {id for ids in found for id in ids}
    rotor = assembly.motions.get("rotor")
    turning = [piece for piece in assembly.pieces if piece.group == "rotor"]
    heaviest = max(turning, key=lambda piece: piece.mass_kg).id if rotor and turning else ""
    directions = [rotor.axis if rotor else Z]
    for axis in (hold.axis for hold in holds if hold.axis is not None):
        if 1 - np.abs(np.array(directions) @ axis).max() ** 2 > _SKEW**2:
            directions.append(axis)
    for index, direction in enumerate(directions):
        for ids in _free(assembly, holds, [hold.follows(direction) for hold in holds]):
            if ids not in found and not adrift.issuperset(ids):
                found.add(ids)
                yield Finding("retention" if index == 0 and heaviest in ids else "loose", ids)


def _free(
    assembly: Assembly, holds: Sequence[_Hold], follows: Sequence[tuple[bool, bool]]
) -> Iterator[tuple[str, ...]]:
    """The sets of pieces that hold each other, but are not held both ways by what is fixed."""
    index = {piece.id: n for n, piece in enumerate(assembly.pieces)}
    fixed = [index[id] for id in assembly.fixed]
    edges = [edge for each in fixed for edge in ((fixed[0], each), (each, fixed[0]))]
    for hold, (onward, back) in zip(holds, follows, strict=True):
        first, second = index[hold.joint.first], index[hold.joint.second]
        edges += [(first, second)] * onward + [(second, first)] * back
    starts, ends = np.array(edges).T
    graph = coo_array((np.ones(len(edges)), (starts, ends)), shape=(len(index), len(index)))
    _, labels = connected_components(graph, connection="strong")
    for label in dict.fromkeys(labels.tolist()):
        if label != labels[fixed[0]]:
            yield tuple(assembly.pieces[n].id for n in np.flatnonzero(labels == label))
