"""The fixed tail from above, from the side and in words."""

from functools import partial

from windesigner.analysis.head.fixed_tail import tail_volume
from windesigner.analysis.head.pose import HeadPose
from windesigner.machine.head.fixed_tail import FixedTailAssembly
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label
from windesigner.views.head import sketch
from windesigner.views.head.look import TAIL_SOURCE, HeadLook
from windesigner.views.head.sketch import Pen, point
from windesigner.views.method import Method
from windesigner.views.table import Value

_METHOD = Method(
    msg("Fixed tail"),
    msg(
        "The vane meets the wind at the yaw δ, and its normal force is N = Cn·½ρ·(k·V)²·h·w, with "
        "k the share of the wind left in the wake. About the tower, M rotor equals N·r, with r the "
        "front edge's distance plus w·Cm/Cn. The tail volume is h·w times the distance to the "
        "vane's middle, over πR³."
    ),
    TAIL_SOURCE,
    msg(
        "It does not furl. No friction in the yaw bearing, so the least tail volume is our own "
        "rule."
    ),
)


def look(head: FixedTailAssembly) -> HeadLook:
    """It has no hinge, so nothing of one is shown."""
    return HeadLook(
        partial(_top_view, head),
        partial(_side_view, head),
        _METHOD,
        vane_name=msg("Tail"),
        angle_name="",
        start_name="",
        figures=(
            (msg("Mass of the boom"), Value(head.tubes[0].body.mass_kg, Q.MASS, 3)),
            (msg("Aspect ratio of the vane"), Value(head.aspect_ratio, Q.NUMBER, 3)),
            (msg("Tail volume"), Value(tail_volume(head), Q.NUMBER, 2)),
        ),
        caveat=msg("A fixed tail does not furl."),
    )


def _top_view(built: FixedTailAssembly, pose: HeadPose | None, forces: bool) -> Drawing:
    head, radius_m = built.spec, built.radius_m
    pen = Pen(pose.yaw_deg, posed=True) if pose else Pen()
    front, back = head.vane_radius_m, head.vane_radius_m + head.vane_width_m
    items = [
        *sketch.rotor_from_above(pen, head, radius_m),
        pen.bar(0, head.boom_length_m, head.boom_diameter_m, "boom_diameter_m"),
        pen.bar(front, back, max(head.vane_thickness_m, 0.012 * radius_m), "wake_speed_ratio"),
        sketch.tower_from_above(pen, radius_m),
        pen.length(0, back, 0.3 * radius_m, msg("To the vane's end"), ""),
    ]
    if pose is None:
        return sketch.plan(msg("Head from above"), head, items)
    items += sketch.wind_and_thrust(pen, head, radius_m, pose, forces)
    if forces and abs(pose.vane_normal_n) > 1e-3 * pose.thrust_n:
        step = -1j * sketch.arrow_scale(pose, radius_m)
        items += pen.force((front + back) / 2, step, pose.vane_normal_n, msg("Tail"))
    return sketch.plan(msg("From above, wind from the left"), head, items, [back + 0j])


def _side_view(built: FixedTailAssembly, pose: HeadPose | None, forces: bool) -> Drawing:
    """The same in every wind, so it always has its dimensions."""
    head, pen, size = built.spec, Pen(), built.spec.boom_length_m
    front, up = head.vane_radius_m, 0.5j * head.vane_height_m
    back = front + head.vane_width_m
    items: list[Item] = [
        pen.line(
            front + up, back + up, back - up, front - up, style="part", field="vane_density_kg_m3"
        ),
        pen.bar(-0.2j * size, 0.06j * size, 0.05 * size),
        pen.bar(0, size, head.boom_diameter_m, "boom_wall_m"),
        pen.length(0, size, -up.imag - 0.1 * size, msg("Boom"), "boom_length_m"),
        pen.length(0, front, 0.16 * size, "", "vane_radius_m"),
        pen.length(front + up, back + up, 0.08 * size, "w", "vane_width_m"),
        pen.length(back + up, back - up, 0.08 * size, "h", "vane_height_m"),
    ]
    notes = (
        (sketch.sheet_label(head), head.vane_thickness_m),
        (msg("Boom of steel pipe, Ø"), head.boom_diameter_m),
        (msg("Pipe wall"), head.boom_wall_m),
    )
    for line, (text, value) in enumerate(notes):
        at = point(-up - 1j * (0.24 + 0.08 * line) * size)
        items.append(Label(at, text, "right", value, Q.SIZE))
    return Drawing(msg("Tail, from its side"), tuple(items))
