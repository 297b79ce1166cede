"""Searches for an alternator for a rotor and a battery, from the magnets that one has.

For each number of poles a few spacings of the magnets are tried, each with the coil that gives the
most k²/R, which no number of turns changes. From the lightest up, each is wound to suit the rotor
and run on its battery. The lightest that stays cool and gives nearly the most energy is then tuned.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.generator.rewinding import with_turns
from windesigner.analysis.generator.round_values import rounded
from windesigner.analysis.generator.trial_rotor import TrialRotor
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.generator.alternator import DESIGN_FILL, Alternator, touching_radius_m
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.model.alternator import TAPERS, AlternatorShape, AlternatorWishes, Magnets
from windesigner.model.generator import AxialFluxGenerator, BatteryGenerator, BatteryLink
from windesigner.model.paths import with_value, with_values
from windesigner.model.project import Project
from windesigner.model.stock import METRIC_STOCK, Stock, nearest
from windesigner.notices import Notice
from windesigner.physics.generator.winding import warm_over_cold
from windesigner.text.message import msg, plural
from windesigner.text.quantities import Quantity as Q

UNPROTECTED_WIND_M_S = 12.0  # what a stator should bear on a rotor that does not furl
_POLES = (4, 8, 12, 16, 20, 24, 28, 32, 40, 48)
_SPACINGS = (0.85, 0.93, 1.05, 1.2)  # of the ring's radius, over the usual one
_STATORS = (0.6, 0.75, 0.9)  # thickness over the usual greatest one
_NEARLY = 0.98  # of the most energy: a heavier alternator must give more than this adds
_WARM_C = 90.0
UNSTALLED = 0.97  # of the best tip speed ratio, or of the matched generator's if that is less
_PAST_THE_BEST = 0.8  # of the most energy so far: larger ones lose even more to eddy currents
# The length, width and thickness of blocks that are widely sold, by the largest rotor's radius.
_USUAL_MAGNETS_M = {  # up to a radius of the rotor
    "metric": {
        0.7: (0.025, 0.01, 0.008),
        2.1: (0.046, 0.03, 0.01),
        math.inf: (0.0762, 0.0381, 0.01905),
    },
    "inch": {
        0.7: (0.0254, 0.0127, 0.00635),
        2.1: (0.0508, 0.0254, 0.0127),
        math.inf: (0.0762, 0.0381, 0.01905),
    },
}


@dataclass(frozen=True, eq=False)
class Trial:
    """An alternator on the rotor."""

    generator: AlternatorModel
    slack: float  # below 0 it stalls the rotor or lets it race
    mean_w: float
    hottest_c: float


def usual_wishes(project: Project, battery_voltage_v: float | None = None) -> AlternatorWishes:
    """The magnets of the present alternator, or else blocks that suit a rotor of this size."""
    present = project.generator
    volts = battery_voltage_v or getattr(present, "battery_voltage_v", 24.0)
    if isinstance(present, Magnets):
        own = present.model_dump(include=set(Magnets.model_fields))
        return AlternatorWishes(**own, battery_voltage_v=volts)
    radius, shop = project.rotor.radius_m, project.workshop
    usual = _USUAL_MAGNETS_M[shop.stock].items()
    length, width, thickness = next(sizes for most, sizes in usual if radius <= most)
    return AlternatorWishes(
        magnet_length_m=length,
        magnet_width_m=width,
        magnet_thickness_m=thickness,
        wire_standard=shop.stock_sizes.wire_standard,
        battery_voltage_v=volts,
    )


def hottest_c(generator: AlternatorModel, rpm: float) -> float:
    return float(np.nan_to_num(generator.stator_c(np.array(rpm)), nan=np.inf))


@dataclass(frozen=True, eq=False)
class Search:
    rotor: TrialRotor
    matched: BatteryGenerator  # the load line to aim for, with its cable
    wishes: AlternatorWishes
    gale_m_s: float
    least_ratio: float  # of tip speed in the gale; 0 for a rotor that nothing turns away
    air_c: float
    stock: Stock = METRIC_STOCK

    def run(self, job: Job) -> tuple[Trial, tuple[Trial, ...]]:
        tried: list[Trial] = []
        for index, poles in enumerate(self._pole_counts()):
            job.report(
                index / len(_POLES), plural("Trying {count} pole", "Trying {count} poles", poles)
            )
            tried += (self._wound(made) for made in self._shapes(poles))
            # Once a cool one needs a resistor, a stronger one would only need a larger resistor.
            if any(self._serves(each) and each.generator.resistor_ohm for each in tried):
                break
            if tried and tried[-1].mean_w < _PAST_THE_BEST * max(each.mean_w for each in tried):
                break
        if not tried:
            message = msg("No coils fit these magnets. Try longer ones, or more of them.")
            raise InputError(message, "magnet_length_m")
        tried.sort(key=lambda each: each.generator.mass_kg)
        best = max(tried, key=self._rank)
        if self._serves(best):
            good = (each for each in tried if self._serves(each))
            best = next(each for each in good if each.mean_w >= _NEARLY * best.mean_w)
        job.report(0.9, msg("Choosing the turns"))
        return self._tuned(best), tuple(tried)

    def first(self) -> AxialFluxGenerator:
        given, tried = self.wishes.model_dump(include=set(Magnets.model_fields)), []
        given["stator_thickness_m"] = self._mould_m(AlternatorShape().stator_thickness_m)
        target = BatteryGeneratorModel(self.matched).star
        for poles in _POLES:
            for made in self._filled(AlternatorShape(**given, poles=poles)):
                strength = made.volts_per_rpm**2 / made.phase_resistance_ohm
                if strength > 2 * target.volts_per_rpm**2 / target.phase_ohm or poles == _POLES[-1]:
                    tried.append(self._wound(made))
            if any(map(self.is_cool, tried)) or len(tried) > 2:
                break
        return tried[-1].generator.spec if tried else AxialFluxGenerator(**given)

    def trial(self, spec: AxialFluxGenerator) -> Trial:
        generator, gale = AlternatorModel(spec, self.air_c, self.stock), np.array([self.gale_m_s])
        drive = replace(self.rotor.drive, generator=generator)
        ratio = drive.tip_speed_ratio(gale, running=True)
        slack, mean_w = self.rotor.merit(generator)
        if self.least_ratio and ratio[0] < self.least_ratio:
            # A stalled rotor has too little thrust to turn the head, until it breaks away.
            slack = min(slack, float(ratio[0]) / self.least_ratio - 1)
        return Trial(generator, slack, mean_w, hottest_c(generator, drive.rpm(ratio, gale)[0]))

    def is_cool(self, trial: Trial) -> bool:
        return trial.hottest_c <= self.wishes.hottest_c

    def shortfalls(self, best: Trial) -> Iterator[Notice]:
        if not self.is_cool(best):
            message = msg(
                "No alternator of these magnets stays under {hottest} on this rotor; this is the "
                "coolest. Use more or larger magnets, or furl or brake the rotor in less wind.",
                hottest=Q.TEMPERATURE.of(self.wishes.hottest_c, "g"),
            )
            yield Notice(
                "no_cool_alternator",
                "error",
                "generator.poles",
                msg("No alternator stays cool"),
                message,
                danger=True,
            )
        if not self.least_ratio:
            message = msg(
                "Nothing turns this rotor out of the wind, so the stator is sized for "
                "{wind}. Stop the rotor in more.",
                wind=Q.WIND_SPEED.of(UNPROTECTED_WIND_M_S, "g"),
            )
            yield Notice(
                "sized_unprotected",
                "warning",
                "generator.poles",
                msg("The stator is not sized for a gale"),
                message,
                danger=True,
            )

    def _serves(self, trial: Trial) -> bool:
        return self.is_cool(trial) and trial.slack > 0

    def _rank(self, trial: Trial) -> tuple[float, float, float]:
        """Cool enough first, then clear of stall and racing, then by energy."""
        too_hot = max(trial.hottest_c - self.wishes.hottest_c, 0.0)
        return -too_hot, min(trial.slack, 0.05), trial.mean_w

    def _pole_counts(self) -> list[int]:
        discs = 2 if self.wishes.layout == "two_rotors" else 1
        counts = [poles for poles in _POLES if poles * discs <= (self.wishes.most_magnets or 1e9)]
        if not counts:
            raise InputError(
                msg("This layout needs at least {magnets}.", magnets=_POLES[0] * discs),
                "most_magnets",
            )
        return counts

    def _mould_m(self, stator_m: float) -> float:
        """The stator is as thick as its mould, and inch plywood comes in few thicknesses."""
        return stator_m if self.stock is METRIC_STOCK else nearest(self.stock.plywood_m, stator_m)

    def _shapes(self, poles: int) -> Iterator[Alternator]:
        """For each spacing of so many magnets, the strongest stator whose coils clear the hub."""
        wishes = self.wishes
        given = wishes.model_dump(include=set(Magnets.model_fields))
        usual = Alternator(AlternatorShape(**given, poles=poles))
        ring = usual.ring
        touching = touching_radius_m(poles, ring.is_round, ring.length_m, ring.width_m) + 0.002
        thickest = min(usual.magnet_discs * ring.thickness_m, 0.6 * ring.width_m + 0.006, 0.025)
        stators = {self._mould_m(max(round(share * thickest, 3), 0.005)) for share in _STATORS}
        tapers = [t for name, t in TAPERS.items() if wishes.coil_shape in ("best", name)]
        for radius in sorted(
            {self.stock.rounded(max(s * ring.radius_m, touching)) for s in _SPACINGS}
        ):
            options = []
            for thickness, taper in itertools.product(sorted(stators), tapers):
                sizes = {"magnet_radius_m": min(radius, 2.0), "stator_thickness_m": thickness}
                if taper < 1:
                    sizes["hole_inner_width_m"] = self.stock.rounded(round(taper * ring.width_m, 3))
                elif ring.is_round:
                    sizes["pin_diameter_m"] = ring.length_m
                options += self._filled(with_values(usual.spec, sizes))
            if options:
                yield max(options, key=lambda o: o.volts_per_rpm**2 / o.phase_resistance_ohm)

    def _filled(self, shape: AlternatorShape) -> list[Alternator]:
        """The shape with its coils as full as they can be, if there is room for any."""
        coil = Alternator(shape).widest_coil
        to_hub = coil.radius_m - coil.hole_length_m / 2 - self.rotor.hub_radius_m - 0.003
        leg = min(coil.widest_leg_m(shape.coil_count), to_hub, coil.hole_length_m, 0.3)
        if leg < 0.003:
            return []
        wire = math.sqrt(4 / math.pi * DESIGN_FILL * leg * coil.thickness_m / 1000)
        return [
            Alternator(
                with_values(shape, {"turns": 1000, "wire_diameter_m": wire, "wires_in_hand": 1})
            )
        ]

    def _wound(self, made: Alternator) -> Trial:
        """Wound to the matched load line, or if it is too weak for that, as near as it comes."""
        matched, target = self.matched, BatteryGeneratorModel(self.matched).star.phase_ohm

        def ohm(volts_per_rpm: float) -> float:
            warm = made.phase_resistance_ohm * float(warm_over_cold(_WARM_C))
            return warm * (volts_per_rpm / made.volts_per_rpm) ** 2

        def by_formula(volts_per_rpm: float) -> tuple[float, float]:
            changes = {"volts_per_rpm": volts_per_rpm, "phase_resistance_ohm": ohm(volts_per_rpm)}
            return self.rotor.merit(
                BatteryGeneratorModel(
                    matched.model_copy(update=changes | {"impedance_factor": 1.0})
                )
            )

        volts = matched.volts_per_rpm
        if ohm(volts) > target:
            volts = max((share * volts for share in (1.1, 1.0, 0.9, 0.8, 0.7)), key=by_formula)
        link = matched.model_dump(include=set(BatteryLink.model_fields))
        shape = made.spec.model_dump()
        turns = made.spec.turns * volts / made.volts_per_rpm
        resistor = rounded(min(max(2 * (target - ohm(volts)), 0.0), 1e4), 2)
        base = AxialFluxGenerator(**shape, **link, series_resistor_ohm=resistor)
        return self.trial(_with_turns(base, turns, made.coil.leg_m))

    def _tuned(self, best: Trial) -> Trial:
        """Steps the turns and the resistor for as long as that does better."""
        leg = self._filled(best.generator.spec)[0].coil.leg_m
        step_ohm = 0.4 * BatteryGeneratorModel(self.matched).star.phase_ohm
        seen = {best.generator.spec}
        for _ in range(6):
            spec, before = best.generator.spec, best
            step = max(0.04 * spec.turns, 1)
            resistors = [spec.series_resistor_ohm + sign * step_ohm for sign in (-1, 1)]
            resistors[0] = resistors[0] if resistors[0] > step_ohm / 2 else 0.0
            near = [
                *(_with_turns(spec, spec.turns + sign * step, leg) for sign in (-1, 1)),
                *(
                    with_value(spec, "series_resistor_ohm", rounded(min(ohm, 1e4), 2))
                    for ohm in resistors
                ),
            ]
            best = max([best, *(self.trial(s) for s in near if s not in seen)], key=self._rank)
            seen.update(near)
            if best is before:
                break
        return best


def _with_turns(spec: AxialFluxGenerator, turns: float, leg_m: float) -> AxialFluxGenerator:
    return with_turns(spec, int(np.clip(round(turns), 1, 20_000)), leg_m)
