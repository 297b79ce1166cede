"""A machine as its equations of motion take it: nothing but numbers and tables.

Units are SI, with angles in radians. The head's axes are those of `Vane`, and the head turns about
z the way that raises the yaw. A table's comment lists its arguments, then its channels in order.
"""

from typing import NamedTuple

import numpy as np

from windesigner.physics.gusts.friction import Bearing
from windesigner.physics.gusts.lookup import Table, line
from windesigner.physics.gusts.yaw_damping import RIGID, Flapping

NOTHING = line(np.zeros(1), *np.zeros((12, 1)))  # zero in every channel


class State(NamedTuple):
    """`heading` is the head's turn since the wind's direction was zero: their sum is the yaw."""

    spin: float
    heading: float = 0.0
    yaw_rate: float = 0.0
    angle: float = 0.0
    swing_rate: float = 0.0


class Wind(NamedTuple):
    """At the rotor, at the vane, and how its normal part rises across and up the rotor, in 1/s."""

    speed: float
    direction: float
    vane_speed: float
    vane_direction: float
    rise_across: float
    rise_up: float


class Spinning(NamedTuple):
    """A rotor and its load.

    Its tables are read at a scale s, the tip speed over `usual_ratio` plus the wind, and at the
    share of s that is not the wind. Unlike coefficients, these stay finite when the wind drops.
    """

    # s and the share, in the normal wind alone: torque and thrust over s².
    facing: Table
    usual_ratio: float
    radius_m: float
    inertia_kg_m2: float
    load_nm: Table  # the spin: the torque against it
    # The share in the whole wind, and the size of the yaw: what the rest of the wind adds to torque
    # and thrust, the side force and the tilting moment, all over s²; `slope_integrals` over s;
    # and the share of the self-orienting moment that stall leaves.
    yawed: Table = NOTHING
    flapping: Flapping = RIGID
    momentum_kg_m2: float = 0.0  # its angular momentum over its spin
    pulsing_kg_m2: float = 0.0  # what the crest of the gyroscopic moment adds to that


class Swinging(NamedTuple):
    """A vane or tail. The wind's forces and moments are divided by ½ρV², with V the free wind."""

    # Yaw and angle: the angle of attack; the moments about tower and hinge, attached then stalled.
    forces: Table = NOTHING
    normal_m2: Table = NOTHING  # the angle of attack: the normal force, attached then stalled
    # The angle: the plate's centre and its normal, each in x and y; its normal force's lever about
    # the tower; the inertia about the tower and its slope; the product of inertia about tower and
    # hinge and its slope; the weight's moment; and the lean of the whole head's weight in x and y.
    shape: Table = NOTHING
    stall: float = 1.0
    reattach: float = 0.0
    wake_ratio: float = 1.0
    low: float = 0.0
    high: float = 0.0
    lever_m: float = 0.0  # of a force at the plate's centre, about the hinge
    reach_m: float = 0.0  # from the hinge to the line whose speed stands for the whole plate's
    inertia_kg_m2: float = 0.0
    hinge: Bearing = Bearing()
    weight_n: float = 0.0
    prying_n: float = 0.0  # with which that weight presses on the two ends of the hinge


class Turning(NamedTuple):
    """A head. Its inertia is about the tower, with the rotor and without the vane.

    One with no inertia is no head, and leaves the rotor facing every wind.
    """

    inertia_kg_m2: float = 0.0
    hub_m: tuple[float, float] = (0.0, 0.0)
    sense: float = 1.0  # of the spin about x
    torque_share: float = 0.0  # of the load's torque that acts about the tower
    # The yaw: Kragten's side force over ½ρV², and his self-orienting moment over the thrust.
    passive: Table = NOTHING
    # If above zero, both are as in the steady balance: this Ct·A gives the moment whatever the
    # thrust, and his side force stands in for that of the blade elements.
    steady_m2: float = 0.0
    arm_m3: Table = NOTHING  # wind and yaw: the moment of the pipes' drag over ½ρV²
    arm_at_m: tuple[float, float] = (0.0, 0.0)
    pivot: Bearing = Bearing()
    weight_n: float = 0.0
    pipe_above_m: float = 0.0  # how far the yaw pipe reaches above the shaft
    pipe_length_m: float = 1.0
    constant_m2: float = 0.0  # if above zero, Ct·A that stands in for the rotor's own
    constant_from: float = 0.0  # the spin below which that gives way to the rotor's own


class Motion(NamedTuple):
    """A machine in air. `calming`, in 1/s, damps head and vane, to find where they balance."""

    rotor: Spinning
    density_kg_m3: float
    head: Turning = Turning()
    vane: Swinging = Swinging()
    calming: float = 0.0

    def without_friction(self) -> "Motion":
        head, vane = self.head._replace(pivot=Bearing()), self.vane._replace(hinge=Bearing())
        return self._replace(head=head, vane=vane)
