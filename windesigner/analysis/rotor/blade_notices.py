"""The warnings about a horizontal-axis rotor's blade."""

import math
from collections.abc import Iterator
from typing import assert_never

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.rotor.blade_flow import flow_at, solve_blade
from windesigner.analysis.rotor.pipe_cut import PipeCut, pipe_cut
from windesigner.machine.airfoils.library import PLATES
from windesigner.machine.cache import cached
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.carved import CarvedRotor
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.machine.rotor.pipe import PipeRotor
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.model.conditions import Analysis
from windesigner.notices import Notice, Severity
from windesigner.physics.airfoils.polar_points import AttachedFlow
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.rotor.arc_polars import CAMBERS, THICKNESSES
from windesigner.physics.rotor.bem import BladeFlow
from windesigner.physics.rotor.yaw_moment import YawMoment

# A fault on less of the swept area than this, as at the root of most blades, is only mentioned.
_TELLING_AREA = 0.12
_REYNOLDS_MARGIN = 1.5
_LIGHT_WIND_M_S = 3.5
_CAMBER_MARGIN = 0.02
_EMPIRICAL_INDUCTION = 0.5
_ELEMENT_TOLERANCE = 0.003


def blade_notices(
    machine: Machine, calculated: RotorCurves, flow: BladeFlow, yaw: YawMoment
) -> Iterator[Notice]:
    """Judge the calculated curves, and the `flow` at the design tip speed ratio."""
    rotor = machine.horizontal
    yield from _curve_notices(rotor, calculated, flow)
    yield from _flow_notices(rotor, flow)
    yield from _polar_notices(rotor, flow)
    yield from _light_wind_notices(machine, flow)
    yield from _overlap_notices(flow)
    yield from _short_notices(rotor)
    match rotor:
        case CarvedRotor():
            yield from _carved_notices(rotor)
        case SheetRotor():
            yield from _sheet_notices(rotor, flow)
        case PipeRotor():
            yield from _pipe_notices(rotor, flow)
            yield from _cut_notices(pipe_cut(machine))
        case _:
            assert_never(rotor)
    yield from _element_notices(machine, calculated)
    if rotor.spec.cone_deg:
        verdict = "is stable in yaw" if yaw.stable else "is not stable in yaw and needs a vane"
        message = (
            f"As a free downwind rotor, this one {verdict}, by Wilson's moment of the coned "
            "blades. That formula has not been verified by tests."
        )
        yield Notice("yaw_moment_unverified", "info", "rotor.cone_deg", "", message)


@cached
def stall_angles(flow: BladeFlow) -> Floats:
    """Each element's stall angle in degrees, for the first column; NaN if it has none."""
    parts = flow.elements
    return AttachedFlow(parts.polars, flow.reynolds[:, 0], parts.airfoil).stall_deg


def outside_polar(flow: BladeFlow) -> Flags:
    """Where the angle of attack lies beyond the given points, for the first column."""
    low, high = flow.elements.polars.given_angles(flow.reynolds[:, 0], flow.elements.airfoil)
    alpha_deg = (flow.alpha_deg[:, 0] + 180) % 360 - 180
    return (alpha_deg < low) | (alpha_deg > high)


def _curve_notices(
    rotor: HorizontalAxisRotor, curves: RotorCurves, flow: BladeFlow
) -> Iterator[Notice]:
    angle = rotor.field_at(None, "twist_deg")
    if not curves.cp_max > 0.005:
        message = "The blade gives no power at any speed. Check its blade angles and the pitch."
        severity: Severity = "error" if rotor.spec.curve_source == "bem" else "warning"
        yield Notice("rotor_gives_no_power", severity, angle, "", message)
        return
    best, ratio = curves.best_tip_speed_ratio, curves.tip_speed_ratio
    if math.isnan(curves.runaway_tip_speed_ratio):
        message = (
            f"The unloaded rotor would pass λ {ratio[-1]:.0f}, which no real one does. Check that "
            "the polars have drag."
        )
        yield Notice("rotor_has_no_runaway", "warning", "airfoils", "", message)
    stuck = ratio[(ratio < best) & (curves.cq <= 0)]
    if stuck.size:
        message = (
            f"The rotor has no torque at λ {stuck[0]:.1f}, so it cannot run up by itself. Set the "
            "blades at a larger angle, above all near the root."
        )
        yield Notice("rotor_cannot_run_up", "warning", angle, "", message)
    design = float(flow.tip_speed_ratio[0])
    design_cp = float(flow.cq[0]) * design
    if design_cp < 0.9 * curves.cp_max:
        message = (
            f"At its design tip speed ratio {design:g} the blade gives Cp {design_cp:.2f}, but "
            f"{curves.cp_max:.2f} at λ {best:.1f}. Design for that ratio, or reshape the blade."
        )
        yield Notice(
            "design_point_off_peak", "warning", "rotor.design_tip_speed_ratio", "", message
        )


def _flow_notices(rotor: HorizontalAxisRotor, flow: BladeFlow) -> Iterator[Notice]:
    at, angle = f"At λ {flow.tip_speed_ratio[0]:.3g}", rotor.field_at(None, "twist_deg")
    stalled = flow.alpha_deg[:, 0] > stall_angles(flow)
    if stalled.any():
        severity = _severity(flow, stalled)
        advice = (
            "Give it a larger blade angle or a wider chord there."
            if severity == "warning"
            else "So small a part of the swept area costs little power."
        )
        message = f"{at} the blade is stalled {_span(flow, stalled)}. {advice}"
        field = rotor.field_at(flow.elements.r_m[stalled][-1], "twist_deg")
        yield Notice("stall_at_design_point", severity, field, "", message)
    heavy = flow.axial_induction[:, 0] > _EMPIRICAL_INDUCTION
    if _area_share(flow, heavy) > 0.4:
        message = (
            f"{at} the blade holds back more than half the wind {_span(flow, heavy)}, where only "
            "an empirical curve applies. A narrower chord or a larger blade angle gives less "
            "thrust and mostly more power."
        )
        yield Notice("turbulent_wake_at_design_point", "warning", angle, "", message)
    if (undecided := flow.between_roots[:, 0]).any():
        message = (
            f"{at} the flow {_span(flow, undecided)} can be either stalled or attached. The "
            "result lies between the two."
        )
        yield Notice("stall_hysteresis", "info", angle, "", message)


def _polar_notices(rotor: HorizontalAxisRotor, flow: BladeFlow) -> Iterator[Notice]:
    parts, reynolds = flow.elements, flow.reynolds[:, 0]
    lifting = np.isfinite(stall_angles(flow))
    at = f"At λ {flow.tip_speed_ratio[0]:.3g}"
    if (outside := outside_polar(flow) & lifting).any():
        angles = flow.alpha_deg[outside, 0]
        message = (
            f"{at} the angle of attack ({angles.min():.0f}° to {angles.max():.0f}°) is outside the "
            f"polar {_span(flow, outside)}, so lift and drag there are estimates. Add those angles "
            "to the polar, or change the blade angle."
        )
        field = rotor.field_at(parts.r_m[outside][-1], "airfoil")
        yield Notice("angle_outside_polar", _severity(flow, outside), field, "", message)
    low, high = parts.polars.given_reynolds(parts.airfoil)
    for code, beyond, side, effect in (
        ("reynolds_below_polars", reynolds * _REYNOLDS_MARGIN < low, "below", "less"),
        ("reynolds_above_polars", reynolds > high * _REYNOLDS_MARGIN, "above", "more"),
    ):
        if not (beyond := beyond & lifting).any():
            continue
        least, most = (f"{float(f'{f(reynolds[beyond]):.2g}'):,.0f}" for f in (np.min, np.max))
        message = (
            f"{at} the Reynolds number ({least} to {most}) is well {side} the polars' "
            f"{_span(flow, beyond)}. The nearest polar is used, so the real blade will likely give "
            f"{effect} power."
        )
        if not rotor.built_in:
            message += " Add a polar for that range."
        severity = _severity(flow, beyond) if side == "below" else "info"
        field = rotor.field_at(parts.r_m[beyond][-1], "airfoil")
        yield Notice(code, severity, field, "", message)


def _light_wind_notices(machine: Machine, flow: BladeFlow) -> Iterator[Notice]:
    """Where the polars reach far enough down for the plotted wind, but not for a light one."""
    parts, rotor = flow.elements, machine.horizontal
    low, _ = parts.polars.given_reynolds(parts.airfoil)
    reach = np.where(
        np.isfinite(stall_angles(flow)), _REYNOLDS_MARGIN * flow.reynolds[:, 0], np.inf
    )
    beyond = reach * _LIGHT_WIND_M_S / machine.analysis.wind_speed_m_s < low
    if _area_share(flow, beyond) > _TELLING_AREA >= _area_share(flow, reach < low):
        message = (
            f"In a wind of {_LIGHT_WIND_M_S:g} m/s the Reynolds number is well below the polars' "
            f"{_span(flow, beyond)}, so the real rotor will likely give less in light wind."
        )
        field = rotor.field_at(parts.r_m[beyond][-1], "airfoil")
        yield Notice("light_wind_below_polars", "info", field, "", message)


def _overlap_notices(flow: BladeFlow) -> Iterator[Notice]:
    parts = flow.elements
    crowded = parts.solidity * np.abs(np.cos(np.radians(parts.blade_angle_deg))) > 1
    if _area_share(flow, crowded) > 0.03:
        message = (
            f"The blades overlap {_span(flow, crowded)}, and the theory treats each as if alone. "
            "Use fewer or narrower blades, or start them further out."
        )
        yield Notice("blades_overlap", _severity(flow, crowded), "rotor.blades", "", message)


def _short_notices(rotor: HorizontalAxisRotor) -> Iterator[Notice]:
    last = rotor.station_radii[-1]
    if last < 0.95 * rotor.radius_m and rotor.station_radii.size > 1:
        message = (
            f"The last station is at {last / rotor.radius_m:.0%} of the radius. Its chord and "
            "twist are kept out to the tip; add a station there if the blade differs."
        )
        yield Notice("stations_stop_short", "info", rotor.field_at(last, "r_m"), "", message)


def _carved_notices(rotor: CarvedRotor) -> Iterator[Notice]:
    if rotor.drag_allowance and rotor.spec.curve_source == "bem":
        message = (
            f"The finish adds {rotor.drag_allowance:g} to the drag coefficient. That rests on weak "
            "evidence, and a smoother blade runs away faster: check the worst loads with a moulded "
            "finish too."
        )
        yield Notice("finish_estimated", "info", "rotor.blade.finish", "", message)


def _sheet_notices(rotor: SheetRotor, flow: BladeFlow) -> Iterator[Notice]:
    camber = np.asarray(rotor.at(flow.elements.r_m).camber)
    low, high = min(PLATES), max(PLATES)
    beyond = (camber < low - _CAMBER_MARGIN) | (camber > high + _CAMBER_MARGIN)
    if beyond.any():
        message = (
            f"The sheet's camber runs from {camber.min():.1%} to {camber.max():.1%}, but polars "
            f"exist only for {low:.2%} to {high:.1%}. The nearest plate stands in "
            f"{_span(flow, beyond)}. Change the bend radius."
        )
        field = "rotor.blade.bend_radius_m"
        yield Notice("camber_outside_polars", _severity(flow, beyond), field, "", message)
    message = (
        "The polars of cambered plates are estimates, and their drag allowance was chosen to match "
        "two of Kragten's rotors. Raise it for a rough finish."
    )
    yield Notice("plate_polars_estimated", "info", "rotor.blade.drag_allowance", "", message)


def _pipe_notices(rotor: PipeRotor, flow: BladeFlow) -> Iterator[Notice]:
    blade = rotor.at(flow.elements.r_m)
    camber, thickness = np.asarray(blade.camber), rotor.blade.wall_m / blade.chord_m
    for code, beyond, fault, advice in (
        (
            "camber_outside_polars",
            camber > CAMBERS[-1] + _CAMBER_MARGIN / 2,
            f"camber reaches {100 * camber.max():.0f} %, but polars end at {100 * CAMBERS[-1]:g} %",
            "Cut it narrower there, or take a wider pipe.",
        ),
        (
            "thickness_outside_polars",
            thickness > 1.05 * THICKNESSES[-1],
            f"wall is up to {100 * thickness.max():.0f} % of its chord, but polars end at "
            f"{100 * THICKNESSES[-1]:g} %",
            "Cut it wider there, or take a thinner pipe.",
        ),
    ):
        if beyond.any():
            message = (
                f"The blade's {fault}. The nearest arc stands in {_span(flow, beyond)}, so the "
                f"real blade will likely give less. {advice}"
            )
            field = rotor.field_at(blade.r_m[beyond][-1], "chord_m")
            yield Notice(code, _severity(flow, beyond), field, "", message)
    message = (
        "The polars of a pipe's arcs are estimates, and no pipe rotor has been compared with a "
        "measurement. They assume a rounded nose and a tail filed to an edge."
    )
    if (doubtful := _doubtful(rotor, flow)).any():
        message += f" NeuralFoil has low confidence in them {_span(flow, doubtful)}."
    yield Notice("arc_polars_estimated", "warning", "rotor.blade.drag_allowance", "", message)


def _cut_notices(cut: PipeCut) -> Iterator[Notice]:
    if cut.per_pipe < cut.rotor.blades:
        message = (
            f"A pipe of {cut.rotor.blade.pipe_length_m:.3g} m gives {cut.per_pipe} of the "
            f"{cut.rotor.blades} blades. The rotor takes {cut.needed_m:.3g} m of pipe."
        )
        yield Notice("pipe_too_short", "info", "rotor.blade.pipe_length_m", "", message)


def _doubtful(rotor: HorizontalAxisRotor, flow: BladeFlow) -> Flags:
    """Where the nearest point of the nearest polar is marked as doubtful."""
    found = []
    for place, reynolds, alpha_deg in zip(
        flow.elements.airfoil, flow.reynolds[:, 0], flow.alpha_deg[:, 0], strict=True
    ):
        polars = rotor.airfoils[round(place)].polars
        polar = polars[np.abs(np.log([p.reynolds / max(reynolds, 1) for p in polars])).argmin()]
        found.append(np.rint(alpha_deg) in polar.doubtful_deg)
    return np.array(found)


def _element_notices(machine: Machine, curves: RotorCurves) -> Iterator[Notice]:
    """Cp max rests on the count of elements only if they are few, or stall runs through them."""
    if not curves.cp_max > 0:
        return
    flow, count = flow_at(machine, curves.best_tip_speed_ratio), machine.analysis.elements
    if count >= Analysis().elements and not (flow.alpha_deg[:, 0] > stall_angles(flow)).any():
        return
    finer = solve_blade(machine.horizontal, 2 * count, machine.reynolds_per_m)
    ratio = curves.tip_speed_ratio
    change = abs(float(np.max(finer.flow(ratio).cq * ratio)) - curves.cp_max)
    if change > _ELEMENT_TOLERANCE:
        message = f"Twice as many blade elements would move Cp max by {change:.3f}. Use more."
        yield Notice("too_few_elements", "warning", "analysis.elements", "", message)


def _area_share(flow: BladeFlow, where: Flags) -> float:
    parts = flow.elements
    return float(np.sum((2 * parts.r_m * parts.width_m)[where]) / parts.radius_m**2)


def _severity(flow: BladeFlow, where: Flags) -> Severity:
    return "warning" if _area_share(flow, where) > _TELLING_AREA else "info"


def _span(flow: BladeFlow, where: Flags) -> str:
    """Words for the stretches of the blade that `where` marks."""
    parts = flow.elements
    edges = np.append(parts.r_m - parts.width_m / 2, parts.radius_m) / parts.radius_m
    ends = edges[np.flatnonzero(np.diff(where, prepend=False, append=False))].reshape(-1, 2)
    stretches = (f"{100 * inner:.0f} to {100 * outer:.0f} %" for inner, outer in ends)
    return f"from {' and '.join(stretches)} of the radius"
