"""The head: drawings and gauges to weld it from, its flat parts, and the vane."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import assert_never

import numpy as np

from windesigner.machine.frame.kinds import AnyFrame
from windesigner.machine.frame.pieces import axle_behind_m
from windesigner.machine.frame.side_vane import SideVaneFrame
from windesigner.machine.frame.tail import FixedTailFrame, HingedTailFrame
from windesigner.machine.generator.cable import Cable
from windesigner.machine.head.steelwork import with_id
from windesigner.machine.hub.pieces import mount_parts
from windesigner.machine.members import Member, Plate
from windesigner.model.materials import STEEL
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label, shape
from windesigner.views.head.kinds import look_of
from windesigner.workshop.parts import frame_views
from windesigner.workshop.parts.gauges import corner_gauge, plan_gauge
from windesigner.workshop.parts.kit import Kit, Template
from windesigner.workshop.parts.members import line_of, pieces_of, plate_drawing, purchases_of

_Named = tuple[Text, float]  # an angle, with the words on its gauge


@dataclass(frozen=True, eq=False)
class _OfKind:
    """What one kind of head adds to the frame that all have."""

    views: dict[str, Drawing]
    bearings_deg: Sequence[_Named]  # in plan, from downwind and away from the rotor's side
    vane_marks: tuple[Item, ...]
    steps: tuple[Text, ...]
    corners_deg: Sequence[_Named] = ()


def head_kit(frame: AnyFrame) -> Kit:
    """All that turns on the tower, but for the rotor and the generator."""
    match frame:
        case SideVaneFrame():
            kind = _side_vane(frame)
        case HingedTailFrame():
            kind = _hinged_tail(frame)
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
        pieces=pieces_of(members),
        steps=(*_frame_steps(frame), *kind.steps),
        purchases=purchases_of(members),
        remarks=(
            msg(
                "Welds are not sized or checked. Weld all round, as thick as the thinner part, and "
                "grind any zinc off first: its fumes are poisonous."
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
    """With the plate behind the hub, which those who read this file have always found in it."""
    drawings = []
    back = with_id(mount_parts(frame.hub, axle_behind_m(frame)).members, "back_plate")
    for member in (*frame.members, back):
        plate, cut = member.form, member.material is STEEL or member.id == "thrust_washer"
        if isinstance(plate, Plate) and cut and not plate.from_bar and member.id != "vane":
            name = Label(
                (plate.outline_m[:, 0].mean(), plate.outline_m[:, 1].min()), _made(member), "below"
            )
            drawings.append(plate_drawing(member.name, plate, name))
    note = msg("Cut the thrust washer from hard plastic, and the others from steel plate.")
    return (
        Template("frame-plates", msg("Flat parts of the head"), tuple(drawings), note, across=3),
    )


def _made(member: Member) -> Text:
    assert isinstance(member.form, Plate)
    count, thick = len(member.places), Q.SIZE.of(member.form.thickness_m)
    if count == 1:
        return msg("{part}, {thickness} thick", part=member.name, thickness=thick)
    return msg(
        "{part}, {thickness} thick: make {count}", part=member.name, thickness=thick, count=count
    )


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
            "Saddle both ends of the cross pipe, and tack it square between the yaw pipe and the "
            "axle carrier."
        )
        if frame.carrier.cross_pipe
        else msg("Saddle the axle carrier, and tack it to the yaw pipe.")
    )
    if frame.head.spec.rotor_side == "right":
        side = msg("The rotor goes on the right, seen from upwind.")
    else:
        side = msg("The rotor goes on the left, seen from upwind.")
    steps: list[Text] = []
    if any(each.id == "yaw_bush" for each in frame.members):
        steps.append(
            msg("Bend the two bushes round the stub, and weld one into each end of the yaw pipe.")
        )
    steps.append(
        msg(
            "Try the stub in the yaw pipe: it must turn freely. File the pipe's inner seam if need "
            "be, then weld the cap on, and round the edge of its hole for the cable."
        )
    )
    if frame.cable:
        steps.append(
            msg(
                "Weld the cable's post upright on the cap, at the edge of the hole on the rotor's "
                "side."
            )
        )
    standing = sentences(
        msg("Stand the yaw pipe upright, and slip the round gauge over it."), joined, side
    )
    if not frame.hub.axle_tail_m:
        mount = msg(
            "Weld the generator's plate square on the carrier's front, and close any open end with "
            "its cap."
        )
        return *steps, standing, mount
    upright = (
        msg("One arm of the stator bracket points straight up.") if frame.hub.alternator else ""
    )
    if frame.carrier.passes:
        mount = msg(
            "Put the axle into the carrier from the front, and its washer on from behind. Check "
            "its line and its reach against the drawings, and weld the plate and the washer to "
            "both."
        )
        return *steps, standing, sentences(mount, upright)
    mount = msg(
        "Put the axle into the carrier from the front, and its washer in from behind. Check its "
        "line and its reach against the drawings, and weld the plate and the washer to both: the "
        "yaw pipe will shut the washer in."
    )
    return *steps, sentences(mount, upright), standing


def mounting_kit(frame: AnyFrame, cable: Sequence[Member]) -> Kit:
    """The stub that the head turns on, the cable, and the last checks before the tower goes up."""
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
            "The stub must stand {length} clear of the tower's top. Grease it, lay the thrust "
            "washer on it, and drop the head on.",
            length=Q.SIZE.of(stub_m),
        ),
        *((_cable_step(frame.cable, frame.yaw.hole_m),) if frame.cable else ()),
        sentences(
            msg("Fit the rotor."),
            travel,
            msg("Keep the rotor tied or shorted until the tower is up."),
        ),
    )
    stub = (frame.stub,)
    return Kit(
        msg("Mounting the head"),
        pieces=pieces_of(stub) + tuple(line_of(each, msg("Cable")) for each in cable),
        steps=steps,
        purchases=purchases_of(stub),
    )


def _cable_step(cable: Cable, hole_m: float) -> Text:
    size = msg(
        "It is taken to be {diameter} across, and the cap's hole is {hole}: measure yours.",
        diameter=Q.SIZE.of(cable.diameter_m, ".0f"),
        hole=Q.SIZE.of(hole_m),
    )
    return sentences(
        msg(
            "Three-core flex would not pass the stub: in the tower use three single flexible "
            "wires, taped together."
        )
        if cable.singles
        else "",
        msg("Feed the cable down through the cap, and out at the tower's foot."),
        "" if cable.measured_m else size,
        msg(
            "Wrap it in rubber at the cap, and hang it from the post with both clips. Lead it "
            "round the generator's rim, on the side away from the tower, and tie it clear of all "
            "that turns."
        ),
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
            "Slot the arm's end. Weld the strip in on edge, through the middle of "
            "the pipe, level, and turned {angle} towards the rotor's axis.",
            angle=angle,
        )
    else:
        strip = msg(
            "Slot the arm's end. Weld the strip in on edge, through the middle of "
            "the pipe, level, and turned {angle} away from the rotor's axis.",
            angle=angle,
        )
    steps = (
        msg(
            "Saddle the arm, and weld it level to the yaw pipe, on its line on the round gauge. "
            "Push each thinner pipe into the one before until the arm has its length, and weld. If "
            "it has a ring and an end plate, weld the ring on its inner end first."
        ),
        strip,
        msg(
            "The hinges' sizes are placeholders: measure yours, and drill the strip and the vane "
            "through them. Bolt them to the side that the wind lifts the vane "
            "to, with their pins in one line along the vane's upper edge, {gap} under the strip. "
            "The vane must swing under a breath.",
            gap=Q.SIZE.of(frame.head.hinges.gap_m),
        ),
        sentences(
            msg("Weld the stop to the strip on that side, and its foot to the stop."),
            msg("Glue the rubber pad under the foot."),
            msg("Check that the vane lifts {angle}.", angle=Q.ANGLE.of(spec.vane_stop_deg, "g")),
        ),
    )
    marks = (Label((spec.vane_width_m / 2, 0), msg("hinges along this edge"), "below"),)
    corners = [(msg("strip to arm, in plan"), 180 - abs(bend))]
    return _OfKind(views, [(msg("arm"), spec.arm_angle_deg)], marks, steps, corners)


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
            "Bolt the vane upright to the boom, on the side away from the rotor, "
            "with its front edge {distance} from the axis that the boom starts on. Stiffen a tall "
            "vane with a batten.",
            distance=Q.SIZE.of(spec.vane_radius_m),
        ),
        msg("The boom stops short of its middle: carry the rest on a batten too.") if short else "",
    )


def _fixed_tail(frame: FixedTailFrame) -> _OfKind:
    steps = (
        msg("Saddle the boom, and weld it level to the yaw pipe, straight downwind."),
        _vane_step(frame),
    )
    return _OfKind(
        {"frame-top": frame_views.frame_from_above(frame)}, (), _boom_marks(frame), steps
    )


def _hinged_tail(frame: HingedTailFrame) -> _OfKind:
    head, spec = frame.head, frame.head.spec
    hinge = frame_views.hinge_members(frame)
    views = {
        "frame-top": frame_views.frame_from_above(frame, hinge),
        "hinge": frame_views.tail_hinge(frame),
        "tail-stops": frame_views.tail_stops(frame),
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
    ids = {each.id for each in frame.members}
    mass = Q.MASS.of(head.swinging.mass_kg, 3)
    centre = Q.SIZE.of(head.along_boom_m(head.swinging), 3)
    sleeve = frame.sleeve
    pin = (
        msg(
            "Tack the web to the yaw pipe, on the hinge's line on the round gauge, and the pin to "
            "the web. Grind the pin's foot if it meets the pipe. Check its tilt with the gauge, "
            "and weld."
        )
        if frame.web.members
        else msg(
            "Grind the pin's foot to the yaw pipe, and tack it on the hinge's line on the round "
            "gauge. Check its tilt with the gauge, and weld."
        )
    )
    steps = (
        pin,
        sentences(
            msg("Bend the two bushes round the pin, and weld one into each end of the sleeve.")
            if "sleeve_bush" in ids
            else "",
            msg(
                "Weld the cap to the sleeve, and the saddled boom to its middle, at the gauge's "
                "angle. Weld the finger on edge at the sleeve's foot, {angle} round from the boom, "
                "as in the drawing of the stops.",
                angle=Q.ANGLE.of(
                    _apart_deg(sleeve.finger_at(0).axes[0], sleeve.hinge.axes[0]), ".0f"
                ),
            ),
        ),
        sentences(
            msg(
                "Slip the stop plate and the sleeve over the pin. Weld the plate from below, just "
                "clear of the sleeve, with its fan away from the tower."
            ),
            msg(
                "Glue a rubber pad to each lug once the welds are cold, and allow for it as you "
                "set the lug."
            )
            if frame.padded
            else "",
            msg(
                "Hold the boom level, parallel to its line on the round gauge, and weld the first "
                "lug where it bears the finger. Swing the boom {swing} towards the rotor, and weld "
                "the second. Grease the pin.",
                swing=Q.ANGLE.of(spec.swing_deg, "g"),
            ),
        ),
        sentences(
            _vane_step(frame),
            msg(
                "Fix the two plates of ballast to the middle of the vane, above and below the "
                "boom: bolt them if they have holes, or else glue them."
            )
            if "ballast" in ids
            else "",
        ),
        msg(
            "Weigh the painted tail and find where it balances. With its sleeve and any ballast, "
            "the furling is calculated for {mass} at {centre} from the hinge. If yours differs, "
            "enter its figures without the ballast on Head & vane.",
            mass=mass,
            centre=centre,
        ),
    )
    return _OfKind(views, bearings, _boom_marks(frame), steps, corners)


def _apart_deg(one: Floats, other: Floats) -> float:
    return math.degrees(np.arccos(np.clip(one @ other, -1, 1)))
