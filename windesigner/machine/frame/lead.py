"""The cable's way from the generator to the yaw cap, in the head's axes."""

import math

import numpy as np

from windesigner.machine.generator.cable import Cable
from windesigner.machine.members import Group, Member
from windesigner.machine.pieces.forms import Rope
from windesigner.machine.places import Place, Z
from windesigner.model.materials import Material
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg

_STEP = math.radians(20)
_BEND = 1.5  # of the cable's diameter: how far from a corner it starts to turn
_CABLE = Material(msg("Cable"), math.nan)  # it is weighed by the metre


def lead_path_m(
    shaft: Place, start_m: Floats, plate_m: float, post_m: float, cap_m: float, across_m: float
) -> Floats:
    """Out from the generator's rim, round it on the side away from the tower, and over to the cap.

    `plate_m` is along the shaft to the back plate's rear, and `post_m` and `cap_m` are the heights
    of the post's and the cap's tops. Outside the rim it is clear of all that turns.
    """
    up, out, along = shaft.inverse.points(start_m).tolist()
    # The shaft's own y points towards the tower, so the way round is through negative angles.
    first = math.atan2(out, up) % -math.tau
    radius, level = (
        (math.hypot(up, out) + 1.2 * across_m) / math.cos(_STEP / 2),
        min(along, plate_m + across_m / 2),
    )
    angles = np.linspace(first, 0, max(2, math.ceil(-first / _STEP) + 1))
    ring = np.column_stack(
        [radius * np.cos(angles), radius * np.sin(angles), np.full_like(angles, level)]
    )
    corner = [(*ring[0, :2], along)] if along - level > 2 * across_m else []
    points = [start_m, *shaft.points([*corner, *ring])]
    height = post_m + (_BEND + 0.3) * across_m
    if height > points[-1][2] + 2 * across_m:
        points.append(points[-1].copy())
    points[-1][2] = height = max(height, points[-1][2])
    return eased(np.array([*points, height * Z, cap_m * Z]), across_m)


def eased(path_m: Floats, across_m: float) -> Floats:
    """With each sharp corner cut into two, as a cable of this diameter bends."""
    points = [path_m[0]]
    for before, at, after in zip(path_m, path_m[1:], path_m[2:], strict=False):
        lengths = np.linalg.norm([before - at, after - at], axis=1)
        back, on = np.array([before - at, after - at]) / lengths[:, None]
        cut = min(_BEND * across_m, 0.4 * lengths.min())
        points += [at] if back @ on < -0.7 else [at + cut * back, at + cut * on]
    return np.array([*points, path_m[-1]])


def cable_member(
    id: str, name: Text, cable: Cable, path_m: Floats, place: Place, group: Group
) -> Member:
    """A part of the cable's length, which is bought whole with the wiring."""
    rope = Rope(path_m, cable.diameter_m)
    made = msg("Part of the cable's length")
    return Member(
        id,
        name,
        rope,
        (place,),
        _CABLE,
        made=made,
        group=group,
        weighed_kg=cable.mass_kg_m * rope.length_m,
    )
