"""The Generator tab."""

from collections.abc import Callable
from functools import partial
from typing import assert_never

from PySide6.QtWidgets import QWidget

from windesigner.analysis.generator.first_choice import generator_of_kind
from windesigner.analysis.generator.power_curve import STANDARD_WIND_M_S, PowerCurve
from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.generator.kinds import AnyGeneratorModel
from windesigner.machine.machine import resolve
from windesigner.model import generator as model
from windesigner.model.alternator import TAPERS, WIRES
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.text.message import Field, Message, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.editors.base import Editor
from windesigner.ui.language import tr
from windesigner.ui.tools.fit_volts import FitVoltsDialog
from windesigner.ui.tools.generator_tools import coil_dialog, design_dialog, motor_dialog
from windesigner.ui.tools.match_generator import match_dialog
from windesigner.ui.widgets.drawing_view import DrawingView
from windesigner.ui.widgets.form import Fold, Form, KindBox
from windesigner.ui.widgets.inputs import ChoiceBox
from windesigner.ui.widgets.labels import hint, plain_label
from windesigner.ui.widgets.layout import button, side_by_side, stacked
from windesigner.ui.widgets.table_editor import TableEditor
from windesigner.ui.widgets.tool_dialog import ToolDialog
from windesigner.views.drawing import Drawing
from windesigner.views.generator.drawings import circuit_sketch
from windesigner.views.generator.kinds import view_of
from windesigner.views.generator.wiring import wiring_drawing
from windesigner.views.generator.words import COIL_SHAPES, wire_words


def _summary(power: PowerCurve) -> Message:
    start = Q.WIND_SPEED.of(power.starting_wind_m_s, 2)
    starts = power.starting_wind_m_s >= 0
    if not power.rated_power_w > 0:
        if starts:
            return msg("Starts at {start}, no output.", start=start)
        return msg("Does not start itself, no output.")
    gives: dict[str, Field] = {
        "charge": Q.WIND_SPEED.of(power.charging_wind_m_s, 2),
        "power": Q.POWER.of(power.power_at_11_w, 3),
        "wind": Q.WIND_SPEED.of(STANDARD_WIND_M_S, 2),
    }
    if starts:
        return msg(
            "Starts at {start}, charges from {charge}, gives {power} at {wind}.",
            start=start,
            **gives,
        )
    return msg("Does not start itself, charges from {charge}, gives {power} at {wind}.", **gives)


class GeneratorEditor(Editor):
    """Chooses the kind of generator and edits it. A new one is matched to the rotor."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        empty = tr("No generator yet. Choose a kind below, and one is matched to the rotor.")
        self.pictures.addWidget(DrawingView(context, partial(self._picture, 0), empty), 3)
        self._section = DrawingView(context, partial(self._picture, 1))
        self.pictures.addWidget(self._section, 2)
        self.summary = plain_label()
        self.summary.setContentsMargins(8, 0, 8, 0)
        self.top.addWidget(self.summary)
        self.design_button = self._tool(
            tr("Design the alternator…"),
            tr("Find the discs and coils for your magnets."),
            design_dialog,
        )
        self.motor_button = self._tool(
            tr("From a motor…"), tr("Describe a salvaged motor by bench readings."), motor_dialog
        )
        self.match_button = self._tool(
            tr("Match to the rotor…"), tr("Find the values to buy a generator to."), match_dialog
        )
        self.fit_button = self._tool(
            tr("Fit volts per rpm…"),
            tr("From a few open-circuit voltmeter readings."),
            FitVoltsDialog,
        )
        self.coil_button = self._tool(
            tr("Test coil…"), tr("Correct the turns by the voltage of one coil."), coil_dialog
        )
        self.table = TableEditor(context, "generator", ("rpm", "shaft_w", "electrical_w"))
        self._readings = stacked(
            hint(tr("The table starts with calculated values. Type or paste your own readings.")),
            self.table,
        )
        self.wire_box, self.shape_box = ChoiceBox(), ChoiceBox()
        self.wire_box.setAccessibleName(tr("Stock wire"))
        self.shape_box.setAccessibleName(tr("Coil shape"))
        self.wire_box.activated.connect(self._choose_wire)
        self.shape_box.activated.connect(self._choose_shape)
        self._stock = side_by_side(self.wire_box, self.shape_box)
        self.form = Form(context, "generator")
        self.wiring = Fold(tr("Wiring, with fuse, dump load and stop switch"))
        view = DrawingView(context, self._wiring, tr("Drawn once the generator charges."))
        view.setMinimumHeight(200)
        self.wiring.body.addWidget(view)
        for widget in (
            KindBox(context, "generator", self._with_kind),
            side_by_side(self.design_button, self.motor_button),
            side_by_side(self.match_button, self.fit_button, self.coil_button),
            self._readings,
            self._stock,
            self.form,
            self.wiring,
        ):
            self.body.addWidget(widget)
        self.refresh()

    def refresh(self) -> None:
        generator, results = self.context.project.generator, self.context.results
        shown = self._own_widgets(generator)
        optional = (self.fit_button, self.coil_button, self._readings, self._stock, self._section)
        for widget in (*optional, self.wiring):
            widget.setVisible(widget in shown)
        if isinstance(generator, model.AxialFluxGenerator):
            self._show_stock(generator)
        self.summary.setVisible(generator is not None)
        self.summary.setEnabled(results is not None)
        if results and (power := results.power_curve):
            self.summary.setText(self.context.units.say(_summary(power)))

    def _own_widgets(self, generator: model.Generator | None) -> tuple[QWidget, ...]:
        match generator:
            case model.BatteryGenerator():
                return self.fit_button, self.wiring
            case model.AxialFluxGenerator():
                return self.coil_button, self._stock, self._section, self.wiring
            case model.TableGenerator():
                return (self._readings,)
            case model.TrackingGenerator() | None:
                return ()
        assert_never(generator)

    def _tool(
        self, text: str, help: str, dialog: Callable[[Context, QWidget], ToolDialog]
    ) -> QWidget:
        return button(text, help, lambda: dialog(self.context, self).run_and_apply())

    def _picture(self, index: int) -> Drawing | None:
        generator: AnyGeneratorModel | None = resolve(self.context.project).generator
        pictures = (
            (view_of(generator).drawings() or (circuit_sketch(generator),)) if generator else ()
        )
        return pictures[index] if index < len(pictures) else None

    def _wiring(self) -> Drawing | None:
        results = self.context.whole_results
        return wiring_drawing(results.wiring) if results and results.wiring else None

    def _with_kind(self, kind: str) -> Project:
        project = self.context.project
        return with_value(project, "generator", generator_of_kind(project, kind) if kind else None)

    def _show_stock(self, generator: model.AxialFluxGenerator) -> None:
        made, size = Alternator(generator), generator.wire_diameter_m
        self.form.set_hidden(("magnet_width_m",) if made.ring.is_round else ())
        wires = {
            "": tr("Thickest wire that fits")
            if size
            else tr("Thickest wire that fits: {wire}", wire=wire_words(made))
        }
        wires |= {
            str(each): tr("Wire of {wire}", wire=name)
            for each, name in WIRES[generator.wire_standard].items()
        }
        wires.setdefault(str(size or ""), tr("Wire as typed"))
        self.wire_box.offer(wires, str(size or ""))
        offered, say = (*TAPERS, made.coil_shape), self.context.units.say
        shapes: dict[str, str] = {
            key: say(name) for key, name in COIL_SHAPES.items() if key in offered
        }
        self.shape_box.offer(shapes, made.coil_shape)

    def _choose_wire(self) -> None:
        size = float(self.wire_box.currentData() or 0) or None
        changes = {"generator.wire_diameter_m": size}
        self.context.document.set_values(
            changes | ({} if size else {"generator.wires_in_hand": None})
        )

    def _choose_shape(self) -> None:
        generator, name = self.context.project.generator, self.shape_box.currentData()
        assert isinstance(generator, model.AxialFluxGenerator)
        if name in TAPERS:
            outer, taper = Alternator(generator).coil.hole_outer_width_m, TAPERS[name]
            inner = None if taper == 1 else round(taper * outer, 4)
            pin = min(generator.pin_diameter_m, max(0.005, round(outer / 6, 3)))
            changes = {"generator.hole_inner_width_m": inner, "generator.pin_diameter_m": pin}
            self.context.document.set_values(changes)
