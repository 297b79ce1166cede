"""The inertias and frictions of a machine: from its masses, unless they are typed in."""

from dataclasses import dataclass

import numpy as np

from windesigner.machine.head.assembly import NO_MASS
from windesigner.machine.head.kinds import AnyHead
from windesigner.machine.machine import Machine
from windesigner.machine.masses import Body
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.gusts.swinging_mass import HingedMass
from windesigner.physics.head.vane import UP

GREASED_STEEL = 0.1  # the coefficient of sliding friction (assumed)
_HINGE_PIN_SHARE = 0.005  # its radius, of the rotor's (assumed)


@dataclass(frozen=True, eq=False)
class HeadInertia:
    head_kg_m2: float  # about the tower, without the vane or tail
    vane: HingedMass
    yaw_friction_nm: float
    hinge_friction_nm: float


@dataclass(frozen=True, eq=False)
class Inertias:
    """`gyroscopic_kg_m2` times the spin and the yaw rate is the crest of the shaft's moment."""

    rotor_kg_m2: float
    gyroscopic_kg_m2: float
    head: HeadInertia | None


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
    return Inertias(spinning, gyroscopic, head)


def _head(machine: Machine, head: AnyHead, rotor_kg: float, rotor_kg_m2: float) -> HeadInertia:
    """The rotor and the generator are taken to have their masses at the rotor's centre."""
    given, spec = machine.dynamics, head.spec
    tail, arm = (head.swinging, head.rigid) if head.furls else (head.rigid, NO_MASS)
    assert machine.frame is not None
    carried = arm + machine.frame.body
    inertia = rotor_kg_m2 + rotor_kg * (spec.rotor_offset_m**2 + spec.eccentricity_m**2)
    inertia += carried.inertia_kg_m2(UP)
    weight_n = GRAVITY_M_S2 * (rotor_kg + carried.mass_kg + tail.mass_kg)
    yaw_nm = GREASED_STEEL * weight_n * machine.frame.yaw_pipe.diameter_m / 2
    hinge_nm = GREASED_STEEL * GRAVITY_M_S2 * tail.mass_kg * _HINGE_PIN_SHARE * head.radius_m
    return HeadInertia(
        given.head_inertia_kg_m2 or inertia,
        _hinged(tail, head).with_inertia(given.vane_inertia_kg_m2),
        yaw_nm if given.yaw_friction_nm is None else given.yaw_friction_nm,
        hinge_nm if given.hinge_friction_nm is None else given.hinge_friction_nm,
    )


def _hinged(body: Body, head: AnyHead) -> HingedMass:
    hinge = head.hinge_point_m
    first = body.first_kg_m - body.mass_kg * hinge
    second = body.second_kg_m2 - np.outer(body.first_kg_m, hinge) - np.outer(hinge, first)
    return HingedMass(body.mass_kg, first, second, hinge, -head.hinge_axis)
