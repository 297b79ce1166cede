"""The pieces of the head and its tail or vane, in the head's axes."""

from dataclasses import replace

from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.pieces.joints import Parts


def head_parts(frame: AnyFrame) -> Parts:
    swinging = frame.swinging
    return Parts(
        tuple(replace(each, group="tail") if each in swinging else each for each in frame.members)
    )


def axle_behind_m(frame: AnyFrame) -> float:
    """How far the axle runs on behind the rear face of the mount's back plate."""
    back, front = frame.carrier_span_m
    return front - back + frame.plate_m
