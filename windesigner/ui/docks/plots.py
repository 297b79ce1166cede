"""The four plot docks. Each tab has its own choice of plots for them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QDockWidget, QHBoxLayout, QWidget

from windesigner.ui.context import Context
from windesigner.ui.docks.title_bar import bar_button, give_title_bar
from windesigner.ui.language import tr
from windesigner.ui.outcome import Outcome
from windesigner.ui.widgets.inputs import ChoiceBox
from windesigner.views.chart import Chart, Series
from windesigner.views.topics import TOPICS

if TYPE_CHECKING:
    from windesigner.ui.widgets.chart_view import ChartView

PLOT_DOCKS = 4


class PlotDock(QDockWidget):
    """One plot, whose title is a list of all the others."""

    chosen = Signal(object)
    save_wanted = Signal(object)

    def __init__(self, context: Context, number: int) -> None:
        super().__init__(tr("Plot {number}", number=number))
        self.setObjectName(f"plot{number}")
        self._context = context
        self._view: ChartView | None = None
        self.chooser = ChoiceBox()
        self.chooser.setToolTip(
            tr("Choose a plot. The wheel zooms; a double click shows it all again.")
        )
        self.chooser.setAccessibleName(tr("Choice of plot {number}", number=number))
        self.chooser.activated.connect(self._choose)
        self._save_button = bar_button(tr("Save…"), tr("Save as PNG, SVG or CSV"), self._save)
        give_title_bar(self, self.chooser, self._save_button)
        blank = QWidget()
        blank.setMinimumSize(220, 130)
        self._body = QHBoxLayout(blank)
        self._body.setContentsMargins(0, 0, 0, 0)
        self.setWidget(blank)

    @property
    def view(self) -> ChartView:
        """Made on first use: importing pyqtgraph would delay the window's first appearance."""
        if self._view is None:
            from windesigner.ui.widgets.chart_view import ChartView

            self._view = ChartView(self._context)
            self._body.addWidget(self._view)
        return self._view

    def show_chart(self, chart: Chart | None, ghosts: tuple[Series, ...]) -> None:
        if not self.isHidden() and (chart or self._view):
            self.view.show_chart(chart, ghosts)

    def changes_run(self, chart: Chart | None) -> bool:
        """Whether showing this chart would put up a run in time, or take one down."""
        shown = self._view.chart if self._view else None
        timed = any(each and each.timed for each in (chart, shown))
        return timed and chart is not shown and not self.isHidden()

    def set_stale(self, stale: bool) -> None:
        if self._view:
            self._view.set_stale(stale)
        self._save_button.setEnabled(not stale and self.chooser.currentIndex() >= 0)

    def _choose(self) -> None:
        self.chosen.emit(self)

    def _save(self) -> None:
        self.save_wanted.emit(self.view.chart)


class Plots(QObject):
    """Fills the docks from the latest outcome."""

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self._topic = next(iter(TOPICS))
        self.choices: dict[str, list[str]] = {}  # by tab, the key chosen for each dock, or ""
        self._last_whole: dict[str, tuple[Chart, ...]] = {}
        self._awaited: set[str] = set()
        self._shown: Outcome | None = None
        self._ahead = False  # the rotor's plots are of a later edit than that
        # The plots of a run are drawn one at a time, so that no turn of the event loop is long.
        self._next_plot = QTimer(self, singleShot=True, interval=40)
        self._next_plot.timeout.connect(self.refresh)
        self.waiting: set[PlotDock] = set()  # for their turn
        self.docks = [PlotDock(context, number + 1) for number in range(PLOT_DOCKS)]
        for dock in self.docks:
            dock.chosen.connect(self._remember)
            dock.visibilityChanged.connect(self._on_visibility)
        context.results_changed.connect(self._on_results)
        context.rotor_plotted.connect(self._show_early)
        context.display_changed.connect(self.refresh)
        context.chart_wanted.connect(self.bring_forward)

    def set_topic(self, topic: str) -> None:
        self._topic = topic
        self.refresh()

    def bring_forward(self, key: str) -> None:
        """Show a chart in the last open dock, unless it is in sight."""
        docks = [dock for dock in self.docks if not dock.isHidden()] or self.docks[:1]
        wanted = self._keys(list(self._on_offer()[0]))
        if key not in [wanted[self.docks.index(dock)] for dock in docks]:
            self._chosen()[self.docks.index(docks[-1])] = key
        docks[-1].show()
        self.refresh()

    def refresh(self) -> None:
        self._shown = outcome = self._context.outcome
        self._ahead = False
        if outcome is None or outcome.results:  # after a failure the last curves stay, dimmed
            charts, titles = self._on_offer()
            self.waiting.clear()
            for dock, key in zip(self.docks, self._keys(list(charts)), strict=True):
                if dock.changes_run(charts.get(key)):
                    if self._next_plot.isActive():
                        self.waiting.add(dock)
                        continue
                    self._next_plot.start()
                dock.chooser.offer(titles, key)
                dock.show_chart(charts.get(key), outcome.ghosts.get(key, ()) if outcome else ())
        self._show_early()

    def _show_early(self) -> None:
        outcome, early = self._context.outcome, self._context.early_charts
        for dock in self.docks:
            if outcome and (key := dock.chooser.currentData()) in early:
                dock.show_chart(early[key], outcome.ghosts.get(key, ()))
                self._ahead = True
        self._mark_stale()

    def _on_results(self) -> None:
        undone = self._ahead and self._context.is_current
        if self._context.outcome is self._shown and not undone:  # it has only gone out of date
            self._mark_stale()
        else:
            self.refresh()

    def _mark_stale(self) -> None:
        for dock in self.docks:
            key = dock.chooser.currentData()
            awaited = self._context.results is None or key in self._awaited
            dock.set_stale(
                (awaited and key not in self._context.early_charts) or dock in self.waiting
            )
        self._context.chart_topics = self._topics_in_sight()

    def _topics_in_sight(self) -> frozenset[str]:
        shown = {dock.chooser.currentData() for dock in self.docks if not dock.isHidden()}
        keys = {topic: {c.key for c in charts} for topic, charts in self._last_whole.items()}
        borrowed = shown - keys.get(self._topic, set())
        return frozenset([self._topic, *(topic for topic in keys if keys[topic] & borrowed)])

    def _on_offer(self) -> tuple[dict[str, Chart], dict[str, str]]:
        """Every chart and its title by key: this tab's, then those of the others."""
        charts: dict[str, Chart] = {}
        titles: dict[str, str] = {}
        by_topic, say = self._with_awaited(), self._context.units.say
        for topic in sorted(by_topic, key=lambda topic: topic != self._topic):
            prefix = "" if topic == self._topic else f"{say(TOPICS[topic])}: "
            for chart in sorted(by_topic[topic], key=lambda chart: chart.in_editor):
                charts.setdefault(chart.key, chart)
                titles.setdefault(chart.key, prefix + say(chart.title))
        return charts, titles

    def _with_awaited(self) -> dict[str, tuple[Chart, ...]]:
        """The latest charts. Until the slower ones follow, the last of those keep their places."""
        outcome = self._context.outcome
        self._awaited = set()
        if not (outcome and outcome.results) or (
            outcome.is_final and len(outcome.charts) == len(TOPICS)
        ):
            self._last_whole = outcome.charts if outcome else {}
            return self._last_whole
        by_topic = {}
        # Several tabs have the same chart, and it may have come for only one of them.
        arrived = {chart.key: chart for charts in outcome.charts.values() for chart in charts}
        for topic in TOPICS:
            last = {old.key: arrived.get(old.key, old) for old in self._last_whole.get(topic, ())}
            fresh = {chart.key: chart for chart in outcome.charts.get(topic, ())}
            self._awaited |= last.keys() - arrived.keys()
            by_topic[topic] = tuple((last | fresh).values())
        return by_topic

    def _keys(self, available: list[str]) -> list[str]:
        """The user's choice for each dock where it applies, else the first that is not shown."""
        keys = [key if key in available else "" for key in self._chosen()]
        for index in (i for i, key in enumerate(keys) if not key):
            keys[index] = next(
                (key for key in available[index:] + available if key not in keys), ""
            )
        return keys

    def _chosen(self) -> list[str]:
        chosen = self.choices.setdefault(self._topic, [])
        chosen[:] = (chosen + [""] * PLOT_DOCKS)[:PLOT_DOCKS]
        return chosen

    def _remember(self, dock: PlotDock) -> None:
        self._chosen()[self.docks.index(dock)] = dock.chooser.currentData()
        self.refresh()

    def _on_visibility(self, visible: bool) -> None:
        if visible:
            self.refresh()
