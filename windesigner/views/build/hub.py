"""The hub from upwind and in section."""

from collections.abc import Iterator

import numpy as np

from windesigner.machine.hub.alternator_pieces import stator_span_m
from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.hub.motor import Motor
from windesigner.machine.hub.pieces import mount_parts, rotor_parts
from windesigner.machine.members import Member, Plate, disc, oblong, on_circle
from windesigner.machine.pieces.fasteners import Fastener
from windesigner.machine.pieces.forms import Turned
from windesigner.machine.solids import inset_m
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg, msg_in
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Shape, shape

_ABOVE_ONLY = ("root_bolt", "stator_stud")
_FIELDS = {
    "hub_plate": "hub.plate_thickness_m",
    "root_bolt": "hub.bolt_diameter_m",
    "stud": "hub.stud_diameter_m",
    "bearing_hub": "hub.centre_hole_m",
    "shaft_boss": "hub.centre_hole_m",
    "axle": "hub.shaft_diameter_m",
    "motor": "hub.motor_diameter_m",
}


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


def bought_sizes(hub: HubAssembly) -> dict[str, float]:
    """By path, the sizes in use of the bearing hub, or of the generator and its boss."""
    flange, pair, motor = hub.flange, hub.flange.bearings, hub.motor
    found = {
        "hub.stud_circle_m": flange.stud_circle_m,
        "hub.shaft_diameter_m": flange.shaft_diameter_m,
        "hub.stud_diameter_m": flange.stud_diameter_m,
        "hub.centre_hole_m": flange.centre_hole_m,
        "hub.flange_diameter_m": flange.diameter_m,
        "hub.flange_thickness_m": flange.thickness_m,
        "hub.barrel_diameter_m": flange.housing_diameter_m,
        "hub.barrel_length_m": flange.length_m,
    }
    if pair:
        found["hub.nose_diameter_m"] = pair.nose_diameter_m
        found["hub.bearing_spacing_m"] = pair.spacing_m
        found["hub.axle_diameter_m"] = pair.axle_m
    return found | motor_sizes(motor)


def motor_sizes(motor: Motor | None) -> dict[str, float]:
    """By path, the measurements of a bought generator."""
    if motor is None:
        return {}
    return {
        "hub.motor_diameter_m": motor.diameter_m,
        "hub.motor_length_m": motor.length_m,
        "hub.motor_bolt_circle_m": motor.bolt_circle_m,
        "hub.motor_bolt_diameter_m": motor.bolt_m,
    }


def measure_yours(hub: HubAssembly) -> Text:
    """What carries the rotor, and how far its sizes can be trusted."""
    if hub.motor:
        return msg(
            "The generator carries the rotor on its own shaft. Sizes that you have not given are "
            "placeholders: measure yours and enter them on the Build tab, and ask its maker what "
            "load its bearings take."
        )
    if listed := hub.flange.listed:
        return msg(
            "The hub is drawn as this one: {hub}. Makers differ, and sizes that you have not given "
            "are placeholders: measure yours and enter them on the Build tab.",
            hub=listed.name,
        )
    return msg(
        "The hub is none of the listed ones: find one like it, or have it turned. Sizes that you "
        "have not given are placeholders: measure yours and enter them on the Build tab."
    )


def _in_section(member: Member) -> Iterator[Floats]:
    """Its outlines, downwind against radius, with what stands on a circle turned into the plane."""
    form, seen = member.form, set()
    for place in member.places:
        level, off = round(float(place.origin_m[1]), 6), float(np.hypot(*place.origin_m[::2]))
        if (level, round(off, 6)) in seen:
            continue
        seen.add((level, round(off, 6)))
        if isinstance(form, Turned):
            radius, z = np.array(form.profile_m).T
            outline = np.column_stack([-level - z * place.axes[2, 1], radius])
        elif isinstance(form, Fastener) and form.kind == "bolt":
            shank, head = form.thread.diameter_m / 2, form.thread.across_flats_m / 2
            top, end = -form.thread.head_m, form.length_m
            z, side = np.array([(top, head), (0, head), (0, shank), (end, shank)]).T
            outline = np.column_stack(
                [-level - np.append(z, z[::-1]), off + np.append(side, -side[::-1])]
            )
        elif not len(own := member.own_solid.vertices_m):
            continue  # its holes leave nothing of it, which is flagged
        else:
            points = place.points(own)
            radii, back = np.hypot(points[:, 0], points[:, 2]), -points[:, 1]
            if isinstance(form, Fastener) and off > 1e-6:
                radii = off + own[:, 0]
            elif (
                isinstance(form, Plate)
                and not off
                and inset_m(form.outline_m, np.zeros((1, 2))) > 0
            ):
                bore = [hole.diameter_m / 2 for hole in form.holes if not (hole.x_m or hole.y_m)]
                radii = np.array([max(bore, default=0.0), radii.max()])
            outline = oblong(back.min(), radii.min(), np.ptp(back), np.ptp(radii))
        yield outline
        if not member.id.startswith(_ABOVE_ONLY):
            yield outline * [1, -1]


def hub_section(hub: HubAssembly) -> Drawing:
    """Through the shaft and the first blade, with the wind from the left."""
    root, face = hub.root, hub.seat_m
    radius, plate, half = root.plate.radius_m, root.plate.thickness_m, root.thickness_m / 2
    axle, end = hub.flange.shaft_diameter_m, hub.back_m + hub.axle_tail_m
    blade = _extent(hub, 1)[:, ::-1] * [-1, 1]
    blade[:, 1] = blade[:, 1].clip(min=min(hub.flange.centre_hole_m / 2, radius))
    items: list[Item] = [Shape(blade, "part", field="hub.root_thickness_m")]
    members = (*rotor_parts(hub).members, *mount_parts(hub, hub.axle_tail_m).members)
    for member in members:
        if member not in root.members and member.id != "split_pin":
            field = _FIELDS.get(member.id, "")
            items += [Shape(each, "part", field=field) for each in _in_section(member)]
    if made := hub.alternator:
        middle = hub.face_m - sum(stator_span_m(made)) / 2
        items.append(Label((middle, -made.stator_radius_m), msg("stator"), "below"))
    if motor := hub.motor:
        middle = hub.front_m + motor.length_m / 2
        items.append(Label((middle, -motor.diameter_m / 2), msg("generator"), "below"))
    seat = hub.face_m + hub.flange.length_m if hub.motor else hub.overhang_m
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
        Dimension(
            (seat, -axle / 2),
            (seat, axle / 2),
            seat - end - gap,
            msg("Axle Ø"),
            "hub.shaft_diameter_m",
        ),
        Dimension((-half, 0), (-half, root.rotor.root_m), plate + 2 * gap, msg("Blade from r")),
    ]
    return Drawing(msg("Through the hub, wind from the left"), tuple(items))
