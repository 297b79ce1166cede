"""A cable's length follows the tower."""

import math

from windesigner.machine.cable import to_the_ground_m
from windesigner.machine.machine import Machine
from windesigner.model.generator import BatteryLink
from windesigner.notices import Notice, Remedy
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

BEYOND_TOWER_M = 18.0  # for the head, and from the tower's foot to the battery (assumed)
_FIELD = "generator.cable_length_m"


def usual_length_m(hub_height_m: float) -> float:
    return float(math.ceil(hub_height_m + BEYOND_TOWER_M))


def check_cable_length(machine: Machine) -> list[Notice]:
    """With no site there is no height to check it against."""
    spec = machine.generator.spec if machine.generator else None
    if machine.site is None or not isinstance(spec, BatteryLink) or not spec.cable_length_m:
        return []
    # The head's pieces are drawn only if there is any doubt, since this is in the quick solve.
    usual = usual_length_m(machine.storm.hub_height_m)
    if spec.cable_length_m >= usual or spec.cable_length_m >= (least := to_the_ground_m(machine)):
        return []
    usual = max(usual, math.ceil(least))
    return [
        Notice(
            "cable_too_short",
            "warning",
            _FIELD,
            msg("The cable does not reach the ground"),
            msg(
                "It takes {least} of cable to reach the tower's foot, and more from there to the "
                "battery, but {given} is given. The real cable will load the rotor less and lose "
                "more than is calculated.",
                least=Q.LENGTH.of(least, ".1f"),
                given=Q.LENGTH.of(spec.cable_length_m, "g"),
            ),
            remedies=(
                Remedy(
                    msg("Make the cable {length} long", length=Q.LENGTH.of(usual, "g")),
                    {_FIELD: usual},
                    msg(
                        "That leaves {rest} from the tower to the battery: measure yours.",
                        rest=Q.LENGTH.of(usual - least, ".0f"),
                    ),
                ),
            ),
        )
    ]
