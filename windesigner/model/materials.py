"""Materials and steel pipes as a workshop buys them. docs/methods/strength.md has the sources."""

import math
from collections.abc import Container
from dataclasses import dataclass, field, replace
from typing import Literal, get_args

from windesigner.model.fields import Part, choice, number
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q

Family = Literal["wood", "steel", "aluminium", "plastic", "other"]

STEEL_DENSITY_KG_M3 = 7850.0


@dataclass(frozen=True)
class Material:
    """A material, and the thicknesses in which it is commonly stocked as sheet.

    The strength is a metal's yield stress, and for wood the bending stress that 19 pieces in 20
    bear. Wood's fatigue follows from `crushing_mpa`, its mean strength in compression.
    """

    name: Text
    density_kg_m3: float
    thicknesses_m: tuple[float, ...] = ()
    family: Family = "other"
    modulus_mpa: float = math.nan
    strength_mpa: float = math.nan
    crushing_mpa: float | None = None
    id: str = field(default="", kw_only=True)  # its key in a project; empty if it is not listed

    @property
    def other_families(self) -> tuple[Family, ...]:
        return tuple(each for each in get_args(Family) if each != self.family)

    @property
    def yields(self) -> bool:
        """Whether it bends when it is overloaded, and does not break at once."""
        return self.family in ("steel", "aluminium")

    def nearest_thickness(self, thickness_m: float) -> float:
        """The stock thickness that differs from `thickness_m` by the smallest factor."""
        return min(self.thicknesses_m, key=lambda stock: abs(math.log(stock / thickness_m)))

    def as_heavy_as(self, thickness_m: float, density_kg_m3: float) -> float:
        """The stock thickness that is nearest in weight to a sheet of another material."""
        return self.nearest_thickness(thickness_m * density_kg_m3 / self.density_kg_m3)


@dataclass(frozen=True)
class Pipe:
    """A medium-weight steel gas pipe, named by its nominal bore."""

    name: str  # such as 1¼", in any language; empty if it is no stock size
    diameter_m: float
    wall_m: float


def _metres(*millimetres: float) -> tuple[float, ...]:
    return tuple(round(value / 1000, 6) for value in millimetres)


def _clear_wood(
    id: str, name: Text, density: float, modulus: float, mean: float, crush: float
) -> Material:
    """From the mean bending strength, for a scatter of 16 %."""
    return Material(name, density, (), "wood", modulus, round(0.74 * mean), crush, id=id)


def _by_id(*materials: Material) -> dict[str, Material]:
    return {each.id: each for each in materials}


_PLYWOOD_M = _metres(3, 4, 5, 6, 8, 9, 10, 12, 15, 18, 22, 25)
_ALUMINIUM_M = _metres(0.5, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
_STEEL_M = _metres(0.5, 0.6, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5)
_STAINLESS_M = _metres(0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3)

# Birch, across the face grain.
PLYWOOD = Material(msg("Plywood"), 600.0, _PLYWOOD_M, "wood", 3000, 30, id="plywood")
# The metals are 5754 H22, S235 and 304.
ALUMINIUM = Material(
    msg("Aluminium"), 2700.0, _ALUMINIUM_M, "aluminium", 70_000, 130, id="aluminium"
)
STEEL = Material(msg("Steel"), STEEL_DENSITY_KG_M3, _STEEL_M, "steel", 210_000, 235, id="steel")
STAINLESS = Material(
    msg("Stainless steel"), 7900.0, _STAINLESS_M, "steel", 200_000, 210, id="stainless"
)
PVC = Material("PVC", 1400.0, (), "plastic", 3000, 25, id="pvc")  # under a lasting load
PINE = _clear_wood("pine", msg("Pine"), 500.0, 10_100, 83, 41.5)  # Scots pine's strength

MATERIALS = _by_id(PLYWOOD, ALUMINIUM, STEEL, STAINLESS)

_USUAL_GRADES = _by_id(
    PINE,
    _clear_wood("radiata_pine", msg("Radiata pine"), 515.0, 10_100, 79, 41.6),
    _clear_wood("spruce", msg("Norway spruce"), 405.0, 9700, 63, 35.5),
    _clear_wood("sitka_spruce", msg("Sitka spruce"), 449.0, 10_800, 70, 38.7),
    _clear_wood("cedar", msg("Western red cedar"), 368.0, 7700, 52, 31.4),
    _clear_wood("douglas_fir", msg("Douglas fir"), 560.0, 12_300, 90, 47.6),
    _clear_wood("larch", msg("European larch"), 615.0, 13_800, 92, 51),
    STAINLESS,
    STEEL,
    ALUMINIUM,
    PVC,
)
BLADE_MATERIALS = _USUAL_GRADES | _by_id(
    Material(msg("Softwood with knots, C16"), 370.0, (), "wood", 8000, 16, id="c16"),
    Material(msg("Softwood with knots, C24"), 420.0, (), "wood", 11_000, 24, id="c24"),
    replace(STEEL, id="steel_s355", name=msg("Steel S355"), strength_mpa=355),
    replace(ALUMINIUM, id="aluminium_soft", name=msg("Aluminium 5754, soft"), strength_mpa=80),
    replace(ALUMINIUM, id="aluminium_6082", name=msg("Aluminium 6082 T6"), strength_mpa=250),
)
_GRADE_WORDS = {
    key: each.name for key, each in sorted(BLADE_MATERIALS.items(), key=lambda item: item[1].family)
} | {
    "pine": msg("Scots pine"),
    "stainless": msg("Stainless steel 304"),
    "steel": msg("Steel S235"),
    "aluminium": msg("Aluminium 5754 H22"),
}


class BladeMaterial(Part):
    """What the blades are made of. It gives their mass, their stiffness and their strength."""

    blade_material: Literal[
        "usual",
        "pine",
        "radiata_pine",
        "spruce",
        "sitka_spruce",
        "cedar",
        "douglas_fir",
        "larch",
        "c16",
        "c24",
        "stainless",
        "steel",
        "steel_s355",
        "aluminium",
        "aluminium_soft",
        "aluminium_6082",
        "pvc",
    ] = choice(
        "usual",
        msg("Material of the blades"),
        msg(
            "A wood is taken as dry, straight and free of knots, unless it says otherwise. "
            "Usually: pine for a carved or a Darrieus blade, stainless steel for a sheet, and a "
            "pipe's own."
        ),
        {"usual": msg("To suit the blade")} | _GRADE_WORDS,
    )
    blade_density_kg_m3: float | None = number(
        None,
        msg("Density of the blades"),
        Q.DENSITY,
        msg(
            "For the masses and the stresses. Empty: that of the material. If no material is "
            "chosen, the strength is that of the listed one that is nearest in density."
        ),
        ge=1,
        le=25000,
        blank=msg("of the material"),
        advanced=True,
    )
    blade_strength_mpa: float | None = number(
        None,
        msg("Strength of the blades"),
        Q.STRESS,
        msg(
            "A metal's yield stress, or the bending stress that nearly every piece bears; not a "
            "mean."
        ),
        ge=0.1,
        le=5000,
        blank=msg("of the material"),
        advanced=True,
    )
    blade_modulus_mpa: float | None = number(
        None,
        msg("Stiffness of the blades E"),
        Q.STRESS,
        msg(
            "Young's modulus along the blade: about {wood} for wood and {steel} for steel.",
            wood=Q.STRESS.of(10_000, "g"),
            steel=Q.STRESS.of(210_000, "g"),
        ),
        ge=10,
        le=1e6,
        blank=msg("of the material"),
        advanced=True,
    )

    def listed_material(self, usual: Material, unfit: Container[Family] = ()) -> Material:
        """The choice, if a blade of this kind can be made of it; else `usual`, or by density."""
        chosen, density = BLADE_MATERIALS.get(self.blade_material), self.blade_density_kg_m3
        if chosen and chosen.family not in unfit:
            return chosen
        fitting = [usual, *(each for each in _USUAL_GRADES.values() if each.family not in unfit)]
        wanted = density or usual.density_kg_m3
        return min(fitting, key=lambda each: abs(math.log(each.density_kg_m3 / wanted)))

    def as_typed(self, listed: Material) -> Material:
        """A listed material with the figures that were typed in."""
        strength = self.blade_strength_mpa or listed.strength_mpa
        typed = replace(
            listed,
            density_kg_m3=self.blade_density_kg_m3 or listed.density_kg_m3,
            modulus_mpa=self.blade_modulus_mpa or listed.modulus_mpa,
            strength_mpa=strength,
            crushing_mpa=listed.crushing_mpa
            and listed.crushing_mpa * (strength / listed.strength_mpa),
        )
        is_like = abs(math.log(typed.density_kg_m3 / listed.density_kg_m3)) < math.log(1.25)
        return typed if is_like else replace(typed, id="", name=msg("Material"))


PIPES = (
    Pipe('¼"', 0.0135, 0.0023),
    Pipe('⅜"', 0.0172, 0.0023),
    Pipe('½"', 0.0213, 0.0026),
    Pipe('¾"', 0.0269, 0.0026),
    Pipe('1"', 0.0337, 0.0032),
    Pipe('1¼"', 0.0424, 0.0032),
    Pipe('1½"', 0.0483, 0.0032),
    Pipe('2"', 0.0603, 0.0036),
    Pipe('2½"', 0.0761, 0.0036),
    Pipe('3"', 0.0889, 0.0040),
    Pipe('4"', 0.1143, 0.0045),
    Pipe('5"', 0.1397, 0.0050),
    Pipe('6"', 0.1651, 0.0050),
)


def material_key(density_kg_m3: float) -> str:
    """The key in `MATERIALS` of the material of this density; empty if there is none."""
    found = (key for key, each in MATERIALS.items() if each.density_kg_m3 == density_kg_m3)
    return next(found, "")


def material_of(density_kg_m3: float) -> Material | None:
    """The listed material of this density, if there is one."""
    return MATERIALS.get(material_key(density_kg_m3))


def is_listed(material: Material) -> bool:
    """Whether its name says what it weighs."""
    listed = (MATERIALS | BLADE_MATERIALS).get(material.id)
    return listed is not None and listed.density_kg_m3 == material.density_kg_m3


def nearest_pipe(diameter_m: float) -> Pipe:
    """The stock pipe whose outside diameter differs from `diameter_m` by the smallest factor."""
    return min(PIPES, key=lambda pipe: abs(math.log(pipe.diameter_m / diameter_m)))


def stock_pipe(diameter_m: float) -> Pipe | None:
    """The stock pipe of this outside diameter, to within half a millimetre, if there is one."""
    pipe = nearest_pipe(diameter_m)
    return pipe if abs(pipe.diameter_m - diameter_m) <= 0.0005 else None


def pipe_mass_kg(length_m: float, diameter_m: float, wall_m: float) -> float:
    """The mass of a length of steel pipe."""
    return STEEL_DENSITY_KG_M3 * math.pi * (diameter_m - wall_m) * wall_m * length_m
