"""The pieces of a machine with a Darrieus rotor, above the tower, in the machine's axes."""

from windesigner.machine.machine import Machine
from windesigner.machine.pieces.assembly import SubAssembly
from windesigner.machine.pieces.joints import Parts


def darrieus_subassemblies(machine: Machine) -> tuple[SubAssembly, ...]:
    return (SubAssembly("rotor", Parts(machine.darrieus.structure.members), "rotor"),)
