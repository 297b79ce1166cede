"""The pieces of a machine with a Darrieus rotor, above the tower, in the machine's axes."""

from dataclasses import replace

from windesigner.machine.machine import Machine
from windesigner.machine.pieces.assembly import SubAssembly
from windesigner.machine.pieces.joints import Parts
from windesigner.machine.places import Z, shifted


def darrieus_subassemblies(machine: Machine) -> tuple[SubAssembly, ...]:
    structure, mount = machine.darrieus.structure, machine.mount
    assert mount is not None
    place, turning = shifted(structure.bearing_height_m * Z), mount.drive.turning
    members = (
        replace(each, places=tuple(place @ at for at in each.places)) for each in turning.members
    )
    return (
        SubAssembly("mount", mount.parts, "tower", place),
        SubAssembly("rotor", structure.parts + Parts(tuple(members), turning.joints), "rotor"),
    )
