"""The tower and rotor to scale, beside the wind's profile."""

from typing import Literal, assert_never

import numpy as np

from windesigner.machine.darrieus import Darrieus
from windesigner.machine.machine import resolve
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.model.project import Project
from windesigner.physics.arrays import Floats
from windesigner.physics.site.wind_statistics import height_factor
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Arrow, Dimension, Drawing, Item, Label, Shape, arc, shape
from windesigner.views.site.methods import in_words

_PERSON_M = 1.75


def tower_view(project: Project) -> Drawing | None:
    """The mean wind by height on the left, and the machine with a person for scale on the right."""
    machine = resolve(project)
    if (location := machine.site) is None:
        return None
    site, rotor = location.spec, machine.rotor
    hub, measured, radius = site.hub_height_m, site.measured_height_m, rotor.radius_m
    top = max(hub + rotor.reach_m, 1.05 * measured)
    is_measured = "measured_height_m" not in in_words(location).unused
    width = 0.6 * top  # of the profile, at its top
    tower = 1.25 * top + radius

    def reach(height_m: Floats | float) -> Floats:
        return width * height_factor(height_m, top, site.roughness_length_m)

    heights = np.geomspace(site.roughness_length_m, top, 60)
    ground = "site.roughness_length_m"
    items: list[Item] = [
        shape((-0.15 * top, 0), (tower + radius + 0.2 * top, 0), field=ground),
        shape((0, 0), (0, top), style="thin"),
        Shape(np.column_stack([reach(heights), heights]), "wind", field=ground),
        shape((tower, 0), (tower, hub), field="site.hub_height_m"),
        *rotor_outline(rotor, tower, hub),
        *_person(tower - max(0.12 * top, 1.0)),
        Dimension((tower, 0), (tower, hub), -radius - 0.1 * top, "", "site.hub_height_m", Q.LENGTH),
    ]
    if is_measured:
        items.append(
            Dimension((0, 0), (0, measured), 0.08 * top, "", "site.measured_height_m", Q.LENGTH)
        )
    at_hub = location.year.mean_m_s if location.year else np.nan
    winds = [("Hub", hub, at_hub, "site.hub_height_m")]
    if measured != hub and is_measured:
        winds.append(("Measured", measured, at_hub / location.hub_factor, "site.measured_height_m"))
    for name, height, mean, field in winds:
        tip = (float(reach(height)), height)
        items.append(Arrow((0, height), tip, style="wind"))
        side: Literal["above", "below"] = "above" if height == max(w[1] for w in winds) else "below"
        items.append(Label(tip, name, side, round(mean, 2), Q.WIND_SPEED, field))
    return Drawing("Mean wind by height, and the tower to scale", tuple(items))


def rotor_outline(rotor: HorizontalAxisRotor | Darrieus, x: float, y: float) -> list[Item]:
    """The rotor from upwind, with its middle at a point."""
    match rotor:
        case Darrieus():
            up = np.linspace(-1, 1, 21)
            blade = np.column_stack([rotor.curve.radius_at(up), up * rotor.reach_m])
            blades = [Shape(blade * (side, 1) + (x, y)) for side in (-1, 1)]
            arms = shape((x - rotor.radius_m, y), (x + rotor.radius_m, y), style="thin")
            shaft = shape((x, y), (x, y + rotor.reach_m))
            return [shaft, arms, *blades] if rotor.spec.shape == "straight" else [shaft, *blades]
        case HorizontalAxisRotor():
            angles = np.pi / 2 + 2 * np.pi * np.arange(rotor.blades) / rotor.blades + 0.3
            tips = np.column_stack([np.cos(angles), np.sin(angles)]) * rotor.radius_m + (x, y)
            return [Shape(arc((x, y), rotor.radius_m), "ghost"), *(shape((x, y), t) for t in tips)]
    assert_never(rotor)


def _person(x: float) -> list[Item]:
    strokes = (
        [(-0.12, 0), (0, 0.45), (0.12, 0)],
        [(0, 0.45), (0, 0.84)],
        [(-0.16, 0.5), (0, 0.78), (0.16, 0.5)],
        arc((0, 0.92), 0.08),
    )
    return [Shape(np.array(stroke) * _PERSON_M + (x, 0), "thin") for stroke in strokes]
