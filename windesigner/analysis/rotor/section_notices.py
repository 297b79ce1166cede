"""The warnings about a blade's sections: where polars fall short, and what its kind assumes."""

from collections.abc import Iterator
from typing import assert_never

import numpy as np

from windesigner.analysis.rotor.blade_regions import (
    TELLING_AREA,
    area_share,
    outside_polar,
    severity_of,
    span_of,
    stall_angles,
)
from windesigner.analysis.rotor.blade_remedies import reshaped
from windesigner.analysis.rotor.pipe_cut import PipeCut, pipe_cut
from windesigner.machine.airfoils.library import PLATES
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.carved import CarvedRotor
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.machine.rotor.pipe import PipeRotor
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.notices import Notice, Severity
from windesigner.physics.arrays import Flags
from windesigner.physics.rotor.arc_polars import CAMBERS, THICKNESSES
from windesigner.physics.rotor.bem import BladeFlow
from windesigner.text.message import Field, Message, Text, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q

_REYNOLDS_MARGIN = 1.5
_LIGHT_WIND_M_S = 3.5
_CAMBER_MARGIN = 0.02


def polar_notices(machine: Machine, flow: BladeFlow) -> Iterator[Notice]:
    """Where the polars do not cover the `flow` at the design tip speed ratio."""
    yield from _angle_notices(machine.horizontal, flow)
    yield from _reynolds_notices(machine.horizontal, flow)
    yield from _light_wind_notices(machine, flow)


def section_notices(machine: Machine, flow: BladeFlow) -> Iterator[Notice]:
    """Those of the kind of blade."""
    match rotor := machine.horizontal:
        case CarvedRotor():
            yield from _carved_notices(rotor)
        case SheetRotor():
            yield from _sheet_notices(rotor, flow)
        case PipeRotor():
            yield from _pipe_notices(rotor, flow)
            yield from _cut_notices(pipe_cut(machine))
        case _:
            assert_never(rotor)


def _beyond_polars(
    code: str, field: str, title: Message, message: Text, severity: Severity
) -> Notice:
    """A designed blade keeps within its polars."""
    return Notice(
        code, severity, field, title, message, remedies=(reshaped,) if severity == "warning" else ()
    )


def _angle_notices(rotor: HorizontalAxisRotor, flow: BladeFlow) -> Iterator[Notice]:
    if (outside := outside_polar(flow) & np.isfinite(stall_angles(flow))).any():
        angles = flow.alpha_deg[outside, 0]
        yield _beyond_polars(
            "angle_outside_polar",
            rotor.field_at(flow.elements.r_m[outside][-1], "airfoil"),
            msg("The angle of attack is outside the polar"),
            msg(
                "At λ {ratio:.3g} the angle of attack ({least} to {most}) is outside the polar "
                "from {span} of the radius, so lift and drag there are estimates. Add those angles "
                "to the polar, or change the blade angle.",
                ratio=flow.tip_speed_ratio[0],
                least=Q.ANGLE.of(angles.min(), ".0f"),
                most=Q.ANGLE.of(angles.max(), ".0f"),
                span=span_of(flow, outside),
            ),
            severity_of(flow, outside),
        )


def _reynolds_notices(rotor: HorizontalAxisRotor, flow: BladeFlow) -> Iterator[Notice]:
    parts, reynolds = flow.elements, flow.reynolds[:, 0]
    lifting = np.isfinite(stall_angles(flow))
    low, high = parts.polars.given_reynolds(parts.airfoil)
    advice = "" if rotor.built_in else msg("Add a polar for that range.")

    def figures(where: Flags) -> dict[str, Field]:
        least, most = (float(f"{pick(reynolds[where]):.2g}") for pick in (np.min, np.max))
        return {
            "ratio": flow.tip_speed_ratio[0],
            "least": least,
            "most": most,
            "span": span_of(flow, where),
        }

    if (below := lifting & (reynolds * _REYNOLDS_MARGIN < low)).any():
        fault = msg(
            "At λ {ratio:.3g} the Reynolds number ({least:,.0f} to {most:,.0f}) is well below the "
            "polars' from {span} of the radius. The nearest polar is used, so the real blade will "
            "likely give less power.",
            **figures(below),
        )
        yield Notice(
            "reynolds_below_polars",
            severity_of(flow, below),
            rotor.field_at(parts.r_m[below][-1], "airfoil"),
            msg("The Reynolds number is below the polars"),
            sentences(fault, advice),
        )
    if (above := lifting & (reynolds > high * _REYNOLDS_MARGIN)).any():
        fault = msg(
            "At λ {ratio:.3g} the Reynolds number ({least:,.0f} to {most:,.0f}) is well above the "
            "polars' from {span} of the radius. The nearest polar is used, so the real blade will "
            "likely give more power.",
            **figures(above),
        )
        yield Notice(
            "reynolds_above_polars",
            "info",
            rotor.field_at(parts.r_m[above][-1], "airfoil"),
            msg("The Reynolds number is above the polars"),
            sentences(fault, advice),
        )


def _light_wind_notices(machine: Machine, flow: BladeFlow) -> Iterator[Notice]:
    """Where the polars reach far enough down for the plotted wind, but not for a light one."""
    parts, rotor = flow.elements, machine.horizontal
    low, _ = parts.polars.given_reynolds(parts.airfoil)
    reach = np.where(
        np.isfinite(stall_angles(flow)), _REYNOLDS_MARGIN * flow.reynolds[:, 0], np.inf
    )
    beyond = reach * _LIGHT_WIND_M_S / machine.analysis.wind_speed_m_s < low
    if area_share(flow, beyond) > TELLING_AREA >= area_share(flow, reach < low):
        yield Notice(
            "light_wind_below_polars",
            "info",
            rotor.field_at(parts.r_m[beyond][-1], "airfoil"),
            msg("The polars do not reach a light wind"),
            msg(
                "In a wind of {wind} the Reynolds number is well below the polars' from {span} of "
                "the radius, so the real rotor will likely give less in light wind.",
                wind=Q.WIND_SPEED.of(_LIGHT_WIND_M_S, "g"),
                span=span_of(flow, beyond),
            ),
        )


def _carved_notices(rotor: CarvedRotor) -> Iterator[Notice]:
    if rotor.drag_allowance and rotor.spec.curve_source == "bem":
        yield Notice(
            "finish_estimated",
            "info",
            "rotor.blade.finish",
            msg("The drag of the finish is an estimate"),
            msg(
                "The finish adds {allowance:g} to the drag coefficient. That rests on weak "
                "evidence, and a smoother blade runs away faster: check the worst loads with a "
                "moulded finish too.",
                allowance=rotor.drag_allowance,
            ),
        )


def _sheet_notices(rotor: SheetRotor, flow: BladeFlow) -> Iterator[Notice]:
    camber = np.asarray(rotor.at(flow.elements.r_m).camber)
    low, high = min(PLATES), max(PLATES)
    beyond = (camber < low - _CAMBER_MARGIN) | (camber > high + _CAMBER_MARGIN)
    if beyond.any():
        yield _beyond_polars(
            "camber_outside_polars",
            "rotor.blade.bend_radius_m",
            msg("The camber is outside the polars"),
            msg(
                "The sheet's camber runs from {least} to {most}, but polars exist only for {low} "
                "to {high}. The nearest plate stands in from {span} of the radius. Change the bend "
                "radius.",
                least=Q.FRACTION.of(camber.min(), ".1f"),
                most=Q.FRACTION.of(camber.max(), ".1f"),
                low=Q.FRACTION.of(low, "g"),
                high=Q.FRACTION.of(high, "g"),
                span=span_of(flow, beyond),
            ),
            severity_of(flow, beyond),
        )
    yield Notice(
        "plate_polars_estimated",
        "info",
        "rotor.blade.drag_allowance",
        msg("The plates' polars are estimates"),
        msg(
            "The polars of cambered plates are estimates, and their drag allowance was chosen to "
            "match two of Kragten's rotors. Raise it for a rough finish."
        ),
    )


def _pipe_notices(rotor: PipeRotor, flow: BladeFlow) -> Iterator[Notice]:
    blade = rotor.at(flow.elements.r_m)
    camber, thickness = np.asarray(blade.camber), rotor.blade.wall_m / blade.chord_m
    if (curved := camber > CAMBERS[-1] + _CAMBER_MARGIN / 2).any():
        yield _beyond_polars(
            "camber_outside_polars",
            rotor.field_at(blade.r_m[curved][-1], "chord_m"),
            msg("The camber is outside the polars"),
            msg(
                "The blade's camber reaches {most}, but polars end at {limit}. The nearest arc "
                "stands in from {span} of the radius, so the real blade will likely give less. Cut "
                "it narrower there, or take a wider pipe.",
                most=Q.FRACTION.of(camber.max(), ".0f"),
                limit=Q.FRACTION.of(CAMBERS[-1], "g"),
                span=span_of(flow, curved),
            ),
            severity_of(flow, curved),
        )
    if (thick := thickness > 1.05 * THICKNESSES[-1]).any():
        yield _beyond_polars(
            "thickness_outside_polars",
            rotor.field_at(blade.r_m[thick][-1], "chord_m"),
            msg("The wall is too thick for the polars"),
            msg(
                "The blade's wall is up to {most} of its chord, but polars end at {limit}. The "
                "nearest arc stands in from {span} of the radius, so the real blade will likely "
                "give less. Cut it wider there, or take a thinner pipe.",
                most=Q.FRACTION.of(thickness.max(), ".0f"),
                limit=Q.FRACTION.of(THICKNESSES[-1], "g"),
                span=span_of(flow, thick),
            ),
            severity_of(flow, thick),
        )
    message: Text = msg(
        "The polars of a pipe's arcs are estimates, and no pipe rotor has been compared with a "
        "measurement. They assume a rounded nose and a tail filed to an edge."
    )
    if (doubtful := _doubtful(rotor, flow)).any():
        doubt = msg(
            "NeuralFoil has low confidence in them from {span} of the radius.",
            span=span_of(flow, doubtful),
        )
        message = sentences(message, doubt)
    title = msg("The arcs' polars are estimates")
    yield Notice("arc_polars_estimated", "warning", "rotor.blade.drag_allowance", title, message)


def _cut_notices(cut: PipeCut) -> Iterator[Notice]:
    if cut.per_pipe < cut.rotor.blades:
        yield Notice(
            "pipe_too_short",
            "info",
            "rotor.blade.pipe_length_m",
            msg("One pipe gives too few blades"),
            plural(
                "A pipe of {length} gives {given} of the {count} blade. The rotor takes {needed} "
                "of pipe.",
                "A pipe of {length} gives {given} of the {count} blades. The rotor takes {needed} "
                "of pipe.",
                cut.rotor.blades,
                length=Q.LENGTH.of(cut.rotor.blade.pipe_length_m, 3),
                given=cut.per_pipe,
                needed=Q.LENGTH.of(cut.needed_m, 3),
            ),
        )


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
