"""All in the analyses that differs between the kinds of rotor, and the choice among them."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import assert_never

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.darrieus.checks import check_darrieus, darrieus_curves
from windesigner.analysis.darrieus.flow import Case as FlowCase
from windesigner.analysis.darrieus.flow import solve_plotted
from windesigner.analysis.darrieus.loads import DarrieusLoads, darrieus_loads
from windesigner.analysis.generator.matching import WorkingLine
from windesigner.analysis.head.band import Band
from windesigner.analysis.head.furling import Furling
from windesigner.analysis.head.loads import HorizontalLoads, analyse_head
from windesigner.analysis.rotor.blade_checks import check_blade
from windesigner.analysis.rotor.blade_flow import blade_solver
from windesigner.analysis.rotor.curves import horizontal_curves
from windesigner.analysis.steady import RotorChecks, RotorLoads, Steady
from windesigner.analysis.strength.blade import BladeLoads, blade_loads, blade_parts
from windesigner.analysis.strength.cases import Case, darrieus_cases, horizontal_cases
from windesigner.analysis.strength.darrieus import HoopLoads, darrieus_parts, hoop_loads
from windesigner.analysis.strength.head import head_parts
from windesigner.analysis.strength.hub import hub_parts
from windesigner.analysis.strength.reserves import Stressed
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.machine.strength import beam_of
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, msg


@dataclass(frozen=True)
class RotorAnalysis(ABC):
    """What every kind of rotor answers for."""

    machine: Machine

    @abstractmethod
    def curves(self, tip_speed_ratios: tuple[float, ...]) -> RotorCurves:
        """At the given ratios, or with none from standstill to past runaway."""

    @abstractmethod
    def check(self, curves: RotorCurves) -> RotorChecks:
        """Its starting torque and its warnings."""

    @abstractmethod
    def alone(self) -> tuple[RotorCurves, RotorCurves, RotorChecks | None]:
        """Just enough for its own plots: the curves shown, the whole curves, and quick checks."""

    @abstractmethod
    def in_every_wind(
        self, curves: RotorCurves, line: WorkingLine | None
    ) -> tuple[Furling | None, RotorLoads]:
        """Its yaw and its loads."""

    @abstractmethod
    def gains_past(self, curves: RotorCurves, ratio: Floats, last: int) -> tuple[Floats, Floats]:
        """What Cq and Ct gain at each ratio over `ratio[last]`, where the curves end."""

    @abstractmethod
    def cases(self, steady: Steady, band: Band | None) -> Iterator[Case]:
        """The steady cases that its strength is checked in, the stopped one first."""

    @abstractmethod
    def stresses(
        self, cases: Sequence[Case]
    ) -> tuple[BladeLoads | HoopLoads | None, tuple[Stressed, ...]]:
        """The loads along a blade, and the stress of every part in each case."""

    @abstractmethod
    def advice(self, *, running: bool) -> Message:
        """For a part that no stock size saves, and is too weak `running` or only stopped."""


class _Horizontal(RotorAnalysis):
    def curves(self, tip_speed_ratios: tuple[float, ...]) -> RotorCurves:
        return horizontal_curves(self.machine, tip_speed_ratios)

    def check(self, curves: RotorCurves) -> RotorChecks:
        return check_blade(self.machine, curves)

    def alone(self) -> tuple[RotorCurves, RotorCurves, RotorChecks]:
        curves = self.curves(())
        return curves, curves, self.check(curves)

    def in_every_wind(
        self, curves: RotorCurves, line: WorkingLine | None
    ) -> tuple[Furling | None, RotorLoads]:
        return analyse_head(self.machine, curves, line)

    def gains_past(self, curves: RotorCurves, ratio: Floats, last: int) -> tuple[Floats, Floats]:
        flow = blade_solver(self.machine).flow(ratio)
        cq, ct = flow.cq, flow.ct
        # Blades that are already past their unloaded speed do not drive again. Nor does their drag
        # at one tip speed fade with the wind, as it does in momentum theory for a hollow blade.
        squares = np.maximum(ratio, ratio[last]) ** 2
        braking = np.where(ratio > ratio[last], np.minimum(cq - cq[last], 0), 0) / squares
        return np.minimum.accumulate(braking) * squares, ct - ct[last]

    def cases(self, steady: Steady, band: Band | None) -> Iterator[Case]:
        assert isinstance(steady.loads, HorizontalLoads)
        return horizontal_cases(steady, steady.loads, band)

    def stresses(self, cases: Sequence[Case]) -> tuple[BladeLoads, tuple[Stressed, ...]]:
        machine = self.machine
        assert machine.hub is not None
        loads = blade_loads(beam_of(machine.hub.root), cases, machine.air.density_kg_m3)
        rotor = *blade_parts(loads), *hub_parts(machine, loads, cases)
        return loads, (*rotor, *head_parts(machine, cases))

    def advice(self, *, running: bool) -> Message:
        if not running:
            return msg("Make the blade thicker near its root, or lower the tower before a storm.")
        if not (self.machine.head and self.machine.head.furls):
            return msg("Fit a head that furls.")
        return msg("Let the head furl earlier, or make the blade wider and thicker near its root.")


class _Darrieus(RotorAnalysis):
    def curves(self, tip_speed_ratios: tuple[float, ...]) -> RotorCurves:
        return darrieus_curves(self.machine, tip_speed_ratios)

    def check(self, curves: RotorCurves) -> RotorChecks:
        return check_darrieus(self.machine, curves)

    def alone(self) -> tuple[RotorCurves, RotorCurves, None]:
        case, asked = FlowCase.of(self.machine), self.machine.analysis.tip_speed_ratios
        return solve_plotted(case, asked), solve_plotted(case, ()), None

    def in_every_wind(
        self, curves: RotorCurves, line: WorkingLine | None
    ) -> tuple[None, RotorLoads]:
        return None, darrieus_loads(self.machine, curves, line)

    def gains_past(self, curves: RotorCurves, ratio: Floats, last: int) -> tuple[Floats, Floats]:
        # The drag of its blades, which goes as the square of their speed, takes over.
        ends = ratio[last] * np.array([0.9, 1.0])
        cq = curves.cq_at(ends, self.machine.analysis.wind_speed_m_s)
        slope = min(float((cq[1] - cq[0]) / (ends[1] ** 2 - ends[0] ** 2)), 0.0)
        return slope * (ratio**2 - ratio[last] ** 2), np.zeros_like(ratio)

    def cases(self, steady: Steady, band: Band | None) -> Iterator[Case]:
        assert isinstance(steady.loads, DarrieusLoads)
        return darrieus_cases(steady, steady.loads)

    def stresses(self, cases: Sequence[Case]) -> tuple[HoopLoads | None, tuple[Stressed, ...]]:
        hoop = hoop_loads(self.machine, cases)
        return hoop, tuple(darrieus_parts(self.machine, hoop, cases))

    def advice(self, *, running: bool) -> Message:
        return msg("Limit the speed, or make the rotor smaller.")


def rotor_analysis(machine: Machine) -> RotorAnalysis:
    match machine.rotor:
        case HorizontalAxisRotor():
            return _Horizontal(machine)
        case Darrieus():
            return _Darrieus(machine)
    assert_never(machine.rotor)
