"""The hinged side vane from above, from the side and in words."""

import math
from collections.abc import Iterator
from functools import partial

from windesigner.analysis.head.pose import HeadPose
from windesigner.machine.head.side_vane import SideVaneAssembly
from windesigner.model.head import SideVaneHead
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.text.message import listed, msg, msg_in, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Angle, Arrow, Drawing, Item, Label
from windesigner.views.head import sketch
from windesigner.views.head.look import KD213, HeadLook
from windesigner.views.head.sketch import Pen, point, towards
from windesigner.views.method import Method

_ARM = msg(
    "M arm = q·sin²(φ₁ + δ)·Σ Cd·l·d·r, where r reaches the middle of each pipe and its Cd is 1.18 "
    "up to a Reynolds number of 100,000."
)
_CONTINUOUS = Method(
    msg("Hinged side vane, continuous model"),
    sentences(
        msg(
            "With α₁ = φ₂ + δ and q = ½ρV², the plate meets the wind at sin α = sin α₁·cos θ, and "
            "N = Cn·q·h·w. The flow along it has the unit direction (u, v) ∝ (cos α₁, sin α₁·sin "
            "θ). With s = ½ − Cm/Cn, N acts at x = w·(½ − s·u) from the front edge and y = h·(½ − "
            "s·v) from the hinge. About the hinge, M lifting = N·y equals M weight = G·½h·sin θ. "
            "About the tower, M rotor equals M vane = N·cos θ·(Rv + x) + (Cd − Cn·sin α)·q·h·w·sin "
            "α₁·sin²θ·(Rv + ½w), plus δ/35° (from 0 to 1) of M arm."
        ),
        _ARM,
        msg("The balance is followed as the wind rises."),
    ),
    msg("Our own, on the square plate and pipe data of {kd213}.", kd213=KD213),
    msg(
        "It agrees with KD 213's calculation, and has not been compared with a measurement. The "
        "vane must be about square. The arm is assumed to leave the wake between δ = 0° and 35°."
    ),
)
_PAPER = Method(
    msg("Hinged side vane, KD 213"),
    sentences(
        msg(
            "With α₁ = φ₂ + δ, q = ½ρV² and M weight = G·½h·sin θ: up to θ = 45° the plate's "
            "coefficients are read at α₁, M lifting = Cn·q·w·½h² and M vane = Cn·q·h·w·cos θ·(Rv + "
            "w·Cm/Cn). From θ = 60° they are read at 90° − θ, M lifting = Cm·q·sin²α₁·w·h², M vane "
            "= Cd·q·sin²α₁·h·w·(Rv + ½w) and M arm is added."
        ),
        _ARM,
        msg("A monotone curve bridges the winds between."),
    ),
    msg("{kd213}, section 3.", kd213=KD213),
    msg("The bridge is drawn, not calculated. The vane must be about square."),
)


def look(head: SideVaneAssembly) -> HeadLook:
    """The other of its two models is drawn beside the chosen one."""
    paper = head.spec.model == "kd213"
    return HeadLook(
        partial(_top_view, head),
        partial(_side_view, head),
        _PAPER if paper else _CONTINUOUS,
        vane_name=msg("Vane and arm"),
        angle_name=msg("Vane angle θ"),
        start_name=msg("Starts to furl (has turned 5°)"),
        figures=(),
        has_arm=True,
        curve_name="KD 213" if paper else msg("Continuous"),  # not translated: a report's number
        other_model=head.changed(model="continuous" if paper else "kd213"),
        caveat=msg("Dashed: KD 213 has no equations.") if paper else "",
    )


def _top_view(built: SideVaneAssembly, pose: HeadPose | None, forces: bool) -> Drawing:
    """The plan, turned by the pose's yaw, with the vane swung out from under its hinge."""
    head, radius_m = built.spec, built.radius_m
    pen = Pen(pose.yaw_deg, posed=True) if pose else Pen()
    arm, hinge = towards(head.arm_angle_deg), towards(head.hinge_angle_deg)
    elbow = head.arm_length_m * arm
    front = elbow + built.strip_m * hinge
    back = front + head.vane_width_m * hinge
    lifted = head.vane_height_m * towards(pose.vane_angle_deg if pose else 0).imag
    out = -1j * hinge * max(lifted, head.vane_thickness_m)
    items = [
        *sketch.rotor_from_above(pen, head, radius_m),
        pen.line(front, back, back + out, front + out, style="part", field="vane_height_m"),
        pen.bar(elbow, back, 0.012 * radius_m, "hinge_angle_deg"),
        *_arm(pen, built),
        sketch.tower_from_above(pen, radius_m),
        pen.angle(0, 0.75 * radius_m, (0, head.arm_angle_deg), "φ₁", "arm_angle_deg"),
        pen.angle(elbow, head.vane_width_m, (0, head.hinge_angle_deg), "φ₂", "hinge_angle_deg"),
        pen.length(front, back, 0.12 * radius_m, "w", "vane_width_m"),
    ]
    # Rv runs along the hinge's direction, from abreast of the tower axis.
    abreast = front - head.vane_radius_m * hinge
    beyond = -abs(abreast) if head.arm_angle_deg >= head.hinge_angle_deg else abs(abreast)
    items.append(pen.length(abreast, front, beyond, "Rv", "vane_radius_m"))
    if pose is None:
        items.append(pen.line(elbow, elbow + 1.1 * head.vane_width_m, style="thin"))
        items.append(Label(point(0.05j * radius_m), msg("Tower"), "above"))
        return sketch.plan(msg("Head from above"), head, items)
    items += sketch.wind_and_thrust(pen, head, radius_m, pose, forces)
    if forces:
        scale = sketch.arrow_scale(pose, radius_m)
        middle = (front + back + out) / 2
        items += pen.force(middle, -1j * hinge * scale, pose.vane_horizontal_n, msg("Vane"))
        if pose.arm_force_n > 0.2 * pose.vane_horizontal_n:
            items += pen.force(elbow / 2, -1j * arm * scale, pose.arm_force_n, msg("Arm"))
    corners = back + 0.12j * radius_m * hinge, back - 1j * hinge * head.vane_height_m
    swept = [back * towards(-10), *(at * towards(yaw) for at in corners for yaw in (20, 50, 85))]
    swept += sketch.swept_by_rotor(head, radius_m)
    return sketch.plan(msg("From above, wind from the left"), head, items, swept)


def _arm(pen: Pen, built: SideVaneAssembly) -> Iterator[Item]:
    head, radius_m = built.spec, built.radius_m
    start, along = 0j, towards(head.arm_angle_deg)
    for index, section in enumerate(head.arm):
        end, field = start + section.length_m * along, f"arm[{index}]"
        pipe = built.stock.pipe(section.diameter_m)
        number = chr(ord("₁") + index) if index < 9 else "₁₀"
        yield pen.bar(start, end, section.diameter_m, field)
        yield pen.length(start, end, 0.14 * radius_m, f"l{number}", f"{field}.length_m", False)
        if not pen.posed:
            at = point((start + end) / 2 + (0.14j * along + 0.13j) * radius_m)
            name = msg("{bore} pipe, Ø", bore=pipe.name) if pipe.name else msg("Pipe, Ø")
            yield Label(at, name, "left", section.diameter_m, Q.SIZE)
        start = end


def _side_view(built: SideVaneAssembly, pose: HeadPose | None, forces: bool) -> Drawing:
    """Along the hinge, lifted by the pose; with no pose, also square to the vane."""
    head, height, pen = built.spec, built.spec.vane_height_m, Pen(posed=pose is not None)
    if pose is None:
        items = (
            *_face(pen, head, built.strip_m),
            *_edge(pen, head, head.vane_width_m + 0.8 * height, 0),
        )
        return Drawing(msg("Vane, and along its hinge"), items)
    angle = pose.vane_angle_deg
    wind = Arrow((-0.45 * height, -1.1 * height), (-0.1 * height, -1.1 * height), "", "wind")
    posed = [pen.line(0, -1j * height, style="ghost"), *_edge(pen, head, 0, angle), wind]
    if forces:
        down, weight_n = towards(angle - 90), built.vane_mass_kg * GRAVITY_M_S2
        scale = 0.42 * height / math.sqrt(max(weight_n, abs(pose.vane_normal_n)))
        lever = pose.lifting_moment_nm / pose.vane_normal_n if pose.vane_normal_n else 0
        posed.append(Angle((0, 0), 0.2 * height, -90, angle - 90, "θ"))
        posed += pen.force(down * height / 2, -1j * scale, weight_n, msg("Weight"))
        posed += pen.force(
            down * min(lever, height), 1j * down * scale, pose.vane_normal_n, msg("Wind")
        )
    frame = (-0.45 * height, -1.15 * height), (1.1 * height, 0.55 * height)
    return Drawing(msg("Vane, along its hinge"), tuple(posed), frame)


def _edge(pen: Pen, head: SideVaneHead, hinge: complex, angle_deg: float) -> Iterator[Item]:
    height, down = head.vane_height_m, towards(angle_deg - 90)
    stop = towards(head.vane_stop_deg - 90)
    foot, half = hinge + height * down, 0.5j * head.vane_thickness_m * down
    above = 0.025j * height * stop
    yield pen.bar(
        hinge + above, hinge + above + 0.2 * height * stop, 0.03 * height, "vane_stop_deg"
    )
    yield pen.bar(hinge, foot, head.vane_thickness_m, "vane_density_kg_m3")
    yield pen.disc(hinge, 0.025 * height)
    span = (-90, head.vane_stop_deg - 90)
    yield pen.angle(
        hinge,
        0.18 * height,
        span,
        msg_in("what the vane lies against", "Stop"),
        "vane_stop_deg",
        main=False,
    )
    symbol = listed((sketch.sheet_name(head), "t"))
    yield pen.length(
        foot - half, foot + half, -0.06 * height, symbol, "vane_thickness_m", main=False
    )
    if pen.posed:
        yield pen.length(hinge, foot, -0.1 * height, "h", "vane_height_m")


def _face(pen: Pen, head: SideVaneHead, before: float) -> Iterator[Item]:
    width, height = head.vane_width_m, head.vane_height_m
    strip = 0.04 * height
    level = 0.5j * strip
    yield pen.line(0, width, width - 1j * height, -1j * height, style="part")
    if head.arm:
        last = head.arm[-1].diameter_m
        yield pen.bar(level - before - 0.25 * width, level - before, last, "arm")
    yield pen.bar(level - before, level + width, strip, "hinge_angle_deg")
    for share in (0.12, 0.5, 0.88):
        yield pen.bar((share - 0.04) * width, (share + 0.04) * width, 1.6 * strip)
    yield Label(point(width / 2 - 1j * strip), msg("Hinges"), "below")
    yield pen.length(-1j * height, width - 1j * height, -0.2 * height, "w", "vane_width_m")
    yield pen.length(width, width - 1j * height, 0.08 * width, "h", "vane_height_m")
    ends = min(-before, 0), max(-before, 0)
    yield pen.length(*ends, 0.16 * height, msg("Arm's end to vane"), "vane_radius_m", main=False)
