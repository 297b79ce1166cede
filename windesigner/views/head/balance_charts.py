"""The moments about the tower, and the coefficients behind them (KD 213 figures 3 to 12)."""

import numpy as np

from windesigner.analysis.head.furling import Furling
from windesigner.analysis.head.pose import moments_against_yaw
from windesigner.physics.head.pipe_drag import pipe_drag
from windesigner.physics.head.square_plate import ATTACHED, STALLED
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import INK, Annotation, Axis, Chart, Series
from windesigner.views.head.furling_charts import marker
from windesigner.views.head.kinds import look_of


def moments_chart(furling: Furling, wind_m_s: float) -> Chart:
    """The rotor's and the vane's moments against yaw, which cross at the balance."""
    solution, wind = furling.calculated, np.array([wind_m_s])
    equations = solution.equations_at(wind_m_s)
    balance = equations or solution.balance
    found = solution.yaw_at(wind)
    upwind_deg = max(balance.vane.rest_bearing_deg, 15)
    yaw = np.union1d(np.arange(-upwind_deg, 90.1, 1), found[np.isfinite(found)])
    rotor, attached, stalled = moments_against_yaw(balance, wind_m_s, yaw)
    name = look_of(furling.head).vane_name
    series = [Series(msg("Rotor"), yaw, rotor), Series(name, yaw, attached, colour=1)]
    if np.isfinite(stalled).any():
        series.append(Series(msg("If stalled"), yaw, stalled, "dotted", 1))
    annotations: tuple[Annotation, ...] = ()
    note = msg(
        "In a wind of {wind}. The head rests where the two cross.",
        wind=Q.WIND_SPEED.of(wind_m_s, 3),
    )
    if wind_m_s == 0:
        note = msg("No wind, no moments: move the wind slider.")
    elif equations is None:
        note = msg("KD 213 has no equations here: this is the continuous model.")
    elif np.isfinite(found[0]):
        moment = float(np.interp(found[0], yaw, rotor))
        series.append(marker(float(found[0]), moment))
        annotations = (
            Annotation(float(found[0]), moment, msg("δ = {yaw}", yaw=Q.ANGLE.of(found[0], ".1f"))),
        )
    return Chart(
        "head.moments",
        msg("Moments about the tower"),
        Axis(msg("Yaw angle δ"), Q.ANGLE, float(yaw[0]), 90),
        Axis(msg("Moment"), Q.MOMENT),
        tuple(series),
        annotations,
        note,
    )


def rotor_coefficients_chart(furling: Furling, wind_m_s: float) -> Chart:
    """KD 213 figures 3 and 4."""
    yaw = np.linspace(-40, 90, 131)
    parts = furling.calculated.balance.rotor.moment_coefficients(np.array(wind_m_s), yaw)
    torque = [Series(msg("Shaft torque"), yaw, parts.shaft_torque, colour=3)]
    return Chart(
        "head.rotor_coefficients",
        msg("Moment coefficients of the rotor"),
        Axis(msg("Yaw angle δ"), Q.ANGLE, -40, 90),
        Axis(msg("Moment coefficient")),
        (
            Series(msg("Thrust"), yaw, parts.thrust),
            Series(msg("Side force"), yaw, parts.side_force, colour=1),
            Series(msg("Self-orienting"), yaw, parts.self_orienting, "dashed", 2),
            *(torque if furling.head.torque_share else ()),
            Series(msg("Rotor"), yaw, parts.total, colour=INK),
        ),
        note=msg("The self-orienting moment, an estimate, counts against the others."),
    )


def plate_chart() -> Chart:
    """KD 213 figures 6 to 9, 11 and 12, with a gap between the two branches."""
    angle, lift, drag, moment, normal = np.vstack([ATTACHED, np.full(5, np.nan), STALLED]).T
    centre = moment / np.where(normal > 0, normal, np.nan)
    curves = (
        (msg("Normal Cn"), normal),
        (msg("Lift Cl"), lift),
        (msg("Drag Cd"), drag),
        (msg("Moment Cm"), moment),
        (msg("Centre i₁/w"), centre),
    )
    return Chart(
        "head.plate",
        msg("Coefficients of a square plate"),
        Axis(msg("Angle of attack α"), Q.ANGLE, 0, 90),
        Axis(msg("Coefficient"), low=0),
        tuple(
            Series(name, angle, values, colour=index) for index, (name, values) in enumerate(curves)
        ),
        note=msg("Measured by Flachsbart. It stalls at 40.7° and recovers at 37.9°."),
    )


def pipe_drag_chart() -> Chart:
    """KD 213 figure 10."""
    quoted, beyond = np.linspace(0, 2.07e5, 208), np.linspace(2.07e5, 5e5, 2)
    return Chart(
        "head.pipe_drag",
        msg("Drag of the arm's pipes"),
        Axis(msg("Reynolds number"), Q.REYNOLDS),
        Axis(msg("Drag coefficient Cd"), low=0),
        (
            Series("KD 213", quoted, pipe_drag(quoted)),  # not translated: a report's number
            Series(msg("Trend of measurements"), beyond, pipe_drag(beyond), "dashed"),
        ),
    )
