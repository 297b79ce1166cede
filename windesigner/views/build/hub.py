"""The hub from upwind and in section."""

import numpy as np

from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.members import disc, oblong, on_circle
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg, msg_in
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Shape, shape


def _shown_radii(hub: HubAssembly) -> Floats:
    """From the root's inner end to a little beyond the plates and the blade's first section."""
    root = hub.root
    end = min(1.25 * max(root.rotor.root_m, root.plate.radius_m), root.rotor.radius_m)
    corners = [root.mitre_end_m, root.clamp_m, root.rotor.root_m]
    return np.union1d(np.linspace(root.inner_m, end, 24), np.clip(corners, root.inner_m, end))


def _extent(hub: HubAssembly, axis: int) -> Floats:
    """The first blade's outline as its radius against its x (`axis` 0) or its y (1)."""
    radii = _shown_radii(hub)
    spans = [hub.root.outline_at(radius)[:, axis] for radius in radii.tolist()]
    low, high = [span.min() for span in spans], [span.max() for span in spans]
    return np.vstack([np.column_stack([radii, low]), np.column_stack([radii, high])[::-1]])


def hub_front(hub: HubAssembly) -> Drawing:
    """The roots on the rear plate, with the front plate taken off."""
    root, flange, outline = hub.root, hub.flange, _extent(hub, 0)
    radius, circle = root.plate.radius_m, flange.stud_circle_m / 2
    items: list[Item] = [Shape(disc(2 * radius), "part", field="hub.plate_diameter_m")]
    places = root.places
    if not len(root.bolts.points_m):  # one strip runs through to both blades
        outline, places = np.vstack([outline, -outline]), places[:1]
    for place in places:
        turned = place.points(np.column_stack([outline[:, 1], 0 * outline[:, 0], outline[:, 0]]))
        items.append(Shape(turned[:, [2, 0]], "part", field="hub.root_thickness_m"))
    centre, *studs = flange.holes
    holes = [(centre, "hub.centre_hole_m")]
    holes += [(hole, "hub.stud_diameter_m") for hole in studs]
    holes += [(hole, "hub.bolt_diameter_m") for hole in hub.plate_bolts.holes]
    for hole, field in holes:
        items.append(
            Shape(disc(hole.diameter_m) + np.array([hole.x_m, hole.y_m]), "line", True, field)
        )
    reach = float(np.max(outline[:, 0]))
    items += [
        Shape(disc(2 * radius), "ghost", True, "hub.plate_diameter_m"),
        Shape(on_circle(circle, range(0, 361, 5)), "axis", field="hub.stud_circle_m"),
        shape((0, 0), (reach, 0), style="axis"),
        Dimension((0, -radius), (0, radius), 1.1 * reach, msg("Plates Ø"), "hub.plate_diameter_m"),
        Dimension((0, -circle), (0, circle), -1.1 * reach, msg("Studs on Ø"), "hub.stud_circle_m"),
    ]
    return Drawing(msg("The roots on the hub, from upwind"), tuple(items))


def hub_section(hub: HubAssembly) -> Drawing:
    """Through the shaft and the first blade, with the wind from the left."""
    root, flange, face = hub.root, hub.flange, hub.face_m
    radius, plate, half = root.plate.radius_m, root.plate.thickness_m, root.thickness_m / 2
    axle, end = flange.shaft_diameter_m, hub.depth_m + 2 * flange.shaft_diameter_m

    def across(start: float, length: float, diameter: float, field: str = "") -> Shape:
        return Shape(oblong(start, -diameter / 2, length, diameter), "part", field=field)

    blade = _extent(hub, 1)[:, ::-1] * [-1, 1]
    plates = (half, -half - plate)[: root.plate.count]
    items: list[Item] = [Shape(blade, "part", field="hub.root_thickness_m")]
    items += [across(start, plate, 2 * radius, "hub.plate_thickness_m") for start in plates]
    items.append(across(face, end - face, axle, "hub.shaft_diameter_m"))
    behind = face + flange.thickness_m
    if stack := hub.stack:
        for start in (0.0, stack.length_m - stack.disc_thickness_m)[: stack.discs]:
            items.append(across(behind + start, stack.disc_thickness_m, 2 * stack.disc_radius_m))
        (front, back), (inner, outer) = stack.stator_span_m, stack.stator_radii_m
        for low in (inner, -outer):
            items.append(Shape(oblong(behind + front, low, back - front, outer - inner), "part"))
        items.append(Label((behind + back, -outer), msg("stator"), "right"))
    items.append(across(face, flange.length_m, flange.housing_diameter_m, "hub.centre_hole_m"))
    items.append(across(face, flange.thickness_m, flange.diameter_m))
    stud, last = flange.stud_circle_m / 2, behind
    lines = [(level, face - root.stud_grip_m, last) for level in (-stud, stud)]
    lines += [(r, face - root.stack_m, face) for r in set(root.bolts.points_m[:, 0].tolist())]
    for level, start, stop in lines:
        items.append(shape((start - axle / 2, level), (stop + axle / 2, level), style="axis"))
    gap, low = 0.08 * blade[:, 1].max(), -radius
    items += [
        shape((-half - plate - gap, 0), (end + gap, 0), style="axis"),
        Dimension((half, low), (face, low), -gap, msg("Plate"), "hub.plate_thickness_m"),
        Dimension(
            (-half, radius),
            (half, radius),
            13.2 * gap - radius,
            msg_in("of a blade", "Root"),
            "hub.root_thickness_m",
        ),
        Dimension((end, -axle / 2), (end, axle / 2), -gap, msg("Axle Ø"), "hub.shaft_diameter_m"),
        Dimension((-half, 0), (-half, root.rotor.root_m), plate + 2 * gap, msg("Blade from r")),
    ]
    return Drawing(msg("Through the hub, wind from the left"), tuple(items))
