"""The cable as pieces, in the machine's axes: it turns with the head as far as its grip."""

from dataclasses import replace

import numpy as np

from windesigner.machine.frame.lead import cable_member, eased
from windesigner.machine.machine import Machine
from windesigner.machine.pieces.forms import Rope
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.places import Place, Y, Z
from windesigner.machine.tower import tower_of
from windesigner.text.message import msg


def cable_parts(machine: Machine) -> Parts:
    """As far as the tower's foot, or with no tower the stub's."""
    frame, tower = machine.frame, tower_of(machine)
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


def to_the_ground_m(machine: Machine) -> float:
    """The length of cable from the generator to the foot of the tower."""
    height, frame = machine.storm.hub_height_m, machine.frame
    if frame is None or frame.lead is None:
        return height + machine.tower_top_m
    assert isinstance(frame.lead.form, Rope)
    return height + frame.yaw.top_m + frame.plate_m + frame.lead.form.length_m
