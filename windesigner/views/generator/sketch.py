"""The pieces of the sketch from rotor to load."""

import numpy as np

from windesigner.text.message import Text
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Item, Label, Shape, shape

# The sketch has no scale. Its parts stand along y = 0, and their values in lines above and below.
RAIL = 0.45
LINE = 0.46
ABOVE, BELOW = 2.1, -1.35
MACHINE_X = 2.6

Line = tuple[Text, float, Q, str]  # symbol, value, quantity, field


def caption(x: float, top: float, title: Text, lines: list[Line]) -> list[Item]:
    return [
        Label((x, top), title),
        *(
            Label((x, top - row * LINE), text, "centre", value, quantity, f"generator.{field}")
            for row, (text, value, quantity, field) in enumerate(lines, start=1)
        ),
    ]


def box(x: float, half_width: float, half_height: float, y: float = 0, field: str = "") -> Shape:
    corners = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * [half_width, half_height] + [x, y]
    return Shape(corners, "part", field=field and f"generator.{field}")


def wires(start: float, end: float, field: str = "") -> list[Item]:
    path = field and f"generator.{field}"
    return [shape((start, y), (end, y), field=path) for y in (-RAIL, RAIL)]
