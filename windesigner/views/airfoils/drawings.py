"""An airfoil's outline, to scale, with its thickness and camber."""

import numpy as np

from windesigner.machine.airfoils.chord_line import normal_outline
from windesigner.model.airfoil import Outline
from windesigner.physics.airfoils.sections import proportions
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label, Shape, shape

FRAME = ((0.0, -0.09), (1.0, 0.15))
NO_CAMBER = 0.0005


def outline_drawing(name: Text, outline: Outline | None) -> Drawing:
    """The section at unit chord, with its chord line and mean line."""
    chord = shape((0, 0), (1, 0), style="axis")
    if outline is None:
        return Drawing(
            name, (chord, Label((0.5, 0.02), msg("No outline is known"), "above")), FRAME
        )
    outline = normal_outline(outline)
    found = proportions(outline.x, outline.y)

    def height(values: Floats, position: float) -> tuple[float, float]:
        return position, float(np.interp(position, found.x, values))

    thickest, highest = found.thickness_position, found.camber_position
    top, bottom = float(found.upper.max()) + 0.01, min(float(found.lower.min()), 0.0) - 0.01
    ends = np.interp([0.15, 0.8], found.x, found.upper - found.lower)
    is_sheet = ends.min() > 0.95 * found.thickness
    thick = Q.FRACTION.of(found.thickness, ".1f")
    thickness = (
        msg("Thickness {size}", size=thick)
        if is_sheet
        else msg(
            "Thickness {size} at {place} of the chord",
            size=thick,
            place=Q.FRACTION.of(thickest, ".0f"),
        )
    )
    items: list[Item] = [
        Shape(np.column_stack([outline.x, outline.y]), "part"),
        chord,
        Label((0.5, top), thickness, "above"),
    ]
    if not is_sheet:
        items.append(shape(height(found.lower, thickest), (thickest, top), style="thin"))
    if abs(found.camber) < NO_CAMBER:
        return Drawing(name, (*items, Label((0.5, bottom), msg("No camber"), "below")), FRAME)
    camber = msg(
        "Camber {size} at {place} of the chord",
        size=Q.FRACTION.of(found.camber, ".1f"),
        place=Q.FRACTION.of(highest, ".0f"),
    )
    items += [
        Shape(np.column_stack([found.x, found.mean_line]), "ghost"),
        shape(height(found.mean_line, highest), (highest, bottom), style="thin"),
        Label((0.5, bottom), camber, "below"),
    ]
    return Drawing(name, tuple(items), FRAME)
