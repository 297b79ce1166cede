"""The sizes in which bolts, plate, bar and pipe are sold, in metric and in inch countries."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from windesigner.model.materials import PIPES, PLYWOOD, Material, Pipe
from windesigner.text.numbers import gauge_area_mm2

INCH_M = 0.0254
_BEYOND = 1.3  # times the largest size of a series, from where on it has nothing to offer


def _mm(*sizes: float) -> tuple[float, ...]:
    return tuple(round(size / 1000, 9) for size in sizes)


def _sixteenths(*sizes: float) -> tuple[float, ...]:
    return tuple(round(size * INCH_M / 16, 9) for size in sizes)


def _next_multiple(size_m: float, step_m: float) -> float:
    return round(max(1, math.ceil(size_m / step_m - 1e-6)) * step_m, 9)


def nearest(sizes_m: Sequence[float], wanted_m: float) -> float:
    """The size that differs by the smallest factor; far above them all, a round figure."""
    if wanted_m > _BEYOND * sizes_m[-1]:
        return float(f"{wanted_m:.2g}")
    return min(sizes_m, key=lambda size: abs(math.log(size / max(wanted_m, 1e-9))))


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
    sheets_m: tuple[float, ...] = ()  # of thin metal; none: as each material lists them

    def thicknesses(self, material: Material) -> tuple[float, ...]:
        """Those in which a material is sold as sheet."""
        if material is PLYWOOD:
            return self.plywood_m
        return self.sheets_m or material.thicknesses_m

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
    sheets_m=tuple(
        round(thousandths * INCH_M / 1000, 9)
        for thousandths in (20, 25, 32, 40, 50, 62.5, 80, 93.75, 125, 187.5, 250)
    ),
)
STOCKS = {"metric": METRIC_STOCK, "inch": INCH_STOCK}
