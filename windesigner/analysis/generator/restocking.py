"""Moves an alternator to the magnets and the wire of another system of stock."""

from windesigner.machine.generator.alternator import DESIGN_FILL, Alternator, touching_radius_m
from windesigner.machine.generator.wire import stock_wire
from windesigner.model.generator import AxialFluxGenerator
from windesigner.model.paths import with_values
from windesigner.model.stock import Stock, nearest, no_less

_FURTHEST = 1.5  # times any size of a magnet, beyond which another would give another machine


def restocked(spec: AxialFluxGenerator, stock: Stock) -> AxialFluxGenerator:
    """With the nearest magnets, and rewound for the same voltage with the thickest wire that fits.

    The ring grows if the magnets or the coils need the room. Magnets whose remanence was measured
    are already owned, and stay.
    """
    before = Alternator(spec)
    changed = with_values(spec, _sizes(before, stock) | {"wire_standard": stock.wire_standard})
    if spec.magnet_radius_m:
        changed = with_values(changed, _ring(before, Alternator(changed), stock))
    if spec.disc_thickness_m:
        plate = no_less(stock.plates_m, spec.disc_thickness_m)
        changed = with_values(changed, {"disc_thickness_m": plate})
    for _ in range(2):  # the voltage of a turn depends a little on the leg that the wire fills
        turns = changed.turns * before.volts_per_rpm / Alternator(changed).volts_per_rpm
        changed = with_values(changed, {"turns": min(max(round(turns), 1), 20_000)})
        if spec.wire_diameter_m:
            room = Alternator(changed).widest_coil
            fill = before.fill if spec.leg_width_m else DESIGN_FILL
            leg = min(room.leg_m, 1.1 * before.coil.leg_m)
            wire = stock_wire(fill * leg * room.thickness_m / changed.turns, stock.wire_standard)
            sizes = {"wire_diameter_m": wire.diameter_m, "wires_in_hand": wire.in_hand}
            changed = with_values(changed, sizes)
    return changed


def _sizes(made: Alternator, stock: Stock) -> dict[str, float | str]:
    """Of the magnets, with the coils' holes in proportion, and of the stator's mould."""
    spec, ring = made.spec, made.ring
    old = ring.length_m, ring.width_m, ring.thickness_m
    length, width, thickness = new = stock.magnet_near(*old)
    if ring.is_round:
        lengths, _, thicknesses = map(sorted, zip(*stock.magnets_m, strict=True))
        length = width = nearest(lengths, ring.length_m)
        new = length, width, (thickness := nearest(thicknesses, ring.thickness_m))
    sizes: dict[str, float | str] = {}
    if spec.stator_thickness_m <= stock.plywood_m[-1]:
        sizes["stator_thickness_m"] = nearest(stock.plywood_m, spec.stator_thickness_m)
    is_like = all(1 / _FURTHEST < a / b < _FURTHEST for a, b in zip(old, new, strict=True))
    if spec.remanence_t or not is_like:
        return sizes
    sizes |= {"magnet_length_m": length, "magnet_width_m": width, "magnet_thickness_m": thickness}
    growths = dict.fromkeys(("hole_outer_width_m", "hole_inner_width_m"), width / ring.width_m)
    growths["hole_length_m"] = length / ring.length_m
    if ring.is_round and spec.pin_diameter_m >= ring.length_m:
        sizes["pin_diameter_m"] = length
    typed = ((name, getattr(spec, name)) for name in growths)
    return sizes | {name: stock.rounded(growths[name] * size) for name, size in typed if size}


def _ring(before: Alternator, after: Alternator, stock: Stock) -> dict[str, float]:
    """Magnets stay as far from the shaft at their inner ends, and no nearer to each other."""
    old, new = before.ring, after.ring
    touching = [
        touching_radius_m(each.poles, each.is_round, each.length_m, each.width_m)
        for each in (old, new)
    ]
    further = max((new.length_m - old.length_m) / 2, touching[1] - touching[0], 0.0)
    radii = {"magnet_radius_m": old.radius_m, "coil_radius_m": before.spec.coil_radius_m}
    return {name: stock.rounded_up(radius + further) for name, radius in radii.items() if radius}
