"""The generator under the journal's flange: an alternator built onto it, or a bought one coupled.

Each leaves a gap for the cable over the plate under it, which lies round a pipe of `stand_m`.
"""

from dataclasses import dataclass, field

import numpy as np

from windesigner.machine.cuts import drill
from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.hub.alternator_pieces import (
    DISC_IDS,
    MEMBER_IDS,
    disc_parts,
    stator_holes,
    stator_lead_m,
    stator_parts,
    stator_span_m,
)
from windesigner.machine.hub.motor import Motor
from windesigner.machine.hub.stack import beyond_m, stator_bracket
from windesigner.machine.members import Hole, Member, Plate, disc
from windesigner.machine.pieces.fasteners import Gap, Item, Layer, bolted, fastened, fitted_early
from windesigner.machine.pieces.forms import Turned
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Place, X, Z, pointing, shifted, turned_about
from windesigner.machine.upright.spindle import Spindle, ring_profile
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg

GENERATOR_IDS = MEMBER_IDS | {"motor"}  # what the generator's own mass counts
BASE = "base_plate"
_ASKEW_DEG = 15.0  # which keeps three or six studs off the four ribs
_PLAY_M = 0.005


@dataclass(frozen=True, eq=False)
class Drive:
    radius_m: float  # that the ribs must clear
    depth_m: float  # to the top of the plate under it
    turning: Parts = field(default_factory=Parts)
    standing: Parts = field(default_factory=Parts)
    lead: tuple[str, Floats] | None = None  # the piece that the wires leave, and where


def no_drive(spindle: Spindle, gap_m: float) -> Drive:
    return Drive(spindle.flange.diameter_m / 2, gap_m)


def _on_studs(spindle: Spindle, down: Place, z_m: float) -> list[Place]:
    return [down @ shifted((x, y, z_m)) for x, y in spindle.flange.stud_points_m.tolist()]


def _spacers(id: str, name: Text, bolt_m: float, length_m: float, places: list[Place]) -> Member:
    """As wide as a washer."""
    thread = thread_of(bolt_m)
    form = Turned(ring_profile(1.08 * bolt_m, thread.washer_diameter_m, length_m))
    return Member(id, name, form, tuple(places))


def alternator_drive(
    spindle: Spindle, made: Alternator, face_m: float, stand_m: float, gap_m: float
) -> Drive:
    """Its stator stands on studs in a bracket, round a pipe of this diameter."""
    down, thick = pointing(face_m * Z, -Z, X), spindle.plate_m
    thread, mount = thread_of(spindle.bolt_m), thread_of(made.mount_bolt_m)
    stack: list[Item] = [
        "nut",
        "washer",
        Layer("flange", thick),
        Layer(DISC_IDS[0], made.disc_thickness_m),
    ]
    turning, gap = disc_parts(made, down), made.ring.steel_to_steel_m
    if made.discs == 2 and gap < 2 * thread.nut_m:
        places = _on_studs(spindle, down, made.disc_thickness_m)
        spacers = _spacers(
            "disc_spacer", msg("Spacer between the discs"), spindle.bolt_m, gap, places
        )
        turning += Parts((spacers,))
        stack.append(Layer(spacers.ids, gap))
    elif made.discs == 2:
        stack += ["nut", Gap(gap - 2 * thread.nut_m), "nut"]
    stack += [Layer(id, made.disc_thickness_m) for id in DISC_IDS[1 : made.discs]]
    places = _on_studs(spindle, down, -thick)
    turning += fitted_early(
        fastened("disc_stud", msg("Stud of the discs"), spindle.bolt_m, places, [*stack, "nut"])
    )

    near, far = stator_span_m(made)
    nuts = 2 * mount.nut_m + mount.washer_m
    depth = spindle.stock.round_size(
        max(made.stack_m + beyond_m(thread) + gap_m, far + nuts + _PLAY_M)
    )
    askew = turned_about(Z, _ASKEW_DEG) @ down
    bracket = Member(
        BASE,
        msg("Stator bracket"),
        stator_bracket(made, stand_m, thick),
        (askew @ shifted(depth * Z),),
    )
    stack = ["nut", "washer", Layer("stator", far - near), "washer", "nut", Gap(depth - far - nuts)]
    stack += ["nut", Layer(BASE, thick), "nut"]
    places = [askew @ shifted((hole.x_m, hole.y_m, near)) for hole in stator_holes(made)]
    studs = fastened("stator_stud", msg("Stator stud"), made.mount_bolt_m, places, stack)
    radius = float(np.hypot(made.stator_radius_m, 1.5 * made.mount_bolt_m))
    standing = Parts((bracket,)) + stator_parts(made, askew) + studs
    return Drive(radius, depth, turning, standing, ("stator", askew.points(stator_lead_m(made))))


def motor_shaft_m(spindle: Spindle) -> float:
    """A placeholder: it carries the torque alone."""
    return spindle.stock.round_size(0.45 * spindle.journal_m)


def motor_drive(
    spindle: Spindle, motor: Motor, face_m: float, stand_m: float, gap_m: float
) -> Drive:
    """It is bolted by its back, on spacers under which the cable reaches the pipe."""
    stock, flange, thick, shaft = (
        spindle.stock,
        spindle.flange,
        spindle.plate_m,
        motor_shaft_m(spindle),
    )
    down, long = (
        pointing(face_m * Z, -Z, X),
        stock.round_size(thick + max(shaft, 5 * spindle.bolt_m)),
    )
    bore, _, (hub, _), _ = ring_profile(shaft, 1.8 * shaft, long)
    rim = flange.diameter_m / 2
    profile = bore, (rim, 0.0), (rim, thick), (hub, thick), (hub, long), (bore[0], long)
    holes = tuple(
        drill(Place(), (each.x_m, each.y_m, 0), Z, each.diameter_m, 4 * thick)
        for each in flange.holes[1:]
    )
    coupling = Member(
        "coupling",
        msg("Coupling"),
        Turned(profile, holes),
        (down,),
        bought=msg("Flexible coupling with a flange, bored and keyed for the generator's shaft"),
    )
    layers = Layer("flange", thick), Layer(coupling.id, thick)
    bolts = bolted(
        "coupling_bolt",
        msg("Bolt of the coupling"),
        spindle.bolt_m,
        _on_studs(spindle, down, -thick),
        *layers,
    )

    front, radius = long + _PLAY_M, max(motor.diameter_m / 2, shaft)
    back = front + motor.length_m
    end = (0.0, _PLAY_M), (shaft / 2, _PLAY_M), (shaft / 2, front)
    body = Member(
        "motor",
        msg("Generator"),
        Turned((*end, (radius, front), (radius, back), (0.0, back))),
        (down,),
        bought=msg("Generator"),
        bought_id="generator",
        weighed_kg=motor.mass_kg,
    )
    high = stock.round_size(gap_m)
    feet = [down @ shifted((hole.x_m, hole.y_m, back)) for hole in motor.holes]
    spacers = _spacers("motor_spacer", msg("Spacer under the generator"), motor.bolt_m, high, feet)
    across = stock.round_size(max(motor.bolt_circle_m, stand_m) + 3 * motor.bolt_m)
    plate = Plate(disc(across), thick, (Hole(0, 0, stand_m), *motor.holes))
    base = Member(BASE, msg("Generator's plate"), plate, (down @ shifted((back + high) * Z),))
    heads = [each @ pointing((high + thick) * Z, -Z) for each in feet]
    stack = Layer(BASE, thick), Layer(spacers.ids, high), Layer(body.id, motor.bolt_m, tapped=True)
    standing = Parts((base, body, spacers), (Joint("sleeve", body.id, "rotor.coupling"),))
    standing += bolted("motor_bolt", msg("Generator's bolt"), motor.bolt_m, heads, *stack)
    lead = body.id, down.points((radius / 2, 0, back))
    return Drive(
        max(radius, across / 2, rim), back + high, Parts((coupling,)) + bolts, standing, lead
    )
