"""Yaw, vane angle and lost power against wind speed (KD 213 figures 5 and 13 to 15)."""

import math
from collections.abc import Iterator

import numpy as np

from windesigner.analysis.head.band import Band
from windesigner.analysis.head.furling import Furling, own_yaw_deg
from windesigner.analysis.head.solution import HeadSolution, solve_head
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.physics.head.ideal_furling import ideal_yaw_deg, power_share
from windesigner.text.message import msg, msg_in, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, INK, Axis, Chart, Series
from windesigner.views.head.kinds import look_of

WIND_AXIS = Axis(msg("Wind speed V"), Q.WIND_SPEED, 0, TOP_WIND_M_S)


def marker(x: float, y: float) -> Series:
    """The point that the wind slider stands at."""
    return Series(msg("Chosen wind"), np.array([x]), np.array([y]), "points", INK, in_legend=False)


def yaw_chart(furling: Furling, wind_m_s: float, band: Band | None = None) -> Chart:
    """The δ-V curve in its band, beside the ideal one, the other model's and the user's own."""
    head, solution, look = furling.head.spec, furling.calculated, look_of(furling.head)
    series, notes = [], [look.caveat]
    if band and band.has_width:
        # A rotor that is not yet turning lets the head swing the other way, which is no doubt.
        running_m_s = max(each.running_wind_m_s for each in band.corners)
        winds = solution.curve.wind_m_s[solution.curve.wind_m_s >= running_m_s]
        least, most = band.yaw_between(winds)
        series.append(
            Series(
                msg_in("the range of what is likely", "Band"),
                winds,
                least,
                "band",
                in_legend=False,
                y_most=most,
            )
        )
        notes.insert(0, band.caption)
    if math.isfinite(furling.ideal_wind_m_s):
        winds = _winds_through(furling.ideal_wind_m_s, solution)
        series.append(
            Series(msg("Ideal"), winds, ideal_yaw_deg(winds, furling.ideal_wind_m_s), "line", GREY)
        )
    if band and (other := look.other_model):  # a solve of its own, so it comes with the band
        curve = solve_head(other, furling.loaded, own=solution.own).curve
        series.append(Series(look_of(other).curve_name, curve.wind_m_s, curve.yaw_deg, "dotted", 1))
    if head.estimate:
        winds = np.union1d(solution.curve.wind_m_s, [p.wind_speed_m_s for p in head.estimate])
        name = msg("Yours (in use)") if furling.follows_estimate else msg("Yours")
        series.append(Series(name, winds, own_yaw_deg(head, winds), "dashed", 2))
    if (falling := solution.falling) and _differs(falling.yaw_deg, solution.curve.yaw_deg):
        series.append(Series(msg("Falling wind"), falling.wind_m_s, falling.yaw_deg, "dashed", 3))
    series += calculated_series(furling, solution.curve.yaw_deg)
    series.append(marker(wind_m_s, float(furling.yaw_at(np.array([wind_m_s]))[0])))
    axis = (
        Axis(msg("Yaw angle δ"), Q.ANGLE)
        if furling.head.furls
        else Axis(msg("Yaw δ"), Q.ANGLE, -30, 90)
    )
    return Chart(
        "head.yaw", msg("Furling δ-V"), WIND_AXIS, axis, tuple(series), note=sentences(*notes)
    )


def vane_angle_chart(furling: Furling, wind_m_s: float) -> Chart:
    """How far the vane has lifted, on the calculated curve."""
    curve, stop = furling.calculated.curve, furling.calculated.balance.vane.stop_deg
    return Chart(
        "head.vane_angle",
        msg("Vane angle against wind"),
        WIND_AXIS,
        Axis(look_of(furling.head).angle_name, Q.ANGLE, 0),
        (
            Series(
                msg_in("what the vane lies against", "Stop"),
                np.array([0, TOP_WIND_M_S]),
                np.full(2, stop),
                "dotted",
                GREY,
            ),
            *calculated_series(furling, curve.vane_angle_deg),
            marker(wind_m_s, float(np.interp(wind_m_s, curve.wind_m_s, curve.vane_angle_deg))),
        ),
    )


def power_lost_chart(furling: Furling) -> Chart:
    """KD 213 figure 15: cos³δ of the calculated curve over that of the ideal one."""
    solution = furling.calculated
    winds = _winds_through(furling.ideal_wind_m_s, solution)
    share = power_share(solution.yaw_at(winds))
    ratio = share / power_share(ideal_yaw_deg(winds, furling.ideal_wind_m_s))
    return Chart(
        "head.power_lost",
        msg("Power against the ideal curve"),
        WIND_AXIS,
        Axis(msg("Share of power"), Q.FRACTION, 0),
        (
            Series(msg("Of the ideal curve"), winds, ratio),
            Series(msg("Of a rotor facing the wind"), winds, share, colour=1),
        ),
        note=msg("Over 100 %, the head protects less than the ideal one."),
    )


def _winds_through(corner_m_s: float, solution: HeadSolution) -> Floats:
    """The curve's winds, and more where the ideal curve leaves the axis so steeply."""
    near = corner_m_s * (1 + np.linspace(0, 0.25, 8) ** 2)
    return np.union1d(solution.curve.wind_m_s, near[near < TOP_WIND_M_S])


def _differs(falling_deg: Floats, rising_deg: Floats) -> bool:
    return bool((np.abs(falling_deg - rising_deg) > 0.5).any())


def calculated_series(furling: Furling, values: Floats) -> Iterator[Series]:
    """The calculated curve, dashed where it is only a bridge."""
    solution = furling.calculated
    winds = solution.curve.wind_m_s
    bridged = solution.is_bridged(winds)
    yield Series(look_of(furling.head).curve_name, winds, np.where(bridged, np.nan, values))
    if bridged.any():
        with_ends = np.convolve(bridged, [1, 1, 1], "same") > 0
        yield Series(
            msg_in("a drawn piece of a curve", "Bridge"),
            winds[with_ends],
            values[with_ends],
            "dashed",
            in_legend=False,
        )
