"""Chooses the bearing hub: a listed one where one suits, or else one that is made to measure.

What is typed always holds. The proportions of a hub that is made to measure are our own.
"""

from functools import lru_cache

from windesigner.machine.hub.flange import LEAST_WALL_M, PLAY_M, Bearings, Flange
from windesigner.machine.misfits import below
from windesigner.machine.pieces.threads import Thread, thread_of
from windesigner.model.bearing_hubs import BORES_M, HUBS, Bearing, ListedHub, bearing_for, same_size
from windesigner.model.hub import Hub
from windesigner.model.stock import Stock, nearest

_SHAFT = 0.025  # of the rotor's radius
_LEAST_SEAT = 0.82  # of that shaft, in a listed hub: Piggott's 2.4 m machine has 0.83
_WIDEST_CIRCLE = 1.3  # of the usual one, in a listed hub


def _usual_circle_m(radius_m: float) -> float:
    """100 mm for a 2.4 m rotor, as in OpenAFPM's model of Piggott's machine."""
    return float(0.1 * (radius_m / 1.2) ** 0.7)


@lru_cache(maxsize=64)
def flange_of(spec: Hub, radius_m: float, stock: Stock, on_motor: bool = False) -> Flange:
    """For a rotor of this radius, on bearings of its own or on a generator's shaft."""
    chosen, typed = HUBS.get(spec.bearing_hub), spec.shaft_diameter_m
    if chosen and same_size(typed or chosen.inner.bore_m, chosen.inner.bore_m):
        return _listed(spec, chosen, stock)
    if spec.bearing_hub == "usual" and not on_motor:
        inch = thread_of(stock.bolts_m[-1]).inch
        suiting = [each for each in HUBS.values() if _suits(spec, each, radius_m)]
        # One of the workshop's own system comes first, unless it is a whole size larger.
        suiting.sort(key=lambda each: each.inner.bore_m * (1 if each.inch == inch else 1.12))
        for each in suiting:
            if not any((flange := _listed(spec, each, stock)).fit_notices(spec, stock)):
                return flange
    return _to_measure(spec, radius_m, stock, on_motor)


def _suits(spec: Hub, hub: ListedHub, radius_m: float) -> bool:
    shaft, circle, seat = spec.shaft_diameter_m, spec.stud_circle_m, hub.inner.bore_m
    if spec.studs not in ("usual", str(hub.studs)):
        return False
    if circle and not same_size(circle, hub.stud_circle_m):
        return False
    if shaft:
        return same_size(shaft, seat)
    widest = circle or _WIDEST_CIRCLE * _usual_circle_m(radius_m)
    return seat >= _LEAST_SEAT * _SHAFT * radius_m and hub.stud_circle_m < widest + 1e-4


def _end_thread(seat_m: float, stock: Stock) -> Thread:
    """The seat passes over it, and its washer reaches beyond the seat."""
    sold = below(stock.bolts_m, 0.85 * seat_m)
    return thread_of(sold[0] if sold and sold[0] > 0.6 * seat_m else float(f"{0.75 * seat_m:.2g}"))


def _listed(spec: Hub, hub: ListedHub, stock: Stock) -> Flange:
    """Its wheel studs give way to the thickest threaded rod that passes their holes."""
    spare = max(hub.length_m - hub.spacing_m - (hub.inner.width_m + hub.outer.width_m) / 2, 0.0)
    usual = Bearings(
        hub.inner,
        hub.outer,
        hub.spacing_m,
        hub.axle_m,
        hub.nose_diameter_m,
        spare / 3,
        2 * spare / 3,
    )
    pair = _measured(spec, usual)
    stud = spec.stud_diameter_m or below(stock.bolts_m, 1.06 * hub.stud_diameter_m)[0]
    circle = spec.stud_circle_m or hub.stud_circle_m
    return Flange(
        studs=hub.studs if spec.studs == "usual" else int(spec.studs),
        stud_diameter_m=stud,
        stud_circle_m=circle,
        centre_hole_m=spec.centre_hole_m or stock.rounded_up(pair.nose_diameter_m + PLAY_M),
        shaft_diameter_m=spec.shaft_diameter_m or hub.inner.bore_m,
        diameter_m=spec.flange_diameter_m or max(hub.flange_diameter_m, circle + 1.75 * stud),
        thickness_m=spec.flange_thickness_m or hub.flange_thickness_m,
        housing_diameter_m=spec.barrel_diameter_m or hub.barrel_diameter_m,
        length_m=spec.barrel_length_m or hub.behind_m,
        end_thread=_end_thread(hub.outer.bore_m, stock),
        bearings=pair,
        listed=hub,
    )


def _measured(spec: Hub, usual: Bearings) -> Bearings:
    return Bearings(
        usual.inner,
        usual.outer,
        spec.bearing_spacing_m or usual.spacing_m,
        spec.axle_diameter_m or usual.axle_m,
        spec.nose_diameter_m or usual.nose_diameter_m,
        usual.seal_m,
        usual.lip_m,
    )


def _housed_m(bearing: Bearing) -> float:
    return round(bearing.outside_m + 2 * max(2 * LEAST_WALL_M, 0.055 * bearing.outside_m), 4)


def _bearings(spec: Hub, shaft_m: float, stock: Stock) -> Bearings:
    """The outer bearing is a size smaller, or two if only that passes the centre hole."""
    inner = bearing_for(shaft_m)
    smaller = [bearing_for(each) for each in below(BORES_M, 0.9 * shaft_m) if each > 0.6 * shaft_m]
    room = spec.nose_diameter_m or spec.centre_hole_m or float("inf")
    outer = next((each for each in smaller if _housed_m(each) <= room), [*smaller, inner][0])
    bars = (each for each in stock.bars_m if each >= 1.18 * shaft_m)
    axle = next(bars, stock.round_size(1.2 * shaft_m))
    spacing, lip = stock.round_size(max(2 * shaft_m, 2 * inner.width_m)), 0.3 * outer.width_m
    return _measured(spec, Bearings(inner, outer, spacing, axle, _housed_m(outer), 0.0, lip))


def _to_measure(spec: Hub, radius_m: float, stock: Stock, on_motor: bool) -> Flange:
    shaft = spec.shaft_diameter_m or nearest(
        stock.bars_m if on_motor else BORES_M, _SHAFT * radius_m
    )
    pair = None if on_motor else _bearings(spec, shaft, stock)
    barrel = spec.barrel_diameter_m or (
        _housed_m(pair.inner) if pair else stock.rounded_up(1.6 * shaft)
    )
    end = _end_thread(pair.outer.bore_m if pair else shaft, stock)
    nose = pair.nose_diameter_m if pair else end.spanner_m

    def stud_m(circle_m: float) -> float:
        return spec.stud_diameter_m or nearest(stock.bolts_m, 0.12 * circle_m)

    def least_m(circle_m: float) -> float:
        return max(barrel, nose) + thread_of(stud_m(circle_m)).spanner_m + PLAY_M

    usual = nearest(stock.stud_circles_m, _usual_circle_m(radius_m))
    wide = (each for each in (usual, *stock.stud_circles_m) if each >= max(usual, least_m(each)))
    circle = spec.stud_circle_m or next(wide, stock.round_size(1.2 * least_m(1.5 * barrel)))
    stud = stud_m(circle)
    thickness = spec.flange_thickness_m or stock.rounded_up(0.8 * stud)
    usual_studs = 4 if circle < 0.12 else 5 if circle < 0.18 else 6
    return Flange(
        studs=usual_studs if spec.studs == "usual" else int(spec.studs),
        stud_diameter_m=stud,
        stud_circle_m=circle,
        centre_hole_m=spec.centre_hole_m or stock.rounded_up(nose + 2 * PLAY_M),
        shaft_diameter_m=shaft,
        diameter_m=spec.flange_diameter_m or max(circle + 3 * stud, 1.1 * barrel),
        thickness_m=thickness,
        housing_diameter_m=barrel,
        length_m=spec.barrel_length_m or stock.rounded_up(thickness + shaft),
        end_thread=end,
        bearings=pair,
    )
