"""The Rotor tab's panel for a horizontal axis."""

import math
from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, assert_never, cast

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QHBoxLayout, QWidget

from windesigner.analysis.rotor.blade_edits import stretched, with_blade_kind
from windesigner.errors import InputError
from windesigner.machine.machine import resolve
from windesigner.model.blade_pipe import PipeBlade
from windesigner.model.paths import spec_at, value_at, with_values
from windesigner.model.project import Project
from windesigner.model.rotor import BETZ, AnyBlade, HorizontalRotor, SheetBlade, StationBlade
from windesigner.text.message import Text
from windesigner.ui.context import Context
from windesigner.ui.document import Store
from windesigner.ui.editors.base import RotorPanel
from windesigner.ui.language import tr
from windesigner.ui.widgets.drawing_view import DrawingView
from windesigner.ui.widgets.field_row import help_text
from windesigner.ui.widgets.form import Fold, Form, KindBox
from windesigner.ui.widgets.inputs import Slider
from windesigner.ui.widgets.labels import explain, heading, hint, plain_label, tooltip
from windesigner.ui.widgets.layout import button, side_by_side, stacked
from windesigner.ui.widgets.table_editor import TableEditor
from windesigner.ui.widgets.table_rows import Row
from windesigner.views.drawing import Drawing
from windesigner.views.rotor.drawings import dragged_value, front_view, plan_view, section_view
from windesigner.views.rotor.pipe import cut_summary

if TYPE_CHECKING:
    from windesigner.analysis.rotor.blade_checks import BladeChecks

_SIZES = ("blades", "radius_m")
_MAIN = (*_SIZES, "design_tip_speed_ratio", "pitch_deg")
_SLIDER_STEPS = 10  # to one unit of tip speed ratio


class SizeStore(Store):
    """Passes the radius and the number of blades to the document, with what follows from them."""

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(context.project, parent)
        self._context = context
        context.document.changed.connect(self._follow)

    def set_values(self, changes: Mapping[str, Any], label: Text = "", merge: str = "") -> None:
        ((path, value),), project = changes.items(), self._context.project
        if value == value_at(project, path):
            return
        if path == "rotor.radius_m":
            project = stretched(project, value)
            message = tr("The blade keeps its widths and angles. Scale… resizes the whole rotor.")
        else:
            project = with_values(project, {path: value, "rotor.todor": None})
            message = tr("The blades keep their shape. A new design suits it to their number.")
        self._context.document.edit(project, label or spec_at(project, path).label, merge)
        self._context.message.emit(message)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Highlight and explain a field with the focus, as is done for the document's own."""
        if event.type() == QEvent.Type.FocusIn:
            context, path = self._context, watched.objectName()
            context.set_focus(path)
            context.message.emit(help_text(spec_at(self.root, path), context.units))
        return False

    def _follow(self) -> None:
        self.root = self._context.project
        self.changed.emit()


class StationTable(TableEditor):
    """The stations. The rotor's radius follows the tip station when that is moved or pasted."""

    def __init__(self, context: Context) -> None:
        def airfoils() -> dict[str, str]:
            return {each.name: each.name for each in context.project.airfoils if each.polars}

        super().__init__(
            context, "rotor.blade.stations", choices={"airfoil": airfoils}, visible_rows=9
        )

    def changes(self, rows: list[Row]) -> dict[str, Any]:
        changes, radius_m = super().changes(rows), self._context.project.rotor.radius_m
        old, new = {row["r_m"] for row in self._rows}, {row["r_m"] for row in rows}
        added_or_deleted = old <= new or new <= old
        if not added_or_deleted and (max(new) > radius_m or math.isclose(max(old), radius_m)):
            changes["rotor.radius_m"] = max(new)
        return changes


class HorizontalPanel(RotorPanel):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.plan, self.sections, front = (
            DrawingView(context, partial(self._draw, view))
            for view in (plan_view, section_view, front_view)
        )
        for view, tip in (
            (self.plan, tr("Drag a round handle to change the blade's width there.")),
            (self.sections, tr("Drag a round handle to change the blade's angle there.")),
        ):
            view.dragged.connect(self._drag)
            view.setToolTip(tooltip(tip))
        self.top.insertWidget(0, self.plan, 1)
        self.top.setStretch(1, 1)
        self.pictures.addWidget(self.sections, 3)
        self.pictures.addWidget(front, 1)
        self.splitter.setSizes([4200, 5800])

        self._fit = self._tool(
            tr("Fit sheet…"), "fit_sheet", tr("Find the best bend radius and tip angle.")
        )
        self._design = self._tool(
            tr("Design blade…"), "kragten", tr("Kragten's method, from a tip speed ratio.")
        )
        self._power = self._tool(
            tr("From power…"), "todor", tr("Todor's method, from the power you need.")
        )
        self._cut = self._tool(
            tr("Design cut…"), "pipe", tr("Find the best cut from a given pipe.")
        )
        self.stations, self._yield = StationTable(context), hint()
        store = SizeStore(context, self)
        sizes = Form(context, "rotor", only=_SIZES, store=store)
        for row in sizes.rows.values():
            row.box.installEventFilter(store)
        for widget in (
            side_by_side(
                self._design,
                self._cut,
                self._power,
                self._fit,
                self._tool(tr("Scale…"), "scale", tr("Scale the rotor to a new diameter.")),
            ),
            sizes,
            Form(context, "rotor", only=_MAIN, skip=_SIZES),
            KindBox(context, "rotor.blade", lambda kind: with_blade_kind(context.project, kind)),
            Form(context, "rotor.blade"),
            self.stations,
            self._yield,
            heading(tr("Flow along the blade")),
            self._ratio_chooser(),
            heading(tr("Rotor curves")),
            Form(context, "rotor", only=("curve_source",)),
            self._estimate_fields(),
            self._measured_tables(),
            Form(context, "analysis", only=("wind_speed_m_s",)),
            self._rare_fields(),
        ):
            self.body.addWidget(widget)
        self._source = ""
        self.refresh()

    def refresh(self) -> None:
        rotor = self.context.project.rotor
        if not self.suits(self.context.project):
            return
        assert isinstance(rotor, HorizontalRotor)
        own = self._widgets_of(rotor.blade)
        for widget in (self._design, self._cut, self._power, self._fit, self.stations, self._yield):
            widget.setVisible(widget in own)
        if self._yield in own:
            self._yield.setText(self.context.units.say(cut_summary(resolve(self.context.project))))
        self._estimate.setVisible(rotor.curve_source == "estimate")
        if rotor.curve_source != self._source and rotor.curve_source == "measured":
            self._measured.set_open(True)
        self._source = rotor.curve_source
        if checks := self._checks():
            chosen = self.context.selection.tip_speed_ratio
            ratio = checks.design_tip_speed_ratio if chosen is None else chosen
            end = max(float(checks.calculated.tip_speed_ratio[-1]), ratio)
            self.slider.blockSignals(True)
            self.slider.setMaximum(round(_SLIDER_STEPS * end))
            self.slider.setValue(round(_SLIDER_STEPS * ratio))
            self.slider.blockSignals(False)
            self._ratio.setText(f"λ = {ratio:.1f}")

    def _checks(self) -> "BladeChecks | None":
        results = self.context.results
        if results is None or not self.suits(results.project):
            return None
        return cast("BladeChecks | None", results.rotor_checks)  # not translated: a type

    def _widgets_of(self, blade: AnyBlade) -> tuple[QWidget, ...]:
        match blade:
            case StationBlade():
                return self._design, self._power, self.stations
            case SheetBlade():
                return self._design, self._power, self._fit
            case PipeBlade():
                return self._cut, self.stations, self._yield
        assert_never(blade)

    def _tool(self, text: str, name: str, tip: str) -> QWidget:
        def run() -> None:
            from windesigner.ui.tools import blade_tools

            blade_tools.DIALOGS[name](self.context, self).run_and_apply()

        return button(text, tip, run)

    def _ratio_chooser(self) -> QWidget:
        self.slider, self._ratio = Slider(), plain_label(wrap=False)
        self.slider.setAccessibleName(tr("Tip speed ratio for the flow along the blade"))
        self.slider.setToolTip(
            tooltip(tr("The tip speed ratio at which angle of attack, lift and loads are plotted."))
        )
        self.slider.valueChanged.connect(self._choose_ratio)
        self._ratio.setMinimumWidth(self.fontMetrics().horizontalAdvance("λ = 00.0 "))
        holder = QWidget()
        row = QHBoxLayout(holder)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._ratio)
        row.addWidget(self.slider, 1)
        row.addWidget(
            button(tr("Design point"), tr("Show the flow at the design λ."), self._choose_ratio)
        )
        return holder

    def _estimate_fields(self) -> QWidget:
        tip = tr("Start from the three figures that blade element momentum gives.")
        self._estimate = stacked(
            Form(self.context, "rotor.estimate"),
            button(tr("Take from the calculated curve"), tip, self._estimate_from_calculation),
        )
        return self._estimate

    def _measured_tables(self) -> QWidget:
        self._measured = Fold(tr("Measured points"))
        for widget in (
            hint(tr("Shown on the plots. Choose “Measured points” above to calculate with them.")),
            TableEditor(self.context, "rotor.measured", visible_rows=6),
            hint(tr("Thrust, if you measured it:")),
            TableEditor(self.context, "rotor.measured_thrust", visible_rows=3),
        ):
            self._measured.body.addWidget(widget)
        return self._measured

    def _rare_fields(self) -> QWidget:
        fold = Fold(tr("Rotation, coning and corrections"))
        fold.body.addWidget(Form(self.context, "rotor", skip=(*_MAIN, "curve_source")))
        return stacked(fold, Form(self.context, "analysis", skip=("wind_speed_m_s",)))

    def _draw(self, view: Callable[[Project], Drawing]) -> Drawing | None:
        project = self.context.project
        return view(project) if self.suits(project) else None

    def _drag(self, field: str, x: float, y: float) -> None:
        project = self.context.project
        if not self.suits(project):
            return
        try:
            value = dragged_value(project, field, x, y)
            self.context.document.set_value(field, value, merge=f"drag:{field}")
        except InputError as error:
            self.context.message.emit(self.context.units.say(explain(error, project)))

    def _choose_ratio(self, step: int | None = None) -> None:
        if self.context.selection.tip_speed_ratio is None:  # later the user may pick another plot
            self.context.chart_wanted.emit("blade_alpha")
        self.context.select(tip_speed_ratio=None if step is None else step / _SLIDER_STEPS)
        if step is not None:
            self._ratio.setText(f"λ = {step / _SLIDER_STEPS:.1f}")

    def _estimate_from_calculation(self) -> None:
        if (checks := self._checks()) is None:
            return
        curves = checks.calculated
        figures = {
            "cp_max": round(min(curves.cp_max, BETZ), 2),
            "best_tip_speed_ratio": round(curves.best_tip_speed_ratio, 1),
            "unloaded_tip_speed_ratio": round(curves.runaway_tip_speed_ratio, 1),
        }
        try:
            self.context.document.set_value("rotor.estimate", figures)
        except InputError:
            self.context.message.emit(tr("The calculated curve has no peak and runaway to take."))
