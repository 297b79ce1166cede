"""The blades' drag from a still-air test, beside the polar's own (Wilson, section II)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from windesigner.analysis.airfoils.edits import airfoil_path
from windesigner.analysis.darrieus.flow import Case
from windesigner.jobs import Job
from windesigner.model.darrieus import SpinTest
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.physics.darrieus.drag import expected_drag_coefficient, measured_drag_coefficient
from windesigner.text.message import msg

_NOTABLE_DIFFERENCE = 0.25


@dataclass(frozen=True, eq=False)
class SpinDrag:
    """One value for each reading. C_D0 is NaN where friction and struts take all the power."""

    rpm: Floats
    power_w: Floats
    friction_w: Floats
    reynolds: Floats  # at mid-height
    measured_cd0: Floats
    polar_cd0: Floats  # averaged along the blade as the test averages it
    warnings: tuple[Notice, ...]


def spin_drag(case: Case, test: SpinTest) -> SpinDrag:
    """Reduce the readings of a still-air test."""
    rotor, viscosity = case.rotor.spec, case.air.kinematic_viscosity_m2_s
    layout = case.rotor.layout
    rpm = np.array([reading.rpm for reading in test.readings], dtype=float)
    power_w = np.array([reading.power_w for reading in test.readings], dtype=float)
    speed = rpm * np.pi / 30
    friction_w = test.friction_torque_nm * speed
    found = measured_drag_coefficient(layout, power_w - friction_w, speed, case.air.density_kg_m3)
    measured = np.where(found > 0, found, np.nan)
    expected = expected_drag_coefficient(layout, case.rotor.polars, speed, viscosity)
    return SpinDrag(
        rpm=rpm,
        power_w=power_w,
        friction_w=friction_w,
        reynolds=speed * rotor.radius_m * rotor.chord_m / viscosity,
        measured_cd0=measured,
        polar_cd0=expected,
        warnings=tuple(_notices(measured, expected)),
    )


def _notices(measured: Floats, expected: Floats) -> Iterator[Notice]:
    usable = np.isfinite(measured)
    if not usable.all():
        row = int(np.argmin(usable))
        yield Notice(
            "spin_test_power_too_low",
            "warning",
            f"rotor.spin_test.readings[{row}].power_w",
            msg("A still-air reading is too low"),
            msg(
                "In reading {row} of the still-air test, bearing friction and the struts take all "
                "the power, so it gives no blade drag. Check the power, the friction and the strut "
                "drag.",
                row=row + 1,
            ),
        )
    if usable.any():
        excess = float(np.mean((measured - expected)[usable]))
        if excess > _NOTABLE_DIFFERENCE * float(np.mean(expected[usable])):
            yield Notice(
                "spin_test_more_drag",
                "warning",
                "rotor.spin_test.readings",
                msg("The blades have more drag than the polar"),
                msg(
                    "The still-air test finds {excess:.4f} more drag coefficient than the polar, "
                    "so the curves promise too much. Smooth the blades, or add that much to the "
                    "airfoil's drag allowance on the Airfoils tab.",
                    excess=excess,
                ),
                remedies=(partial(_allow_for, excess),),
            )


def _allow_for(excess: float, project: Project, job: Job) -> Iterator[Remedy]:
    (name,) = project.rotor.airfoil_references().values()
    allowance = math.ceil(1e4 * (project.airfoil(name).drag_allowance + excess)) / 1e4
    yield Remedy(
        msg("Raise the drag allowance to {allowance:g}", allowance=allowance),
        {f"{airfoil_path(project, name)}.drag_allowance": allowance},
        msg("The curves then have the drag that was measured. The blades are no better for it."),
    )
