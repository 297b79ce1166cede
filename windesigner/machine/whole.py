"""The whole machine as one assembly. x runs with the wind and z up the tower's axis.

The origin is at the height of the head's arm or boom, or at a Darrieus rotor's mid-height.
"""

import numpy as np

from windesigner.machine.cable import cable_parts
from windesigner.machine.cache import cached_solids
from windesigner.machine.darrieus_pieces import darrieus_subassemblies
from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.frame.pieces import axle_behind_m, head_parts
from windesigner.machine.hub.pieces import mount_parts, rotor_parts
from windesigner.machine.machine import Machine
from windesigner.machine.members import Group
from windesigner.machine.pieces.assembly import Assembly, Motion, SubAssembly, assembled
from windesigner.machine.places import Y, Z, pointing
from windesigner.machine.tower_pieces import tower_parts


@cached_solids
def assembly_of(machine: Machine) -> Assembly:
    """Every piece at rest, with the first blade up. No solid is made until it is asked for."""
    hub, frame = machine.hub, machine.frame
    subs = [SubAssembly("tower", tower_parts(machine), "tower")]
    motions: dict[Group, Motion] = {"rotor": Motion(Z, np.zeros(3))}
    if hub is None:
        subs += darrieus_subassemblies(machine)
    else:
        place = frame.rotor_place if frame else pointing((0, 0, 0), Z, Y)
        motions["rotor"] = Motion(place.axes[1], place.origin_m)
        if frame:
            subs.append(SubAssembly("head", head_parts(frame), "head", frame.true))
            motions |= _head_motions(frame)
        mount = mount_parts(hub, axle_behind_m(frame) if frame else 0.0)
        subs.append(SubAssembly("mount", mount, "head", place))
        subs.append(SubAssembly("rotor", rotor_parts(hub), "rotor", place))
    subs.append(SubAssembly("cable", cable_parts(machine), "tower"))
    return assembled(subs, motions, machine.grades.bolt_grade)


def _head_motions(frame: AnyFrame) -> dict[Group, Motion]:
    """In a mirrored head, turns run the other way."""
    head, true = frame.head, frame.true
    motions: dict[Group, Motion] = {"head": Motion(head.hand * Z, np.zeros(3))}
    if frame.swing_deg:
        axis = -head.hand * true.points(head.hinge_axis)
        motions["tail"] = Motion(axis, true.points(head.hinge_point_m), frame.swing_deg)
    return motions
