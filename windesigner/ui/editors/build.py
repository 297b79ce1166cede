"""The Build tab: the assembled machine, and the sizes of what holds it together."""

from collections.abc import Sequence
from typing import Literal

from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from windesigner.analysis.stock_sizes import with_stock
from windesigner.errors import InputError
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.editors.base import Editor
from windesigner.ui.editors.wind_slider import WindSlider
from windesigner.ui.language import tr
from windesigner.ui.widgets.drawing_view import DrawingView
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.inputs import NumberBox
from windesigner.ui.widgets.labels import MessageLabel, explain, heading, hint
from windesigner.ui.widgets.layout import button, side_by_side, stacked
from windesigner.ui.widgets.machine_view import MachineView
from windesigner.ui.widgets.sight_bar import SightBar
from windesigner.views.build.hub import hub_front, hub_section
from windesigner.views.build.results import sizes_in_use
from windesigner.views.drawing import Drawing

_USE_STOCK = {"metric": msg("Use metric stock"), "inch": msg("Use inch stock")}


class BuildEditor(Editor):
    """An empty field shows the size that is chosen for it."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.view, self.slider = MachineView(context), WindSlider(context)
        self.drawing = DrawingView(context, self._hub_drawing, tr("Calculating…"))
        self.slider.dimensions.setText(tr("Hub"))
        self.slider.dimensions.setToolTip(tr("Draw the hub with its dimensions."))
        self.slider.side.offer({"front": tr("From upwind"), "section": tr("Section")}, "front")
        self.slider.dimensions.toggled.connect(self.refresh)
        self.slider.side.activated.connect(self.drawing.refresh)
        self.pictures.addWidget(self.view)
        self.pictures.addWidget(self.drawing)
        self.sight_bar = SightBar(self.view)
        self.top.addWidget(self.sight_bar)
        self.top.addWidget(self.slider)
        self.splitter.setSizes([5600, 4400])

        self.buy_button = button(tr("Things to buy…"), tr("The list, with your prices."), self._buy)
        self.stock_button = button(
            "",
            tr(
                "Change the bolts, plate, sheet, pipe and cable to the nearest sizes that are sold "
                "so."
            ),
            self._change_stock,
        )
        self.large_button = button(
            tr("Large view…"), tr("The machine in a window of its own."), self._enlarge
        )
        self._message = MessageLabel()
        self._sizes: dict[str, float] = {}
        self._forms = Form(context, "hub"), Form(context, "frame")
        self._chosen = hint(tr("Grey sizes are chosen to suit the rotor. Type over any."))
        self._measure = hint(tr("Grey sizes are placeholders: measure yours, and type over them."))
        self._hub = stacked(self._chosen, self._measure, self._forms[0])
        self._frame = stacked(heading(tr("Frame of the head")), self._forms[1])
        self._no_hub = hint(tr("The struts, the shaft and their bolts are on the Rotor tab."))
        buttons = side_by_side(self.buy_button, self.large_button, self.stock_button)
        for widget in (buttons, self._message, self._no_hub, self._hub, self._frame):
            self.body.addWidget(widget)
        context.document.changed.connect(self._message.hide)
        self.refresh()

    def refresh(self) -> None:
        project, results = self.context.project, self.context.whole_results
        has_hub = project.rotor.has_hub
        has_head, drawn = (
            has_hub and project.head is not None,
            has_hub and self.slider.dimensions.isChecked(),
        )
        if results:
            self._sizes = sizes_in_use(results.machine)
            self._show_chosen(self._sizes, has_hub)
        shown = {
            # A rotor without a hub keeps only its generator's measurements there.
            self._hub: has_hub or "hub.motor_diameter_m" in self._sizes,
            self._chosen: has_hub,
            self._measure: not has_hub,
            self._no_hub: not has_hub,
            self._frame: has_head,
            self.slider: has_hub,
            self.slider.bar: has_head,
            self.slider.reading: has_head,
            self.view: not drawn,
            self.sight_bar: not drawn,
            self.drawing: drawn,
        }
        for widget, visible in shown.items():
            widget.setVisible(visible)
        self.stock_button.setText(self.context.units.say(_USE_STOCK[self._other_stock]))

    def show_pieces(self, ids: Sequence[str]) -> None:
        self.slider.dimensions.setChecked(False)
        self.view.show_pieces(ids)

    @property
    def _other_stock(self) -> Literal["metric", "inch"]:
        return "inch" if self.context.project.workshop.stock == "metric" else "metric"

    def _show_chosen(self, sizes: dict[str, float], has_hub: bool) -> None:
        for form in self._forms:
            lengths = {name: row for name, row in form.rows.items() if row.spec.quantity is Q.SIZE}
            optional = lengths if has_hub else form.rows
            form.set_hidden([name for name, row in optional.items() if row.path not in sizes])
            for row in lengths.values():
                if row.path in sizes and isinstance(row.box, NumberBox):
                    row.box.setPlaceholderText(self.context.units.figure(sizes[row.path], Q.SIZE))

    def _hub_drawing(self) -> Drawing | None:
        outcome = self.context.outcome
        hub = outcome.results.machine.hub if outcome and outcome.results else None
        draw = hub_front if self.slider.side.currentData() == "front" else hub_section
        return draw(hub) if hub else None

    def _change_stock(self) -> None:
        system, project = self._other_stock, self.context.project
        try:
            self.context.document.edit(with_stock(project, system), _USE_STOCK[system])
            self._message.say(
                tr(
                    "Sheet, pipe, magnets and wire are now of this stock, and the coils are "
                    "rewound to suit. Look at the furling and the power."
                ),
                "info",
            )
        except InputError as error:
            self._message.say(self.context.units.say(explain(error, project)))

    def _buy(self) -> None:
        from windesigner.ui.exporting.shopping_dialog import ShoppingDialog

        ShoppingDialog(self.context, self).run()

    def _enlarge(self) -> None:
        dialog = LargeView(self.context, self, self.slider.bar.isVisibleTo(self))
        dialog.view.look(**vars(self.view.sight))
        dialog.exec()
        dialog.view.stop()
        dialog.deleteLater()


class LargeView(QDialog):
    """The machine alone, with the wind's slider if it has a head."""

    def __init__(self, context: Context, parent: QWidget, has_head: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("The assembled machine"))
        self.view, slider = MachineView(context), WindSlider(context)
        layout = QVBoxLayout(self)
        layout.addWidget(self.view, 1)
        layout.addWidget(SightBar(self.view))
        layout.addWidget(slider)
        slider.dimensions.hide()
        slider.setVisible(has_head)
        self.resize(960, 680)
