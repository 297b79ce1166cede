"""The rotor's pieces, and those that stand still on its axis. Both are in the rotor's axes."""

from windesigner.machine.cache import cached_solids
from windesigner.machine.hub.alternator_pieces import disc_parts, stator_parts
from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.hub.motor import motor_parts
from windesigner.machine.hub.root import facing_upwind
from windesigner.machine.hub.spindle import axle_parts
from windesigner.machine.hub.stack import stator_studs
from windesigner.machine.members import Member
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.text.message import msg


@cached_solids
def rotor_parts(hub: HubAssembly) -> Parts:
    """All that turns."""
    parts = Parts(hub.root.members, hub.root.joints) + hub.parts
    return parts + disc_parts(hub.alternator, hub.face) if hub.alternator else parts


@cached_solids
def mount_parts(hub: HubAssembly, axle_behind_m: float) -> Parts:
    """What the head carries the rotor by. The axle runs so far on behind the back plate's rear."""
    flange, face, made, thick = hub.flange, hub.face, hub.alternator, hub.back_plate_m
    name = (
        msg("Stator bracket")
        if made
        else msg("Generator's plate")
        if hub.motor
        else msg("Axle's front plate")
    )
    parts = Parts((Member("back_plate", name, hub.back_plate, (facing_upwind(-hub.back_m),)),))
    front = hub.front_m - hub.face_m
    if hub.motor:
        parts += motor_parts(hub.motor, flange, face, front, thick)
    if flange.bearings:
        parts += axle_parts(flange, flange.bearings, face, front + thick + axle_behind_m)
        parts += Parts(joints=(Joint("weld", "back_plate", "axle"),))
    if made:
        parts += stator_parts(made, face) + stator_studs(made, face, front, thick)
    return parts
