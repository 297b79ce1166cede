"""The rotor's pieces, and those that stand still on its axis. Both are in the rotor's axes."""

from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.members import Member, Shaped
from windesigner.machine.pieces.joints import Parts
from windesigner.machine.places import Place, Y, pointing
from windesigner.model.materials import Material
from windesigner.text.message import msg

_CASTING = Material(msg("Resin and copper"), 3000.0)  # assumed


def _behind_flange(hub: HubAssembly) -> tuple[Place]:
    return (pointing(-(hub.face_m + hub.flange.thickness_m) * Y, -Y),)


def rotor_parts(hub: HubAssembly) -> Parts:
    """All that turns."""
    if hub.stack is None:
        return Parts(hub.members)
    discs = Shaped(hub.stack.discs_solid(hub.flange.centre_hole_m))
    return Parts(
        (*hub.members, Member("magnet_discs", msg("Magnet discs"), discs, _behind_flange(hub)))
    )


def mount_parts(hub: HubAssembly, axle_behind_m: float) -> Parts:
    """What the head carries the rotor by. The axle runs so far on behind the back plate's rear."""
    if hub.stack is None:
        return Parts()
    stator = Shaped(hub.stack.stator_solid)
    return Parts((Member("stator", msg("Stator"), stator, _behind_flange(hub), _CASTING),))
