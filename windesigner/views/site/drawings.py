"""The tower and rotor to scale, beside the wind's profile."""

from typing import Literal

import numpy as np

from windesigner.machine.machine import resolve
from windesigner.model.project import Project
from windesigner.physics.arrays import Floats
from windesigner.physics.site.wind_statistics import height_factor
from windesigner.text.message import msg, msg_in
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Arrow, Dimension, Drawing, Item, Label, Shape, arc, shape
from windesigner.views.rotor_kinds import rotor_views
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
        *rotor_views(machine).outline(tower, hub),
        *_person(tower - max(0.12 * top, 1.0)),
        Dimension((tower, 0), (tower, hub), -radius - 0.1 * top, "", "site.hub_height_m", Q.LENGTH),
    ]
    if is_measured:
        items.append(
            Dimension((0, 0), (0, measured), 0.08 * top, "", "site.measured_height_m", Q.LENGTH)
        )
    at_hub = location.year.mean_m_s if location.year else np.nan
    winds = [(msg_in("wind at a height", "Hub"), hub, at_hub, "site.hub_height_m")]
    if measured != hub and is_measured:
        winds.append(
            (
                msg_in("wind at a height", "Measured"),
                measured,
                at_hub / location.hub_factor,
                "site.measured_height_m",
            )
        )
    for name, height, mean, field in winds:
        tip = (float(reach(height)), height)
        items.append(Arrow((0, height), tip, style="wind"))
        side: Literal["above", "below"] = "above" if height == max(w[1] for w in winds) else "below"
        items.append(Label(tip, name, side, round(mean, 2), Q.WIND_SPEED, field))
    return Drawing(msg("Mean wind by height, and the tower to scale"), tuple(items))


def _person(x: float) -> list[Item]:
    strokes = (
        [(-0.12, 0), (0, 0.45), (0.12, 0)],
        [(0, 0.45), (0, 0.84)],
        [(-0.16, 0.5), (0, 0.78), (0.16, 0.5)],
        arc((0, 0.92), 0.08),
    )
    return [Shape(np.array(stroke) * _PERSON_M + (x, 0), "thin") for stroke in strokes]
