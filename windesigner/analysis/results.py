"""All that is calculated for one project."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from windesigner.analysis.curves import RotorCurves
from windesigner.model.project import Project
from windesigner.notices import Notice

if TYPE_CHECKING:
    from windesigner.analysis.darrieus.checks import DarrieusChecks
    from windesigner.analysis.darrieus.loads import DarrieusLoads
    from windesigner.analysis.fit import Fit
    from windesigner.analysis.generator.matching import WorkingLine
    from windesigner.analysis.generator.power_curve import PowerCurve
    from windesigner.analysis.generator.rotor_power import RotorPower
    from windesigner.analysis.generator.wiring import Wiring
    from windesigner.analysis.gusts.peaks import Gusts
    from windesigner.analysis.head.band import Band
    from windesigner.analysis.head.furling import Furling
    from windesigner.analysis.head.loads import HorizontalLoads
    from windesigner.analysis.rotor.blade_checks import BladeChecks
    from windesigner.analysis.site.comparison import Comparison
    from windesigner.analysis.site.energy import Energy
    from windesigner.analysis.strength.check import Strength
    from windesigner.analysis.tower.check import TowerCheck
    from windesigner.machine.machine import Machine
    from windesigner.machine.rotor.horizontal import BladeGeometry


@dataclass(frozen=True, eq=False)
class Results:
    """The results of `project`. A part that is absent, or was not asked for, is None."""

    project: Project
    machine: Machine
    rotor: RotorCurves  # at the tip speed ratios that the project asks for
    curves: RotorCurves | None = None  # from standstill to past runaway; used downstream
    blade_checks: BladeChecks | None = None
    darrieus: DarrieusChecks | None = None
    line: WorkingLine | None = None
    furling: Furling | None = None
    rotor_power: RotorPower | None = None
    power_curve: PowerCurve | None = None
    loads: HorizontalLoads | None = None
    darrieus_loads: DarrieusLoads | None = None
    energy: Energy | None = None
    wiring: Wiring | None = None
    band: Band | None = None
    gusts: Gusts | None = None
    comparison: Comparison | None = None
    fit: Fit | None = None
    strength: Strength | None = None
    tower: TowerCheck | None = None
    warnings: tuple[Notice, ...] = ()
    whole: bool = False  # the parts that follow the quick ones are there too

    @property
    def blade(self) -> BladeGeometry | None:
        """The stations of a horizontal-axis rotor's blade."""
        return getattr(self.machine.rotor, "stations", None)

    @property
    def any_loads(self) -> HorizontalLoads | DarrieusLoads | None:
        """The loads of whichever kind of rotor this is."""
        return self.loads or self.darrieus_loads
