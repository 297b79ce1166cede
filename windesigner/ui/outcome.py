"""What the window asks of the worker, and what it gets back."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.views.chart import Chart, Series
from windesigner.views.selection import Selection
from windesigner.views.table import Table

if TYPE_CHECKING:  # the window is up before the solvers are loaded
    from windesigner.analysis.results import Results


@dataclass(frozen=True, eq=False)
class Request:
    """A design to solve, and what to show of it."""

    project: Project
    selection: Selection
    chart_topics: frozenset[str]  # whose charts are drawn up
    table_topic: str  # whose tables are in sight; empty for none
    variants: tuple[tuple[str, Results], ...]  # by name
    known: Results | None  # the results of this very project, when only the view has changed


@dataclass(frozen=True, eq=False)
class Outcome:
    """Results with their charts and tables by topic; no results if the solve failed."""

    project: Project
    results: Results | None
    warnings: tuple[Notice, ...]
    charts: dict[str, tuple[Chart, ...]] = field(default_factory=dict)
    tables: dict[str, tuple[Table, ...]] = field(default_factory=dict)
    ghosts: dict[str, tuple[Series, ...]] = field(default_factory=dict)  # of variants, by chart

    @property
    def is_final(self) -> bool:
        """False while the slower results are still to follow."""
        return self.results is None or self.results.whole
