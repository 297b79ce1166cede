"""The tower under the cases of the strength check, and while it is raised."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.analysis.head.load_cases import LOADED
from windesigner.analysis.strength.bending import NEAR_RESONANCE
from windesigner.analysis.strength.cases import Case, column, fastest
from windesigner.analysis.strength.head import top_moment_nm
from windesigner.analysis.strength.reserves import WANTED_METAL, Named, Reserve
from windesigner.machine.strength import PA_PER_MPA
from windesigner.machine.tower import WANTED_GIN_POLE, Tower
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.strength.guyed_mast import DRAG_COEFFICIENT, rope_breaking_n
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

WANTED_PIPE = WANTED_METAL
# These are our own, but for the rope's while lifting, which is the usual practice.
WANTED_BUCKLING = 2.5
WANTED_GUYS = 3.0
WANTED_LIFTING = 5.0
JERKS = 2.0
PIPE = Named("pipe", msg("Pipe"))
BUCKLING = Named("pipe_buckling", msg("Pipe, buckling"))
GUYS = Named("guys", msg("Guys"))
LYING = Named("pipe_raising", msg("Pipe, raising"))
LIFTING = Named("lifting_guy", msg("Lifting guy"))
GIN_POLE = Named("gin_pole", msg("Gin pole"))
RAISING = Named("raising", msg("lifted level"))
_MOST_AMPLIFIED = 100.0


@dataclass(frozen=True, eq=False)
class Standing:
    """The tower in one case. Arrays run along the mast's nodes, or its levels of guys."""

    case: Case
    deflection_m: Floats
    compression_n: Floats
    buckling_factor: float
    stress_mpa: Floats
    guy_tension_n: Floats  # with the pretension
    anchor_level_n: float
    anchor_uplift_n: float


def standing(tower: Tower, cases: Sequence[Case]) -> Iterator[Standing]:
    """The stopped case, and those of the others that bend the pipe or pull on a guy most."""
    mast, air = tower.mast, tower.machine.air
    drag = DRAG_COEFFICIENT * air.density_kg_m3 / 2 * column(cases, "wind_m_s") ** 2
    heights, lengths = mast.guy_heights_m, mast.guy_lengths_m
    # Two guys lie across the wind and two lean along it. Half of their drag comes to the mast.
    on_guys = np.outer(drag, tower.guy_diameter_m * (lengths + heights**3 / lengths**2))
    top = column(cases, "top_force_n"), top_moment_nm(tower.machine, cases)
    bent = mast.bent(*top, drag * tower.pipe.diameter_m, on_guys)
    sizes = np.column_stack([np.abs(bent.moment_nm).max(axis=1), np.abs(bent.reactions_n)])
    worst = (1 + sizes[1:].argmax(axis=0)).tolist() if len(cases) > 1 else []
    for at in sorted({0, *worst}):
        compression = mast.compression_n(bent.reactions_n[at], tower.pretension_n)
        factor = mast.buckling_factor(compression)
        amplified = np.abs(bent.moment_nm[at]) / max(1 - 1 / factor, 1 / _MOST_AMPLIFIED)
        tension = mast.guy_tensions_n(bent.reactions_n[at]) + tower.pretension_n
        yield Standing(
            case=cases[at],
            deflection_m=bent.deflection_m[at],
            compression_n=compression,
            buckling_factor=factor,
            stress_mpa=mast.pipe.stress(compression, amplified) / PA_PER_MPA,
            guy_tension_n=tension,
            anchor_level_n=float(tension @ (mast.anchor_radius_m / lengths)),
            anchor_uplift_n=float(tension @ (heights / lengths)),
        )


@dataclass(frozen=True, eq=False)
class TowerCheck:
    """With a guy above the mast's top nothing is solved: `cases` is empty, and figures are NaN."""

    tower: Tower
    cases: tuple[Standing, ...]
    warnings: tuple[Notice, ...] = ()

    @classmethod
    def of(cls, tower: Tower, cases: Sequence[Case]) -> "TowerCheck":
        known = tower.stands and cases[0].is_known
        return cls(tower, tuple(standing(tower, cases)) if known else ())

    @property
    def raising_moment_nm(self) -> float:
        return self.tower.raising.moment_nm

    @property
    def anchor_loads_n(self) -> tuple[float, float]:
        """The most that pulls an anchor upward and sideways, standing or while raising."""
        raising = self.tower.raising
        return (
            max(self.most("anchor_uplift_n"), JERKS * raising.anchor_uplift_n),
            max(self.most("anchor_level_n"), JERKS * raising.mast_compression_n),
        )

    @cached_property
    def frequencies_hz(self) -> Floats:
        """With the leeward guys slack."""
        return self._frequencies_hz(taut=False)

    @cached_property
    def taut_frequencies_hz(self) -> Floats:
        return self._frequencies_hz(taut=True)

    def _frequencies_hz(self, *, taut: bool) -> Floats:
        tower, modes = self.tower, max(2, self.tower.guy_heights_m.size)
        return tower.mast.frequencies_hz(modes, taut=taut) if tower.stands else np.full(2, math.nan)

    @property
    def swaying_rpm(self) -> tuple[float, float]:
        """The speeds of the lowest frequency, with the leeward guys slack and with them taut."""
        return 60 * self.frequencies_hz[0], 60 * self.taut_frequencies_hz[0]

    def dwells_in_resonance(self, cases: Sequence[Case]) -> bool:
        """Whether the rotor's top loaded speed is that of the tower's lowest frequency."""
        (slack, taut), usual = self.swaying_rpm, fastest(cases, LOADED)
        low, high = (1 - NEAR_RESONANCE) * slack, (1 + NEAR_RESONANCE) * taut
        return bool(usual and low < usual.rpm < high)

    @cached_property
    def reserves(self) -> tuple[Reserve, ...]:
        """Standing, and then raising."""
        if not self.cases:
            return ()
        tower, raising = self.tower, self.tower.raising
        steel, rope = tower.machine.grades.pipe_mpa, rope_breaking_n(tower.guy_diameter_m)
        bent = max(self.cases, key=lambda each: each.stress_mpa.max())
        pushed = min(self.cases, key=lambda each: each.buckling_factor)
        pulled = max(self.cases, key=lambda each: each.guy_tension_n.max())
        foot = float(pushed.compression_n[0])
        buckles = foot, foot * pushed.buckling_factor
        lying = tower.mast.pipe.stress(raising.mast_compression_n, tower.mast.lying_moment_nm())
        pole = raising.gin_pole_compression_n, tower.gin_pole_bears_n(tower.gin_pole)
        tension = float(pulled.guy_tension_n.max())
        return (
            Reserve(PIPE, bent.case.named, float(bent.stress_mpa.max()), steel, WANTED_PIPE),
            Reserve(BUCKLING, pushed.case.named, *buckles, WANTED_BUCKLING, Q.FORCE),
            Reserve(GUYS, pulled.case.named, tension, rope, WANTED_GUYS, Q.FORCE),
            Reserve(LYING, RAISING, float(lying) / PA_PER_MPA, steel, JERKS),
            Reserve(LIFTING, RAISING, raising.lifting_guy_n, rope, WANTED_LIFTING, Q.FORCE),
            Reserve(GIN_POLE, RAISING, *pole, WANTED_GIN_POLE, Q.FORCE),
        )

    @property
    def margins(self) -> dict[str, float]:
        """By the part's id, the reserve over what is wanted of it."""
        return {each.part.id: each.margin for each in self.reserves}

    def most(self, name: str) -> float:
        """The greatest size of one figure of `Standing`, over the cases."""
        sizes = (float(np.abs(getattr(each, name)).max()) for each in self.cases)
        return max(sizes, default=math.nan)
