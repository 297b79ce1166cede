"""Two flanged bearings on the ends of a pipe. Heights count from the upper one's middle."""

import math
from functools import lru_cache

from windesigner.machine.members import (
    Hole,
    Member,
    Plate,
    Shaped,
    clearance_hole_m,
    oblong,
    pipe_member,
)
from windesigner.machine.pieces.fasteners import Layer, bolted
from windesigner.machine.pieces.forms import Turned, Worked
from windesigner.machine.pieces.joints import Joint, Parts, joints
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Place, X, Z, pointing, shifted
from windesigner.machine.upright.spindle import Spindle, ring_profile
from windesigner.model.materials import Pipe
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

ROUND_JOURNAL_M = 0.004  # by which what it passes is wider


@lru_cache(maxsize=16)
def bearing_parts(spindle: Spindle, pipe: Pipe) -> Parts:
    unit, thick = spindle.bearing, spindle.plate_m
    fitting = [each for each in spindle.stock.bolts_m if each <= 1.001 * unit.bolt_m]
    bolt, half, size = fitting[-1], unit.bolts_apart_m / 2, unit.bore_m
    corners = [(i * half, j * half) for i in (-1, 1) for j in (-1, 1)]
    holes = tuple(Hole(*at, clearance_hole_m(bolt)) for at in corners)

    def square(side_m: float, thickness_m: float, middle_m: float) -> Plate:
        outline = oblong(-side_m / 2, -side_m / 2, side_m, side_m)
        return Plate(outline, thickness_m, (Hole(0, 0, middle_m), *holes))

    thread = thread_of(bolt)
    barrel = min(
        0.45 * unit.side_m,
        math.sqrt(2) * half - 0.55 * max(thread.spanner_m, thread.washer_diameter_m),
    )
    bore, (ring, _), *_ = ring_profile(size, 1.3 * size, unit.height_m)
    high, top = 0.75 * unit.height_m, unit.height_m
    profile = bore, (barrel, 0.0), (barrel, high), (ring, high), (ring, top), (bore[0], top)
    form = Worked(
        square(unit.side_m, unit.flange_m, 1.2 * size), plus=((Turned(profile), Place()),)
    )
    top = spindle.housing_top_m
    foot = top - spindle.housing_m
    ends = shifted(top * Z), pointing(foot * Z, -Z, X)
    bore_size = Q.SIZE.of(size)
    bought = (
        msg(
            "Flanged bearing unit {number}, for a shaft of {diameter}",
            number=unit.number,
            diameter=bore_size,
        )
        if unit.number
        else msg("Flanged bearing unit for a shaft of {diameter}", diameter=bore_size)
    )
    on_plates = tuple(each @ shifted(thick * Z) for each in ends)
    units = Member(
        "flanged_bearing",
        msg("Bearing"),
        Shaped(form.solid),
        on_plates,
        weighed_kg=unit.mass_kg,
        bought=bought,
        bought_sizes=(size,),
    )
    plate = square(
        spindle.stock.round_size(unit.side_m),
        thick,
        spindle.stock.rounded_up(size + ROUND_JOURNAL_M),
    )
    plates = Member("bearing_plate", msg("Plate for a bearing"), plate, ends)
    housing = pipe_member("housing", msg("Housing"), pipe, foot * Z, Z, spindle.housing_m)
    heads = [each @ pointing((*at, unit.flange_m), -Z) for each in on_plates for at in corners]
    layers = Layer(units.ids, unit.flange_m), Layer(plates.ids, thick)
    upper, lower = units.ids
    held = (
        *joints("weld", plates, housing),
        *joints("sleeve", units, "rotor.journal"),
        Joint("seat", upper, "rotor.thrust_collar"),
        Joint("stop", lower, "rotor.boss"),
    )
    bolts = bolted("bearing_bolt", msg("Bolt of a bearing"), bolt, heads, *layers)
    return Parts((housing, plates, units), held) + bolts
