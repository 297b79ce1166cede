"""Stretches of a blade: where it leaves its polars, and how much a fault there matters."""

import numpy as np

from windesigner.machine.cache import cached
from windesigner.notices import Severity
from windesigner.physics.airfoils.polar_points import AttachedFlow
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.rotor.bem import BladeFlow
from windesigner.text.message import Text, listed, msg
from windesigner.text.quantities import Quantity as Q

# A fault on less of the swept area than this, as at the root of most blades, is only mentioned.
TELLING_AREA = 0.12


@cached
def stall_angles(flow: BladeFlow) -> Floats:
    """Each element's stall angle in degrees, for the first column; NaN if it has none."""
    parts = flow.elements
    return AttachedFlow(parts.polars, flow.reynolds[:, 0], parts.airfoil).stall_deg


def outside_polar(flow: BladeFlow) -> Flags:
    """Where the angle of attack lies beyond the given points, for the first column."""
    low, high = flow.elements.polars.given_angles(flow.reynolds[:, 0], flow.elements.airfoil)
    alpha_deg = (flow.alpha_deg[:, 0] + 180) % 360 - 180
    return (alpha_deg < low) | (alpha_deg > high)


def area_share(flow: BladeFlow, where: Flags) -> float:
    parts = flow.elements
    return float(np.sum((2 * parts.r_m * parts.width_m)[where]) / parts.radius_m**2)


def severity_of(flow: BladeFlow, where: Flags) -> Severity:
    return "warning" if area_share(flow, where) > TELLING_AREA else "info"


def span_of(flow: BladeFlow, where: Flags) -> Text:
    """The stretches that `where` marks, as shares of the radius: "20 to 35 % and 80 to 100 %"."""
    parts = flow.elements
    edges = np.append(parts.r_m - parts.width_m / 2, parts.radius_m) / parts.radius_m
    ends = edges[np.flatnonzero(np.diff(where, prepend=False, append=False))].reshape(-1, 2)
    stretches = (
        msg("{low} to {high}", low=Q.FRACTION.bare(inner, ".0f"), high=Q.FRACTION.of(outer, ".0f"))
        for inner, outer in ends
    )
    return listed(stretches, "and")
