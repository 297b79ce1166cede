"""Where the runs in time are shown: with the head, or with a rotor that never has one."""

from collections.abc import Iterator
from dataclasses import dataclass

from windesigner.analysis.results import Results
from windesigner.views.chart import Chart
from windesigner.views.gusts import charts, methods, tables
from windesigner.views.method import Method
from windesigner.views.selection import Selection
from windesigner.views.table import Table


@dataclass(frozen=True)
class GustViews:
    """What one topic gets. The charts of a run that is being played go before all others."""

    topic: str
    first: bool

    def charts(self, results: Results, selection: Selection) -> Iterator[Chart]:
        if self._is_home(results):
            yield from (charts.playing_charts if self.first else charts.charts)(results, selection)

    def tables(self, results: Results, selection: Selection) -> Iterator[Table]:
        if self._is_home(results):
            yield from (tables.playing_tables if self.first else tables.tables)(results, selection)

    def methods(self, results: Results) -> Iterator[Method]:
        if self._is_home(results) and not self.first:
            yield from methods.methods(results)

    def _is_home(self, results: Results) -> bool:
        return self.topic == ("head" if results.project.rotor.uses_head else "rotor")


BEFORE, AFTER = (
    [GustViews(topic, first) for topic in ("rotor", "head")] for first in (True, False)
)
