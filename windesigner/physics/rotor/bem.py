"""Blade element momentum theory, solved backwards.

Given an element's inflow angle φ, its forces and the velocity they induce are explicit, and so is
the angle ψ = arctan(1/λ_r) at which the undisturbed wind must meet it. So ψ is tabulated once for
each element, over every φ from 0° to 180°, and each tip speed ratio is read from that table.
Drag takes ψ to 0° or below at one end and above 90° at the other, so a root is always bracketed.

Past a sharp stall, ψ(φ) can fold back and give three roots. Sorting the table leaves single roots
where they are and carries the answer continuously from the stalled root to the attached one.

Lengths are in metres, and angles in radians unless named `_deg`. It holds for steady wind along the
shaft and λ ≥ 0. The balances are those of the usual strip theory, and `momentum` gives their
sources. Solving them backwards is ours.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from windesigner.physics.airfoils.polar_lookup import PolarTable
from windesigner.physics.airfoils.stall_delay import regained_share
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.rotor.momentum import (
    WakeModel,
    axial_wind_ratio,
    blade_speed_ratio,
    prandtl_loss,
    shen_factor,
)

# Steps of 0.15° near the rotor plane, where fast blades work, grow to 3° at standstill.
_INFLOW = np.radians(
    np.concatenate(
        [
            [1e-11, 1e-3, 0.01, 0.03, 0.07],
            5 * np.sinh(np.linspace(0.03, np.arcsinh(100 / 5), 122)),
            np.linspace(105, 179.99, 10),
        ]
    )
)
_LEAST_DRAG = 1e-6  # keeps the bracket for a polar with no drag at all
_ROW_STRIDE = 16.0
_ROOT_TOLERANCE = 1e-3  # radians
_SHEN_STEPS = np.geomspace(0.1, 14, 13)
_REYNOLDS_PASSES = 30


@dataclass(frozen=True, eq=False)
class Fineness:
    """The inflow angles that are tabulated, and how closely each Reynolds number is found."""

    inflow: Floats
    reynolds_tolerance: float


FINE = Fineness(_INFLOW, 2e-3)
COARSE = Fineness(np.append(_INFLOW[:-1:2], _INFLOW[-1]), 3e-2)


@dataclass(frozen=True, eq=False)
class BladeElements:
    """A rotor cut into annuli. Arrays hold one value an annulus, taken at its middle."""

    blades: int
    radius_m: float
    root_m: float
    r_m: Floats
    width_m: Floats
    chord_m: Floats
    blade_angle_deg: Floats
    airfoil: Floats
    """Each element's place in the row of airfoils of `polars`."""
    polars: PolarTable

    def repeated(self, times: int) -> "BladeElements":
        """The whole row several times over, so that one solver can take several winds."""
        arrays = {name: each for name, each in vars(self).items() if isinstance(each, np.ndarray)}
        tiled: dict[str, Any] = {name: np.tile(each, times) for name, each in arrays.items()}
        return replace(self, **tiled)

    @property
    def solidity(self) -> Floats:
        return self.blades * self.chord_m / (2 * np.pi * self.r_m)


@dataclass(frozen=True, eq=False)
class BladeFlow:
    """The flow at each element (rows) and tip speed ratio (columns)."""

    elements: BladeElements
    tip_speed_ratio: Floats
    inflow_deg: Floats
    alpha_deg: Floats
    speed_ratio: Floats
    """Relative wind over undisturbed wind, W/V."""
    reynolds: Floats
    cl: Floats
    cd: Floats
    normal: Floats
    """Force coefficient along the shaft, C_l·cos φ + C_d·sin φ."""
    tangential: Floats
    """Force coefficient in the direction of rotation, C_l·sin φ − C_d·cos φ."""
    between_roots: Flags
    """Where the element could be stalled or attached, and a state between the two is given."""

    @property
    def axial_induction(self) -> Floats:
        return 1 - self.speed_ratio * np.sin(np.radians(self.inflow_deg))

    @property
    def tangential_induction(self) -> Floats:
        """Swirl over the element's own speed; NaN at standstill, where it has none."""
        local = np.outer(self.elements.r_m / self.elements.radius_m, self.tip_speed_ratio)
        along = self.speed_ratio * np.cos(np.radians(self.inflow_deg))
        return along / np.where(local > 0, local, np.nan) - 1

    @property
    def loss(self) -> Floats:
        parts = self.elements
        sin_inflow = np.sin(np.radians(self.inflow_deg))
        return prandtl_loss(
            parts.blades, parts.r_m[:, None], parts.root_m, parts.radius_m, sin_inflow
        )

    @property
    def shen_share(self) -> Floats:
        """The share of the sections' forces that Shen's correction leaves at these angles."""
        g = shen_factor(self.elements.blades, self.tip_speed_ratio)
        return _tip_share(self.elements, g, np.sin(np.radians(self.inflow_deg)))

    @cached_property
    def _weight(self) -> Floats:
        parts = self.elements
        area = parts.blades * parts.chord_m * parts.width_m / (np.pi * parts.radius_m**2)
        return area[:, None] * self.speed_ratio**2

    @property
    def element_ct(self) -> Floats:
        return self._weight * self.normal

    @property
    def element_cq(self) -> Floats:
        return (
            self._weight * self.tangential * (self.elements.r_m / self.elements.radius_m)[:, None]
        )

    @property
    def ct(self) -> Floats:
        return np.asarray(self.element_ct.sum(axis=0))

    @property
    def cq(self) -> Floats:
        return np.asarray(self.element_cq.sum(axis=0))


def element_edges(root_m: float, radius_m: float, count: int) -> Floats:
    """Radii that cut a blade into annuli, narrower at both ends, where the losses change fast."""
    even = np.arange(count + 1) / count
    shares: Floats = 0.25 * even + 0.375 * (1 - np.cos(np.pi * even))
    return root_m + (radius_m - root_m) * shares


class BladeSolver:
    """Solves one rotor in one wind, at any tip speed ratios from 0 upwards.

    `reynolds_per_m` is the wind speed over the kinematic viscosity, for all elements or for each.
    Shen's `tip_correction` depends on the tip speed ratio, so it takes a table for each of several
    strengths.
    """

    def __init__(
        self,
        elements: BladeElements,
        reynolds_per_m: float | Floats,
        model: WakeModel = "wilson",
        tip_correction: bool = False,
        fineness: Fineness = FINE,
    ) -> None:
        self.elements = elements
        self._reynolds_per_m, self._tip_correction = reynolds_per_m, tip_correction
        sin, solidity = np.sin(fineness.inflow), elements.solidity[:, None]
        shares = [_tip_share(elements, g, sin) for g in _SHEN_STEPS] if tip_correction else [1.0]
        winds = (
            _undisturbed_wind(elements, solidity * share, reynolds_per_m, model, fineness)
            for share in shares
        )
        self._tables = [_InflowTable(fineness.inflow, *wind) for wind in winds]

    def flow(self, tip_speed_ratio: Floats) -> BladeFlow:
        parts = self.elements
        local = np.outer(parts.r_m / parts.radius_m, tip_speed_ratio)
        wind_angle = np.pi / 2 - np.arctan(local)
        if self._tip_correction:
            g = shen_factor(parts.blades, tip_speed_ratio)
            weights = [
                np.interp(np.log(g), np.log(_SHEN_STEPS), unit) for unit in np.eye(_SHEN_STEPS.size)
            ]
            readings = np.array([table.read(wind_angle) for table in self._tables])
            inflow, gain, miss = np.einsum("tl,tqel->qel", weights, readings)
        else:
            inflow, gain, miss = self._tables[0].read(wind_angle)
        speed_ratio = np.sqrt(1 + local * local) * gain
        sin, cos = np.sin(inflow), np.cos(inflow)
        inflow_deg = inflow * (180 / np.pi)
        alpha_deg = inflow_deg - parts.blade_angle_deg[:, None]
        reynolds = speed_ratio * (self._reynolds_per_m * parts.chord_m)[:, None]
        cl, cd = parts.polars.coefficients(
            alpha_deg, reynolds, parts.airfoil[:, None], _regained(parts, cos)
        )
        share = _tip_share(parts, g, sin) if self._tip_correction else 1.0
        return BladeFlow(
            elements=parts,
            tip_speed_ratio=tip_speed_ratio,
            inflow_deg=inflow_deg,
            alpha_deg=alpha_deg,
            speed_ratio=speed_ratio,
            reynolds=reynolds,
            cl=cl,
            cd=cd,
            normal=share * (cl * cos + cd * sin),
            tangential=share * (cl * sin - cd * cos),
            between_roots=np.abs(miss) > _ROOT_TOLERANCE,
        )


class _InflowTable:
    """The angle ψ of the undisturbed wind against φ, from V/W and Ωr/W at each tabulated φ."""

    def __init__(self, inflow: Floats, axial: Floats, turning: Floats) -> None:
        # Measured from W, so that the angle does not wrap.
        sin, cos = np.sin(inflow), np.cos(inflow)
        wind_angle = inflow + np.arctan2(axial * cos - turning * sin, axial * sin + turning * cos)
        # The rows lie end to end, so that one interpolation reads all elements.
        self._offsets = _ROW_STRIDE * np.arange(len(axial))[:, None]
        self._unsorted = (wind_angle + self._offsets).ravel()
        self._sorted = (np.sort(wind_angle, axis=1) + self._offsets).ravel()
        # As one complex table, since NumPy then finds both in one search.
        self._inflow_and_gain = (inflow + 1j / np.sqrt(axial * axial + turning * turning)).ravel()

    def read(self, wind_angle: Floats) -> tuple[Floats, Floats, Floats]:
        """φ, W over its value with no induction, and by how much φ misses being a root."""
        wanted = wind_angle + self._offsets
        both = np.interp(wanted, self._sorted, self._inflow_and_gain)
        return both.real, both.imag, np.interp(wanted, self._sorted, self._unsorted) - wanted


def _tip_share(parts: BladeElements, g: Floats | float, sin_inflow: Floats) -> Floats:
    """Shen's F₁, the share of the section's forces that is left near the tip."""
    return prandtl_loss(g * parts.blades, parts.r_m[:, None], 0.0, parts.radius_m, sin_inflow)


def _regained(parts: BladeElements, cos_inflow: Floats) -> Floats | None:
    if not parts.polars.delays_stall:
        return None
    return regained_share((parts.chord_m / parts.r_m)[:, None], cos_inflow)


def _balance(
    cl: Floats,
    cd: Floats,
    solidity: Floats,
    loss: Floats,
    sin: Floats,
    cos: Floats,
    model: WakeModel,
) -> tuple[Floats, Floats]:
    drag = np.maximum(cd, _LEAST_DRAG)
    return (
        axial_wind_ratio(solidity, loss, sin, cl * cos + drag * sin, model),
        blade_speed_ratio(solidity, loss, sin, cos, cl * sin - drag * cos),
    )


def _undisturbed_wind(
    parts: BladeElements,
    solidity: Floats,
    reynolds_per_m: float | Floats,
    model: WakeModel,
    fineness: Fineness,
) -> tuple[Floats, Floats]:
    """V/W and Ωr/W, by element and inflow angle.

    The Reynolds number depends on W and so on the answer. Where the polars depend on it, it is
    found by a secant method that keeps a bracket, for the points that have not yet settled.
    """
    sin, cos = np.sin(fineness.inflow), np.cos(fineness.inflow)
    loss = prandtl_loss(parts.blades, parts.r_m[:, None], parts.root_m, parts.radius_m, sin)
    alpha_deg = np.degrees(fineness.inflow) - parts.blade_angle_deg[:, None]
    airfoil = parts.airfoil[:, None]
    regained = _regained(parts, cos)
    lowest, highest = parts.polars.reynolds_range
    if not parts.polars.depends_on_reynolds:
        cl, cd = parts.polars.coefficients(alpha_deg, lowest, airfoil, regained)
        return _balance(cl, cd, solidity, loss, sin, cos, model)

    wind_reynolds = (reynolds_per_m * parts.chord_m)[:, None]
    rows = alpha_deg, airfoil, solidity, loss, sin, cos, wind_reynolds
    given = rows if regained is None else (*rows, regained)
    inputs = np.empty((len(given), loss.size))
    for row, values in zip(inputs.reshape(-1, *loss.shape), given, strict=True):
        row[:] = values
    axial, turning = np.empty(loss.size), np.empty(loss.size)
    active = np.arange(loss.size)
    bottom, top = math.log(lowest), math.log(highest)
    low, high = np.full(loss.size, bottom - 0.01), np.full(loss.size, top + 0.01)
    guess = np.log(wind_reynolds / np.maximum(1.3 * sin, 0.02)).ravel().clip(bottom, top)
    last_guess, last_error = guess, None
    for _ in range(_REYNOLDS_PASSES):
        alpha_deg, airfoil, solidity, loss, sin, cos, wind_reynolds, *share = inputs
        cl, cd = parts.polars.coefficients(alpha_deg, np.exp(guess), airfoil, *share)
        wind_ratio, turning[active] = _balance(cl, cd, solidity, loss, sin, cos, model)
        axial[active] = wind_ratio
        error = np.log(wind_reynolds / np.maximum(wind_ratio, 1e-9)).clip(bottom, top) - guess
        (keep,) = (np.abs(error) > fineness.reynolds_tolerance).nonzero()
        if keep.size == 0:
            break
        step = error[keep]
        if last_error is not None:
            step /= np.maximum((last_error - error)[keep] / (guess - last_guess)[keep], 0.05)
        active, inputs = active[keep], inputs.take(keep, axis=1)
        last_guess, last_error = guess[keep], error[keep]
        too_low = last_error > 0
        low = np.where(too_low, last_guess, low[keep])
        high = np.where(too_low, high[keep], last_guess)
        guess = (last_guess + step).clip(bottom, top)
        guess = np.where((low < guess) & (guess < high), guess, (low + high) / 2)
    shape = (parts.r_m.size, fineness.inflow.size)
    return axial.reshape(shape), turning.reshape(shape)
