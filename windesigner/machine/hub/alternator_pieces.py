"""An axial-flux alternator as pieces, which together weigh what `Alternator.mass_kg` says.

z runs along the shaft, from 0 at the back of the first disc towards the stator. The first magnet,
the first coil and the first of the stator's holes lie on the x axis. The discs have the holes that
the alternator was given, and whoever mounts it bolts through those and through `stator_holes`.
"""

import math

import numpy as np

from windesigner.machine.cuts import notch
from windesigner.machine.generator.alternator import RESIN_DENSITY_KG_M3, Alternator
from windesigner.machine.members import Hole, Member, Plate, clearance_hole_m, disc, on_circle
from windesigner.machine.pieces.forms import Turned
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.places import Place, X, Z, pointing, shifted, turned_about
from windesigner.model.materials import Material
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.winding import COPPER_DENSITY_KG_M3
from windesigner.text.message import msg

DISC_IDS = ("first_disc", "second_disc")
MEMBER_IDS = frozenset({*DISC_IDS, "magnet", "magnet_casting", "stator", "coil"})
_RESIN = Material(msg("Resin with talc"), RESIN_DENSITY_KG_M3)
_COPPER = Material(msg("Enamelled copper"), COPPER_DENSITY_KG_M3)
_SKIN = 0.02  # of the stator's thickness: the glass cloth over each face of a coil


def stator_span_m(made: Alternator) -> tuple[float, float]:
    """The z of its two faces."""
    near = made.disc_thickness_m + made.coil.low_m
    return near, near + made.coil.thickness_m


def stator_holes(made: Alternator) -> tuple[Hole, ...]:
    points = on_circle(made.mount_radius_m, np.arange(made.mounts) * 360 / made.mounts).tolist()
    return tuple(Hole(x, y, clearance_hole_m(made.mount_bolt_m)) for x, y in points)


def stator_lead_m(made: Alternator) -> tuple[float, float, float]:
    """Where the wires leave the stator's rim: between two holes, as near to -x as may be."""
    angle = math.tau * (made.mounts // 2 + 0.5) / made.mounts
    radius = made.stator_radius_m
    return radius * math.cos(angle), radius * math.sin(angle), sum(stator_span_m(made)) / 2


def _ring(count: int) -> list[Place]:
    return [turned_about(Z, 360 * index / count) for index in range(count)]


def disc_parts(made: Alternator, place: Place) -> Parts:
    """What turns: the discs of `DISC_IDS`, with their magnets and the resin round those."""
    ring, steel = made.ring, made.disc_thickness_m
    backs = (place, place @ pointing(made.stack_m * Z, -Z, X))
    names = msg("Alternator's first disc"), msg("Alternator's second disc")
    discs = [
        Member(id, name, plate, (back,))
        for id, name, plate, back in zip(DISC_IDS, names, made.disc_plates, backs, strict=False)
    ]
    faces = tuple(back @ shifted(steel * Z) for back in backs[: made.magnet_discs])
    outline, turns = made.magnet_outline_m(), _ring(ring.poles)
    neodymium = made.material.name == "neodymium"
    metal = Material(msg("Neodymium") if neodymium else msg("Ferrite"), made.material.density_kg_m3)
    magnets = Member(
        "magnet",
        msg("Magnet"),
        Plate(outline, ring.thickness_m),
        tuple(face @ turn for face in faces for turn in turns),
        metal,
        bought=msg("Magnet"),
        weighed_kg=made.magnet_kg,
    )
    (inner, outer, depth), rim = made.rotor_casting_m, made.disc_radius_m
    inner = min(inner, 0.99 * rim)
    profile = (inner, 0), (rim, 0), (rim, -steel), (outer, -steel), (outer, depth), (inner, depth)
    pockets = tuple(notch(Place(), shifted(-1e-5 * Z) @ turn, outline, 2 * depth) for turn in turns)
    castings = Member(
        "magnet_casting",
        msg("Disc's casting"),
        Turned(profile, pockets),
        faces,
        _RESIN,
        made=msg("Cast in its mould"),
        weighed_kg=made.rotor_resin_kg,
    )
    on_discs = (
        *(Joint("glue", id, DISC_IDS[n // ring.poles]) for n, id in enumerate(magnets.ids)),
        *(Joint("cast", id, DISC_IDS[n]) for n, id in enumerate(castings.ids)),
    )
    return Parts((*discs, magnets, castings), on_discs + joints("cast", magnets, castings))


def stator_parts(made: Alternator, place: Place) -> Parts:
    """What stands still: the piece `stator`, with the coils that are cast in it."""
    coil, count, near = made.coil, made.spec.coil_count, stator_span_m(made)[0]
    opening = (Hole(0, 0, 2 * made.stator_hole_radius_m),) if made.stator_hole_radius_m else ()
    stator = Member(
        "stator",
        msg("Stator's casting"),
        Plate(disc(2 * made.stator_radius_m), coil.thickness_m, opening + stator_holes(made)),
        (place @ shifted(near * Z),),
        _RESIN,
        made=msg("Cast in its mould"),
        weighed_kg=made.stator_resin_kg,  # with the resin between the wires
    )
    skin = _SKIN * coil.thickness_m
    outside, hole = (_distinct(coil.outline_m(beyond)) for beyond in (coil.leg_m, 0.0))
    coils = Member(
        "coil",
        msg("Coil"),
        Plate(outside, coil.thickness_m - 2 * skin, cut_outs_m=(hole,)),
        tuple(place @ shifted((near + skin) * Z) @ turn for turn in _ring(count)),
        _COPPER,
        made=msg("Wound on the coil winder"),
        weighed_kg=made.copper_kg / count,
    )
    # Coils that are too wide are pressed together, and the alternator's own check says so.
    pairs = zip(coils.ids, coils.ids[1:] + coils.ids[:1], strict=True)
    pressed = [Joint("cast", *pair) for pair in pairs if coil.leg_m > coil.widest_leg_m(count)]
    return Parts((stator, coils), (*joints("cast", coils, stator), *pressed))


def _distinct(outline_m: Floats) -> Floats:
    """Without the points that a round or triangular coil has twice."""
    return np.asarray(outline_m[np.hypot(*(outline_m - np.roll(outline_m, 1, axis=0)).T) > 1e-7])
