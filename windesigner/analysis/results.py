"""All that is calculated for one project."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from windesigner.analysis.steady import Steady

if TYPE_CHECKING:  # the window shows before the solvers are loaded
    from windesigner.analysis.fit import Fit
    from windesigner.analysis.generator.wiring import Wiring
    from windesigner.analysis.gusts.peaks import Gusts
    from windesigner.analysis.head.band import Band
    from windesigner.analysis.site.log_comparison import Comparison
    from windesigner.analysis.strength.check import Strength
    from windesigner.analysis.tower.check import TowerCheck


@dataclass(frozen=True, eq=False)
class Results(Steady):
    """The steady results with the parts that follow them. Only `chain.py` puts it together."""

    wiring: Wiring | None = None
    band: Band | None = None
    gusts: Gusts | None = None
    comparison: Comparison | None = None
    fit: Fit | None = None
    strength: Strength | None = None
    tower: TowerCheck | None = None
    whole: bool = False  # the parts that follow the quick ones are there too
    assembled: bool = False  # and the warnings have the misfits of `check_assembly`
