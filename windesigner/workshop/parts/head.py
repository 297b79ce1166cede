"""The head: drawings and gauges to weld it from, its flat parts, and the vane."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import assert_never

import numpy as np

from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.frame.side_vane import SideVaneFrame
from windesigner.machine.frame.tail import FixedTailFrame, HingedTailFrame
from windesigner.machine.members import Member, Plate
from windesigner.text.message import Text, msg, msg_in, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label, shape
from windesigner.views.head.kinds import look_of
from windesigner.workshop.parts import frame_views
from windesigner.workshop.parts.gauges import corner_gauge, plan_gauge
from windesigner.workshop.parts.kit import Kit, Piece, Purchase, Template
from windesigner.workshop.parts.members import pieces_of, plate_drawing, purchases_of

_Named = tuple[Text, float]  # an angle, with the words on its gauge

_PADS = (Purchase("stop_rubber", msg("Rubber to pad the stops"), 1),)


@dataclass(frozen=True, eq=False)
class _OfKind:
    """What one kind of head adds to the frame that all have."""

    views: dict[str, Drawing]
    bearings_deg: Sequence[_Named]  # in plan, from downwind and away from the rotor's side
    vane_marks: tuple[Item, ...]
    steps: tuple[Text, ...]
    corners_deg: Sequence[_Named] = ()
    pieces: tuple[Piece, ...] = ()
    purchases: tuple[Purchase, ...] = ()


def head_kit(frame: AnyFrame, *, padded_stops: bool = False) -> Kit:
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
        msg("Head"),
        templates=(_gauges(frame, kind), *_flat_parts(frame), _vane(frame, kind)),
        cad_views=(*views.items(), ("head-side", side)),
        overviews=(top,),
        pieces=(*pieces_of(members), *kind.pieces),
        steps=(*_frame_steps(frame), *kind.steps),
        purchases=purchases_of(members) + kind.purchases,
        remarks=(
            msg(
                "Welds are not sized or checked. Weld all round, as thick as the thinner part, and "
                "grind any zinc off first: its fumes are poisonous."
            ),
            msg(
                "The axle is drawn as plain bar. Its bearing seats and nut follow your bearing hub."
            ),
        ),
    )


def _gauges(frame: AnyFrame, kind: _OfKind) -> Template:
    corners = list(kind.corners_deg)
    if tilt := frame.head.spec.shaft_tilt_deg:
        corners.append((msg("axle carrier to the yaw pipe's top"), 90 - tilt))
    bearings = (msg("downwind"), 0.0), (msg("upwind"), 180.0), (msg("to the axle"), -90.0)
    true = [(name, frame.head.hand * angle) for name, angle in (*bearings, *kind.bearings_deg)]
    wedges = (corner_gauge(angle, name) for name, angle in corners)
    return Template(
        "head-gauges",
        msg("Gauges for the head's angles"),
        (plan_gauge(frame.yaw_pipe.diameter_m, true), *wedges),
        msg(
            "Glue them to card or thin plywood. The round one slips over the yaw pipe, printed "
            "face up. Hold each of the others in the corner between its two parts while you tack "
            "them."
        ),
        across=2,
    )


def _flat_parts(frame: AnyFrame) -> tuple[Template, ...]:
    drawings = []
    for member in frame.chassis + frame.carrying:
        if isinstance(plate := member.form, Plate) and not plate.from_bar:
            name = Label(
                (plate.outline_m[:, 0].mean(), plate.outline_m[:, 1].min()), _made(member), "below"
            )
            drawings.append(plate_drawing(member.name, plate, name))
    thickness = Q.SIZE.of(frame.plate_m)
    note = msg("Cut them from steel plate of {thickness}.", thickness=thickness)
    return (
        Template("frame-plates", msg("Flat parts of the head"), tuple(drawings), note, across=3),
    )


def _made(member: Member) -> Text:
    count = len(member.places)
    return member.name if count == 1 else msg("{part}: make {count}", part=member.name, count=count)


def _vane(frame: AnyFrame, kind: _OfKind) -> Template:
    sheet = frame.own[-1].form
    assert isinstance(sheet, Plate)
    front = Label(
        (0, sheet.outline_m[:, 1].max() - sheet.size_m[1] / 4), msg("front edge"), "right"
    )
    note = msg(
        "{thickness} thick. Weigh it after painting: the furling is calculated for {mass}.",
        thickness=Q.SIZE.of(sheet.thickness_m),
        mass=Q.MASS.of(frame.head.vane_mass_kg, 3),
    )
    drawing = plate_drawing(msg("Vane"), sheet, front, *kind.vane_marks, located=True)
    return Template(
        "vane", msg("Outline of the vane"), (drawing,), note, full_size=False, sheet=True
    )


def _frame_steps(frame: AnyFrame) -> tuple[Text, ...]:
    joined = (
        msg(
            "Notch both ends of the cross pipe, and tack it square between the yaw pipe and the "
            "axle carrier."
        )
        if frame.cross_pipe
        else msg("Notch the axle carrier, and tack it to the yaw pipe.")
    )
    if frame.head.spec.rotor_side == "right":
        side = msg("The rotor goes on the right, seen from upwind.")
    else:
        side = msg("The rotor goes on the left, seen from upwind.")
    if frame.hub.stack:
        axle = msg(
            "Put the axle through the carrier, with the stator bracket, with one arm straight up, "
            "at its front and a washer at its back. Check its line and its reach against the "
            "drawings, and weld."
        )
    else:
        axle = msg(
            "Put the axle through the carrier, with a washer at its front and a washer at its "
            "back. Check its line and its reach against the drawings, and weld. A generator with "
            "bearings of its own takes the place of the axle and the bearing hub: bolt it to a "
            "plate on a shorter carrier, so that the rotor stays where it is drawn."
        )
    return (
        msg(
            "Try the stub in the yaw pipe: it must turn freely. File the pipe's inner seam if need "
            "be, then weld the cap on, and round the edge of its hole for the cable."
        ),
        sentences(
            msg("Stand the yaw pipe upright, and slip the round gauge over it."), joined, side
        ),
        axle,
    )


def mounting_kit(frame: AnyFrame) -> Kit:
    """The stub that the head turns on, and the last checks before the tower goes up."""
    stub_m = frame.top_m - frame.tower_top_m
    if isinstance(frame, SideVaneFrame):
        travel = msg(
            "Move the vane through its whole travel by hand, and turn the blades past it and past "
            "the tower."
        )
    else:
        travel = msg(
            "Move the tail through its whole travel by hand, and turn the blades past it and past "
            "the tower."
        )
    steps = (
        msg(
            "Weld the stub into the tower's top so that {length} stands clear, with rings to "
            "centre it. Grease it, lay a washer of hard plastic on top, and drop the head on.",
            length=Q.SIZE.of(stub_m),
        ),
        sentences(
            msg("Fit the rotor."),
            travel,
            msg("Keep the rotor tied or shorted until the tower is up."),
        ),
    )
    stub = (frame.stub,)
    return Kit(
        msg("Mounting the head"),
        pieces=pieces_of(stub),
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
    angle = Q.ANGLE.of(abs(bend), "g")
    if bend >= 0:
        strip = msg(
            "Slot the arm's end. Weld the strip in on edge, with its lower edge at the middle of "
            "the pipe, level, and turned {angle} towards the rotor's axis.",
            angle=angle,
        )
    else:
        strip = msg(
            "Slot the arm's end. Weld the strip in on edge, with its lower edge at the middle of "
            "the pipe, level, and turned {angle} away from the rotor's axis.",
            angle=angle,
        )
    steps = (
        msg(
            "Weld the arm level to the yaw pipe, on its line on the round gauge. Push each thinner "
            "pipe one diameter into the one before, centre it with a ring, and weld."
        ),
        strip,
        msg(
            "Hang the vane on its three hinges, drilling through them. It must swing under a "
            "breath."
        ),
        msg(
            "Weld the stop to the strip, on the side that the wind lifts the vane to, and glue a "
            "rubber pad under it."
        ),
    )
    marks = (Label((spec.vane_width_m / 2, 0), msg("hinges along this edge"), "below"),)
    corners = [
        (msg("strip to arm, in plan"), 180 - abs(bend)),
        (msg("stop to strip"), 180 - spec.vane_stop_deg),
    ]
    return _OfKind(
        views, [(msg("arm"), spec.arm_angle_deg)], marks, steps, corners, purchases=_PADS
    )


def _boom_marks(frame: FixedTailFrame | HingedTailFrame) -> tuple[Item, ...]:
    width = frame.head.spec.vane_width_m
    return shape((0, 0), (width, 0), style="axis"), Label(
        (width, 0), msg("line of the boom"), "left"
    )


def _vane_step(frame: FixedTailFrame | HingedTailFrame) -> Text:
    spec = frame.head.spec
    short = spec.boom_length_m - spec.vane_radius_m < 0.45 * spec.vane_width_m
    return sentences(
        msg(
            "Bolt the vane upright to the boom, on the side away from the rotor, with its front "
            "edge {distance} from the axis that the boom starts on. Stiffen a tall vane with a "
            "batten.",
            distance=Q.SIZE.of(spec.vane_radius_m),
        ),
        msg("The boom stops short of its middle: carry the rest on a batten too.") if short else "",
    )


def _fixed_tail(frame: FixedTailFrame) -> _OfKind:
    steps = (msg("Weld the boom level to the yaw pipe, straight downwind."), _vane_step(frame))
    return _OfKind(
        {"frame-top": frame_views.frame_from_above(frame)}, (), _boom_marks(frame), steps
    )


def _hinged_tail(frame: HingedTailFrame, padded_stops: bool) -> _OfKind:
    head, spec = frame.head, frame.head.spec
    hinge = [each for each in frame.carrying if each.id != "vane_bolt"]
    views = {
        "frame-top": frame_views.frame_from_above(frame, hinge),
        "hinge": frame_views.tail_hinge(frame),
    }
    place_deg = math.degrees(math.atan2(head.hinge_point_m[1], head.hinge_point_m[0]))
    bearings = [(msg("boom at rest"), spec.rest_angle_deg), (msg("hinge"), place_deg)]
    if not math.isclose(place_deg, spec.hinge_angle_deg, abs_tol=0.05):
        bearings.append((msg("the pin leans parallel to this"), spec.hinge_angle_deg))
    joint_deg = math.degrees(np.arccos(head.boom_direction @ head.hinge_axis))
    corners = [
        (msg("pin to yaw pipe"), spec.hinge_tilt_deg),
        (msg("boom to sleeve's top"), joint_deg),
    ]
    mass = Q.MASS.of(head.swinging.mass_kg, 3)
    centre = Q.SIZE.of(head.along_boom_m(head.swinging), 3)
    steps = (
        msg(
            "Tack the web to the yaw pipe, on the hinge's line on the round gauge, and the pin to "
            "the web. Grind the pin's foot if it meets the pipe. Check its tilt with the gauge, "
            "and weld."
        ),
        msg(
            "Weld the cap and the boom to the sleeve, at the gauge's angle, and the peg along the "
            "sleeve under the boom, standing out below it."
        ),
        msg(
            "Slip the stop plate and the sleeve over the pin. Hold the boom level, parallel to its "
            "line on the round gauge. Turn the plate until the end of its notch bears the peg, so "
            "that the boom can swing only towards the rotor, and weld it from below. Grease the "
            "pin."
        ),
        _vane_step(frame),
        msg(
            "Weigh the painted tail and find where it balances. Without the sleeve, the furling is "
            "calculated for {mass} at {centre} from the hinge: enter your own figures on Head & "
            "vane.",
            mass=mass,
            centre=centre,
        ),
    )
    found = _OfKind(views, bearings, _boom_marks(frame), steps, corners)
    if padded_stops:
        pad = msg(
            "Pad both stops: push thick rubber hose over the peg, and file both ends of the notch "
            "back until the boom rests and stops where it did."
        )
        found = replace(found, steps=(*steps, pad), purchases=_PADS)
    ballast = Piece(
        msg("Bracket and ballast"),
        1,
        msg_in("material", "Any"),
        msg("at the middle of the vane"),
        spec.extra_mass_kg,
    )
    return replace(found, pieces=(ballast,)) if spec.extra_mass_kg else found
