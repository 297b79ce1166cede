"""The sizes in which things are sold, in metric and in inch countries.

Plastic pipe follows EN 1401 and ASTM D1785, read second-hand. Timber, magnets and the outside of
cables are recalled, and differ from shop to shop.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from windesigner.model.materials import PIPES, PLYWOOD, Material, Pipe
from windesigner.text.numbers import gauge_area_mm2

INCH_M = 0.0254
_BEYOND = 1.3  # times the largest size of a series, from where on it has nothing to offer


def _mm(*sizes: float) -> tuple[float, ...]:
    return tuple(round(size / 1000, 9) for size in sizes)


def _sixteenths(*sizes: float) -> tuple[float, ...]:
    return tuple(round(size * INCH_M / 16, 9) for size in sizes)


def _pipes(walls_mm: dict[float, tuple[float, ...]]) -> tuple[Pipe, ...]:
    return tuple(Pipe("", *_mm(size, wall)) for size, walls in walls_mm.items() for wall in walls)


def _scheduled(*rows: tuple[int, float, float, float]) -> tuple[Pipe, ...]:
    """From the nominal bore in inches, and the outside and both walls in millimetres."""
    return tuple(
        Pipe(f'{bore}" Sch {schedule}', *_mm(outside, wall))  # not translated: a trade size
        for bore, outside, *walls in rows
        for schedule, wall in zip((40, 80), walls, strict=True)
    )


def _next_multiple(size_m: float, step_m: float) -> float:
    return round(max(1, math.ceil(size_m / step_m - 1e-6)) * step_m, 9)


def nearest(sizes_m: Sequence[float], wanted_m: float) -> float:
    """The size that differs by the smallest factor; far above them all, a round figure."""
    if wanted_m > _BEYOND * sizes_m[-1]:
        return float(f"{wanted_m:.2g}")
    return min(sizes_m, key=lambda size: abs(math.log(size / max(wanted_m, 1e-9))))


def no_less(sizes_m: Sequence[float], size_m: float) -> float:
    """The next that is sold, if any. The two systems' names for one size differ by a fiftieth."""
    return next((each for each in sizes_m if each >= 0.98 * size_m), size_m)


@dataclass(frozen=True)
class Timber:
    """Softwood as a yard has it, by its real sizes."""

    thicknesses_m: tuple[float, ...]
    widths_m: tuple[float, ...]
    longest_m: float


@dataclass(frozen=True)
class Stock:
    """Each series rises. A size that is free to choose is a multiple of one of the two steps."""

    step_m: float
    coarse_m: float
    cables_mm2: tuple[float, ...]
    bolts_m: tuple[float, ...]
    plates_m: tuple[float, ...]  # of metal, and of flat bar
    plywood_m: tuple[float, ...]
    bars_m: tuple[float, ...]  # diameters of round bar, and widths of flat
    stud_circles_m: tuple[float, ...]
    pipes: tuple[Pipe, ...]
    plastic_pipes: tuple[Pipe, ...]  # of PVC with a solid wall, by diameter and then by wall
    timber: Timber
    sheet_m: tuple[float, float]  # the length and width of a whole sheet
    wire_standard: Literal["metric", "awg"]  # of winding wire
    magnets_m: tuple[tuple[float, ...], ...]  # blocks: length, width and thickness
    sheets_m: tuple[float, ...] = ()  # of thin metal; none: as each material lists them

    def thicknesses(self, material: Material) -> tuple[float, ...]:
        """Those in which a material is sold as sheet."""
        if material is PLYWOOD:
            return self.plywood_m
        return self.sheets_m or material.thicknesses_m

    def plates(self, material: Material) -> tuple[float, ...]:
        """Its sheets, and beyond them the plates."""
        sheets = self.thicknesses(material)
        return (*sheets, *(each for each in self.plates_m if each > max(sheets, default=0.0)))

    def magnet_near(self, *sizes_m: float) -> tuple[float, ...]:
        """The block that differs least in its length, width, thickness and volume."""

        def distance(block: tuple[float, ...]) -> float:
            logs = [math.log(own / size) for own, size in zip(block, sizes_m, strict=True)]
            return math.hypot(*logs, 2 * sum(logs))

        return min(self.magnets_m, key=distance)

    def plastic_pipe_near(self, diameter_m: float, wall_m: float) -> Pipe:
        """The nearest in diameter, with a wall that is no thinner if one is sold."""
        size = min(self.plastic_pipes, key=lambda each: abs(math.log(each.diameter_m / diameter_m)))
        alike = [pipe for pipe in self.plastic_pipes if pipe.diameter_m == size.diameter_m]
        return next((pipe for pipe in alike if pipe.wall_m >= 0.98 * wall_m), alike[-1])

    def rounded(self, size_m: float) -> float:
        """The nearest multiple of the step, or the size itself if that is under a few steps."""
        steps = round(size_m / self.step_m)
        return round(steps * self.step_m, 9) if steps > 3 else size_m

    def rounded_up(self, size_m: float, steps: int = 1) -> float:
        """The next multiple of so many steps."""
        return _next_multiple(size_m, steps * self.step_m)

    def round_size(self, size_m: float) -> float:
        """The next multiple of the coarse step."""
        return _next_multiple(size_m, self.coarse_m)

    def pipe(self, diameter_m: float) -> Pipe:
        """A pipe of just this outside diameter, with the wall of the nearest that is sold."""
        like = min(self.pipes, key=lambda pipe: abs(math.log(pipe.diameter_m / diameter_m)))
        name = like.name if abs(like.diameter_m - diameter_m) <= 0.0005 else ""
        return Pipe(name, diameter_m, min(like.wall_m, diameter_m / 2))

    def pipe_near(self, diameter_m: float) -> Pipe:
        """The pipe that is sold in about this outside diameter."""
        return self.pipe(nearest([pipe.diameter_m for pipe in self.pipes], diameter_m))

    def pipe_within(self, outer: Pipe) -> Pipe:
        """The largest pipe that turns freely in another; a round bar if there is none."""
        room = outer.diameter_m - 2 * outer.wall_m - self.step_m / 2
        fitting = [pipe for pipe in self.pipes if 0.75 * room <= pipe.diameter_m <= room]
        bar = max(math.floor(room / self.step_m) * self.step_m, outer.diameter_m / 4)
        return fitting[-1] if fitting else Pipe("", bar, bar / 2)


METRIC_STOCK = Stock(
    step_m=0.001,
    coarse_m=0.005,
    cables_mm2=(1, 1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120),
    bolts_m=_mm(3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 30, 36),
    plates_m=_mm(2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30),
    plywood_m=PLYWOOD.thicknesses_m,
    bars_m=_mm(6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 100, 120),
    stud_circles_m=_mm(30, 40, 50, 65, 80, 100, 112, 140, 160, 205, 275),
    pipes=PIPES,
    plastic_pipes=_pipes(
        {
            110: (3.2,),
            125: (3.2, 3.7),
            160: (3.2, 4, 4.7),
            200: (3.9, 4.9, 5.9),
            250: (4.9, 6.2, 7.3),
            315: (6.2, 7.7, 9.2),
            400: (7.9, 9.8, 11.7),
        }
    ),
    timber=Timber(_mm(25, 38, 50, 63, 75, 100), _mm(75, 100, 125, 150, 175, 200, 225), 5.4),
    sheet_m=(2.5, 1.25),
    wire_standard="metric",
    magnets_m=(
        *(_mm(20, 10, 5), _mm(25, 10, 8), _mm(30, 20, 10), _mm(40, 20, 10), _mm(46, 30, 10)),
        *(_mm(50, 25, 12), _mm(50, 50, 20), _mm(60, 30, 15), _mm(80, 40, 20), _mm(100, 50, 20)),
    ),
)
INCH_STOCK = Stock(
    step_m=INCH_M / 16,
    coarse_m=INCH_M / 4,
    cables_mm2=tuple(map(gauge_area_mm2, (16, 14, 12, 10, 8, 6, 4, 2, 1, 0, -1, -2, -3))),
    bolts_m=_sixteenths(2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24),
    plates_m=_sixteenths(1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20),
    plywood_m=_sixteenths(2, 3, 4, 6, 8, 10, 12, 16),
    bars_m=_sixteenths(4, 6, 8, 10, 12, 16, 20, 24, 28, 32, 40, 48, 64, 80),
    stud_circles_m=_sixteenths(20, 24, 32, 40, 48, 64, 72, 88, 104, 128, 176),
    pipes=(  # schedule 40
        Pipe('¼"', 0.0137, 0.00224),
        Pipe('⅜"', 0.0171, 0.00231),
        Pipe('½"', 0.0213, 0.00277),
        Pipe('¾"', 0.0267, 0.00287),
        Pipe('1"', 0.0334, 0.00338),
        Pipe('1¼"', 0.0422, 0.00356),
        Pipe('1½"', 0.0483, 0.00368),
        Pipe('2"', 0.0603, 0.00391),
        Pipe('2½"', 0.0730, 0.00516),
        Pipe('3"', 0.0889, 0.00549),
        Pipe('4"', 0.1143, 0.00602),
        Pipe('5"', 0.1413, 0.00655),
        Pipe('6"', 0.1683, 0.00711),
    ),
    plastic_pipes=_scheduled(
        (3, 88.9, 5.49, 7.62),
        (4, 114.3, 6.02, 8.56),
        (5, 141.3, 6.55, 9.53),
        (6, 168.28, 7.11, 10.97),
        (8, 219.07, 8.18, 12.7),
        (10, 273.05, 9.27, 15.06),
        (12, 323.85, 10.31, 17.45),
    ),
    timber=Timber(_sixteenths(12, 24, 56), _sixteenths(56, 88, 116, 148, 180), 192 * INCH_M),
    sheet_m=(2.4384, 1.2192),
    wire_standard="awg",
    magnets_m=tuple(
        _sixteenths(*block)
        for block in (
            *((12, 6, 4), (16, 8, 4), (16, 8, 8), (16, 16, 8), (24, 12, 6), (32, 16, 4)),
            *((32, 16, 6), (32, 16, 8), (32, 32, 8), (32, 32, 16), (48, 24, 12), (64, 32, 16)),
        )
    ),
    sheets_m=tuple(
        round(thousandths * INCH_M / 1000, 9)
        for thousandths in (20, 25, 32, 40, 50, 62.5, 80, 93.75, 125, 187.5, 250)
    ),
)
STOCKS = {"metric": METRIC_STOCK, "inch": INCH_STOCK}
