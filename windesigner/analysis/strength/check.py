"""The strength of the rotor and the head: each part's reserve, and the limits that follow."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from windesigner.analysis.head.load_cases import FREE, LOADED
from windesigner.analysis.rotor_kinds import rotor_analysis
from windesigner.analysis.strength.bending import Clearance, Flapping, clearance_of, flapping_of
from windesigner.analysis.strength.blade import BladeLoads, blade_loads
from windesigner.analysis.strength.cases import Case, column, fastest, speeds
from windesigner.analysis.strength.darrieus import HoopLoads
from windesigner.analysis.strength.reserves import (
    Failure,
    Named,
    Reserve,
    Stressed,
)
from windesigner.machine.dynamics import inertias_of
from windesigner.machine.machine import Machine
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats

# Limits are looked for along these multiples of a case's speeds, and these yaw rates.
_GUSTS = np.append(0, np.geomspace(1 / 8, 8, 13))
_SPEEDS = np.append(0, np.geomspace(1 / 16, 4, 19))
_YAW_RATES_RAD_S = np.array([0, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.4, 10])


def stresses(
    machine: Machine, cases: Sequence[Case]
) -> tuple[BladeLoads | HoopLoads | None, tuple[Stressed, ...]]:
    """The loads along a blade, and the stress of every part in each case."""
    return rotor_analysis(machine).stresses(cases)


@dataclass(frozen=True, eq=False)
class PartCheck:
    """A part in the stopped case, and in the worst of the others if there are any."""

    stressed: Stressed
    stopped: Reserve
    running: Reserve | None
    running_at: int  # among the cases

    @classmethod
    def of(cls, part: Stressed, cases: Sequence[Case]) -> "PartCheck":
        def reserve(at: int, wanted: float) -> Reserve:
            stress = float(part.stress_mpa[at])
            return Reserve(part.part, cases[at].named, stress, part.strength_mpa, wanted)

        others = part.stress_mpa[1:]
        at = 1 + int(others.argmax()) if others.size else 0
        return cls(
            part,
            reserve(0, part.wanted_stopped),
            reserve(at, part.wanted_running) if at else None,
            at,
        )

    @property
    def part(self) -> Named:
        return self.stressed.part

    @property
    def reserves(self) -> tuple[Reserve, ...]:
        return (self.stopped, self.running) if self.running else (self.stopped,)

    @property
    def least(self) -> Reserve:
        """That of the case with the most stress."""
        return self.reserves[int(np.argmax([each.load for each in self.reserves]))]

    @property
    def margin(self) -> float:
        """The least reserve over what is wanted of it: 1 or more passes."""
        return float(np.min([each.margin for each in self.reserves]))


@dataclass(frozen=True)
class Limit:
    """Where the first part runs out of strength. Infinite beyond the range that was tried."""

    value: float
    part: Named
    fails: Failure
    tried_to: float


@dataclass(frozen=True, eq=False)
class Strength:
    """`cases` starts with the stopped one, and `parts` with the weakest."""

    machine: Machine
    cases: tuple[Case, ...]
    blade: BladeLoads | HoopLoads | None
    checks: tuple[PartCheck, ...]
    warnings: tuple[Notice, ...] = ()

    @classmethod
    def of(cls, machine: Machine, cases: tuple[Case, ...]) -> "Strength":
        blade, parts = stresses(machine, cases)
        checks = (PartCheck.of(part, cases) for part in parts)
        ordered = sorted(checks, key=lambda check: np.nan_to_num(check.least.reserve))
        return cls(machine, cases, blade, tuple(ordered))

    @property
    def parts(self) -> tuple[Reserve, ...]:
        return tuple(check.least for check in self.checks)

    @property
    def margins(self) -> dict[str, float]:
        """By the part's id, the least reserve over what is wanted of it."""
        return {check.part.id: check.margin for check in self.checks}

    def check_of(self, part_id: str) -> PartCheck:
        return next(check for check in self.checks if check.part.id == part_id)

    def fastest(self, *states: str) -> Case | None:
        """The fastest case of these states in which the rotor turns."""
        return fastest(self.cases, *states)

    @cached_property
    def gusts_m_s(self) -> dict[str, Limit]:
        """By the part's id, the gust that it bears with the rotor stopped and facing the wind."""
        probes = [self.cases[0].scaled(factor) for factor in _GUSTS]
        return self._limits(column(probes, "wind_m_s"), self._used(probes), 2)

    @property
    def stopped_gust(self) -> Limit:
        return self._first(self.gusts_m_s)

    @property
    def stopped_gust_m_s(self) -> float:
        return min(self.stopped_gust.value, self.stopped_gust.tried_to)

    @cached_property
    def by_speed(self) -> tuple[Floats, dict[str, Floats]] | None:
        """Speeds of the free rotor in a steady wind, and the share of each strength in use."""
        if (case := self.fastest(FREE) or self.fastest(LOADED)) is None:
            return None
        probes = [case.scaled(factor) for factor in _SPEEDS]
        used = self._used(probes)
        return column(probes, "rpm"), {part: used[part] for part in self._on_rotor}

    @cached_property
    def top_rpm(self) -> Limit | None:
        """The speed that the rotor bears running free, in a steady wind."""
        return self._first(self._limits(*self.by_speed, 2)) if self.by_speed else None

    def yaw_rate_deg_s(self, state: str) -> Limit | None:
        """How fast the head may turn at the top speed of a state."""
        if (case := self.fastest(state)) is None or self.machine.frame is None:
            return None
        spin = inertias_of(self.machine).gyroscopic_kg_m2 * speeds([case])[0]
        probes = [
            replace(case, yaw_rate_rad_s=rate, gyroscopic_nm=spin * rate)
            for rate in _YAW_RATES_RAD_S
        ]
        return self._first(self._limits(np.degrees(_YAW_RATES_RAD_S), self._used(probes), 1))

    @property
    def _on_rotor(self) -> list[str]:
        return [check.part.id for check in self.checks if check.stressed.on_rotor]

    def _used(self, probes: Sequence[Case]) -> dict[str, Floats]:
        """By the part's id, stress over strength in each of these cases."""
        with np.errstate(all="ignore"):
            parts = stresses(self.machine, probes)[1]
            return {each.part.id: each.stress_mpa / each.strength_mpa for each in parts}

    def _limits(self, values: Floats, used: dict[str, Floats], power: int) -> dict[str, Limit]:
        """By the part's id; between two values, stress is taken to go as this power of them."""
        found = {}
        for part, share in used.items():
            stressed = self.check_of(part).stressed
            rising = np.maximum.accumulate(share)
            value = np.interp(1, rising, values**power, right=math.inf) ** (1 / power)
            known = float(value) if np.isfinite(share).all() else math.nan
            found[part] = Limit(known, stressed.part, stressed.fails, float(values[-1]))
        return found

    def _first(self, limits: dict[str, Limit]) -> Limit:
        """Of the rotor's parts."""
        own = [limits[part] for part in self._on_rotor]
        return own[int(np.argmin([limit.value for limit in own]))]

    @property
    def cantilever(self) -> BladeLoads | None:
        """The blade if it is held only at its root, so that it bends away and flaps."""
        return self.blade.cantilever if self.blade else None

    @cached_property
    def deflections_m(self) -> dict[Case, Floats]:
        """Along a blade with a horizontal axis: in the case of each state that bends it most."""
        if (blade := self.cantilever) is None:
            return {}
        worst = list(self._worst_by_state(blade.deflection_m.max(axis=1)).values())
        cases, bent = [self.cases[at] for at in worst], blade.deflection_m[worst]
        if blade.beam.softest is not blade.beam.rotating:
            soft = blade_loads(blade.beam, cases, self.machine.air.density_kg_m3, soft=True)
            bent = np.maximum(bent, soft.deflection_m)
        return dict(zip(cases, bent, strict=True))

    @cached_property
    def clearance(self) -> Clearance | None:
        """None with no head, whose offset gives the room."""
        if self.cantilever is None or self.machine.frame is None:
            return None
        return clearance_of(self.machine, self.cantilever.beam, self.deflections_m)

    @cached_property
    def flapping(self) -> tuple[Flapping, ...]:
        if self.cantilever is None:
            return ()
        return flapping_of(self.cantilever.beam, float(column(self.cases, "rpm").max()))

    @property
    def shown_cases(self) -> dict[str, int]:
        """By state, the case that stresses the blade most."""
        return self._worst_by_state(self.blade.stress_mpa.max(axis=1)) if self.blade else {}

    def _worst_by_state(self, sizes: Floats) -> dict[str, int]:
        """In the order of the cases, so the stopped one is first."""
        worst = {self.cases[at].state: int(at) for at in np.nan_to_num(sizes).argsort()}
        return {case.state: worst[case.state] for case in self.cases}
