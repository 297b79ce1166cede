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
from windesigner.text.message import Text, msg, sentences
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
    others = [
        (msg("At {wind}", wind=Q.WIND_SPEED.of(wind, "g")), curves.in_wind(wind)) for wind in winds
    ]
    ratios, cp = measured_points(rotor)
    thrust_ratios, ct = measured_points(rotor, "ct")
    measured = {"cp": (ratios, cp), "cq": (ratios, cp / ratios), "ct": (thrust_ratios, ct)}
    for name, title, label in (
        ("cp", msg("Power Cp-λ"), msg("Power coefficient Cp")),
        ("cq", msg("Torque Cq-λ"), msg("Torque coefficient Cq")),
        ("ct", msg("Thrust Ct-λ"), msg("Thrust coefficient Ct")),
    ):
        x, y = measured[name]
        own = curves.stands_in and (name != "ct" or (uses_measurements(rotor) and x.size > 0))
        calculated = checks.calculated
        series = [
            Series(
                msg("At {wind}", wind=Q.WIND_SPEED.of(wind_m_s, "g")) if others else BEM,
                calculated.tip_speed_ratio,
                getattr(calculated, name),
                colour=GREY if own else 0,
            )
        ]
        series += [
            Series(text, other.tip_speed_ratio, getattr(other, name), "dotted", colour)
            for colour, (text, other) in enumerate(others, 2)
        ]
        if own:
            series += _stand_in(curves, getattr(curves, name), x)
        if name == "cq":
            slow = checks.starting
            series.append(Series(msg("KD 97, low λ"), slow.tip_speed_ratio, slow.cq, "dashed", 1))
        if x.size:
            series.append(Series(msg("Measured"), x, y, "points", INK))
        top = max(float(np.nanmax(each.y, initial=0.0)) for each in series)
        yield Chart(
            f"rotor_{name}",
            title,
            Axis(msg("Tip speed ratio λ"), low=0.0),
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
        Series(msg("Continued"), ratio, values, "dashed", in_legend=False),
        Series(curves.source, ratio, np.where(known, values, np.nan)),
    ]


def _peak_note(machine: Machine, curves: RotorCurves) -> Text:
    if not curves.cp_max > 0:
        return msg("The rotor gives no power.")
    cp, best, unloaded = curves.cp_max, curves.best_tip_speed_ratio, curves.runaway_tip_speed_ratio
    peak = (
        msg(
            "Cp max {cp:.3f} at λ {best:.1f}; unloaded at λ {unloaded:.1f}.",
            cp=cp,
            best=best,
            unloaded=unloaded,
        )
        if np.isfinite(unloaded)
        else msg("Cp max {cp:.3f} at λ {best:.1f}.", cp=cp, best=best)
    )
    estimated = machine.horizontal.built_in and not curves.stands_in
    return sentences(peak, msg("The polars are estimates.") if estimated else "")


def _yaw_chart(rotor: HorizontalRotor, checks: BladeChecks) -> Chart:
    if not rotor.cone_deg:
        note = msg("No cone angle, so no moment. Not verified by tests.")
    elif checks.yaw.stable:
        note = msg("Free downwind rotor: stable. Not verified by tests.")
    else:
        note = msg("Free downwind rotor: not stable. Not verified by tests.")
    label = msg("Wilson, λ {ratio:.3g}", ratio=checks.design_tip_speed_ratio)
    return Chart(
        "rotor_yaw_moment",
        msg("Yaw moment from coning"),
        Axis(msg("Yaw angle δ"), Q.ANGLE),
        Axis(msg("Moment coefficient Cm")),
        (Series(label, _YAW_DEG, checks.yaw.coefficient(_YAW_DEG), "dashed"),),
        note=note,
    )
