"""The Strength tab."""

from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from windesigner.analysis.results import Results
from windesigner.analysis.strength.fixes import Fix, fixes_of
from windesigner.analysis.strength.margins import margins_of
from windesigner.analysis.strength.notices import UNCHECKED
from windesigner.analysis.strength.reserves import figure
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.model.fields import specs_of
from windesigner.model.materials import BladeMaterial
from windesigner.ui.context import Context
from windesigner.ui.editors.base import Editor
from windesigner.ui.widgets.chart_view import ChartView
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.labels import MessageLabel, heading, hint, plain_label, tooltip
from windesigner.ui.widgets.layout import button, side_by_side
from windesigner.ui.widgets.table_view import TableView
from windesigner.views.strength.charts import reserves
from windesigner.views.strength.tables import limits_table
from windesigner.views.table import Table


def _advise(results: Results, job: Job) -> tuple[Table | None, tuple[Fix, ...]]:
    limits = limits_table(results, results.strength) if results.strength else None
    return limits, fixes_of(results, job)


class StrengthEditor(Editor):
    """The reserves, what would mend them, the limits and the materials.

    The limits and sizes are worked out only while the tab is in sight, and not on its thread.
    """

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.picture, self.verdict = ChartView(context), MessageLabel()
        self.picture.setMinimumHeight(210)
        self.pictures.addWidget(self.picture)
        self.splitter.setSizes([5000, 5000])
        self.fixes: tuple[Fix, ...] = ()
        self.fix_rows: list[QWidget] = []
        self._advised: Results | None = None
        self._job: Job | None = None
        self._fix_list = QWidget()
        self._fix_layout = QVBoxLayout(self._fix_list)
        self._fix_layout.setContentsMargins(0, 0, 0, 0)
        self.limits, self._material = TableView(context), hint()
        self._strip = Form(context, "workshop", only={"strip_thickness_m", "strip_overlap_m"})
        for widget in (
            self.verdict,
            self._fix_list,
            self.limits,
            heading("Materials"),
            Form(context, "workshop", only=specs_of(BladeMaterial)),
            self._material,
            self._strip,
            Form(context, "strength"),
            hint(UNCHECKED),
        ):
            self.body.addWidget(widget)
        context.display_changed.connect(self._show_fixes)
        self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        results = self.context.whole_results
        if results is not self._advised:
            if self._job:
                self._job.cancel()
            self._job = self._advised = None
            self._fix_list.setEnabled(False)
            self.limits.setEnabled(False)
        rotor = resolve(self.context.project).rotor
        self._strip.setVisible(isinstance(rotor, SheetRotor))
        if not self.isVisible():
            return
        material = rotor.material
        words = f"{material.name}: {material.density_kg_m3:g} kg/m³, {material.strength_mpa:g} MPa."
        self._material.setText(self.context.units.say(words))
        self.picture.set_stale(results is None)
        self.verdict.setEnabled(results is not None)
        if results and results is not self._advised:
            self._advised = results
            self.picture.show_chart(
                reserves(results, results.strength) if results.strength else None
            )
            self._say_verdict(results)
            self._job = self.context.jobs.start(
                partial(_advise, results), self._take, self.verdict.say
            )

    def _say_verdict(self, results: Results) -> None:
        if (strength := results.strength) is None:
            self.verdict.say("The strength could not be checked. See Checks.")
            return
        short = sum(not margin >= 1 for margin in margins_of(results).values())
        tower = results.tower
        if short:
            are = "One part has" if short == 1 else f"{short} parts have"
            fails = any(each.reserve < 1 for each in strength.parts)
            self.verdict.say(f"{are} less reserve than is wanted.", "error" if fails else "warning")
        elif tower and not (tower.reserves and all(m >= 1 for m in tower.margins.values())):
            self.verdict.say("The tower has less reserve than is wanted. See its tab.", "warning")
        elif all(check.stressed.judged for check in strength.checks):
            self.verdict.say("Every checked part has the reserve that is wanted.", "info")
        else:
            self.verdict.say("PVC gets no verdict. The other parts have their reserve.", "info")

    def _take(self, found: tuple[Table | None, tuple[Fix, ...]]) -> None:
        table, self.fixes = found
        self._job = None
        self.limits.show_table(table)
        self.limits.setToolTip(tooltip(table.note if table else ""))
        rows = self.limits.verticalHeader().length() + self.limits.horizontalHeader().height()
        self.limits.setFixedHeight(rows + self.limits.horizontalScrollBar().sizeHint().height() + 4)
        self.limits.setEnabled(True)
        self._show_fixes()
        self._fix_list.setEnabled(True)

    def _show_fixes(self) -> None:
        for row in self.fix_rows:
            row.hide()
            row.deleteLater()
        self.fix_rows = [self._row(fix) for fix in self.fixes]
        for row in self.fix_rows:
            self._fix_layout.addWidget(row)

    def _row(self, fix: Fix) -> QWidget:
        say = self.context.units.say
        if not fix.changes:
            return plain_label(say(f"{fix.part}: {fix.words}"))
        then = f"Reserve then: {figure(fix.reserve)}. " if fix.reserve > 0 else ""
        tip = say(f"{then}{fix.aside}".strip())
        apply = button(say(fix.words), tip, partial(self._apply, fix))
        return side_by_side(plain_label(f"{fix.part}. {tip}"), apply)

    def _apply(self, fix: Fix) -> None:
        self.context.document.set_values(fix.changes, f"Strengthen: {fix.part.lower()}")
