"""Plots of a Darrieus rotor: against tip speed ratio, round the revolution, and of its drag."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.darrieus.checks import DarrieusChecks
from windesigner.analysis.darrieus.flow import (
    SECTION_HEIGHTS,
    STANDING_DEG,
    Case,
    DarrieusCurves,
    Turn,
)
from windesigner.analysis.darrieus.loads import DarrieusLoads
from windesigner.analysis.darrieus.notices import NOTABLE_SHARE, greatest_chord_ratio
from windesigner.analysis.results import Results
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.momentum import TURBULENT_INDUCTION
from windesigner.text.message import Text, listed, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, INK, Axis, Chart, Series
from windesigner.views.darrieus.turn import chosen_turn, conditions
from windesigner.views.selection import Selection

_RATIO = Axis(msg("Tip speed ratio λ"), low=0)
_AZIMUTH = Axis(
    msg("Azimuth θ, 90° upwind"),
    Q.ANGLE,
    low=0,
    high=360,
    ticks=tuple((float(angle), str(angle)) for angle in range(0, 361, 90)),
)
_LEAST_RATIO_FOR_KP = 1.0
_KP = "Kp = Cp/λ³."  # not translated: a formula
_LOWEST_CP = -0.1
_SHOWN_WINDS_M_S = (3.0, 5.0, 7.0, 11.0, 20.0)


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    curves, whole, checks, loads = (
        results.rotor,
        results.curves,
        results.rotor_checks,
        results.loads,
    )
    assert isinstance(curves, DarrieusCurves) and isinstance(whole, DarrieusCurves | None)
    assert isinstance(checks, DarrieusChecks | None) and isinstance(loads, DarrieusLoads | None)
    case, turn = Case.of(results.machine), chosen_turn(results, selection)
    yield _power_chart(case, curves, turn)
    yield _angle_chart(case, turn)
    yield _torque_chart(turn)
    yield _load_chart(turn)
    kp = np.where(curves.tip_speed_ratio >= _LEAST_RATIO_FOR_KP, curves.kp, np.nan)
    for key, title, label, values, formula in (
        ("cq", msg("Torque coefficient"), msg("Torque coefficient Cq"), curves.cq, ""),
        ("kp", msg("Power at fixed rpm"), msg("Power at fixed rpm Kp"), kp, _KP),
        ("ct", msg("Thrust coefficient"), msg("Thrust coefficient Ct"), curves.ct, ""),
    ):
        series, note = _curve(case, curves, values), sentences(formula, _basis(case))
        yield Chart(f"darrieus_{key}", title, _RATIO, Axis(label), series, note=note)
    if whole and whole.by_wind:
        yield _winds_chart(whole)
    yield _induction_chart(turn)
    if checks:
        yield from _starting_charts(case, checks)
        yield _drag_chart(case, checks, turn)
    if loads:
        yield from _storm_charts(loads, on_generator=results.line is not None)


def _curve(case: Case, curves: DarrieusCurves, values: Floats) -> tuple[Series, ...]:
    """A curve that is dashed where the theory is outside its range."""
    order = np.argsort(curves.tip_speed_ratio)
    ratios, values = curves.tip_speed_ratio[order], values[order]
    if ratios.size == 1:
        return (Series(curves.source, ratios, values, "points"),)
    too_wide = case.rotor.chord_ratio > greatest_chord_ratio(case.rotor)
    doubtful = (curves.blocked_share[order] > NOTABLE_SHARE) | too_wide
    series = [Series(curves.source, ratios, np.where(doubtful, np.nan, values))]
    if doubtful.any():
        joined = doubtful | np.r_[doubtful[1:], False] | np.r_[False, doubtful[:-1]]
        series.append(
            Series(msg("Beyond the theory"), ratios, np.where(joined, values, np.nan), "dashed")
        )
    return tuple(series)


def _basis(case: Case) -> Text:
    held = (
        msg("At {rpm}", rpm=Q.RPM.of(case.rpm, "g"))
        if case.rpm
        else msg("In a wind of {wind}", wind=Q.WIND_SPEED.of(case.wind_speed_m_s, "g"))
    )
    uncorrected = "" if case.rotor.spec.corrections else msg("uncorrected")
    estimated = msg("with estimated polars") if case.rotor.airfoil.estimated else ""
    return listed((held, uncorrected, estimated))


def _power_chart(case: Case, curves: DarrieusCurves, turn: Turn) -> Chart:
    series = _curve(case, curves, curves.cp)
    order = np.argsort(curves.tip_speed_ratio)
    ratios, cp = curves.tip_speed_ratio[order], curves.cp[order]
    if case.rotor.spec.struts.per_blade:
        series += (
            Series(msg("Without struts"), ratios, cp - curves.strut_cp[order], "dotted", GREY),
        )
    at = np.array([turn.tip_speed_ratio])
    here = np.interp(at, ratios, cp, left=np.nan, right=np.nan)
    series += (Series(msg("Shown round the turn"), at, here, "points", INK, in_legend=False),)
    # The curve runs on to the runaway of the strongest wind, far below zero in this one.
    is_deep = (cp > 0).any() and (cp < _LOWEST_CP).any()
    y_axis = Axis(msg("Power coefficient Cp"), low=_LOWEST_CP if is_deep else None)
    return Chart("darrieus_cp", msg("Power coefficient"), _RATIO, y_axis, series, note=_basis(case))


def _winds_chart(curves: DarrieusCurves) -> Chart:
    ratios = curves.tip_speed_ratio
    series = tuple(
        Series(Q.WIND_SPEED.of(wind, "g"), ratios, curves.cp_at(ratios, wind), colour=index)
        for index, wind in enumerate(_SHOWN_WINDS_M_S)
    )
    y_axis = Axis(msg("Power coefficient Cp"), low=_LOWEST_CP)
    note = msg("Power, yield and loads use each wind's own Reynolds numbers")
    return Chart("darrieus_winds", msg("Cp in several winds"), _RATIO, y_axis, series, note=note)


def _angle_chart(case: Case, turn: Turn) -> Chart:
    flow = turn.sections
    alike = case.rotor.spec.shape == "straight"
    series = []
    for index, height in enumerate(SECTION_HEIGHTS[:1] if alike else SECTION_HEIGHTS):
        alpha_deg = flow.alpha_deg[0, index]
        # A blade that the wind overtakes jumps from +180° to −180°; leave a gap, not a stroke.
        jumps = np.abs(np.diff(alpha_deg, prepend=alpha_deg[0])) > 180
        label = (
            msg("{share} to the end", share=Q.FRACTION.of(height, ".0f"))
            if height
            else msg("Mid-height")
        )
        series.append(
            Series(label, flow.azimuth_deg, np.where(jumps, np.nan, alpha_deg), colour=index)
        )
    y_axis = Axis(msg("Angle of attack α"), Q.ANGLE)
    return Chart(
        "darrieus_angle",
        msg("Angle of attack"),
        _AZIMUTH,
        y_axis,
        tuple(series),
        note=conditions(turn),
    )


def _torque_chart(turn: Turn) -> Chart:
    azimuth_deg = turn.sections.azimuth_deg
    mean_nm = np.full(2, turn.rotor_torque_nm.mean())
    series = (
        Series(msg("Rotor"), azimuth_deg, turn.rotor_torque_nm),
        Series(msg("One blade"), azimuth_deg, turn.blade_torque_nm, colour=1),
        Series(msg("Mean"), np.array([0.0, 360.0]), mean_nm, "dotted", GREY),
    )
    y_axis = Axis(msg("Torque"), Q.MOMENT)
    return Chart(
        "darrieus_torque",
        msg("Torque round the turn"),
        _AZIMUTH,
        y_axis,
        series,
        note=conditions(turn),
    )


def _load_chart(turn: Turn) -> Chart:
    flow = turn.sections
    series = (
        Series(msg("Inward"), flow.azimuth_deg, turn.pressure_pa * flow.normal_force[0, 0]),
        Series(
            msg("Forward"),
            flow.azimuth_deg,
            turn.pressure_pa * flow.tangential_force[0, 0],
            colour=1,
        ),
    )
    return Chart(
        "darrieus_loads",
        msg("Blade loads at mid-height"),
        _AZIMUTH,
        Axis(msg("Air load"), Q.FORCE_PER_LENGTH),
        series,
        note=msg("{conditions}; no centrifugal load", conditions=conditions(turn)),
    )


def _induction_chart(turn: Turn) -> Chart:
    tubes = turn.sections.induction
    front_deg = turn.sections.azimuth_deg[: tubes.wake.shape[-1]]
    limit = np.full(2, TURBULENT_INDUCTION["wilson"])
    series = [
        Series(msg("Front aF"), front_deg, tubes.front[0, 0]),
        Series(msg("Rear aR"), front_deg, np.minimum(tubes.rear[0, 0], 1.0), colour=1),
        Series(msg("Whole tube a"), front_deg, tubes.wake[0, 0], colour=2),
    ]
    if tubes.turbulent[0, 0].any():
        series.append(Series(msg("Turbulent above"), np.array([0.0, 180.0]), limit, "dotted", GREY))
    if (failed := tubes.failed[0, 0]).any():
        series.append(
            Series(msg("No solution"), front_deg[failed], np.zeros(failed.sum()), "points", 3)
        )
    return Chart(
        "darrieus_induction",
        msg("Front and rear induction"),
        Axis(msg("Streamtube, by its front azimuth θ"), Q.ANGLE, low=0, high=180),
        Axis(msg("Induction a")),
        tuple(series),
        note=msg("{conditions}; at mid-height", conditions=conditions(turn)),
    )


def _starting_charts(case: Case, checks: DarrieusChecks) -> Iterator[Chart]:
    wind = Q.WIND_SPEED.of(case.wind_speed_m_s, "g")
    run_up = checks.starting
    yield Chart(
        "darrieus_run_up",
        msg("Run-up from rest"),
        _RATIO,
        Axis(msg("Torque coefficient Cq")),
        (Series(msg("Run-up"), run_up.tip_speed_ratio, run_up.cq),),
        note=msg("In a wind of {wind}; the rotor sticks where Cq falls to zero", wind=wind),
    )
    yield Chart(
        "darrieus_standing",
        msg("Torque at rest"),
        _AZIMUTH,
        Axis(msg("Torque"), Q.MOMENT),
        (Series(msg("Rotor"), STANDING_DEG, checks.standing_torque_nm),),
        note=msg("In a wind of {wind}, by the position of the first blade", wind=wind),
    )


def _storm_charts(loads: DarrieusLoads, *, on_generator: bool) -> Iterator[Chart]:
    wind = loads.wind_speed_m_s
    if on_generator:
        held, held_mean = msg("On the generator"), msg("On the generator, mean")
    else:
        held, held_mean = msg("At the best λ"), msg("At the best λ, mean")
    axis = Axis(msg("Wind speed V"), Q.WIND_SPEED, low=0)
    speeds = (
        Series(held, wind, loads.rpm),
        Series(msg("Running free"), wind, loads.free_rpm, colour=1),
    )
    rpm = Axis(msg("Rotor speed"), Q.RPM, low=0)
    yield Chart(
        "darrieus_rpm", msg("Rotor speed in a storm"), axis, rpm, speeds, note=msg("With no brake")
    )
    thrusts = (
        Series(held, wind, loads.peak_thrust_n),
        Series(msg("Running free"), wind, loads.free_peak_thrust_n, colour=1),
        Series(msg("Stopped"), wind, loads.stopped_thrust_n, colour=2),
        Series(held_mean, wind, loads.thrust_n, "dotted", in_legend=False),
        Series(msg("Running free, mean"), wind, loads.free_thrust_n, "dotted", 1, in_legend=False),
    )
    thrust = Axis(msg("Thrust"), Q.FORCE, low=0)
    note = msg("The peak of each turn; dotted, its mean")
    yield Chart("darrieus_thrust", msg("Thrust in a storm"), axis, thrust, thrusts, note=note)


def _drag_chart(case: Case, checks: DarrieusChecks, turn: Turn) -> Chart:
    test, table = checks.spin_test, case.rotor.polars
    met = test.reynolds if test else np.nan_to_num(turn.sections.reynolds[0, 0], nan=1e5)
    reynolds = np.geomspace(met.min() / 2, met.max() * 1.5, 60)
    _, cd = table.coefficients(-case.rotor.spec.pitch_deg, reynolds)
    series = [
        Series(msg("Polar"), reynolds, cd, "dashed" if case.rotor.airfoil.estimated else "line")
    ]
    if test:
        series += [
            Series(msg("Polar, whole blade"), test.reynolds, test.polar_cd0, "points", 0),
            Series(msg("Still-air test"), test.reynolds, test.measured_cd0, "points", 1),
        ]
    return Chart(
        "darrieus_drag",
        msg("Blade drag in still air"),
        Axis(msg("Reynolds number at mid-height"), Q.REYNOLDS),
        Axis(msg("Drag coefficient CD0"), low=0),
        tuple(series),
        note="" if test else msg("Enter a still-air test on the Rotor tab to compare"),
    )
