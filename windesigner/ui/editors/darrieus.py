"""The Rotor tab's fields and drawings for a vertical-axis rotor."""

from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import QSignalBlocker

from windesigner.errors import InputError
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.machine import resolve
from windesigner.model.darrieus import DarrieusRotor
from windesigner.ui.context import Context
from windesigner.ui.editors.base import RotorPanel
from windesigner.ui.editors.gusts import GustsFields, GustsPanel
from windesigner.ui.language import tr
from windesigner.ui.widgets.drawing_view import DrawingView
from windesigner.ui.widgets.form import Fold, Form
from windesigner.ui.widgets.inputs import Slider
from windesigner.ui.widgets.labels import heading, hint, plain_label, tooltip
from windesigner.ui.widgets.layout import button, side_by_side
from windesigner.ui.widgets.table_editor import TableEditor
from windesigner.views.darrieus.drawings import side_view, top_view
from windesigner.views.darrieus.turn import shown_ratio
from windesigner.views.drawing import Drawing

_STEPS_A_RATIO = 20


class DarrieusPanel(RotorPanel):
    """Edits a Darrieus rotor. It is idle while the rotor is of the other kind."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.side_view = DrawingView(context, lambda: self._draw(side_view))
        self.top_view = DrawingView(context, lambda: self._draw(top_view))
        self.side_view.dragged.connect(self._drag)
        self.pictures.addWidget(self.side_view)
        self.pictures.addWidget(self.top_view)

        self.ratio_slider = Slider()
        self.ratio_slider.setAccessibleName(tr("Tip speed ratio of the plots round the turn"))
        self.ratio_slider.setToolTip(tooltip(tr("Sets λ for the plots and tables round the turn.")))
        self.ratio_slider.setSingleStep(2)
        self.ratio_slider.valueChanged.connect(self._slide)
        self._ratio_label = plain_label(wrap=False)
        self._ratio_label.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 22))
        self.best_button = button(
            tr("Best"), tr("Follow the tip speed ratio of the highest Cp."), self._follow_best
        )
        row = side_by_side(self._ratio_label, self.ratio_slider, self.best_button)
        row.setContentsMargins(8, 0, 8, 0)
        self.top.addWidget(row)

        self._rotor_form = Form(context, self._own("rotor"), choices={"airfoil": self._airfoils})
        self._strut_form = Form(context, "rotor.struts")
        self.body.addWidget(self._rotor_form)
        self.body.addWidget(heading(tr("Struts")))
        self.body.addWidget(self._strut_form)
        self.body.addWidget(heading(tr("Conditions")))
        self.body.addWidget(Form(context, "analysis", only=("wind_speed_m_s", "tip_speed_ratios")))
        self.body.addWidget(self._spin_test())
        self.gusts, fields = GustsPanel(context), GustsFields(context)
        fields.body.insertWidget(0, self.gusts)
        self.body.addWidget(fields)
        self.refresh()

    def refresh(self) -> None:
        self._rotor_form.set_path(self._own("rotor"))
        rotor, results = self.context.project.rotor, self.context.results
        if not self.suits(self.context.project):
            return
        assert isinstance(rotor, DarrieusRotor)
        unused = {
            0: ("chord_m", "drag_coefficient", "spread", "material", "thickness_m"),
            1: ("spread",),
        }
        self._strut_form.set_hidden(unused.get(rotor.struts.per_blade, ()))
        chosen = self.context.selection.tip_speed_ratio
        self.best_button.setEnabled(chosen is not None)
        with QSignalBlocker(self.ratio_slider):
            if results and results.curves:
                self.ratio_slider.setMaximum(_position(results.curves.tip_speed_ratio[-1]))
                chosen = shown_ratio(results, self.context.selection)
            if chosen is not None:
                self.ratio_slider.setValue(_position(chosen))
                self._ratio_label.setText(tr("Tip speed ratio λ = {ratio:.2f}", ratio=chosen))

    def _spin_test(self) -> Fold:
        fold = Fold(tr("Still-air test of the blades' drag"))
        fold.body.addWidget(
            hint(
                tr(
                    "With no wind, drive the rotor with a motor at several speeds and measure the "
                    "power at its shaft. That gives the drag of the blades as they are built."
                )
            )
        )
        fold.body.addWidget(Form(self.context, "rotor.spin_test"))
        self.readings = TableEditor(self.context, "rotor.spin_test.readings")
        fold.body.addWidget(self.readings)
        fold.body.addWidget(
            button(
                tr("Plot the drag"),
                tr("Show the measured drag against Reynolds number, beside the polar's own."),
                lambda: self.context.chart_wanted.emit("darrieus_drag"),
            )
        )
        return fold

    def _own(self, path: str) -> str:
        """The path, or while the rotor is of the other kind one that leads nowhere."""
        return path if self.suits(self.context.project) else "nothing"

    def _airfoils(self) -> dict[str, str]:
        return {each.name: each.name for each in self.context.project.airfoils if each.polars}

    def _draw(self, view: Callable[[Darrieus], Drawing]) -> Drawing | None:
        project = self.context.project
        return view(resolve(project).darrieus) if self.suits(project) else None

    def _drag(self, field: str, x_m: float, y_m: float) -> None:
        value = x_m if field == "rotor.radius_m" else 2 * y_m
        with suppress(InputError):  # dragged past a limit: the handle stays at its last place
            self.context.document.set_value(field, float(f"{value:.3g}"), merge=field)

    def _slide(self, position: int) -> None:
        self.context.select(tip_speed_ratio=position / _STEPS_A_RATIO)

    def _follow_best(self) -> None:
        self.context.select(tip_speed_ratio=None)


def _position(ratio: float) -> int:
    return round(ratio * _STEPS_A_RATIO)
