"""The curves of a horizontal-axis rotor: calculated, or from the stand-in that the user chose."""

import math
from collections.abc import Callable

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.rotor.blade_flow import blade_solver, cut_blade
from windesigner.analysis.rotor.wind_curves import WINDS_M_S, wind_changes
from windesigner.machine.cache import cached_on
from windesigner.machine.machine import Machine
from windesigner.model.rotor import HorizontalRotor
from windesigner.notices import Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.drawn_curves import estimated_cq, measured_cq
from windesigner.physics.rotor.starting_torque import SECTIONS, SlowTorque, slow_torque
from windesigner.text.message import Message, msg, plural, sentences

BEM = msg("Blade element momentum")
LEAST_MEASURED_POINTS = 3

_SEARCH = np.concatenate([np.arange(0, 2, 0.1), np.arange(2, 20, 0.5), np.arange(20, 61, 2.0)])
_PAST_RUNAWAY = 1.12
_END_WITH_NO_POWER = 10.0
_END_WITH_NO_RUNAWAY = 30.0


@cached_on(lambda machine, ratios: (machine.rotor, machine.air, machine.analysis, ratios))
def horizontal_curves(machine: Machine, tip_speed_ratios: tuple[float, ...]) -> RotorCurves:
    """The curves that the rest of the design uses.

    With no ratios they run from 0 to past runaway, and calculated ones answer for every wind.
    """
    rotor = machine.horizontal.spec
    if rotor.curve_source == "estimate":
        return _on_grid(_estimated, machine, tip_speed_ratios, rotor.estimate.best_tip_speed_ratio)
    if uses_measurements(rotor):
        best = float(max(measured_points(rotor).T, key=lambda point: point[1])[0])
        return _on_grid(_measured, machine, tip_speed_ratios, best)
    if tip_speed_ratios:
        return calculated_curves(machine, tip_speed_ratios)
    return curves_in_every_wind(machine)


def curves_in_every_wind(machine: Machine) -> RotorCurves:
    """The calculated curves, which answer for each wind's own Reynolds numbers."""
    if not machine.horizontal.polars.depends_on_reynolds:
        return calculated_curves(machine)
    rough, air = _calculated(machine, _SEARCH), machine.air
    changes = wind_changes(
        machine.horizontal,
        machine.analysis.wind_speed_m_s,
        air.kinematic_viscosity_m2_s,
        _end(rough),
    )
    end = np.fmax.reduce([_end(rough), *changes.applied(rough).runaway_at(WINDS_M_S)])
    return changes.applied(_calculated(machine, _steps(float(end))))


def calculated_curves(machine: Machine, tip_speed_ratios: tuple[float, ...] = ()) -> RotorCurves:
    """The curves by blade element momentum theory, whatever stands in for them."""
    return _on_grid(_calculated, machine, tip_speed_ratios)


def low_speed_torque(machine: Machine, tip_speed_ratio: Floats) -> SlowTorque:
    """KD 97's working for the machine's blade."""
    rotor = machine.horizontal
    sections = cut_blade(rotor, np.linspace(rotor.root_m, rotor.radius_m, SECTIONS + 1))
    return slow_torque(sections, tip_speed_ratio, machine.reynolds_per_m)


def uses_measurements(rotor: HorizontalRotor) -> bool:
    """Whether the measured points are chosen, and are enough to draw a curve through."""
    return (
        rotor.curve_source == "measured"
        and measured_points(rotor).shape[1] >= LEAST_MEASURED_POINTS
    )


def measured_points(rotor: HorizontalRotor, column: str = "cp") -> Floats:
    """Rising tip speed ratios above 0 and their `cp` or `ct`, with repeated points averaged."""
    rows = rotor.measured if column == "cp" else rotor.measured_thrust
    given = [(row.tip_speed_ratio, getattr(row, column)) for row in rows if row.tip_speed_ratio]
    points = np.array(given).reshape(-1, 2)
    ratios, group = np.unique(points[:, 0], return_inverse=True)
    return np.array([ratios, np.bincount(group, points[:, 1]) / np.bincount(group)])


def _on_grid(
    curves_at: Callable[[Machine, Floats], RotorCurves],
    machine: Machine,
    asked: tuple[float, ...],
    peak: float = 0.0,
) -> RotorCurves:
    """The curves at the asked ratios, or on round steps and at `peak`."""
    if asked:
        return curves_at(machine, np.array(asked, dtype=float))
    rough = curves_at(machine, np.union1d(_SEARCH, [peak]))
    return curves_at(machine, np.union1d(_steps(_end(rough)), [peak]))


def _end(rough: RotorCurves) -> float:
    """The unloaded tip speed ratio, or what stands in for it."""
    if math.isnan(runaway := rough.runaway_tip_speed_ratio):
        return (_END_WITH_NO_RUNAWAY if rough.cp_max > 0 else _END_WITH_NO_POWER) / _PAST_RUNAWAY
    return runaway


def _steps(unloaded: float) -> Floats:
    """Round tip speed ratios from 0 to past this one."""
    end = _PAST_RUNAWAY * unloaded
    step = 0.02 if end < 3 else 0.05 if end < 7 else 0.1
    return np.asarray(
        np.round(step * np.arange(max(math.ceil(end / step), 10) + 2), 2), dtype=float
    )


def _curves(
    rotor: HorizontalRotor,
    ratio: Floats,
    cq: Floats,
    ct: Floats,
    source: Message,
    warnings: list[Notice],
    estimated: bool = False,
    stands_in: bool = False,
) -> RotorCurves:
    if not (np.isfinite(cq).all() and np.isfinite(ct).all()):
        message = msg(
            "Some points of the rotor's curves could not be found. Check the blade's sizes."
        )
        warnings.append(
            Notice(
                "rotor_not_solved",
                "error",
                "rotor.blade",
                msg("The rotor's curves have gaps"),
                message,
            )
        )
    area = math.pi * rotor.radius_m**2
    return RotorCurves(
        ratio,
        cq * ratio + 0.0,
        cq,
        ct,
        rotor.radius_m,
        area,
        source,
        estimated,
        tuple(warnings),
        stands_in=stands_in,
    )


def _calculated(machine: Machine, ratio: Floats) -> RotorCurves:
    rotor, flow = machine.horizontal.spec, blade_solver(machine).flow(ratio)
    warnings = []
    if rotor.curve_source == "measured" and not uses_measurements(rotor):
        warnings.append(
            Notice(
                "too_few_measured_points",
                "warning",
                "rotor.measured",
                msg("Too few points are measured"),
                plural(
                    "A measured curve needs {count} point at a tip speed ratio above 0. Until you "
                    "add it, the calculated curve is used.",
                    "A measured curve needs {count} points at different tip speed ratios above 0. "
                    "Until you add them, the calculated curve is used.",
                    LEAST_MEASURED_POINTS,
                ),
                remedies=(
                    Remedy(msg("Choose the calculated curve"), {"rotor.curve_source": "bem"}),
                ),
            )
        )
    return _curves(rotor, ratio, flow.cq, flow.ct, BEM, warnings)


def _estimated(machine: Machine, ratio: Floats) -> RotorCurves:
    rotor = machine.horizontal.spec
    given = rotor.estimate
    slow = low_speed_torque(machine, np.linspace(0, given.best_tip_speed_ratio / 2, 41))
    cq = estimated_cq(
        ratio,
        (slow.tip_speed_ratio, slow.cq),
        given.cp_max,
        given.best_tip_speed_ratio,
        given.unloaded_tip_speed_ratio,
    )
    message = msg(
        "Power comes from Kragten's estimated curve, so only its start follows edits to the blade. "
        "Thrust is still calculated from the blade."
    )
    title = msg("Power comes from an estimated curve")
    notice = Notice("curve_is_estimated", "info", "rotor.curve_source", title, message)
    ct = blade_solver(machine).flow(ratio).ct
    return _curves(
        rotor, ratio, cq, ct, msg("Kragten's estimate"), [notice], estimated=True, stands_in=True
    )


def _measured(machine: Machine, ratio: Floats) -> RotorCurves:
    rotor = machine.horizontal.spec
    ratios, cp = measured_points(rotor)
    cq = measured_cq(ratio, ratios, cp, float(low_speed_torque(machine, np.zeros(1)).cq[0]))
    solver = blade_solver(machine)
    ct = solver.flow(ratio).ct
    thrust_ratios, thrust = measured_points(rotor, "ct")
    if thrust.size:
        # Outside the measured span the calculated curve goes on from the nearest measured value.
        inside = np.clip(ratio, thrust_ratios[0], thrust_ratios[-1])
        ct += np.interp(inside, thrust_ratios, thrust) - solver.flow(inside).ct
    message = sentences(
        msg(
            "Power comes from the measured points for λ {low:g} to {high:g}, and does not follow "
            "edits to the blade. Outside that span it is an estimate.",
            low=ratios[0],
            high=ratios[-1],
        ),
        "" if thrust.size else msg("Thrust is calculated from the blade."),
    )
    title = msg("Power comes from measured points")
    warnings = [Notice("curve_is_measured", "info", "rotor.curve_source", title, message)]
    if cp.max() <= 0:
        message = msg("No measured point has any power. Check the column of Cp.")
        title = msg("The measured points have no power")
        warnings.append(
            Notice("measured_gives_no_power", "error", "rotor.measured", title, message)
        )
    elif cp[-1] > 0.25 * cp.max():
        message = msg(
            "The measured points stop well short of runaway, so the speed of the unloaded rotor is "
            "a guess. Add a point measured with no load (Cp = 0)."
        )
        title = msg("The unloaded speed is a guess")
        warnings.append(
            Notice("measured_runaway_missing", "warning", "rotor.measured", title, message)
        )
    return _curves(rotor, ratio, cq, ct, msg("Measured curve"), warnings, stands_in=True)
