"""Lists of the sheet and pipe that a workshop can buy, which fill in the head's dimensions."""

from PySide6.QtWidgets import QGridLayout, QWidget

from windesigner.machine.machine import resolve
from windesigner.model.materials import MATERIALS, material_key
from windesigner.text.message import listed, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.inputs import ChoiceBox
from windesigner.ui.widgets.labels import plain_label, tooltip


class _Chooser(QWidget):
    """A label, and lists in pairs beside it, kept in step with the design."""

    def __init__(self, context: Context, label: str, tip: str) -> None:
        super().__init__()
        self.context = context
        self.boxes: list[ChoiceBox] = []
        self._label = label
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.addWidget(plain_label(label, wrap=False), 0, 0)
        for column in range(3):
            self._grid.setColumnStretch(column, 2 if column == 0 else 3)
        self.setToolTip(tooltip(tip))
        context.document.changed.connect(self.refresh)
        context.display_changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        offers = self.offers()
        for index in range(len(self.boxes), len(offers)):
            box = ChoiceBox()
            box.setAccessibleName(f"{self._label} {index + 1}")
            box.activated.connect(self._activated)
            self._grid.addWidget(box, index // 2, 1 + index % 2)
            self.boxes.append(box)
        for index, box in enumerate(self.boxes):
            box.setVisible(index < len(offers))
            if index < len(offers):
                choices, current = offers[index]
                box.offer(choices if current else choices | {"": tr("Other")}, current)

    def offers(self) -> list[tuple[dict[str, str], str]]:
        """Each list's words by key, and its present key, which is empty for none of them."""
        raise NotImplementedError

    def choose(self, index: int, key: str) -> None:
        """Make the edit for a choice in one of the lists."""
        raise NotImplementedError

    def _activated(self) -> None:
        index = next(i for i, box in enumerate(self.boxes) if box is self.sender())
        if key := self.boxes[index].currentData():
            self.choose(index, key)


class SheetChooser(_Chooser):
    """The vane's material and stock thickness."""

    def __init__(self, context: Context) -> None:
        tip = tr("Another material comes in the stock thickness that is nearest in weight.")
        super().__init__(context, tr("Stock sheet"), tip)

    def offers(self) -> list[tuple[dict[str, str], str]]:
        if (built := resolve(self.context.project).head) is None:
            return []
        head = built.spec
        key = material_key(head.vane_density_kg_m3)
        sold = built.as_sold(MATERIALS[key]).thicknesses_m if key else ()
        thicknesses = {repr(each): self.context.units.text(each, Q.SIZE, 3) for each in sold}
        return [
            ({key: self.context.units.say(each.name) for key, each in MATERIALS.items()}, key),
            (thicknesses, repr(head.vane_thickness_m) if head.vane_thickness_m in sold else ""),
        ]

    def choose(self, index: int, key: str) -> None:
        built, document = resolve(self.context.project).head, self.context.document
        if index == 1:
            document.set_value("head.vane_thickness_m", float(key))
        elif built and key != material_key(built.spec.vane_density_kg_m3):
            head, sheet = built.spec, built.as_sold(MATERIALS[key])
            changes = {
                "head.vane_density_kg_m3": sheet.density_kg_m3,
                "head.vane_thickness_m": sheet.as_heavy_as(
                    head.vane_thickness_m, head.vane_density_kg_m3
                ),
            }
            document.set_values(changes, msg("Vane material"))


class PipeChooser(_Chooser):
    """The stock pipe of each section of the arm, or of the boom."""

    def __init__(self, context: Context) -> None:
        super().__init__(
            context, tr("Stock pipe"), tr("Steel pipe, by its bore and outside diameter.")
        )

    def offers(self) -> list[tuple[dict[str, str], str]]:
        if (head := resolve(self.context.project).head) is None:
            return []

        pipes = {
            pipe.name: self.context.units.say(listed((pipe.name, Q.SIZE.of(pipe.diameter_m))))
            for pipe in head.stock.pipes
        }
        return [(pipes, head.stock.pipe(tube.diameter_m).name) for tube in head.tubes]

    def choose(self, index: int, key: str) -> None:
        head = resolve(self.context.project).head
        assert head is not None
        pipe = next(each for each in head.stock.pipes if each.name == key)
        field = head.tubes[index].field
        changes = {f"head.{field}diameter_m": pipe.diameter_m}
        if hasattr(head.spec, f"{field}wall_m"):
            changes[f"head.{field}wall_m"] = pipe.wall_m
        self.context.document.set_values(changes, msg("Stock pipe"))
