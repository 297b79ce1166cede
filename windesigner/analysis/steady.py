"""The quick results, in steady winds. The later steps of the chain start from these."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from windesigner.analysis.curves import RotorCurves, StartingTorque
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message

if TYPE_CHECKING:  # the window shows before the solvers are loaded
    from windesigner.analysis.generator.matching import WorkingLine
    from windesigner.analysis.generator.power_curve import PowerCurve
    from windesigner.analysis.generator.rotor_power import RotorPower
    from windesigner.analysis.head.braking import Braking
    from windesigner.analysis.head.furling import Furling
    from windesigner.analysis.head.thrust import OwnThrust
    from windesigner.analysis.site.energy import Energy
    from windesigner.machine.machine import Machine
    from windesigner.machine.rotor.horizontal import BladeGeometry


class RotorChecks(Protocol):
    """What is known of every kind of rotor beyond its curves."""

    @property
    def starting(self) -> StartingTorque: ...
    @property
    def warnings(self) -> tuple[Notice, ...]: ...


class RotorLoads(Protocol):
    """Speed and thrust up to the storm: the top on the generator, and the worst in any state."""

    @property
    def key(self) -> str:
        """Its name in `solve --json`."""

    @property
    def columns(self) -> dict[str, Floats]:
        """The winds and the loads in each, by their names in `solve --json`."""

    @property
    def own(self) -> OwnThrust | None:
        """The rotor's thrust as a head feels it; None for a rotor that uses no head."""

    @property
    def braking(self) -> Braking | None: ...
    @property
    def top_rpm(self) -> float: ...
    @property
    def top_thrust_n(self) -> float: ...
    @property
    def worst_rpm(self) -> float: ...
    @property
    def worst_rpm_case(self) -> Message: ...
    @property
    def worst_thrust_n(self) -> float: ...
    @property
    def worst_thrust_case(self) -> Message: ...
    @property
    def warnings(self) -> tuple[Notice, ...]: ...


@dataclass(frozen=True, eq=False)
class Steady:
    """The results of `project`. A part that is absent, or was not asked for, is None."""

    project: Project
    machine: Machine
    rotor: RotorCurves  # at the tip speed ratios that the project asks for
    curves: RotorCurves | None = None  # from standstill to past runaway; used downstream
    rotor_checks: RotorChecks | None = None
    line: WorkingLine | None = None
    furling: Furling | None = None
    rotor_power: RotorPower | None = None
    power_curve: PowerCurve | None = None
    loads: RotorLoads | None = None
    energy: Energy | None = None
    warnings: tuple[Notice, ...] = ()

    @property
    def blade(self) -> BladeGeometry | None:
        """The stations of a horizontal-axis rotor's blade."""
        return self.machine.rotor.stations
