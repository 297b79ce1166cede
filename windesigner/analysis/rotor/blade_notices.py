"""The warnings about a horizontal-axis rotor's blade."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.rotor.blade_flow import flow_at, solve_blade
from windesigner.analysis.rotor.blade_regions import (
    area_share,
    severity_of,
    span_of,
    stall_angles,
)
from windesigner.analysis.rotor.blade_remedies import larger_angle, no_pitch, reshaped
from windesigner.analysis.rotor.section_notices import polar_notices, section_notices
from windesigner.jobs import Job
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.model.conditions import Analysis
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy
from windesigner.physics.rotor.bem import BladeFlow
from windesigner.physics.rotor.yaw_moment import YawMoment
from windesigner.text.message import msg, plural, sentences
from windesigner.text.quantities import Quantity as Q

_EMPIRICAL_INDUCTION = 0.5
_ELEMENT_TOLERANCE = 0.003


def blade_notices(
    machine: Machine, calculated: RotorCurves, flow: BladeFlow, yaw: YawMoment
) -> Iterator[Notice]:
    """Judge the calculated curves, and the `flow` at the design tip speed ratio."""
    rotor = machine.horizontal
    yield from _curve_notices(rotor, calculated, flow)
    yield from _flow_notices(rotor, flow)
    yield from polar_notices(machine, flow)
    yield from _overlap_notices(rotor, flow)
    yield from _short_notices(rotor)
    yield from section_notices(machine, flow)
    yield from _element_notices(machine, calculated)
    if rotor.spec.cone_deg:
        verdict = (
            msg(
                "As a free downwind rotor, this one is stable in yaw, by Wilson's moment of the "
                "coned blades."
            )
            if yaw.stable
            else msg(
                "As a free downwind rotor, this one is not stable in yaw and needs a vane, by "
                "Wilson's moment of the coned blades."
            )
        )
        message = sentences(verdict, msg("That formula has not been verified by tests."))
        title = msg("The yaw moment is not verified")
        yield Notice("yaw_moment_unverified", "info", "rotor.cone_deg", title, message)


def _curve_notices(
    rotor: HorizontalAxisRotor, curves: RotorCurves, flow: BladeFlow
) -> Iterator[Notice]:
    angle = rotor.field_at(None, "twist_deg")
    if not curves.cp_max > 0.005:
        yield Notice(
            "rotor_gives_no_power",
            "error" if rotor.spec.curve_source == "bem" else "warning",
            angle,
            msg("The rotor gives no power"),
            msg("The blade gives no power at any speed. Check its blade angles and the pitch."),
            masks=True,
            remedies=(no_pitch, reshaped),
        )
        return
    best, ratio = curves.best_tip_speed_ratio, curves.tip_speed_ratio
    if math.isnan(curves.runaway_tip_speed_ratio):
        yield Notice(
            "rotor_has_no_runaway",
            "warning",
            "airfoils",
            msg("The unloaded speed is unknown"),
            msg(
                "The unloaded rotor would pass λ {ratio:.0f}, which no real one does. Check that "
                "the polars have drag.",
                ratio=ratio[-1],
            ),
        )
    stuck = ratio[(ratio < best) & (curves.cq <= 0)]
    if stuck.size:
        yield Notice(
            "rotor_cannot_run_up",
            "warning",
            angle,
            msg("The rotor cannot run up by itself"),
            msg(
                "The rotor has no torque at λ {ratio:.1f}, so it cannot run up by itself. Set the "
                "blades at a larger angle, above all near the root.",
                ratio=stuck[0],
            ),
            remedies=(partial(larger_angle, 1.0), reshaped),
        )
    design = float(flow.tip_speed_ratio[0])
    design_cp = float(flow.cq[0]) * design
    if design_cp < 0.9 * curves.cp_max:
        yield Notice(
            "design_point_off_peak",
            "warning",
            "rotor.design_tip_speed_ratio",
            msg("The blade misses its design point"),
            msg(
                "At its design tip speed ratio {design:g} the blade gives Cp {design_cp:.2f}, but "
                "{best_cp:.2f} at λ {best:.1f}. Design for that ratio, or reshape the blade.",
                design=design,
                design_cp=design_cp,
                best_cp=curves.cp_max,
                best=best,
            ),
            remedies=(reshaped,),
        )


def _flow_notices(rotor: HorizontalAxisRotor, flow: BladeFlow) -> Iterator[Notice]:
    ratio, angle = flow.tip_speed_ratio[0], rotor.field_at(None, "twist_deg")
    past_stall_deg = flow.alpha_deg[:, 0] - stall_angles(flow)
    if (stalled := past_stall_deg > 0).any():
        severity = severity_of(flow, stalled)
        fault = msg(
            "At λ {ratio:.3g} the blade is stalled from {span} of the radius.",
            ratio=ratio,
            span=span_of(flow, stalled),
        )
        advice = (
            msg("Give it a larger blade angle or a wider chord there.")
            if severity == "warning"
            else msg("So small a part of the swept area costs little power.")
        )
        turned = partial(larger_angle, float(np.median(past_stall_deg[stalled])))
        yield Notice(
            "stall_at_design_point",
            severity,
            rotor.field_at(flow.elements.r_m[stalled][-1], "twist_deg"),
            msg("Part of the blade is stalled"),
            sentences(fault, advice),
            remedies=(turned, reshaped) if severity == "warning" else (),
        )
    heavy = flow.axial_induction[:, 0] > _EMPIRICAL_INDUCTION
    if area_share(flow, heavy) > 0.4:
        yield Notice(
            "turbulent_wake_at_design_point",
            "warning",
            angle,
            msg("The blade holds back too much wind"),
            msg(
                "At λ {ratio:.3g} the blade holds back more than half the wind from {span} of the "
                "radius, where only an empirical curve applies. A narrower chord or a larger blade "
                "angle gives less thrust and mostly more power.",
                ratio=ratio,
                span=span_of(flow, heavy),
            ),
            remedies=(partial(larger_angle, 1.0), reshaped),
        )
    if (undecided := flow.between_roots[:, 0]).any():
        yield Notice(
            "stall_hysteresis",
            "info",
            angle,
            msg("The flow may be stalled or attached"),
            msg(
                "At λ {ratio:.3g} the flow from {span} of the radius can be either stalled or "
                "attached. The result lies between the two.",
                ratio=ratio,
                span=span_of(flow, undecided),
            ),
        )


def _overlap_notices(rotor: HorizontalAxisRotor, flow: BladeFlow) -> Iterator[Notice]:
    parts = flow.elements
    cover = parts.solidity * np.abs(np.cos(np.radians(parts.blade_angle_deg)))
    if area_share(flow, crowded := cover > 1) > 0.03:
        count = max(math.floor(rotor.blades / cover.max()), 2)
        fewer = Remedy(
            plural("Use {count} blade", "Use {count} blades", count),
            {"rotor.blades": count, "rotor.todor": None},
            msg("The blades keep their shape. A new design suits it to their number."),
        )
        severity = severity_of(flow, crowded)
        curable = severity == "warning" and rotor.spec.curve_source == "bem"
        yield Notice(
            "blades_overlap",
            severity,
            "rotor.blades",
            msg("The blades overlap"),
            msg(
                "The blades overlap from {span} of the radius, and the theory treats each as if "
                "alone. Use fewer or narrower blades, or start them further out.",
                span=span_of(flow, crowded),
            ),
            remedies=(fewer, reshaped) if curable else (),
        )


def _short_notices(rotor: HorizontalAxisRotor) -> Iterator[Notice]:
    last = rotor.station_radii[-1]
    if last < 0.95 * rotor.radius_m and rotor.station_radii.size > 1:
        yield Notice(
            "stations_stop_short",
            "info",
            rotor.field_at(last, "r_m"),
            msg("The stations stop short of the tip"),
            msg(
                "The last station is at {share} of the radius. Its chord and twist are kept out to "
                "the tip; add a station there if the blade differs.",
                share=Q.FRACTION.of(last / rotor.radius_m, ".0f"),
            ),
        )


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
        yield Notice(
            "too_few_elements",
            "warning",
            "analysis.elements",
            msg("The blade is cut into too few elements"),
            msg(
                "Twice as many blade elements would move Cp max by {change:.3f}. Use more.",
                change=change,
            ),
            remedies=(_more_elements,),
        )


def _more_elements(project: Project, job: Job) -> Iterator[Remedy]:
    first = max(2 * project.analysis.elements, Analysis().elements)
    for count in (first, 2 * first, 4 * first):
        label = plural("Use {count} blade element", "Use {count} blade elements", count)
        yield Remedy(label, {"analysis.elements": count})
