"""The inertias and frictions of a machine: from its masses, unless they are typed in."""

from dataclasses import dataclass, replace

import numpy as np

from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.frame.tail import HingedTailFrame
from windesigner.machine.head.assembly import NO_MASS
from windesigner.machine.head.kinds import AnyHead
from windesigner.machine.machine import Machine
from windesigner.machine.masses import Body, block
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.gusts.friction import Bearing, bearing, side_loads_n, sliding_nm
from windesigner.physics.gusts.swinging_mass import HingedMass
from windesigner.physics.head.vane import UP

GREASED_STEEL = 0.1  # the coefficient of sliding friction (assumed)
_HINGE_PIN_SHARE = 0.005  # the radius of a door hinge's pin, of the rotor's (assumed)


@dataclass(frozen=True, eq=False)
class Pivot:
    """The yaw pipe on its stub, with the weight that it carries."""

    bearing: Bearing
    weight_n: float
    lean_nm: Floats  # the weight times its place in plan, with the vane at rest
    above_m: float  # how far it reaches above the shaft
    length_m: float

    @property
    def still_n(self) -> float:
        """The sum of the forces on its faces in still air."""
        x, y = self.lean_nm.tolist()
        return self.weight_n + side_loads_n((0, 0), (x, y), self.above_m, self.length_m)


@dataclass(frozen=True)
class Hinge:
    """The hinge of the vane or tail. A tail's weight also pries at the two ends of its sleeve."""

    bearing: Bearing
    weight_n: float
    prying_n: float


@dataclass(frozen=True, eq=False)
class HeadInertia:
    head_kg_m2: float  # about the tower, without the vane or tail
    vane: HingedMass
    vane_weight_nm: Floats  # its weight times its place from the hinge, whatever inertia is typed
    pivot: Pivot
    hinge: Hinge

    @property
    def yaw_friction_nm(self) -> float:
        """In still air. The wind's loads add to it."""
        return sliding_nm(self.pivot.bearing, self.pivot.still_n)

    @property
    def hinge_friction_nm(self) -> float:
        """Likewise."""
        return sliding_nm(self.hinge.bearing, self.hinge.weight_n + self.hinge.prying_n)


@dataclass(frozen=True, eq=False)
class Inertias:
    """`gyroscopic_kg_m2` times the spin and the yaw rate is the crest of the shaft's moment.

    `pulsing_kg_m2` is the part of it by which that crest is above the mean over a turn.
    """

    rotor_kg_m2: float
    gyroscopic_kg_m2: float
    head: HeadInertia | None
    pulsing_kg_m2: float = 0.0


def inertias_of(machine: Machine) -> Inertias:
    """A rotor that no head turns has no gyroscopic moment."""
    generator, rotor, own = machine.generator, machine.rotor, machine.rotor_inertia_kg_m2
    driven = generator.inertia_kg_m2 if generator else 0.0
    spinning = machine.dynamics.rotor_inertia_kg_m2 or own + driven
    if not rotor.spec.uses_head:
        return Inertias(spinning, 0.0, None)
    assert machine.hub is not None
    scale, gear = spinning / (own + driven), generator.spec.gear_ratio if generator else 1.0
    # With one or two blades their moment pulses between nothing and twice its mean.
    pulsing = rotor.inertia_kg_m2 if rotor.blades <= 2 else 0.0
    gyroscopic = scale * (own + pulsing + driven / gear)
    # About a diameter, a flat rotor has half its inertia, on average over a turn.
    across = scale * (own + driven / gear**2) / 2
    mass_kg = machine.hub.body.mass_kg + machine.generator_kg
    head = _head(machine, machine.head, mass_kg, across) if machine.head else None
    return Inertias(spinning, gyroscopic, head, scale * pulsing)


def _head(machine: Machine, head: AnyHead, rotor_kg: float, rotor_kg_m2: float) -> HeadInertia:
    """The rotor and the generator are taken to have their masses at the rotor's centre."""
    given, spec = machine.dynamics, head.spec
    tail, arm = (head.swinging, head.rigid) if head.furls else (head.rigid, NO_MASS)
    assert machine.frame is not None
    carried = arm + machine.frame.body
    inertia = rotor_kg_m2 + rotor_kg * (spec.rotor_offset_m**2 + spec.eccentricity_m**2)
    inertia += carried.inertia_kg_m2(UP)
    whole = carried + tail + block(rotor_kg, (-spec.rotor_offset_m, -spec.eccentricity_m, 0))
    hinged = _hinged(tail, head)
    return HeadInertia(
        given.head_inertia_kg_m2 or inertia,
        hinged.with_inertia(given.vane_inertia_kg_m2),
        GRAVITY_M_S2 * hinged.first_kg_m,
        _pivot(machine.frame, whole, given.yaw_friction_nm),
        _hinge(machine.frame, hinged, given.hinge_friction_nm),
    )


def _pivot(frame: AnyFrame, carried: Body, measured_nm: float | None) -> Pivot:
    weight_n, lean_nm = GRAVITY_M_S2 * carried.mass_kg, GRAVITY_M_S2 * carried.first_kg_m[:2]
    bare = Pivot(Bearing(), weight_n, lean_nm, frame.top_m, frame.yaw_length_m)
    bore_m = frame.yaw_pipe.diameter_m - 2 * frame.yaw_pipe.wall_m
    return replace(bare, bearing=bearing(GREASED_STEEL * bore_m / 2, bare.still_n, measured_nm))


def _hinge(frame: AnyFrame, swinging: HingedMass, measured_nm: float | None) -> Hinge:
    weight_n, prying_n = GRAVITY_M_S2 * swinging.mass_kg, 0.0
    radius_m = _HINGE_PIN_SHARE * frame.head.radius_m
    if isinstance(frame, HingedTailFrame):
        overhang_nm = GRAVITY_M_S2 * float(np.hypot(*swinging.first_kg_m[:2]))
        radius_m, prying_n = frame.sleeve.pin_m / 2, 2 * overhang_nm / frame.sleeve.length_m
    found = bearing(GREASED_STEEL * radius_m, weight_n + prying_n, measured_nm)
    return Hinge(found, weight_n, prying_n)


def _hinged(body: Body, head: AnyHead) -> HingedMass:
    hinge = head.hinge_point_m
    first = body.first_kg_m - body.mass_kg * hinge
    second = body.second_kg_m2 - np.outer(body.first_kg_m, hinge) - np.outer(hinge, first)
    return HingedMass(body.mass_kg, first, second, hinge, -head.hinge_axis)
