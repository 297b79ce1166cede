"""The pieces of the head and its tail or vane, in the head's axes."""

from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.pieces.joints import Parts


def head_parts(frame: AnyFrame) -> Parts:
    return frame.parts


def axle_behind_m(frame: AnyFrame) -> float:
    """How far the axle runs on behind the rear face of the mount's back plate."""
    return frame.carrier.axle_behind_m
