"""The pieces of the tower, in the machine's axes."""

from windesigner.machine.machine import Machine
from windesigner.machine.members import pipe_member
from windesigner.machine.pieces.joints import Parts
from windesigner.machine.places import Z
from windesigner.machine.tower import tower_of
from windesigner.text.message import msg


def tower_parts(machine: Machine) -> Parts:
    """With no tower there is still the stub that a head turns on."""
    stub = Parts((frame.stub,) if (frame := machine.frame) else ())
    if (tower := tower_of(machine)) is None:
        return stub
    foot = -tower.height_m * Z
    return (
        Parts((pipe_member("top_pipe", msg("Tower"), tower.pipe, foot, Z, tower.pipe_top_m),))
        + stub
    )
