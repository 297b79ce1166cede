"""Stresses in what holds the blades: plates, bolts, studs and shaft."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np

from windesigner.analysis.strength.blade import BladeLoads, failure_of, is_judged, root_sizes
from windesigner.analysis.strength.cases import Case, column, speeds
from windesigner.analysis.strength.reserves import Named, Size, Stressed, larger
from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.hub.blocks import BEARING_DIAMETERS
from windesigner.machine.hub.kinds import AnyRoot
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.machine import Machine
from windesigner.machine.strength import PA_PER_MPA
from windesigner.model.bearing_hubs import SEATS_M
from windesigner.model.materials import PLYWOOD, Material
from windesigner.model.stock import Stock
from windesigner.model.strength import BOLT_YIELD_MPA, Grades
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.strength.joints import bolt_stress_pa, prying_n, shearing_n
from windesigner.physics.strength.load_model import ECCENTRICITY
from windesigner.physics.strength.sections import Round
from windesigner.text.message import Message, msg

PLATES = Named("hub_plates", msg("Hub plates"))
ROOT_BOLTS = Named("root_bolts", msg("Root bolts"))
BLADE_BOLTS = Named("blade_bolts", msg("Blade bolts"))
HOLES = Named("bolt_holes", msg("Bolt holes"))
STUDS = Named("studs", msg("Studs"))
SHAFT = Named("shaft", msg("Shaft"))
_GRADES = {"a2_70": msg("Use bolts of stainless A2-70"), "8.8": msg("Use bolts of grade 8.8")}


def bolts(part: Named, stress_pa: Floats, grades: Grades, *sizes: Size) -> Stressed:
    """Bolts of the machine's grade."""
    better = tuple(key for key in _GRADES if BOLT_YIELD_MPA[key] > grades.bolt_mpa)
    aside = msg("All bolts and studs must then be of this grade.")
    sizes = *sizes, Size("strength.bolt_grade", better, _GRADES.__getitem__, aside)
    return Stressed(part, stress_pa / PA_PER_MPA, grades.bolt_mpa, "yield", sizes)


def thicker_bolts(
    field: str,
    label: Callable[[Message], Message],
    present_m: float,
    stock: Stock,
    usual_m: float = 0.0,
) -> Size:
    """Up to twice the usual or else the present size, beyond which holes take too much away."""
    sold = (size for size in stock.bolts_m if size <= 2.01 * (usual_m or present_m))
    return larger(field, label, present_m, sold)


def thicker_shaft(field: str, present_m: float, stock_m: Iterable[float]) -> Size:
    return larger(field, lambda size: msg("Use a shaft of {size}", size=size), present_m, stock_m)


def bearing_mpa(material: Material) -> float:
    """What a bolt may press on the side of its hole. The shares are our own."""
    return material.strength_mpa * (0.5 if material.family == "wood" else 1.5)


def rotor_mass_kg(machine: Machine, hub: HubAssembly) -> float:
    """All that the shaft carries, for which the whole generator is counted."""
    return hub.body.mass_kg + (machine.generator.mass_kg if machine.generator else 0.0)


def hub_parts(machine: Machine, loads: BladeLoads, cases: Sequence[Case]) -> Iterator[Stressed]:
    assert machine.hub is not None
    yield from _joints(machine.hub.root, loads, machine.grades)
    yield from _bearing(machine, machine.hub, cases)


def _joints(root: AnyRoot, loads: BladeLoads, grades: Grades) -> Iterator[Stressed]:
    """The plates, and each group of bolts with its holes."""
    pull, flap, edge = loads.joint(0, 0.0)
    plate, stock, rotor = root.plate, root.stock, root.rotor
    inner_m = min(root.flange.diameter_m / 2, root.clamp_m)
    moment = flap + loads.shear_n * (root.clamp_m - inner_m)
    width = 2 * inner_m * min(1.0, math.pi / rotor.blades) or 2 * plate.radius_m
    # A root that is thicker than its two plates makes flanges of them. Otherwise they bend.
    is_sandwich = plate.count == 2 and root.thickness_m > plate.thickness_m and root.bolts.holes
    couple = moment / (root.thickness_m + plate.thickness_m) if is_sandwich else 0 * moment
    bending = 0.0 if is_sandwich else 6 * moment / (plate.count * plate.thickness_m)
    in_plate = (pull / plate.count + couple + bending) / (width * plate.thickness_m)
    sold = stock.plywood_m if plate.material is PLYWOOD else stock.plates_m
    thicker = larger(
        "hub.plate_thickness_m",
        lambda size: msg("Use plates {size} thick", size=size),
        plate.thickness_m,
        sold,
    )
    steel = ("steel",) if plate.material.family != "steel" else ()
    plate_sizes = thicker, Size("hub.plate_material", steel, lambda _: msg("Use plates of steel"))
    strength, fails = plate.material.strength_mpa, failure_of(plate.material)
    yield Stressed(PLATES, in_plate / PA_PER_MPA, strength, fails, plate_sizes)

    holes: list[tuple[Floats, Material, tuple[Size, ...]]] = []
    if (group := root.bolts).holes:
        size = thicker_bolts(
            "hub.bolt_diameter_m",
            lambda size: msg("Use root bolts of {size}", size=size),
            group.diameter_m,
            stock,
            root.usual_bolt_m,
        )
        along = group.points_m[:, 0]
        through = shearing_n(pull, edge, group.points_m)
        shear = through / plate.count + couple / along.size
        tension = 0 * flap if is_sandwich else prying_n(flap, along, (root.inner_m, root.clamp_m))
        yield bolts(ROOT_BOLTS, bolt_stress_pa(group.diameter_m, tension, shear), grades, size)
        pressed = through / root.thickness_m, shear / plate.thickness_m
        holes.append((pressed[0] / group.diameter_m, rotor.material, (size, *root_sizes(root))))
        holes.append((pressed[1] / group.diameter_m, plate.material, (*plate_sizes, size)))
    if (group := root.lap_bolts).holes:
        assert isinstance(root, SheetRoot)
        size = thicker_bolts(
            "hub.lap_bolt_diameter_m",
            lambda size: msg("Use blade bolts of {size}", size=size),
            group.diameter_m,
            stock,
        )
        laps = (stock.rounded_up(n * group.diameter_m, 4) for n in (7, 10, 14))
        lap = larger(
            "workshop.strip_overlap_m",
            lambda size: msg("Overlap the strip by {size}", size=size),
            root.rotor.overlap_m,
            laps,
        )
        at = loads.beam.root_stations - 1
        pull, flap, edge = loads.joint(at, loads.beam.rotating.centre_m[at])
        shear = shearing_n(pull, edge, group.points_m)
        tension = prying_n(flap, group.points_m[:, 0], (rotor.root_m, root.end_m))
        stress = bolt_stress_pa(group.diameter_m, tension, shear)
        yield bolts(BLADE_BOLTS, stress, grades, size, lap)
        thinner_m = min(root.thickness_m, root.rotor.blade.thickness_m)
        holes.append((shear / (thinner_m * group.diameter_m), rotor.material, (size, lap)))
        if root.blocks:  # the bolts carry the blade's pull down through the saddle
            bearing_m2 = BEARING_DIAMETERS * group.diameter_m**2
            holes.append((shear / bearing_m2, PLYWOOD, (size, lap)))
    if holes:
        _, material, sizes = max(holes, key=lambda hole: hole[0].max() / bearing_mpa(hole[1]))
        judged = material is not rotor.material or is_judged(rotor)
        strength = bearing_mpa(material)
        # Another hole may be the weakest in another case. It counts as the same share of strength.
        stress = np.max([each * (strength / bearing_mpa(of)) for each, of, _ in holes], axis=0)
        sizes = tuple(
            {size.field: size for size in (*sizes, *(s for h in holes for s in h[2]))}.values()
        )
        yield Stressed(HOLES, stress / PA_PER_MPA, strength, "crush", sizes, judged=judged)


def _bearing(machine: Machine, hub: HubAssembly, cases: Sequence[Case]) -> Iterator[Stressed]:
    """The studs and the shaft, under the rotor's weight, unbalance and bending moment."""
    flange, stock, grades = hub.flange, hub.root.stock, machine.grades
    flung = hub.body.mass_kg * ECCENTRICITY * hub.root.rotor.radius_m * speeds(cases) ** 2
    across = rotor_mass_kg(machine, hub) * GRAVITY_M_S2 + flung
    bending, torque = column(cases, "shaft_moment_nm"), column(cases, "torque_nm")
    radius_m = flange.stud_circle_m / 2
    tension = 2 * (bending + across * hub.face_m) / (flange.studs * radius_m)
    shear = (across + torque / radius_m) / flange.studs
    size = thicker_bolts(
        "hub.stud_diameter_m",
        lambda size: msg("Use studs of {size}", size=size),
        flange.stud_diameter_m,
        stock,
    )
    yield bolts(STUDS, bolt_stress_pa(flange.stud_diameter_m, tension, shear), grades, size)
    moment = bending + across * hub.overhang_m
    stress = Round(flange.shaft_diameter_m).stress(column(cases, "thrust_n"), moment, torque)
    sold = SEATS_M if flange.bearings else stock.bars_m
    size = thicker_shaft("hub.shaft_diameter_m", flange.shaft_diameter_m, sold)
    yield Stressed(SHAFT, stress / PA_PER_MPA, grades.shaft_mpa, "bend", (size,))
