"""The cable as pieces, in the machine's axes: it turns with the head as far as its grip."""

import math
from dataclasses import replace

import numpy as np

from windesigner.machine.frame.lead import cable_member, eased
from windesigner.machine.machine import Machine
from windesigner.machine.pieces.forms import Rope
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.places import Place, Y, Z
from windesigner.machine.tower import tower_of
from windesigner.machine.upright.mount import Mount
from windesigner.text.message import msg


def cable_parts(machine: Machine) -> Parts:
    """As far as the tower's foot, or with no tower the stub's."""
    frame, tower = machine.frame, tower_of(machine)
    if machine.mount:
        return _from_cage(machine, machine.mount)
    if frame is None or frame.lead is None or frame.cable is None:
        return Parts()
    lead, across = replace(frame.lead, places=(frame.true,)), frame.cable.diameter_m
    top = (frame.yaw.top_m + frame.plate_m) * Z
    if tower and (exit_m := tower.cable_exit_m)[2] < frame.tower_top_m:
        path = np.array([top, exit_m, exit_m + (tower.pipe.diameter_m / 2 + 3 * across) * Y])
        # The bend must be done by the time that it reaches the wall.
        path = eased(path, min(across, tower.bore_m / 6))
    else:
        path = np.array([top, frame.tower_top_m * Z])
    drop = cable_member("drop", msg("Cable in the tower"), frame.cable, path, Place(), "tower")
    held = (
        Joint("tie", lead.id, frame.hub.lead_piece),
        Joint("tie", lead.id, drop.id),
        *(Joint("clamp", f"head.cable_clip.{n}", lead.id) for n in (1, 2)),
    )
    return Parts((lead, drop), held)


def _from_cage(machine: Machine, mount: Mount) -> Parts:
    """Under a Darrieus rotor nothing twists it, so it is one piece."""
    if machine.cable is None or mount.drive.lead is None:
        return Parts()
    tower, up = tower_of(machine), machine.darrieus.structure.bearing_height_m * Z
    cable = machine.cable.through(
        min(mount.cable_hole_m, tower.cable_hole_m if tower else math.inf)
    )
    across, below = cable.diameter_m, [machine.tower_top_m * Z]
    if tower and (exit_m := tower.cable_exit_m)[2] < machine.tower_top_m:
        below = [exit_m, exit_m + (tower.pipe.diameter_m / 2 + 3 * across) * Y]
    path = eased(
        np.vstack([mount.cable_way_m(across) + up, below]), min(across, mount.cable_hole_m / 4)
    )
    drop = cable_member("drop", msg("Cable in the tower"), cable, path, Place(), "tower")
    return Parts((drop,), (Joint("tie", drop.id, f"mount.{mount.drive.lead[0]}"),))


def to_the_ground_m(machine: Machine) -> float:
    """The length of cable from the generator to the foot of the tower."""
    height, frame = machine.storm.hub_height_m, machine.frame
    if frame is None or frame.lead is None:
        return height + machine.tower_top_m
    assert isinstance(frame.lead.form, Rope)
    return height + frame.yaw.top_m + frame.plate_m + frame.lead.form.length_m
