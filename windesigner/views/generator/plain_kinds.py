"""What is shown of the two kinds that have no circuit: a measured table and a controller."""

from dataclasses import dataclass

import numpy as np

from windesigner.machine.generator.kinds import TableGeneratorModel, TrackingGeneratorModel
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Item, Label, Shape
from windesigner.views.generator.kind_view import KindView
from windesigner.views.generator.sketch import (
    ABOVE,
    BELOW,
    LINE,
    MACHINE_X,
    Line,
    box,
    caption,
    wires,
)
from windesigner.views.method import Method

_TABLE = Method(
    msg("Measured generator"),
    msg(
        "Shaft and electrical power are linear between the readings. The shaft's torque is never "
        "taken as less than the sticking torque."
    ),
    msg("The table in the project."),
    msg(
        "Holds for the load that it was measured with. Beyond its ends it is extended, and dashed."
    ),
)
_TRACKING = Method(
    msg("Ideal tracking controller"),
    msg(
        "The load follows the optimum cubic line up to the power limit. Past that it is constant "
        "and the rotor speeds up."
    ),
    msg("An ideal, for comparison or for a grid inverter."),
    msg("The efficiency is the same at every power, and the controller uses none itself."),
)


@dataclass(frozen=True)
class TableView(KindView):
    generator: TableGeneratorModel

    def methods(self) -> tuple[Method, ...]:
        return (_TABLE,)

    def sketch(self) -> list[Item]:
        """The load as a box that holds a small plot of the readings."""
        generator = self.generator.spec
        across = 5.2 + 3.6 * np.array(generator.rpm) / generator.rpm[-1]
        items: list[Item] = [*wires(MACHINE_X + 0.54, 5.0), box(7.0, 2.0, 1.0)]
        texts = {"shaft_w": msg("Shaft, at most"), "electrical_w": msg("Electrical, at most")}
        for name, text in texts.items():
            watts, field = np.array(getattr(generator, name)), f"generator.{name}"
            points = np.column_stack([across, -0.85 + 1.7 * watts / max(generator.shaft_w)])
            row = ABOVE - LINE if name == "shaft_w" else BELOW
            items += [
                Shape(points, "line", field=field),
                Label((7.0, row), text, "centre", watts.max(), Q.POWER, field),
            ]
        top = Label((7.0, BELOW - LINE), msg("Measured up to"), "centre", generator.rpm[-1], Q.RPM)
        return [*items, Label((7.0, ABOVE), msg("Measured load")), top]


@dataclass(frozen=True)
class TrackingView(KindView):
    generator: TrackingGeneratorModel

    def methods(self) -> tuple[Method, ...]:
        return (_TRACKING,)

    def sketch(self) -> list[Item]:
        generator = self.generator.spec
        lines: list[Line] = [
            (msg("Efficiency"), generator.efficiency, Q.FRACTION, "efficiency"),
            (msg("Limit"), generator.power_limit_w, Q.POWER, "power_limit_w"),
        ]
        items = [*wires(MACHINE_X + 0.54, 5.6), box(7.0, 1.4, 0.8), Label((7.0, 0), "P ∝ n³")]
        return items + caption(7.0, ABOVE, msg("Controller"), lines)
