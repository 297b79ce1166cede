"""The plots of a horizontal-axis rotor: its curves, then its blade."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.results import Results
from windesigner.analysis.rotor.blade_checks import BladeChecks
from windesigner.analysis.rotor.curves import BEM, measured_points, uses_measurements
from windesigner.machine.machine import Machine
from windesigner.model.rotor import HorizontalRotor
from windesigner.physics.arrays import Floats
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, INK, Axis, Chart, Series
from windesigner.views.rotor.blade_charts import flow_charts, shape_charts
from windesigner.views.selection import Selection

_OTHER_WINDS_M_S = (3.0, 12.0)
_YAW_DEG = np.linspace(-30, 30, 13)


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    checks, curves = results.rotor_checks, results.curves
    if checks is None or curves is None:
        return
    assert isinstance(checks, BladeChecks)
    rotor = results.machine.horizontal.spec
    yield from curve_charts(results.machine, curves, checks)
    yield from shape_charts(results.machine, checks)
    yield from flow_charts(results.machine, checks, selection)
    yield _yaw_chart(rotor, checks)


def curve_charts(machine: Machine, curves: RotorCurves, checks: BladeChecks) -> Iterator[Chart]:
    """Cp, Cq and Ct: the curve in use, the calculated one if that is another, and measurements."""
    rotor, wind_m_s = machine.horizontal.spec, machine.analysis.wind_speed_m_s
    winds = [wind for wind in _OTHER_WINDS_M_S if curves.by_wind and wind != wind_m_s]
    others = {f"At {wind:g} m/s": curves.in_wind(wind) for wind in winds}
    ratios, cp = measured_points(rotor)
    thrust_ratios, ct = measured_points(rotor, "ct")
    measured = {"cp": (ratios, cp), "cq": (ratios, cp / ratios), "ct": (thrust_ratios, ct)}
    stands_in = curves.source != BEM
    for name, title, label in (
        ("cp", "Power Cp-λ", "Power coefficient Cp"),
        ("cq", "Torque Cq-λ", "Torque coefficient Cq"),
        ("ct", "Thrust Ct-λ", "Thrust coefficient Ct"),
    ):
        x, y = measured[name]
        own = stands_in and (name != "ct" or (uses_measurements(rotor) and x.size > 0))
        calculated = checks.calculated
        series = [
            Series(
                f"At {wind_m_s:g} m/s" if others else BEM,
                calculated.tip_speed_ratio,
                getattr(calculated, name),
                colour=GREY if own else 0,
            )
        ]
        series += [
            Series(text, other.tip_speed_ratio, getattr(other, name), "dotted", colour)
            for colour, (text, other) in enumerate(others.items(), 2)
        ]
        if own:
            series += _stand_in(curves, getattr(curves, name), x)
        if name == "cq":
            slow = checks.starting
            series.append(Series("KD 97, low λ", slow.tip_speed_ratio, slow.cq, "dashed", 1))
        if x.size:
            series.append(Series("Measured", x, y, "points", INK))
        top = max(float(np.nanmax(each.y, initial=0.0)) for each in series)
        yield Chart(
            f"rotor_{name}",
            title,
            Axis("Tip speed ratio λ", low=0.0),
            Axis(label, low=-0.1 * top if curves.cp_max > 0 and name != "ct" else None),
            tuple(series),
            note=_peak_note(machine, curves) if name == "cp" else "",
        )


def _stand_in(curves: RotorCurves, values: Floats, measured_ratios: Floats) -> list[Series]:
    ratio = curves.tip_speed_ratio
    if curves.estimated:
        return [Series(curves.source, ratio, values, "dashed")]
    known = (ratio >= measured_ratios[0]) & (ratio <= measured_ratios[-1])
    return [
        Series("Continued", ratio, values, "dashed", in_legend=False),
        Series(curves.source, ratio, np.where(known, values, np.nan)),
    ]


def _peak_note(machine: Machine, curves: RotorCurves) -> str:
    if not curves.cp_max > 0:
        return "The rotor gives no power."
    note = f"Cp max {curves.cp_max:.3f} at λ {curves.best_tip_speed_ratio:.1f}"
    runaway = curves.runaway_tip_speed_ratio
    if np.isfinite(runaway):
        note += f"; unloaded at λ {runaway:.1f}"
    if machine.horizontal.built_in and curves.source == BEM:
        note += ". The polars are estimates."
    return note


def _yaw_chart(rotor: HorizontalRotor, checks: BladeChecks) -> Chart:
    if rotor.cone_deg:
        verdict = "stable" if checks.yaw.stable else "not stable"
        note = f"Free downwind rotor: {verdict}. Not verified by tests."
    else:
        note = "No cone angle, so no moment. Not verified by tests."
    label = f"Wilson, λ {checks.design_tip_speed_ratio:.3g}"
    return Chart(
        "rotor_yaw_moment",
        "Yaw moment from coning",
        Axis("Yaw angle δ", Q.ANGLE),
        Axis("Moment coefficient Cm"),
        (Series(label, _YAW_DEG, checks.yaw.coefficient(_YAW_DEG), "dashed"),),
        note=note,
    )
