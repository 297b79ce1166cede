"""A sketch of the way from rotor to battery, with the design's values."""

import numpy as np

from windesigner.machine.generator.kinds import AnyGeneratorModel
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label, Shape, arc, shape
from windesigner.views.generator.kinds import view_of
from windesigner.views.generator.sketch import BELOW, MACHINE_X, Line, box, caption


def circuit_sketch(generator: AnyGeneratorModel) -> Drawing:
    """Rotor, shaft and generator, and what follows them for this kind."""
    spec = generator.spec
    blade = np.array([[0, 0], [-0.16, 0.3], [-0.05, 1.3], [0.04, 1.3], [0.12, 0.3]])
    lines: list[Line] = [
        (msg("Sticking"), generator.sticking_torque_nm, Q.MOMENT, "sticking_torque_nm"),
        (msg("Gear ratio"), spec.gear_ratio, Q.NUMBER, "gear_ratio"),
    ]
    items: list[Item] = [
        Shape(blade * 0.8, "part"),
        Shape(-blade * 0.8, "part"),
        shape((0, 0), (MACHINE_X - 0.7, 0), field="generator.sticking_torque_nm"),
        Shape(arc((MACHINE_X, 0), 0.7), "part"),
        Label((MACHINE_X, 0), "G"),
        *caption(1.0, BELOW, msg("Shaft"), lines),
    ]
    if spec.gear_ratio != 1:
        items.append(box(1.0, 0.3, 0.4, field="gear_ratio"))
    items += view_of(generator).sketch()
    return Drawing(msg("From rotor to load (a sketch)"), tuple(items), ((-0.6, -2.5), (10.4, 2.4)))
