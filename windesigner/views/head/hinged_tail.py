"""The inclined-hinge tail from above, from the side and in words."""

import cmath
import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from windesigner.analysis.head.pose import HeadPose
from windesigner.machine.head.hinged_tail import HingedTailAssembly
from windesigner.model.head import HingedTailHead
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.text.message import msg, msg_in
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Angle, Drawing, Item, Label
from windesigner.views.head import sketch
from windesigner.views.head.look import TAIL_SOURCE, HeadLook
from windesigner.views.head.sketch import Pen, point, towards
from windesigner.views.method import Method
from windesigner.views.table import Value

_TAIL = Method(
    msg("Tail on an inclined hinge"),
    msg(
        "The vane's normal force is N = Cn·½ρ·(k·V)²·h·w, with k the share of the wind left in the "
        "wake. It acts at r from the hinge: the front edge's distance plus w·Cm/Cn. About the "
        "hinge, M lifting = N·r·cos ε equals M weight = m·g·L·sin ε·sin γ, between two stops; γ is "
        "the swing from the lowest point. About the tower, M rotor equals the vertical part of N's "
        "moment, which on the low stop is N·(r + b·cos ψ), with b from tower to hinge and ψ its "
        "angle to the boom."
    ),
    TAIL_SOURCE,
    msg(
        "Compared only with a simulator and with one doubtful curve. The wind in the wake is an "
        "estimate, as are the forces on a vane that is not square. The wind on the boom is left "
        "out."
    ),
)


def look(head: HingedTailAssembly) -> HeadLook:
    """Its summary also gives what holds the tail down."""
    tail = head.vane
    return HeadLook(
        partial(_top_view, head),
        partial(_side_view, head),
        _TAIL,
        vane_name=msg("Tail"),
        angle_name=msg("Tail swing"),
        start_name=msg("Starts to furl (tail leaves its stop)"),
        figures=(
            (msg("Mass of the boom"), Value(head.tubes[0].body.mass_kg, Q.MASS, 3)),
            (msg("Mass of the tail, with ballast"), Value(head.swinging.mass_kg, Q.MASS, 3)),
            (msg("Its centre, from the hinge"), Value(head.along_boom_m(head.swinging), Q.SIZE, 3)),
            (msg("Aspect ratio of the vane"), Value(head.aspect_ratio, Q.NUMBER, 3)),
            (
                msg("Greatest weight moment m·g·L·sin ε"),
                Value(tail.greatest_weight_moment_nm, Q.MOMENT),
            ),
            (msg("γ on the low stop"), Value(tail.rest_swing_deg, Q.ANGLE, 3)),
        ),
    )


def _body(built: HingedTailAssembly, angle_deg: float) -> Floats:
    """Rows of x, y, z from the hinge: the boom's end, then the vane's four corners."""
    head, tail, angle = built.spec, built.vane, np.array(angle_deg)
    boom = np.array(tail.boom_direction(angle))
    up = np.array(tail.vane_upright(angle)) * head.vane_height_m / 2
    front, back = head.vane_radius_m * boom, (head.vane_radius_m + head.vane_width_m) * boom
    return np.array([head.boom_length_m * boom, front + up, back + up, back - up, front - up])


def _in_plan(built: HingedTailAssembly, angle_deg: float) -> list[complex]:
    return [
        complex(*built.vane.hinge_point[:2]) + complex(x, y) for x, y, _ in _body(built, angle_deg)
    ]


def _top_view(built: HingedTailAssembly, pose: HeadPose | None, forces: bool) -> Drawing:
    """The plan, turned by the pose's yaw, with the tail swung about its hinge."""
    head, radius_m, hinge = built.spec, built.radius_m, complex(*built.vane.hinge_point[:2])
    pen = Pen(pose.yaw_deg, posed=True) if pose else Pen()
    swing, lean = pose.vane_angle_deg if pose else 0, head.hinge_angle_deg
    end, *vane = _in_plan(built, swing)
    stopped, *stopped_vane = _in_plan(built, head.swing_deg)
    stop_deg = math.degrees(cmath.phase(stopped - hinge))
    # A pin that leans straight away from the tower has its angle measured at the tower.
    lean_from = 0j if head.hinge_place_deg is None else hinge
    items = [
        *sketch.rotor_from_above(pen, head, radius_m),
        pen.bar(0, hinge, 0.03 * radius_m, "hinge_offset_m"),
        pen.bar(hinge, end, head.boom_diameter_m, "boom_diameter_m"),
        pen.line(*vane, style="part", field="wake_speed_ratio"),
        sketch.tower_from_above(pen, radius_m),
        pen.disc(hinge, 0.025 * radius_m, "hinge_tilt_deg"),
        pen.angle(
            lean_from, (0.5 if pose else 1.1) * radius_m, (0, lean), msg("Hinge"), "hinge_angle_deg"
        ),
        pen.angle(
            hinge,
            0.6 * radius_m,
            (0, head.rest_angle_deg),
            msg_in("the tail's angle on its low stop", "Rest"),
            "rest_angle_deg",
        ),
        pen.angle(hinge, 0.8 * radius_m, (stop_deg, 0), msg("High stop"), "swing_deg"),
        pen.length(0, hinge, 0.12 * radius_m, "", "hinge_offset_m", main=False),
    ]
    if head.hinge_place_deg is not None:
        span = (0, head.hinge_place_deg)
        items.append(
            pen.angle(0, 0.3 * radius_m, span, msg("To hinge"), "hinge_place_deg", main=False)
        )
    if pose is None:
        items += [
            pen.line(
                *(lean_from + 1.15 * radius_m * at for at in (towards(lean), 0, 1)), style="thin"
            ),
            pen.line(hinge, hinge + 0.9 * radius_m, style="thin"),
            pen.line(hinge, stopped, style="ghost"),
            pen.line(*stopped_vane, stopped_vane[0], style="ghost"),
        ]
        return sketch.plan(msg("Head from above"), head, items)
    items += sketch.wind_and_thrust(pen, head, radius_m, pose, forces)
    if forces:
        bearing = float(built.vane.force_bearings_deg(np.array(swing))[0])
        step = towards(bearing) * sketch.arrow_scale(pose, radius_m)
        items += pen.force(sum(vane) / 4, step, pose.vane_horizontal_n, msg("Tail"))
    reach = abs(hinge) + max(head.boom_length_m, head.vane_radius_m + head.vane_width_m)
    swept = [reach + 0j, reach * towards(head.rest_angle_deg + 20)]
    swept += sketch.swept_by_rotor(head, radius_m)
    return sketch.plan(msg("From above, wind from the left"), head, items, swept)


def _side_view(built: HingedTailAssembly, pose: HeadPose | None, forces: bool) -> Drawing:
    """Square to the boom, which rises as it swings; with no pose, also square to the hinge."""
    head, pen, tail = built.spec, Pen(posed=pose is not None), built.vane
    body = _body(built, pose.vane_angle_deg if pose else 0)
    heading = body[0, :2] / np.hypot(*body[0, :2])
    end, *vane, axis = (
        complex(row[:2] @ heading, row[2]) for row in np.vstack([body, tail.hinge_axis])
    )
    along, size = end / abs(end), head.boom_length_m
    gap = head.vane_height_m / 2 + 0.1 * size
    items: list[Item] = [
        pen.line(*vane, style="part", field="vane_density_kg_m3"),
        pen.bar(0, end, head.boom_diameter_m, "boom_wall_m"),
        pen.bar(-0.14 * size * axis, 0.06 * size * axis, head.boom_diameter_m, "hinge_tilt_deg"),
        pen.length(0, end, -gap, msg("Boom"), "boom_length_m"),
        pen.length(0, head.vane_radius_m * along, 0.25 * size, "", "vane_radius_m"),
    ]
    if pose is None:
        items += [
            pen.length(vane[0], vane[1], 0.08 * size, "w", "vane_width_m"),
            pen.length(vane[1], vane[2], 0.08 * size, "h", "vane_height_m"),
            *_hinge_detail(pen, head, complex(-0.65 * size - head.hinge_offset_m, 0)),
            *_notes(built, complex(0, -gap - 0.22 * size)),
        ]
        return Drawing(msg("Hinge, and tail at rest"), tuple(items))
    items += [
        pen.line(0, size, style="ghost"),
        pen.line(vane[0], vane[1], field="vane_width_m"),
        pen.line(vane[1], vane[2], field="vane_height_m"),
    ]
    if forces:
        mass_kg = built.swinging.mass_kg
        centre, weight_n = along * tail.mass_moment_kg_m / mass_kg, mass_kg * GRAVITY_M_S2
        items.append(
            Angle(
                (0, 0),
                0.9 * size,
                0,
                math.degrees(cmath.phase(end)),
                msg_in("the angle by which the tail has risen", "Rise"),
            )
        )
        items += pen.force(centre, -0.45j * size / math.sqrt(weight_n), weight_n, msg("Weight"))
    reach = max(size, head.vane_radius_m + head.vane_width_m)
    top = head.vane_height_m / 2 + reach * math.sin(math.radians(min(2 * head.hinge_tilt_deg, 90)))
    frame = (-0.15 * size, -max(gap, 0.6 * size)), (reach + 0.2 * head.vane_height_m, top)
    return Drawing(msg("Tail, from its side"), tuple(items), frame)


def _hinge_detail(pen: Pen, head: HingedTailHead, tower: complex) -> Iterator[Item]:
    """The tower's top and the hinge pin, in the plane in which the pin leans."""
    size, pin = head.boom_length_m, towards(90 - head.hinge_tilt_deg)
    apart = 0.0 if head.hinge_place_deg is None else head.hinge_place_deg - head.hinge_angle_deg
    hinge = tower + head.hinge_offset_m * towards(apart).real
    yield pen.bar(tower - 0.2j * size, tower + 0.1j * size, 0.06 * size)
    yield pen.bar(tower - 0.1j * size, hinge - 0.1 * size * pin, 0.03 * size)
    yield pen.bar(hinge - 0.14 * size * pin, hinge + 0.06 * size * pin, head.boom_diameter_m)
    yield pen.line(hinge, hinge + 0.3 * size * pin, style="axis")
    yield pen.line(hinge, hinge + 0.3j * size, style="thin")
    yield pen.angle(
        hinge, 0.27 * size, (90 - head.hinge_tilt_deg, 90), msg("Tilt ε"), "hinge_tilt_deg"
    )
    yield Label(point(tower - 0.34j * size), msg("Square to the lean"), "below")
    if not apart:
        yield pen.length(tower, hinge, -0.26 * size, "", "hinge_offset_m", main=False)


def _notes(built: HingedTailAssembly, at: complex) -> Iterator[Label]:
    """What the views cannot show in true size."""
    head, tail = built.spec, built.vane
    joint = math.acos(float(np.array(tail.boom_direction(np.array(0.0))) @ tail.hinge_axis))
    notes = [
        (sketch.sheet_label(head), head.vane_thickness_m, Q.SIZE, "head.vane_thickness_m"),
        (msg("Boom of steel pipe, Ø"), head.boom_diameter_m, Q.SIZE, "head.boom_diameter_m"),
        (msg("Pipe wall"), head.boom_wall_m, Q.SIZE, "head.boom_wall_m"),
        (msg("Boom to top of pin"), math.degrees(joint), Q.ANGLE, ""),
        (msg("Swing about pin"), head.swing_deg, Q.ANGLE, "head.swing_deg"),
    ]
    if head.extra_mass_kg:
        notes.append((msg("Ballast, mid-vane"), head.extra_mass_kg, Q.MASS, "head.extra_mass_kg"))
    step = 0.055 * (head.vane_height_m + head.boom_length_m)
    for line, (text, value, quantity, field) in enumerate(notes):
        yield Label(point(at - 1j * line * step), text, "right", value, quantity, field)
