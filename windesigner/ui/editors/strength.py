"""The Strength tab."""

from functools import partial

from PySide6.QtGui import QShowEvent

from windesigner.analysis.results import Results
from windesigner.analysis.strength.margins import margins_of
from windesigner.analysis.strength.notices import UNCHECKED
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.model.fields import specs_of
from windesigner.model.materials import BladeMaterial
from windesigner.notices import Notice
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.editors.base import Editor
from windesigner.ui.language import tr, tr_plural
from windesigner.ui.widgets.chart_view import ChartView
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.labels import MessageLabel, heading, hint, tooltip
from windesigner.ui.widgets.notice_list import NoticeList
from windesigner.ui.widgets.table_view import TableView
from windesigner.views.strength.charts import reserves
from windesigner.views.strength.tables import limits_table
from windesigner.views.table import Table


def _limits(results: Results, job: Job) -> Table | None:
    return limits_table(results, results.strength) if results.strength else None


def _notices(results: Results) -> list[Notice]:
    """Those of the strength check that ask for something, as Checks has them."""
    own = {each.key for each in results.strength.warnings} if results.strength else set()
    return [n for n in results.warnings if n.key in own and (n.danger or n.severity != "info")]


class StrengthEditor(Editor):
    """The reserves, what would mend them, the limits and the materials.

    The limits are worked out only while the tab is in sight, and not on its thread.
    """

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.picture, self.verdict = ChartView(context), MessageLabel()
        self.picture.setMinimumHeight(210)
        self.pictures.addWidget(self.picture)
        self.splitter.setSizes([5000, 5000])
        self.notices = NoticeList(context)
        self.notices.field_wanted.connect(self.field_wanted)
        self._advised: Results | None = None
        self._job: Job | None = None
        self.limits, self._material = TableView(context), hint()
        self._unchecked = hint()
        self._strip = Form(context, "workshop", only={"strip_thickness_m", "strip_overlap_m"})
        for widget in (
            self.verdict,
            self.notices,
            self.limits,
            heading(tr("Materials")),
            Form(context, "workshop", only=specs_of(BladeMaterial)),
            self._material,
            self._strip,
            Form(context, "strength"),
            self._unchecked,
        ):
            self.body.addWidget(widget)
        self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        results = self.context.whole_results
        if results is not self._advised:
            if self._job:
                self._job.cancel()
            self._job = self._advised = None
            self.limits.setEnabled(False)
        rotor = resolve(self.context.project).rotor
        self._strip.setVisible(isinstance(rotor, SheetRotor))
        if not self.isVisible():
            return
        material, say = rotor.material, self.context.units.say
        words = msg(
            "{material}: {density}, {strength}.",
            material=material.name,
            density=Q.DENSITY.of(material.density_kg_m3, "g"),
            strength=Q.STRESS.of(material.strength_mpa, "g"),
        )
        self._material.setText(say(words))
        self._unchecked.setText(say(UNCHECKED))
        self.notices.show_notices(_notices(results) if results else self.notices.notices)
        self.picture.set_stale(results is None)
        self.verdict.setEnabled(results is not None)
        if results and results is not self._advised:
            self._advised = results
            self.picture.show_chart(
                reserves(results, results.strength) if results.strength else None
            )
            self._say_verdict(results)
            self._job = self.context.jobs.start(
                partial(_limits, results), self._take, lambda why: self.verdict.say(say(why))
            )

    def _say_verdict(self, results: Results) -> None:
        if (strength := results.strength) is None:
            self.verdict.say(tr("The strength could not be checked. See Checks."))
            return
        short = sum(not margin >= 1 for margin in margins_of(results).values())
        tower = results.tower
        if short:
            words = tr_plural(
                "{count} part has less reserve than is wanted.",
                "{count} parts have less reserve than is wanted.",
                short,
            )
            fails = any(each.reserve < 1 for each in strength.parts)
            self.verdict.say(words, "error" if fails else "warning")
        elif tower and not (tower.reserves and all(m >= 1 for m in tower.margins.values())):
            self.verdict.say(
                tr("The tower has less reserve than is wanted. See its tab."), "warning"
            )
        elif all(check.stressed.judged for check in strength.checks):
            self.verdict.say(tr("Every checked part has the reserve that is wanted."), "info")
        else:
            self.verdict.say(tr("PVC gets no verdict. The other parts have their reserve."), "info")

    def _take(self, table: Table | None) -> None:
        self._job = None
        self.limits.show_table(table)
        self.limits.setToolTip(tooltip(self.context.units.say(table.note) if table else ""))
        rows = self.limits.verticalHeader().length() + self.limits.horizontalHeader().height()
        self.limits.setFixedHeight(rows + self.limits.horizontalScrollBar().sizeHint().height() + 4)
        self.limits.setEnabled(True)
