"""The head: drawings and gauges to weld it from, its flat parts, and the vane."""

import math
from dataclasses import dataclass, field, replace
from typing import assert_never

import numpy as np

from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.frame.side_vane import SideVaneFrame
from windesigner.machine.frame.tail import FixedTailFrame, HingedTailFrame
from windesigner.machine.members import Member, Plate
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units
from windesigner.views.drawing import Drawing, Item, Label, shape
from windesigner.views.head.kinds import look_of
from windesigner.workshop.parts import frame_views
from windesigner.workshop.parts.gauges import corner_gauge, plan_gauge
from windesigner.workshop.parts.kit import Kit, Piece, Purchase, Template
from windesigner.workshop.parts.members import pieces_of, plate_drawing, purchases_of

_PADS = (Purchase("Rubber to pad the stops", 1),)


@dataclass(frozen=True, eq=False)
class _OfKind:
    """What one kind of head adds to the frame that all have."""

    views: dict[str, Drawing]
    bearings_deg: dict[str, float]  # in plan, from downwind and away from the rotor's side
    vane_marks: tuple[Item, ...]
    steps: tuple[str, ...]
    corners_deg: dict[str, float] = field(default_factory=dict)
    pieces: tuple[Piece, ...] = ()
    purchases: tuple[Purchase, ...] = ()


def head_kit(frame: AnyFrame, units: Units, *, padded_stops: bool = False) -> Kit:
    """All that turns on the tower, but for the rotor and the generator."""
    match frame:
        case SideVaneFrame():
            kind = _side_vane(frame)
        case HingedTailFrame():
            kind = _hinged_tail(frame, padded_stops)
        case FixedTailFrame():
            kind = _fixed_tail(frame)
        case _:
            assert_never(frame)
    look, members = look_of(frame.head), frame.members
    top, side = look.top_view(None, False), look.side_view(None, False)
    views = {"head-top": top, **kind.views, "frame-side": frame_views.frame_from_the_side(frame)}
    return Kit(
        "Head",
        templates=(_gauges(frame, kind), *_flat_parts(frame, units), _vane(frame, kind, units)),
        cad_views=(*views.items(), ("head-side", side)),
        overviews=(top,),
        pieces=(*pieces_of(members, units), *kind.pieces),
        steps=(*_frame_steps(frame), *kind.steps),
        purchases=purchases_of(members) + kind.purchases,
        remarks=(
            "Welds are not sized or checked. Weld all round, as thick as the thinner part, and "
            "grind any zinc off first: its fumes are poisonous.",
            "The axle is drawn as plain bar. Its bearing seats and nut follow your bearing hub.",
        ),
    )


def _gauges(frame: AnyFrame, kind: _OfKind) -> Template:
    corners = dict(kind.corners_deg)
    if tilt := frame.head.spec.shaft_tilt_deg:
        corners["axle carrier to the yaw pipe's top"] = 90 - tilt
    bearings = {"downwind": 0.0, "upwind": 180.0, "to the axle": -90.0} | kind.bearings_deg
    true = {name: frame.head.hand * angle for name, angle in bearings.items()}
    wedges = (corner_gauge(angle, name) for name, angle in corners.items())
    return Template(
        "head-gauges",
        "Gauges for the head's angles",
        (plan_gauge(frame.yaw_pipe.diameter_m, true), *wedges),
        "Glue them to card or thin plywood. The round one slips over the yaw pipe, printed face "
        "up. Hold each of the others in the corner between its two parts while you tack them.",
        across=2,
    )


def _flat_parts(frame: AnyFrame, units: Units) -> tuple[Template, ...]:
    drawings = []
    for member in frame.chassis + frame.carrying:
        if isinstance(plate := member.form, Plate) and not plate.from_bar:
            name = Label(
                (plate.outline_m[:, 0].mean(), plate.outline_m[:, 1].min()), _made(member), "below"
            )
            drawings.append(plate_drawing(member.name, plate, units, name))
    thickness = METRIC.text(frame.plate_m, Q.SIZE)
    note = f"Cut them from steel plate of {thickness}."
    return (Template("frame-plates", "Flat parts of the head", tuple(drawings), note, across=3),)


def _made(member: Member) -> str:
    return member.name if len(member.places) == 1 else f"{member.name}: make {len(member.places)}"


def _vane(frame: AnyFrame, kind: _OfKind, units: Units) -> Template:
    sheet = frame.own[-1].form
    assert isinstance(sheet, Plate)
    front = Label((0, sheet.outline_m[:, 1].max() - sheet.size_m[1] / 4), "front edge", "right")
    note = (
        f"{METRIC.text(sheet.thickness_m, Q.SIZE)} thick. Weigh it after painting: the furling is "
        f"calculated for {METRIC.text(frame.head.vane_mass_kg, Q.MASS, 3)}."
    )
    drawing = plate_drawing("Vane", sheet, units, front, *kind.vane_marks, located=True)
    return Template("vane", "Outline of the vane", (drawing,), note, full_size=False, sheet=True)


def _frame_steps(frame: AnyFrame) -> tuple[str, ...]:
    joined = (
        "Notch both ends of the cross pipe, and tack it square between the yaw pipe and the "
        "axle carrier."
        if frame.cross_pipe
        else "Notch the axle carrier, and tack it to the yaw pipe."
    )
    front = "the stator bracket, with one arm straight up," if frame.hub.stack else "a washer"
    return (
        "Try the stub in the yaw pipe: it must turn freely. File the pipe's inner seam if need be, "
        "then weld the cap on, and round the edge of its hole for the cable.",
        f"Stand the yaw pipe upright, and slip the round gauge over it. {joined} The rotor goes on "
        f"the {frame.head.spec.rotor_side}, seen from upwind.",
        f"Put the axle through the carrier, with {front} at its front and a washer at its back. "
        "Check its line and its reach against the drawings, and weld."
        + (
            ""
            if frame.hub.stack
            else " A generator with bearings of its own takes the place of the axle and the "
            "bearing hub: bolt it to a plate on a shorter carrier, so that the rotor stays where "
            "it is drawn."
        ),
    )


def mounting_kit(frame: AnyFrame, units: Units) -> Kit:
    """The stub that the head turns on, and the last checks before the tower goes up."""
    stub_m = frame.top_m - frame.tower_top_m
    steps = (
        f"Weld the stub into the tower's top so that {METRIC.text(stub_m, Q.SIZE)} stands clear, "
        "with rings to centre it. Grease it, lay a washer of hard plastic on top, and drop the "
        "head on.",
        f"Fit the rotor. Move the {frame.noun} through its whole travel by hand, and turn the "
        "blades past it and past the tower. Keep the rotor tied or shorted until the tower is up.",
    )
    stub = (frame.stub,)
    return Kit(
        "Mounting the head",
        pieces=pieces_of(stub, units),
        steps=steps,
        purchases=purchases_of(stub),
    )


def _side_vane(frame: SideVaneFrame) -> _OfKind:
    spec = frame.head.spec
    views = {
        "frame-top": frame_views.frame_from_above(frame),
        "hinge": frame_views.vane_strip(frame),
        "vane-stop": frame_views.vane_stop(frame),
    }
    bend = spec.arm_angle_deg - spec.hinge_angle_deg
    side = "towards" if bend >= 0 else "away from"
    steps = (
        "Weld the arm level to the yaw pipe, on its line on the round gauge. Push each thinner "
        "pipe one diameter into the one before, centre it with a ring, and weld.",
        f"Slot the arm's end. Weld the strip in on edge, with its lower edge at the middle of the "
        f"pipe, level, and turned {abs(bend):g}° {side} the rotor's axis.",
        "Hang the vane on its three hinges, drilling through them. It must swing under a breath.",
        "Weld the stop to the strip, on the side that the wind lifts the vane to, and glue a "
        "rubber pad under it.",
    )
    marks = (Label((spec.vane_width_m / 2, 0), "hinges along this edge", "below"),)
    corners = {"strip to arm, in plan": 180 - abs(bend), "stop to strip": 180 - spec.vane_stop_deg}
    return _OfKind(views, {"arm": spec.arm_angle_deg}, marks, steps, corners, purchases=_PADS)


def _boom_marks(frame: FixedTailFrame | HingedTailFrame) -> tuple[Item, ...]:
    width = frame.head.spec.vane_width_m
    return shape((0, 0), (width, 0), style="axis"), Label((width, 0), "line of the boom", "left")


def _vane_step(frame: FixedTailFrame | HingedTailFrame) -> str:
    spec = frame.head.spec
    short = spec.boom_length_m - spec.vane_radius_m < 0.45 * spec.vane_width_m
    overhang = " The boom stops short of its middle: carry the rest on a batten too."
    return (
        "Bolt the vane upright to the boom, on the side away from the rotor, with its front edge "
        f"{METRIC.text(frame.head.spec.vane_radius_m, Q.SIZE)} from the axis that the boom starts "
        f"on. Stiffen a tall vane with a batten.{overhang if short else ''}"
    )


def _fixed_tail(frame: FixedTailFrame) -> _OfKind:
    steps = ("Weld the boom level to the yaw pipe, straight downwind.", _vane_step(frame))
    return _OfKind(
        {"frame-top": frame_views.frame_from_above(frame)}, {}, _boom_marks(frame), steps
    )


def _hinged_tail(frame: HingedTailFrame, padded_stops: bool) -> _OfKind:
    head, spec = frame.head, frame.head.spec
    hinge = [each for each in frame.carrying if each.name != "Vane bolt"]
    views = {
        "frame-top": frame_views.frame_from_above(frame, hinge),
        "hinge": frame_views.tail_hinge(frame),
    }
    place_deg = math.degrees(math.atan2(head.hinge_point_m[1], head.hinge_point_m[0]))
    bearings = {"boom at rest": spec.rest_angle_deg, "hinge": place_deg}
    if not math.isclose(place_deg, spec.hinge_angle_deg, abs_tol=0.05):
        bearings["the pin leans parallel to this"] = spec.hinge_angle_deg
    joint_deg = math.degrees(np.arccos(head.boom_direction @ head.hinge_axis))
    corners = {"pin to yaw pipe": spec.hinge_tilt_deg, "boom to sleeve's top": joint_deg}
    mass = METRIC.text(head.swinging.mass_kg, Q.MASS, 3)
    centre = METRIC.text(head.along_boom_m(head.swinging), Q.SIZE, 3)
    steps = (
        "Tack the web to the yaw pipe, on the hinge's line on the round gauge, and the pin to the "
        "web. Grind the pin's foot if it meets the pipe. Check its tilt with the gauge, and weld.",
        "Weld the cap and the boom to the sleeve, at the gauge's angle, and the peg along the "
        "sleeve under the boom, standing out below it.",
        "Slip the stop plate and the sleeve over the pin. Hold the boom level, parallel to its "
        "line on the round gauge. Turn the plate until the end of its notch bears the peg, so that "
        "the boom can swing only towards the rotor, and weld it from below. Grease the pin.",
        _vane_step(frame),
        f"Weigh the painted tail and find where it balances. Without the sleeve, the furling is "
        f"calculated for {mass} at {centre} from the hinge: enter your own figures on Head & vane.",
    )
    found = _OfKind(views, bearings, _boom_marks(frame), steps, corners)
    if padded_stops:
        pad = (
            "Pad both stops: push thick rubber hose over the peg, and file both ends of the notch "
            "back until the boom rests and stops where it did."
        )
        found = replace(found, steps=(*steps, pad), purchases=_PADS)
    ballast = Piece(
        "Bracket and ballast", 1, "Any", "at the middle of the vane", spec.extra_mass_kg
    )
    return replace(found, pieces=(ballast,)) if spec.extra_mass_kg else found
