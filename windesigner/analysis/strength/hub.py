"""Stresses in what holds the blades: plates, bolts, studs and shaft."""

import math
from collections.abc import Iterator, Sequence

from windesigner.analysis.strength.blade import BladeLoads, is_judged, root_sizes
from windesigner.analysis.strength.cases import Case, column, speeds
from windesigner.analysis.strength.reserves import Size, Stressed, larger
from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.hub.kinds import AnyRoot
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.machine import Machine
from windesigner.machine.strength import PA_PER_MPA
from windesigner.model.materials import PLYWOOD, Material
from windesigner.model.stock import Stock
from windesigner.model.strength import BOLT_YIELD_MPA, Grades
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.strength.joints import bolt_stress_pa, prying_n, shearing_n
from windesigner.physics.strength.load_model import ECCENTRICITY
from windesigner.physics.strength.sections import Round

_GRADE_WORDS = {"a2_70": "Bolts of stainless A2-70", "8.8": "Bolts of grade 8.8"}


def bolts(name: str, stress_pa: Floats, grades: Grades, *sizes: Size) -> Stressed:
    """Bolts of the machine's grade."""
    better = (
        (k, words) for k, words in _GRADE_WORDS.items() if BOLT_YIELD_MPA[k] > grades.bolt_mpa
    )
    sizes = *sizes, Size("strength.bolt_grade", tuple(better))
    return Stressed(name, stress_pa / PA_PER_MPA, grades.bolt_mpa, "yield", sizes)


def thicker_bolts(field: str, name: str, present_m: float, stock: Stock) -> Size:
    """Up to twice as thick, beyond which their holes take too much away."""
    sold = (size for size in stock.bolts_m if size <= 2.01 * present_m)
    return larger(field, f"{name} of {{}}", present_m, sold)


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
    thicker = larger("hub.plate_thickness_m", "Plates {} thick", plate.thickness_m, sold)
    steel = (("steel", "Plates of steel"),) if plate.material.family != "steel" else ()
    plate_sizes = thicker, Size("hub.plate_material", steel)
    fails = "bend" if plate.material.yields else "break"
    strength = plate.material.strength_mpa
    yield Stressed("Hub plates", in_plate / PA_PER_MPA, strength, fails, plate_sizes)

    holes: list[tuple[Floats, Material, tuple[Size, ...]]] = []
    if (group := root.bolts).holes:
        size = thicker_bolts("hub.bolt_diameter_m", "Root bolts", group.diameter_m, stock)
        along = group.points_m[:, 0]
        through = shearing_n(pull, edge, group.points_m)
        shear = through / plate.count + couple / along.size
        tension = 0 * flap if is_sandwich else prying_n(flap, along, (root.inner_m, root.clamp_m))
        yield bolts("Root bolts", bolt_stress_pa(group.diameter_m, tension, shear), grades, size)
        pressed = through / root.thickness_m, shear / plate.thickness_m
        holes.append((pressed[0] / group.diameter_m, rotor.material, (size, *root_sizes(root))))
        holes.append((pressed[1] / group.diameter_m, plate.material, (*plate_sizes, size)))
    if (group := root.lap_bolts).holes:
        assert isinstance(root, SheetRoot)
        size = thicker_bolts("hub.lap_bolt_diameter_m", "Blade bolts", group.diameter_m, stock)
        laps = (stock.rounded_up(n * group.diameter_m, 4) for n in (7, 10, 14))
        lap = larger("workshop.strip_overlap_m", "An overlap of {}", root.rotor.overlap_m, laps)
        at = loads.beam.root_stations - 1
        pull, flap, edge = loads.joint(at, loads.beam.rotating.centre_m[at])
        shear = shearing_n(pull, edge, group.points_m)
        tension = prying_n(flap, group.points_m[:, 0], (rotor.root_m, root.end_m))
        stress = bolt_stress_pa(group.diameter_m, tension, shear)
        yield bolts("Blade bolts", stress, grades, size, lap)
        thinner_m = min(root.thickness_m, root.rotor.blade.thickness_m)
        holes.append((shear / (thinner_m * group.diameter_m), rotor.material, (size, lap)))
    if holes:
        stress, material, sizes = max(holes, key=lambda hole: hole[0].max() / bearing_mpa(hole[1]))
        judged = material is not rotor.material or is_judged(rotor)
        strength = bearing_mpa(material)
        yield Stressed("Bolt holes", stress / PA_PER_MPA, strength, "crush", sizes, judged=judged)


def _bearing(machine: Machine, hub: HubAssembly, cases: Sequence[Case]) -> Iterator[Stressed]:
    """The studs and the shaft, under the rotor's weight, unbalance and gyroscopic moment."""
    flange, stock, grades = hub.flange, hub.root.stock, machine.grades
    flung = hub.body.mass_kg * ECCENTRICITY * hub.root.rotor.radius_m * speeds(cases) ** 2
    across = rotor_mass_kg(machine, hub) * GRAVITY_M_S2 + flung
    gyroscopic, torque = column(cases, "gyroscopic_nm"), column(cases, "torque_nm")
    radius_m = flange.stud_circle_m / 2
    tension = 2 * (gyroscopic + across * hub.face_m) / (flange.studs * radius_m)
    shear = (across + torque / radius_m) / flange.studs
    size = thicker_bolts("hub.stud_diameter_m", "Studs", flange.stud_diameter_m, stock)
    yield bolts("Studs", bolt_stress_pa(flange.stud_diameter_m, tension, shear), grades, size)
    moment = gyroscopic + across * hub.overhang_m
    stress = Round(flange.shaft_diameter_m).stress(column(cases, "thrust_n"), moment, torque)
    size = larger("hub.shaft_diameter_m", "A shaft of {}", flange.shaft_diameter_m, stock.bars_m)
    yield Stressed("Shaft", stress / PA_PER_MPA, grades.shaft_mpa, "bend", (size,))
