"""The Head & vane tab."""

import math
from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QWidget

from windesigner.analysis.head.band import Band
from windesigner.analysis.head.furling import Furling
from windesigner.analysis.head.pose import HeadPose, pose_at
from windesigner.analysis.head.sizing import size_head
from windesigner.machine.machine import resolve
from windesigner.model.head import Head, YawPoint
from windesigner.model.materials import material_key
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.text.message import Message, Text, lines, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.editors.base import Editor
from windesigner.ui.editors.gusts import GustsFields, GustsPanel
from windesigner.ui.editors.head_stock import PipeChooser, SheetChooser
from windesigner.ui.editors.wind_slider import WindSlider
from windesigner.ui.language import tr
from windesigner.ui.widgets.drawing_view import DrawingView
from windesigner.ui.widgets.form import Fold, Form, KindBox
from windesigner.ui.widgets.labels import heading, hint, plain_label
from windesigner.ui.widgets.layout import button, side_by_side, stacked
from windesigner.ui.widgets.table_editor import TableEditor
from windesigner.views.drawing import Drawing, Label
from windesigner.views.head.kinds import look_of

_NEW_HEAD_RATED_M_S = 10.0
_VANE_FIELDS = (
    "vane_thickness_m",
    "vane_density_kg_m3",
    "vane_height_m",
    "vane_width_m",
    "vane_radius_m",
    "extra_mass_kg",
    "wake_speed_ratio",
    "vane_aspect_ratio",
    "tail_mass_kg",
    "tail_centre_m",
)
_FURLING_FIELDS = (
    "thrust_source",
    "thrust_coefficient",
    "self_orienting_least",
    "self_orienting_most",
)
_METHOD_FIELDS = (
    *_FURLING_FIELDS,
    "model",
    "self_orienting_factor",
    "side_area_ratio",
    "side_drag_coefficient",
)


class HeadEditor(Editor):
    """The head in the wind that the slider sets, over its dimensions."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._set_aside: dict[str, tuple[float, Head]] = {}
        self.slider = WindSlider(context)
        self.top_view = DrawingView(context, lambda: self._drawing(from_above=True))
        self.side_view = DrawingView(context, lambda: self._drawing(from_above=False))
        self.pictures.addWidget(self.top_view, 4)
        self.pictures.addWidget(self.side_view, 3)
        self.top.addWidget(self.slider)
        self.gusts = GustsPanel(context)
        self.top.addWidget(self.gusts)
        self.gusts.moved.connect(self.top_view.refresh)
        self.gusts.moved.connect(self.side_view.refresh)
        self.gusts.opened.connect(self._set_slider_aside)
        self.slider.dimensions.toggled.connect(self.top_view.refresh)
        self.slider.dimensions.toggled.connect(self.side_view.refresh)
        self.slider.dimensions.toggled.connect(self._show_views)
        self.slider.side.currentIndexChanged.connect(self._show_views)
        context.focus_changed.connect(self._follow_focus)
        self.splitter.setSizes([4600, 5400])

        self.kind = KindBox(context, "head", self._with_kind)
        self.summary = plain_label()
        self.summary.setToolTip(
            tr("The furling wind is where the rotor has turned 30° out of the wind.")
        )
        self.size_button = button(
            tr("Size the head…"),
            tr("Find the dimensions for a furling wind that you choose."),
            self._size,
        )
        self.sheet, self.pipes = SheetChooser(context), PipeChooser(context)
        self._arm = stacked(
            heading(tr("Pipes of the arm, from the tower")),
            TableEditor(context, "head.arm", ordered=False, visible_rows=3),
        )
        self._methods, self._curve = Form(context, "head", only=_METHOD_FIELDS), self._own_curve()
        self._fields = stacked(
            self.sheet,
            Form(context, "head", only=_VANE_FIELDS),
            Form(context, "head", skip=(*_VANE_FIELDS, *_METHOD_FIELDS, "use_estimate")),
            self._arm,
            self.pipes,
            heading(tr("Calculation")),
            self._methods,
            self._curve,
        )
        self._overview = side_by_side(self.summary, self.size_button)
        self.size_button.setFixedWidth(self.size_button.sizeHint().width() + 12)
        for widget in (self.kind, self._overview, GustsFields(context), self._fields):
            self.body.addWidget(widget)
        context.document.replaced.connect(self._forget_heads)
        self.refresh()

    def refresh(self) -> None:
        project = self.context.project
        uses_head = project.rotor.uses_head
        shown = uses_head and project.head is not None
        for widget in (self._fields, self.slider):
            widget.setVisible(shown)
        self._show_views()
        if head := resolve(project).head:
            self._methods.set_hidden(() if head.furls else _FURLING_FIELDS)
            self._curve.setVisible(head.furls or head.spec.use_estimate)
        self.kind.setVisible(uses_head or project.head is not None)
        self._overview.setVisible(uses_head)
        self._arm.setVisible(hasattr(project.head, "arm"))
        self.top_view.empty_text = (
            tr(
                "This design has no head, so nothing turns the rotor out of a storm.\nChoose a "
                "kind below, and one is sized for the rotor."
            )
            if uses_head
            else tr(
                "A Darrieus rotor takes the wind from any side, so it has no head.\nIt needs a "
                "brake to survive a storm."
            )
        )
        results = self.context.results
        self.summary.setEnabled(results is not None)
        if not shown:
            self.summary.setText("")
        elif results and results.furling:
            self.summary.setText(self.context.units.say(_in_words(results.furling, results.band)))

    def _show_views(self) -> None:
        """Both views of the posed head; with dimensions, the chosen one alone."""
        has_head, slider = not self.slider.isHidden(), self.slider
        alone = slider.side.currentData() if has_head and slider.dimensions.isChecked() else ""
        self.top_view.setVisible(alone != "side")
        self.side_view.setVisible(has_head and alone != "above")

    def _follow_focus(self) -> None:
        """With dimensions, turn to the view that shows the field with the focus."""
        focus, box = self.context.focus, self.slider.side
        if not (self.slider.dimensions.isChecked() and focus.startswith("head.")):
            return
        showing = [
            key
            for key, view in (("above", self.top_view), ("side", self.side_view))
            for item in (view.drawing.items if view.drawing else ())
            if getattr(item, "field", "").startswith(focus)
        ]
        if showing and box.currentData() not in showing:
            box.setCurrentIndex(box.findData(showing[0]))

    def _set_slider_aside(self, playing: bool) -> None:
        self.slider.setEnabled(not playing)
        if playing:
            self.slider.dimensions.setChecked(False)

    def _own_curve(self) -> QWidget:
        fold = Fold(tr("Your own δ-V curve"))
        self.copy_button = button(
            tr("Start from the calculated curve"),
            tr("Fill the table with points of the calculated curve, to edit."),
            self._copy_curve,
        )
        for widget in (
            hint(
                tr("Type or paste an estimate, or what you saw. Past its end, V·cos δ is constant.")
            ),
            TableEditor(self.context, "head.estimate", visible_rows=6),
            self.copy_button,
            Form(self.context, "head", only=("use_estimate",)),
        ):
            fold.body.addWidget(widget)
        return fold

    def _drawing(self, from_above: bool) -> Drawing | None:
        project = self.context.project
        if (head := resolve(project).head) is None or not project.rotor.uses_head:
            return None
        view = look_of(head).top_view if from_above else look_of(head).side_view
        drawing = view(self._pose(head.spec), self.context.is_current)
        # The notes for the workshop would crowd so small a picture, and the fields are at hand.
        return replace(drawing, items=tuple(i for i in drawing.items if not isinstance(i, Label)))

    def _pose(self, head: Head) -> HeadPose | None:
        """From the last results, so that the head holds still while an edit is being solved."""
        outcome = self.context.outcome
        furling = outcome.results.furling if outcome and outcome.results else None
        if (
            self.slider.dimensions.isChecked()
            or furling is None
            or furling.head.spec.kind != head.kind
        ):
            return None
        return self.gusts.pose or pose_at(furling, self.context.selection.wind_speed_m_s)

    def _with_kind(self, kind: str) -> Project:
        """A head that was set aside comes back if it was for this size; others are sized anew."""
        project, results = self.context.project, self.context.results
        radius_m, present = project.rotor.radius_m, project.head
        if present:
            self._set_aside[present.kind] = (radius_m, present)
        if not kind:
            return with_value(project, "head", None)
        if kind in self._set_aside and self._set_aside[kind][0] == radius_m:
            return with_value(project, "head", self._set_aside[kind][1])
        rated = results.furling.rated_wind_m_s if results and results.furling else math.nan
        head = size_head(
            project,
            kind,
            round(rated, 1) if 6 <= rated <= 13 else _NEW_HEAD_RATED_M_S,
            material=(present and material_key(present.vane_density_kg_m3)) or "plywood",
            own=results.loads.own if results and results.loads else None,
        )
        return with_value(project, "head", head)

    def _forget_heads(self) -> None:
        self._set_aside.clear()

    def _size(self) -> None:
        from windesigner.ui.tools.size_head import sizing_dialog

        sizing_dialog(self.context, self).run_and_apply()

    def _copy_curve(self) -> None:
        results = self.context.results
        if results is None or results.furling is None:
            self.context.message.emit(tr("The curve is still being calculated."))
            return
        curve = results.furling.calculated
        winds = (0, 3, 5, 6, 7, 8, 9, 10, 12, 15, 20, 27, 35)
        points = tuple(
            YawPoint(wind_speed_m_s=float(wind), yaw_deg=round(float(yaw), 1) + 0.0)
            for wind, yaw in zip(winds, curve.yaw_at(np.array(winds, dtype=float)), strict=True)
            if abs(yaw) <= 89
        )
        self.context.document.set_value("head.estimate", points)


def _in_words(furling: Furling, band: Band | None) -> Text:
    off_deg = abs(furling.calculated.light_air_yaw_deg)
    if math.isnan(off_deg):
        return msg("The head finds no balance: see Checks.")
    off = msg("{yaw} off the wind in light air.", yaw=Q.ANGLE.of(off_deg, ".1f"))
    own = msg("Your own curve is in use.") if furling.follows_estimate else ""
    return lines(_furling_in_words(furling, band), sentences(off, own))


def _furling_in_words(furling: Furling, band: Band | None) -> Message:
    rated_m_s = furling.calculated.rated_wind_m_s
    start, rated = Q.WIND_SPEED.of(furling.starts_m_s, 3), Q.WIND_SPEED.of(rated_m_s, 3)
    if not furling.head.furls:
        return msg("Follows the wind, and does not furl.")
    if math.isnan(furling.starts_m_s):
        return msg("Does not furl in winds up to {top}.", top=Q.WIND_SPEED.of(TOP_WIND_M_S, 3))
    if math.isnan(rated_m_s):
        return msg("Starts to furl at {start}, but never turns 30°.", start=start)
    if band is None or not band.has_width:
        return msg("Starts to furl at {start}; 30° at {wind}.", start=start, wind=rated)
    winds = {"start": start, "wind": rated, "earliest": Q.WIND_SPEED.bare(band.earliest_m_s, 3)}
    if not math.isfinite(band.latest_m_s):
        return msg("Starts to furl at {start}; 30° at {wind} ({earliest} to never).", **winds)
    latest = Q.WIND_SPEED.bare(band.latest_m_s, 3)
    return msg(
        "Starts to furl at {start}; 30° at {wind} ({earliest} to {latest}).", **winds, latest=latest
    )
