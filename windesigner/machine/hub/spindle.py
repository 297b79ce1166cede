"""A bearing hub on its stub axle, and the nut that keeps any hub on its shaft.

z runs upwind from the flange's face. Measurements that cannot be are drawn as the least that can;
the flange's notices name them.
"""

import math
from functools import lru_cache

from windesigner.machine.cuts import Drill, running_fit_m
from windesigner.machine.hub.flange import LEAST_WALL_M, Bearings, Flange
from windesigner.machine.members import Member, Tube, round_bar
from windesigner.machine.pieces.fasteners import Fastener
from windesigner.machine.pieces.forms import Turned
from windesigner.machine.pieces.joints import Joint, Parts
from windesigner.machine.places import Place, X, Z, pointing, shifted
from windesigner.model.bearing_hubs import Bearing
from windesigner.model.materials import STEEL_DENSITY_KG_M3
from windesigner.model.stock import INCH_M
from windesigner.text.message import Text, msg, plural
from windesigner.text.quantities import Quantity as Q

Profile = tuple[tuple[float, float], ...]
WITH_HUB = msg("Comes with the hub")
_BEARING_FILL = 0.7  # steel, of the ring that a bearing takes up (our estimate)
_CAP_WALL = 0.02  # of its diameter


def _backs_m(flange: Flange, pair: Bearings) -> tuple[float, float]:
    """The z of the rear faces of the inner and the outer bearing."""
    inner = pair.seal_m - flange.length_m
    outer = inner + pair.span_m - pair.outer.width_m
    return inner, max(outer, inner + pair.inner.width_m + LEAST_WALL_M)


def _pin_m(flange: Flange) -> float:
    thread = flange.end_thread
    step = INCH_M / 32 if thread.inch else 0.001
    return round(step * max(round(0.2 * thread.diameter_m / step), 1), 9)


def end_profile(flange: Flange, seat_m: float, front_m: float) -> Profile:
    """A shaft's end. Its seat stops short of the washer at `front_m`, so that the nut can press."""
    radius, step = flange.end_thread.diameter_m / 2, front_m - 0.02 * seat_m
    tip = front_m + _end_m(flange)
    return (seat_m / 2, step), (radius, step), (radius, tip), (0.0, tip)


def _end_m(flange: Flange) -> float:
    thread = flange.end_thread
    return thread.washer_m + thread.nut_m + 2 * _pin_m(flange)


def end_nut(
    flange: Flange, place: Place, front_m: float, shaft: str, held: str, origin: Text
) -> Parts:
    """A washer against the piece that is held, a castle nut, and a split pin through the shaft."""
    thread, pin = flange.end_thread, _pin_m(flange)
    nut_at = front_m + thread.washer_m
    washer, nut = (
        Fastener("washer", thread, thread.washer_m),
        Fastener("nut", thread, thread.nut_m),
    )
    across = thread.across_flats_m
    members = (
        Member(
            "axle_washer",
            msg("Axle's washer"),
            washer,
            (place @ shifted(front_m * Z),),
            made=origin,
        ),
        Member(
            "axle_nut",
            msg("Castle nut"),
            nut,
            (place @ shifted(nut_at * Z),),
            made=origin,
            fitted_early=True,
        ),
        Member(
            "split_pin",
            msg("Split pin"),
            Tube(round_bar(pin), across),
            (place @ pointing((-across / 2, 0, nut_at + thread.nut_m), X),),
            bought=msg("Split pin, Ø {size}", size=Q.SIZE.of(pin)),
            bought_sizes=(pin,),
        ),
    )
    found = (
        Joint("seat", "axle_washer", held),
        Joint("sleeve", "axle_washer", shaft),
        Joint("seat", "axle_nut", "axle_washer"),
        Joint("thread", "axle_nut", shaft),
        Joint("tie", "split_pin", shaft),
        Joint("tie", "split_pin", "axle_nut"),
    )
    return Parts(members, found)


def stud_drills(flange: Flange) -> tuple[Drill, ...]:
    length = 2.2 * flange.thickness_m
    return tuple(
        Drill((h.x_m, h.y_m, 0), (0, 0, 1), h.diameter_m, length) for h in flange.holes[1:]
    )


def barrel_profile(flange: Flange, bore_m: float) -> Profile:
    """The outside, from the barrel's back to the rim of the flange's face."""
    barrel = max(flange.housing_diameter_m / 2, bore_m / 2 + LEAST_WALL_M / 2)
    rim = max(flange.diameter_m / 2, barrel + LEAST_WALL_M)
    thick = min(flange.thickness_m, 0.99 * flange.length_m)
    return (barrel, -flange.length_m), (barrel, -thick), (rim, -thick), (rim, 0.0)


@lru_cache(maxsize=16)
def _housing(flange: Flange, pair: Bearings) -> tuple[Turned, Turned]:
    """With its cap."""
    inner, outer = _backs_m(flange, pair)
    wide, narrow = (running_fit_m(each.outside_m) / 2 for each in (pair.inner, pair.outer))
    waist = max(0.88 * min(wide, narrow), 0.52 * pair.inner.bore_m)
    nose = max(pair.nose_diameter_m / 2, narrow + LEAST_WALL_M / 2)
    seated, front = inner + pair.inner.width_m, outer + pair.outer.width_m
    end = max(front + pair.lip_m, LEAST_WALL_M)
    bore = (narrow, end), (narrow, outer), (waist, outer), (waist, seated), (wide, seated)
    outside = *barrel_profile(flange, 2 * wide), (nose, 0.0), (nose, end)
    housing = Turned((*outside, *bore, (wide, -flange.length_m)), stud_drills(flange))
    cup, wall = pair.outer.outside_m / 2, _CAP_WALL * pair.outer.outside_m
    rim, top = max(front, end - 4 * wall), max(front + _end_m(flange), end) + 2 * wall
    cap = (
        (cup, rim),
        (cup, top + wall),
        (0, top + wall),
        (0, top),
        (cup - wall, top),
        (cup - wall, rim),
    )
    return housing, Turned(cap)


def hub_words(flange: Flange) -> Text:
    """What to ask for."""
    sizes = {"axle": Q.SIZE.of(flange.shaft_diameter_m), "circle": Q.SIZE.of(flange.stud_circle_m)}
    if flange.listed:
        return msg(
            "{hub}, with stub axle, bearings, nut and cap; inner bearing of {axle} bore",
            hub=flange.listed.name,
            axle=sizes["axle"],
        )
    return plural(
        "Bearing hub with its stub axle of {axle}, nut and cap, and {count} hole on a circle of "
        "{circle}",
        "Bearing hub with its stub axle of {axle}, nut and cap, and {count} holes on a circle of "
        "{circle}",
        flange.studs,
        axle=sizes["axle"],
        circle=sizes["circle"],
    )


def housing_parts(flange: Flange, pair: Bearings, place: Place) -> Parts:
    """What turns."""
    housing, cap = _housing(flange, pair)
    sizes = flange.shaft_diameter_m, flange.studs, flange.stud_circle_m
    members = (
        Member(
            "bearing_hub",
            msg("Bearing hub"),
            housing,
            (place,),
            bought=hub_words(flange),
            bought_sizes=sizes,
        ),
        Member("hub_cap", msg("Hub's cap"), cap, (place,), made=WITH_HUB),
    )
    return Parts(members, (Joint("clamp", "hub_cap", "bearing_hub"),))


def _bearing(id: str, name: Text, bearing: Bearing, place: Place) -> Member:
    bore, outside, width = running_fit_m(bearing.bore_m) / 2, bearing.outside_m / 2, bearing.width_m
    ring = Turned(((bore, 0), (outside, 0), (outside, width), (bore, width)))
    mass = _BEARING_FILL * STEEL_DENSITY_KG_M3 * math.pi * (outside**2 - bore**2) * width
    origin = (
        msg("No. {number}, which comes with the hub", number=bearing.number)
        if bearing.number
        else WITH_HUB
    )
    return Member(id, name, ring, (place,), made=origin, weighed_kg=mass)


def axle_diameter_m(pair: Bearings) -> float:
    return max(pair.axle_m, 1.04 * pair.inner.bore_m)


def axle_parts(flange: Flange, pair: Bearings, place: Place, tail_m: float) -> Parts:
    """What stands still. The axle ends so far behind the flange's face."""
    inner, outer = _backs_m(flange, pair)
    bar, seat, front = axle_diameter_m(pair) / 2, pair.inner.bore_m / 2, outer + pair.outer.width_m
    shoulder = (0.0, -tail_m), (bar, -tail_m), (bar, inner), (seat, inner)
    taper = (seat, inner + pair.inner.width_m), (pair.outer.bore_m / 2, outer - LEAST_WALL_M / 2)
    profile = *shoulder, *taper, *end_profile(flange, pair.outer.bore_m, front)
    bearings = (
        _bearing("inner_bearing", msg("Inner bearing"), pair.inner, place @ shifted(inner * Z)),
        _bearing("outer_bearing", msg("Outer bearing"), pair.outer, place @ shifted(outer * Z)),
    )
    found = [Joint("seat", "inner_bearing", "axle")]
    for each in bearings:
        found.append(Joint("sleeve", each.id, "axle"))
        found += [Joint(kind, each.id, "rotor.bearing_hub") for kind in ("sleeve", "seat")]
    axle = Member("axle", msg("Stub axle"), Turned(profile), (place,), made=WITH_HUB)
    nut = end_nut(flange, place, front, "axle", "outer_bearing", WITH_HUB)
    return Parts((axle, *bearings), tuple(found)) + nut
