"""The fixed-wake solution of a Darrieus rotor: its curves, and one turn in detail."""

from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from windesigner.analysis.curves import CurvesByWind, RotorCurves
from windesigner.machine.cache import cached
from windesigner.machine.darrieus import ELEMENTS, Darrieus
from windesigner.machine.machine import Machine
from windesigner.model.conditions import Air
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.darrieus.fixed_wake import TOLERANCE
from windesigner.physics.darrieus.rotor import (
    Revolution,
    RotorLayout,
    solve_revolution,
    sum_over_blades,
    thrust_coefficient,
    torque_coefficient,
)
from windesigner.physics.darrieus.shapes import BladeElements
from windesigner.text.message import msg

SECTION_HEIGHTS = (0.0, 0.5, 0.8)
TUBES_IN_DETAIL = 90
_STANDING_TUBES = 45
STANDING_DEG = (np.arange(2 * _STANDING_TUBES) + 0.5) * 180 / _STANDING_TUBES
WINDS_M_S = (2.0, 2.8, 3.7, 4.8, 7.0, 11.0, 20.0, 50.0)
"""Curves are solved at the Reynolds numbers of these; closest where a small blade changes most."""
# Elements on half a curved blade, its tubes, and those of a straight blade. A curved one needs
# fewer, as its elements stall at different azimuths; and the corrections soften every stall.
_MESH = ELEMENTS, 16, TUBES_IN_DETAIL
_CORRECTED_MESH = 8, 14, 45
_ROUGH_MESH = 4, 11, 25  # odd, so that one tube lies directly upwind, where the thrust peaks
_SCAN_TUBES = 12
_RATIOS_AT_ONCE = 100
_SCAN = np.array([1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 20, 25, 30, 40.0])
_USUAL_SCAN = 15  # the faster ratios are slow to solve, and few rotors reach them
_CURVE_TOLERANCE = 2e-5  # in the induction; far finer than the mesh
_ROUGH_TOLERANCE = 3e-3
_STEPS = (0.05, 0.1, 0.125, 0.2, 0.25, 0.5, 1.0)
_MOST_POINTS = 50
_END_WITH_NO_POWER = 6.0


@dataclass(frozen=True)
class Case:
    """All that the flow through the rotor depends on."""

    rotor: Darrieus
    air: Air
    wind_speed_m_s: float
    rpm: float | None  # if the curves are for a fixed speed

    @classmethod
    def of(cls, machine: Machine) -> Self:
        rotor = machine.darrieus
        return cls(rotor, machine.air, machine.analysis.wind_speed_m_s, rotor.spec.rpm)

    def wind_at(self, ratios: Floats) -> Floats:
        """The wind at each tip speed ratio. At λ = 0 no rotor has a fixed rpm: it stands."""
        if self.rpm is None:
            return np.full_like(ratios, self.wind_speed_m_s)
        tip_speed = self.rpm * np.pi / 30 * self.rotor.radius_m
        return np.where(ratios > 0, tip_speed / np.maximum(ratios, 1e-6), self.wind_speed_m_s)

    def revolve(
        self, layout: RotorLayout, ratios: Floats, tubes: int, tolerance: float = TOLERANCE
    ) -> Revolution:
        return self._revolve(layout, ratios, self.wind_at(ratios), tubes, tolerance)

    def meshed(self, mesh: tuple[int, int, int]) -> tuple[RotorLayout, int]:
        """The rotor with a mesh's elements, and its number of tubes."""
        (elements, curved, straight), curve = mesh, self.rotor.curve
        layout = replace(self.rotor.layout, elements=curve.elements(elements))
        return layout, straight if curve.shape == "straight" else curved

    def revolve_roughly(self, ratios: Floats, wind_m_s: Floats, tubes: int = 0) -> Revolution:
        """Quickly, and each ratio in a wind of its own."""
        layout, usual = self.meshed(_ROUGH_MESH)
        return self._revolve(layout, ratios, wind_m_s, tubes or usual, _ROUGH_TOLERANCE)

    def _revolve(
        self, layout: RotorLayout, ratios: Floats, wind_m_s: Floats, tubes: int, tolerance: float
    ) -> Revolution:
        # Corrected, so few tubes have several roots that only a turn in detail needs the search.
        least = not self.rotor.spec.corrections or tolerance <= TOLERANCE
        per_m = wind_m_s / self.air.kinematic_viscosity_m2_s
        return solve_revolution(
            layout, self.rotor.section, ratios, per_m, tubes, tolerance, least=least
        )


@dataclass(frozen=True, eq=False)
class DarrieusCurves(RotorCurves):
    """The rotor's curves, with the share of the swept area whose tubes are in each state."""

    wind_speed_m_s: Floats = field(kw_only=True)
    kp: Floats = field(kw_only=True)  # Cp/λ³, the power at a fixed rpm; NaN at λ = 0
    strut_cp: Floats = field(kw_only=True)  # what the struts take; already within cp
    turbulent_share: Floats = field(kw_only=True)
    blocked_share: Floats = field(kw_only=True)
    failed_share: Floats = field(kw_only=True)
    # With `by_wind`: the greatest Ct within a turn, and Cq at rest at `STANDING_DEG`.
    peak_ct: Floats | None = field(kw_only=True, default=None)
    standing_cq: Floats | None = field(kw_only=True, default=None)

    def peak_ct_at(self, tip_speed_ratio: Floats, wind_m_s: Floats) -> Floats:
        """The greatest Ct within a turn; at rest, that of the worst position."""
        assert self.by_wind is not None and self.peak_ct is not None
        peaks = replace(self, by_wind=replace(self.by_wind, ct=self.peak_ct))
        return peaks.ct_at(tip_speed_ratio, wind_m_s)

    @property
    def kp_max(self) -> float:
        """Kp where stall first makes the power fall as the wind rises, or NaN if it never does."""
        order = np.argsort(-self.tip_speed_ratio)
        kp = self.kp[order][self.tip_speed_ratio[order] <= self.best_tip_speed_ratio]
        falls = np.flatnonzero(np.diff(kp) < 0)
        return float(kp[falls[0]]) if falls.size else np.nan


@dataclass(frozen=True, eq=False)
class Turn:
    """One revolution at one tip speed ratio, against the azimuth of the first blade."""

    tip_speed_ratio: float
    wind_speed_m_s: float
    rpm: float
    pressure_pa: float
    pieces: BladeElements  # those at SECTION_HEIGHTS, of no length, and then the whole blade
    sections: Revolution  # of these pieces
    blade_torque_nm: Floats  # one blade with its struts
    rotor_torque_nm: Floats
    rotor_thrust_n: Floats


@cached
def solve_curves(case: Case, tip_speed_ratios: tuple[float, ...]) -> DarrieusCurves:
    """The curves at the given ratios, or with none from standstill to past runaway in any wind."""
    curves = solve_plotted(case, tip_speed_ratios)
    return curves if tip_speed_ratios else _in_all_winds(case, curves)


@cached
def solve_plotted(case: Case, tip_speed_ratios: tuple[float, ...]) -> DarrieusCurves:
    """The same, in the plotted wind alone."""
    ratios = np.array(tip_speed_ratios, dtype=float) if tip_speed_ratios else _own_grid(case)
    layout, tubes = case.meshed(_CORRECTED_MESH if case.rotor.spec.corrections else _MESH)
    batches = np.split(ratios, range(_RATIOS_AT_ONCE, ratios.size, _RATIOS_AT_ONCE))
    blade_cq, strut_cq, ct, turbulent, blocked, failed = np.hstack(
        [_totals(layout, case.revolve(layout, batch, tubes, _CURVE_TOLERANCE)) for batch in batches]
    )
    cq = blade_cq + strut_cq
    return DarrieusCurves(
        tip_speed_ratio=ratios,
        cp=cq * ratios + 0.0,  # adding zero turns the -0.0 of a standing rotor into 0.0
        cq=cq,
        ct=ct,
        radius_m=layout.radius_m,
        swept_area_m2=layout.swept_area_m2,
        source=msg("Fixed wake"),
        estimated=case.rotor.airfoil.estimated,
        wind_speed_m_s=case.wind_at(ratios),
        kp=cq / np.where(ratios > 1e-6, ratios, np.nan) ** 2,
        strut_cp=strut_cq * ratios,
        turbulent_share=turbulent,
        blocked_share=blocked,
        failed_share=failed,
    )


def _in_all_winds(case: Case, curves: DarrieusCurves) -> DarrieusCurves:
    """Adds the other winds, on a rougher mesh. The wind that is plotted keeps its own curve."""
    winds, ratios = np.union1d(WINDS_M_S, case.wind_speed_m_s), curves.tip_speed_ratio
    # Away from their peaks the curves are smooth, so fewer points are solved there.
    index, best = np.arange(ratios.size), np.nan_to_num(curves.best_tip_speed_ratio, nan=3.0)
    stride = np.where(
        np.abs(ratios / best - 1.1) < 0.5, 1 if case.rotor.curve.shape == "straight" else 2, 4
    )
    solved = ratios[(index % stride == 0) | (index == index[-1])]
    layout = case.rotor.layout
    turn = case.revolve_roughly(*(each.ravel() for each in np.meshgrid(solved, winds)))
    found = (
        torque_coefficient(layout, turn.blade_torque + turn.strut_torque),
        thrust_coefficient(layout, turn.thrust),
        sum_over_blades(turn.thrust, layout.blades).max(axis=-1) / layout.swept_area_m2,
    )
    rows = [np.interp(ratios, solved, row) for row in np.reshape(found, (-1, solved.size))]
    cq, ct, peak_ct = np.reshape(rows, (3, winds.size, ratios.size))
    if case.rpm is None:
        own = winds == case.wind_speed_m_s
        cq[own], ct[own] = curves.cq, curves.ct
    at_rest = case.revolve_roughly(np.zeros_like(winds), winds, _STANDING_TUBES)
    torque = sum_over_blades(at_rest.blade_torque + at_rest.strut_torque, layout.blades)
    return replace(
        curves,
        by_wind=CurvesByWind(winds, cq, ct),
        peak_ct=np.maximum(peak_ct, ct),
        standing_cq=torque / (layout.swept_area_m2 * layout.radius_m),
    )


@cached
def solve_turn(case: Case, tip_speed_ratio: float) -> Turn:
    """Angles, loads and torque round the rotor, in newtons and metres."""
    rotor, ratios = case.rotor, np.array([float(tip_speed_ratio)])
    layout, heights = rotor.layout, np.array(SECTION_HEIGHTS)
    cuts = rotor.curve.elements_at(heights, np.zeros_like(heights))
    both = zip(vars(cuts).values(), vars(layout.elements).values(), strict=True)
    pieces = BladeElements(*map(np.concatenate, both))
    whole = case.revolve(replace(layout, elements=pieces), ratios, TUBES_IN_DETAIL)
    wind_m_s = float(case.wind_at(ratios)[0])
    pressure_pa = 0.5 * case.air.density_kg_m3 * wind_m_s**2
    torque_nm = pressure_pa * (whole.blade_torque + whole.strut_torque)[0]
    thrust_n = pressure_pa * whole.thrust[0]
    return Turn(
        tip_speed_ratio=tip_speed_ratio,
        wind_speed_m_s=wind_m_s,
        rpm=tip_speed_ratio * wind_m_s / rotor.radius_m * 30 / np.pi,
        pressure_pa=pressure_pa,
        pieces=pieces,
        sections=whole,
        blade_torque_nm=torque_nm,
        rotor_torque_nm=sum_over_blades(torque_nm, rotor.blades),
        rotor_thrust_n=sum_over_blades(thrust_n, rotor.blades),
    )


def _own_grid(case: Case) -> Floats:
    """Round steps to suit the plotted curve, from zero to past the runaway of every wind."""
    cp = np.empty((2, 0))
    for ratios in np.split(_SCAN, [_USUAL_SCAN]):
        if cp.size == 0 or cp[:, -1].max() > 0:
            winds = np.append(case.wind_at(ratios), np.full_like(ratios, WINDS_M_S[-1]))
            scan = case.revolve_roughly(np.tile(ratios, 2), winds, _SCAN_TUBES)
            cq = torque_coefficient(case.rotor.layout, scan.blade_torque + scan.strut_torque)
            cp = np.hstack([cp, np.nan_to_num(ratios * cq.reshape(2, -1), nan=-1.0)])
    plotted, strongest = map(_past_runaway, cp)
    end = max(plotted, strongest)
    step = next(step for step in _STEPS if max(plotted, end / 2) <= step * _MOST_POINTS)
    return np.round(np.arange(np.ceil(end / step) + 1) * step, 3)


def _past_runaway(cp: Floats) -> float:
    """A tip speed ratio a little past the runaway of a curve at the ratios of `_SCAN`."""
    if not cp.max() > 0:
        return _END_WITH_NO_POWER
    peak = int(np.argmax(cp))
    past = peak + np.flatnonzero(cp[peak:] <= 0)
    pair = [past[0], past[0] - 1] if past.size else [cp.size - 1] * 2
    return 1.05 * float(np.interp(0.0, cp[pair], _SCAN[pair])) + 0.4


def _totals(layout: RotorLayout, turn: Revolution) -> Floats:
    tubes = turn.induction
    return np.array(
        [
            torque_coefficient(layout, turn.blade_torque),
            torque_coefficient(layout, turn.strut_torque),
            thrust_coefficient(layout, turn.thrust),
            *(
                area_share(layout.elements, turn, flags)
                for flags in (tubes.turbulent, tubes.blocked, tubes.failed)
            ),
        ]
    )


def area_share(pieces: BladeElements, turn: Revolution, flags: Flags) -> Floats:
    """The share of the swept area that flagged tubes, or flagged blade positions, stand for."""
    strips = pieces.radius_m * pieces.length_m * np.cos(np.radians(pieces.lean_deg))
    widths = np.abs(np.sin(np.radians(turn.azimuth_deg[: flags.shape[-1]])))
    share: Floats = strips @ flags @ widths / (strips.sum() * widths.sum())
    return share
