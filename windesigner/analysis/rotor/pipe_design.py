"""Finds the best cut of a blade from a given pipe.

Blade elements do not act on each other, so each station is tried with many widths and angles at
once. The stations then take the widths that give most power together and never grow outwards.
"""

import math
from dataclasses import replace

import numpy as np

from windesigner.analysis.rotor.blade_design import root_share
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.airfoils.polar_tables import polar_table
from windesigner.machine.rotor.arcs import arc_places, pipe_arcs
from windesigner.model.blade_pipe import BladePipe, PipeBlade
from windesigner.model.blade_tools import PipeDesign
from windesigner.model.rotor import HorizontalRotor
from windesigner.model.stock import METRIC_STOCK, Stock
from windesigner.model.validation import build
from windesigner.model.workshop import Workshop
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.arc_polars import CAMBERS, THICKNESSES
from windesigner.physics.rotor.bem import BladeElements, BladeSolver
from windesigner.physics.rotor.kragten_blade import design_inflow_deg
from windesigner.physics.rotor.sheet_blade import sheet_camber, sheet_chord
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_STATIONS = 6
_WIDTHS = 24
_ROOT_CAMBER = 0.24  # the root carries the blade, so its width is not left to the search
_ROOT_BEHIND = 0.15  # at least this share of the root's width lies behind the bolt line
_LEAST_TIP = 0.3  # of the root's width
_AROUND = np.array([0.85, 1.0, 1.15])  # times the design ratio: no gain at the edge of stall
_ATTACK_DEG = np.arange(-4.0, 21, 2)
_FINER_DEG = np.arange(-1.5, 1.6, 0.5)
_PVC_DIAMETERS_M = (0.075, 0.09, 0.11, 0.125, 0.16, 0.2, 0.25, 0.315, 0.4, 0.5, 0.63)
_DIAMETER_OVER_WALL = 34


def usual_pipe(radius_m: float, stock: Stock = METRIC_STOCK) -> BladePipe:
    """The common size of PVC pipe that is nearest a quarter of the rotor's radius."""
    if stock is not METRIC_STOCK and radius_m / 4 < 1.3 * stock.plastic_pipes[-1].diameter_m:
        sold = stock.plastic_pipe_near(radius_m / 4, 0.0)
        return BladePipe(diameter_m=sold.diameter_m, wall_m=sold.wall_m)
    diameter_m = min(_PVC_DIAMETERS_M, key=lambda size: abs(math.log(4 * size / radius_m)))
    return BladePipe(diameter_m=diameter_m, wall_m=round(diameter_m / _DIAMETER_OVER_WALL, 4))


def design_pipe_rotor(
    design: PipeDesign,
    reynolds_per_m: float,
    shop: Workshop | None = None,
    job: Job | None = None,
) -> HorizontalRotor:
    """The rotor with the best cut; `reynolds_per_m` is the wind over the kinematic viscosity."""
    outer_m, ratio = design.diameter_m / 2, design.design_tip_speed_ratio
    r_m = design.radius_m * np.linspace(root_share(ratio, 0.2), 1, _STATIONS)
    widths = _widths(design, (shop or Workshop()).kerf_m)
    # The loss at either end would make a blade of no width there; its neighbours decide instead.
    quarter = (r_m[1] - r_m[0]) / 4
    tried = np.clip(r_m, r_m[0] + quarter, r_m[-1] - quarter)
    power, angles = np.empty((2, _STATIONS, _WIDTHS))
    trials = _Trials(design, float(r_m[0]), widths, reynolds_per_m)
    for index, radius_m in enumerate(tried):
        if job:
            job.report(index / _STATIONS, msg("Trying widths and angles"))
        power[index], angles[index] = trials.best_angles(radius_m)
    power[[0, -1]] /= 2  # each stands for half a span
    chosen = _narrowing(power)
    width_m, angle = widths[chosen], np.radians(angles[np.arange(_STATIONS), chosen])
    # Back from where the ends were tried to where they lie.
    angle[[0, -1]] += (angle[[0, -1]] - angle[[1, -2]]) / 3
    angle[-1] = angle[-2:].min()  # a kink at the tip would gain next to nothing
    leading_m = width_m / 2 + outer_m * angle
    leading_m[0] = min(leading_m[0], (1 - _ROOT_BEHIND) * width_m[0])
    digits = 3 if outer_m >= 0.03 else 4
    width_m, leading_m = np.floor(width_m * 10**digits + 1e-6) / 10**digits, leading_m.round(digits)
    radii = [*r_m[:-1].round(digits + 1).tolist(), design.radius_m]
    edges = zip(
        radii, leading_m.tolist(), (width_m - leading_m).round(digits).tolist(), strict=True
    )
    stations = [dict(zip(("r_m", "leading_m", "trailing_m"), row, strict=True)) for row in edges]
    blade = {"kind": "pipe", "stations": stations} | design.model_dump(
        include=set(BladePipe.model_fields)
    )
    main = design.model_dump(include={"radius_m", "blades", "design_tip_speed_ratio"})
    return build(HorizontalRotor, {**main, "blade": blade}, "rotor")


def narrowest_m(diameter_m: float, wall_m: float) -> float:
    """Round the outside, of a section that is no thicker than the arcs with polars."""
    return diameter_m * math.asin(min(wall_m / THICKNESSES[-1] / (diameter_m - wall_m), 1))


def _widths(design: PipeDesign, kerf_m: float) -> Floats:
    """Round the outside, rising to the root's. They stay where the arcs have polars."""

    def with_camber(camber: float) -> float:
        return 2 * design.diameter_m * math.atan(2 * camber)

    root_m = design.root_width_m or with_camber(_ROOT_CAMBER)
    if root_m > with_camber(CAMBERS[-1]):
        raise InputError(
            msg(
                "A root wider than {width} has more camber than any arc with polars. Take a "
                "wider pipe.",
                width=Q.SIZE.of(with_camber(CAMBERS[-1]), ".0f"),
            ),
            "root_width_m",
        )
    if design.one_length:
        root_m = min(root_m, math.pi * design.diameter_m / design.blades - kerf_m)
    if root_m < with_camber(CAMBERS[0]):
        field = "root_width_m" if design.root_width_m == root_m else "one_length"
        raise InputError(msg("That leaves the blades next to no width on this pipe."), field)
    least_m = max(_LEAST_TIP * root_m, narrowest_m(design.diameter_m, design.wall_m))
    return np.linspace(min(least_m, root_m), root_m, _WIDTHS)


class _Trials:
    """Elements of every width, to be set at any radius and angles."""

    def __init__(
        self, design: PipeDesign, root_m: float, widths_m: Floats, reynolds_per_m: float
    ) -> None:
        bend_m, span = (design.diameter_m - design.wall_m) / 2, 2 * widths_m / design.diameter_m
        chord_m, ones = bend_m * sheet_chord(span, 1.0), np.ones(_WIDTHS)
        aspect_ratio = design.radius_m / float(chord_m.mean())
        arcs, allowance = pipe_arcs(design.wall_m / bend_m), PipeBlade().drag_allowance
        self._design, self._reynolds_per_m = design, reynolds_per_m
        self._row = BladeElements(
            blades=design.blades,
            radius_m=design.radius_m,
            root_m=root_m,
            r_m=ones,
            width_m=ones,
            chord_m=chord_m,
            blade_angle_deg=ones,
            airfoil=arc_places(sheet_camber(span, 1.0)),
            polars=polar_table(arcs, aspect_ratio, allowance),
        )

    def best_angles(self, r_m: float) -> tuple[Floats, Floats]:
        """For each width, the most power at this radius and the blade angle that gives it."""
        local = self._design.design_tip_speed_ratio * r_m / self._design.radius_m
        angles = np.full(_WIDTHS, design_inflow_deg(np.array(local)))
        for steps in (_ATTACK_DEG, _FINER_DEG):
            tried = angles - steps[:, None]
            power = self._power(r_m, tried)
            angles = tried[power.argmax(axis=0), np.arange(_WIDTHS)]
        return power.max(axis=0), angles

    def _power(self, r_m: float, angles_deg: Floats) -> Floats:
        parts = self._row.repeated(len(angles_deg))
        parts = replace(parts, r_m=r_m * parts.r_m, blade_angle_deg=angles_deg.ravel())
        ratios = self._design.design_tip_speed_ratio * _AROUND
        flow = BladeSolver(parts, self._reynolds_per_m).flow(ratios)
        return np.asarray(flow.element_cq @ ratios).reshape(angles_deg.shape)


def _narrowing(power: Floats) -> list[int]:
    """A column for each row, the last for the first and none later than the one before it,
    whose sum is highest."""
    best = power.copy()  # of this station and all beyond it
    for index in range(len(power) - 2, -1, -1):
        best[index] += np.maximum.accumulate(best[index + 1])
    chosen = [power.shape[1] - 1]
    for row in best[1:]:
        chosen.append(int(row[: chosen[-1] + 1].argmax()))
    return chosen
