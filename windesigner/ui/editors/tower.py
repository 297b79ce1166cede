"""The Tower tab."""

from collections.abc import Callable
from functools import partial

from windesigner.machine.machine import resolve
from windesigner.machine.tower import Tower, tower_of
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.text.message import msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.editors.base import Editor
from windesigner.ui.language import tr
from windesigner.ui.widgets.drawing_view import DrawingView
from windesigner.ui.widgets.form import Form, KindBox
from windesigner.ui.widgets.labels import hint, plain_label
from windesigner.ui.widgets.layout import button
from windesigner.views.drawing import Drawing
from windesigner.views.tower.drawings import elevation, site_plan
from windesigner.views.tower.tables import sizes_in_words


class TowerEditor(Editor):
    """The tower to scale, its sizes, and the tool that picks them."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        empty = tr("No tower yet. Size the tower picks one for this machine.")
        self.pictures.addWidget(DrawingView(context, partial(self._drawn, elevation), empty))
        self._plan = DrawingView(context, partial(self._drawn, site_plan))
        self.pictures.addWidget(self._plan)
        self.summary = plain_label()
        self.summary.setContentsMargins(8, 0, 8, 0)
        self.top.addWidget(self.summary)
        self.splitter.setSizes([5000, 5000])
        self.size_button = button(
            tr("Size the tower…"),
            tr("Pick stock pipe, rope and guy heights for this machine."),
            self._size,
        )
        self._sizes = hint()
        self._shared = (
            Form(context, "site", only={"hub_height_m"}),
            Form(context, "strength", only={"pipe_steel"}),
        )
        for widget in (
            KindBox(context, "tower", self._with_kind),
            self.size_button,
            self._sizes,
            self._shared[0],
            Form(context, "tower"),
            self._shared[1],
        ):
            self.body.addWidget(widget)
        self.refresh()

    def refresh(self) -> None:
        present, results = self.context.project.tower is not None, self.context.whole_results
        for widget in (self._plan, self.summary, self._sizes, *self._shared):
            widget.setVisible(present)
        self.summary.setEnabled(results is not None)
        if results and (check := results.tower):
            say, winch = self.context.units.say, check.tower.raising.winch_n
            uplift = Q.FORCE.of(check.anchor_loads_n[0], ".0f")
            anchors = msg("Anchors must hold {force} upward.", force=uplift) if check.cases else ""
            pulls = msg("The winch pulls {force}.", force=Q.FORCE.of(winch, ".0f"))
            self.summary.setText(say(sentences(anchors, pulls)))
            self._sizes.setText(say(sizes_in_words(check.tower)))

    def _drawn(self, view: Callable[[Tower], Drawing]) -> Drawing | None:
        tower = tower_of(resolve(self.context.project))
        return view(tower) if tower else None

    def _with_kind(self, kind: str) -> Project:
        return with_value(self.context.project, "tower", {"kind": kind} if kind else None)

    def _size(self) -> None:
        from windesigner.ui.tools.tower import size_dialog

        size_dialog(self.context, self).run_and_apply()
