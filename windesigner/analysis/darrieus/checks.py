"""The curves and checks of a Darrieus rotor."""

from dataclasses import dataclass, replace

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.darrieus.flow import Case, DarrieusCurves, solve_curves
from windesigner.analysis.darrieus.notices import (
    machine_notices,
    model_notices,
    polar_notices,
    starting_notices,
)
from windesigner.analysis.darrieus.spin import SpinDrag, spin_drag
from windesigner.analysis.darrieus.starting import RunUp, run_up
from windesigner.machine.machine import Machine
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats


@dataclass(frozen=True, eq=False)
class DarrieusChecks:
    """Starting and the still-air test of a Darrieus rotor."""

    starting: RunUp
    standing_torque_nm: (
        Floats  # of the whole rotor at rest in the analysis' wind, at `STANDING_DEG`
    )
    starting_wind_m_s: float  # against the generator, if there is one; may be infinite
    spin_test: SpinDrag | None
    warnings: tuple[Notice, ...]


def darrieus_curves(machine: Machine, tip_speed_ratios: tuple[float, ...]) -> DarrieusCurves:
    """Cp, Cq, Ct and Kp at the given ratios, or with none from standstill to past runaway."""
    case = Case.of(machine)
    curves = solve_curves(case, tip_speed_ratios)
    return replace(curves, warnings=tuple(model_notices(case, curves)))


def check_darrieus(machine: Machine, curves: RotorCurves) -> DarrieusChecks:
    """Check the rotor whose curves, from standstill to past runaway, are given."""
    assert isinstance(curves, DarrieusCurves)
    assert curves.by_wind is not None and curves.standing_cq is not None
    case, test = Case.of(machine), machine.darrieus.spec.spin_test
    wind, density = case.wind_speed_m_s, case.air.density_kg_m3
    best = curves.best_tip_speed_ratio if curves.cp_max > 0 else 0.0
    starting = run_up(case, curves)
    scale_nm = 0.5 * density * wind**2 * curves.swept_area_m2 * curves.radius_m
    sticking_nm = machine.generator.sticking_torque_nm if machine.generator else 0.0
    alone, loaded = starting.wind_to_start(0.0), starting.wind_to_start(sticking_nm)
    spin_test = spin_drag(case, test) if test.readings else None
    warnings = (
        *machine_notices(machine, curves),
        *starting_notices(case, curves, alone, loaded),
        *(polar_notices(case, best) if best else ()),
        *(spin_test.warnings if spin_test else ()),
    )
    return DarrieusChecks(
        starting=starting,
        standing_torque_nm=scale_nm * curves.standing_cq[curves.by_wind.wind_m_s == wind][0],
        starting_wind_m_s=loaded,
        spin_test=spin_test,
        warnings=warnings,
    )
