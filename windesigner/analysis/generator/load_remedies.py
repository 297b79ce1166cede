"""The ways to make a load suit its rotor: another winding, gear, battery, resistor or machine."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.generator.alternator_search import (
    UNPROTECTED_WIND_M_S,
    UNSTALLED,
    Search,
    usual_wishes,
)
from windesigner.analysis.generator.load_line import best_load_line, with_cable
from windesigner.analysis.generator.matching import Drive
from windesigner.analysis.generator.rewinding import with_turns, with_volts_per_rpm
from windesigner.analysis.generator.round_values import GEAR_EFFICIENCY, rounded, stock_cable_mm2
from windesigner.analysis.generator.trial_rotor import TrialRotor, on_trial
from windesigner.analysis.generator.working_points import WorkingPoints
from windesigner.analysis.head.sizing import size_head
from windesigner.jobs import Job
from windesigner.machine.air import air_temperature_c
from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.machine.generator.charger import Charger
from windesigner.machine.machine import resolve
from windesigner.model.generator import (
    AxialFluxGenerator,
    BatteryGenerator,
    BatteryLink,
    Generator,
    TrackingGenerator,
)
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.notices import Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, Text, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q

SUITED_WIND_M_S = 4.0  # in a good match, the rotor's best speed in this wind is the cut-in speed
BATTERIES_V = (48, 36, 24, 12, 6)

_SPREAD = (1.0, 0.87, 1.15, 0.75, 1.33, 0.63, 1.6)  # about the step that is calculated
_RESISTORS = (1.0, 1.5, 2.2, 3.3, 5.0, 7.5)  # over what the circuit lacks of a matched one
_STORM_OVER_STEADY = 2.5  # a fuse's rating over the most current, with a head that turns late
_GALES = (1.1, 1.25, 1.45)  # the wind to bear, over the strongest that now reaches the rotor
_FURLING_WINDS_M_S = (10.0, 9.0, 8.0, 7.0, 6.0)


def rewound(generator: Generator, factor: float) -> tuple[Generator, Message, Message] | None:
    """With so many times the turns: the generator, the command and what else changes."""
    match generator:
        case BatteryGenerator():
            bought = with_volts_per_rpm(generator, rounded(factor * generator.volts_per_rpm, 2))
            return (
                bought,
                msg(
                    "Rewind to {volts_per_rpm}",
                    volts_per_rpm=Q.VOLTS_PER_RPM.of(bought.volts_per_rpm, "g"),
                ),
                msg(
                    "That is {share} of the turns in the same space, so a phase then has "
                    "{resistance}.",
                    share=Q.FRACTION.of(bought.volts_per_rpm / generator.volts_per_rpm, ".0f"),
                    resistance=Q.RESISTANCE.of(bought.phase_resistance_ohm, 3),
                ),
            )
        case AxialFluxGenerator():
            built = with_turns(generator, max(round(factor * generator.turns), 1))
            label = plural("Wind {count} turn a coil", "Wind {count} turns a coil", built.turns)
            return built, label, wire_aside(built)
    return None


def wire_aside(generator: AxialFluxGenerator) -> Message:
    return msg("The coils are then wound of {wire}.", wire=Alternator(generator).wire.name)


@dataclass(frozen=True, eq=False)
class LoadWays:
    """A load as it works now. Each method that takes a project and a job is a ladder."""

    drive: Drive
    points: WorkingPoints

    @property
    def too_slow(self) -> float:
        """The cut-in speed over the one that suits the rotor; NaN if none does."""
        wind = np.array(SUITED_WIND_M_S)
        best_rpm = float(self.drive.rpm(self.drive.best_in(wind)[1], wind))
        return self.drive.generator.cut_in_rpm / best_rpm if best_rpm > 0 else math.nan

    def suited_battery_v(self) -> tuple[float, float | None]:
        """The voltage at which it would begin to charge in time, and a battery of about that."""
        generator = self.drive.generator
        assert isinstance(generator, Charger)
        volts = generator.threshold_v / self.too_slow - generator.spec.diode_drop_v
        # A battery somewhat above that voltage only begins to charge in a little more wind.
        fitting = next((each for each in BATTERIES_V if 0.7 * volts <= each <= 1.35 * volts), None)
        return volts, None if fitting == generator.spec.battery_voltage_v else fitting

    def turns(self, project: Project, job: Job) -> Iterator[Remedy]:
        for factor in self._factors():
            if found := rewound(_generator(project), factor):
                generator, label, aside = found
                yield Remedy(label, {"generator": generator}, aside)

    def gear(self, project: Project, job: Job) -> Iterator[Remedy]:
        spec = _generator(project)
        for factor in self._factors():
            ratio = rounded(factor * spec.gear_ratio, 2)
            changes, asides = {"generator.gear_ratio": ratio}, []
            if spec.gear_ratio == 1 and spec.gear_efficiency == 1 and ratio != 1:
                changes["generator.gear_efficiency"] = GEAR_EFFICIENCY
                asides.append(
                    msg(
                        "You must build the gear. It is taken to pass {efficiency} of the power.",
                        efficiency=Q.FRACTION.of(GEAR_EFFICIENCY, "g"),
                    )
                )
            if ratio > spec.gear_ratio:
                asides.append(msg("The rotor then needs more wind to start."))
            yield Remedy(
                msg("Use a gear ratio of {ratio:g}", ratio=ratio), changes, sentences(*asides)
            )

    def battery(self, project: Project, job: Job) -> Iterator[Remedy]:
        if self.too_slow > 0 and (volts := self.suited_battery_v()[1]):
            yield Remedy(
                msg("Charge a battery of {voltage}", voltage=Q.VOLTAGE.of(volts, "g")),
                {"generator.battery_voltage_v": float(volts)},
                msg("The dump load, the controller and all that the battery feeds must suit it."),
            )

    def resistor(self, project: Project, job: Job) -> Iterator[Remedy]:
        """More resistance after the winding, which lets the rotor speed up with the wind."""
        generator, spec = self.drive.generator, _generator(project)
        assert isinstance(generator, Charger) and isinstance(spec, BatteryLink)
        best = self._matched(project, self._rotor(project))
        lacking = _loop_ohm(BatteryGeneratorModel(best)) - _loop_ohm(generator)
        first = max(lacking, 0.25 * _loop_ohm(generator))
        for share in _RESISTORS:
            added = rounded(share * first, 2)
            aside: Text = msg(
                "You must fit it between rectifier and battery, in free air: it gets hot."
            )
            if isinstance(spec, AxialFluxGenerator):
                ohm = rounded(spec.series_resistor_ohm + added, 2)
                label = msg(
                    "Use a series resistor of {resistance}", resistance=Q.RESISTANCE.of(ohm, "g")
                )
                yield Remedy(label, {"generator.series_resistor_ohm": ohm}, aside)
            else:
                label = msg(
                    "Add a resistor of {resistance}", resistance=Q.RESISTANCE.of(added, "g")
                )
                aside = sentences(aside, msg("It is counted in the battery's resistance."))
                ohm = round(spec.battery_resistance_ohm + added, 9)
                yield Remedy(label, {"generator.battery_resistance_ohm": ohm}, aside)

    def less_resistance(self, project: Project, job: Job) -> Iterator[Remedy]:
        """A smaller resistor or none, and then a thicker cable."""
        generator, spec = self.drive.generator, _generator(project)
        assert isinstance(generator, Charger) and isinstance(spec, BatteryLink)
        if generator.resistor_ohm:
            for share in (0.5, 0.25, 0.1):
                ohm = rounded(share * generator.resistor_ohm, 2)
                label = msg(
                    "Use a series resistor of {resistance}", resistance=Q.RESISTANCE.of(ohm, "g")
                )
                yield Remedy(label, {"generator.series_resistor_ohm": ohm})
            yield Remedy(
                msg("Leave out the series resistor"), {"generator.series_resistor_ohm": 0.0}
            )
        if generator.cable_ohm > 0.15 * _loop_ohm(generator):
            yield from thicker_cable(2 * spec.cable_section_mm2, project, job)

    def matched(self, project: Project, job: Job) -> Iterator[Remedy]:
        """Another generator, known by its figures."""
        generator = self._matched(project, self._rotor(project))
        yield Remedy(
            msg(
                "Use a matched generator of {volts_per_rpm}",
                volts_per_rpm=Q.VOLTS_PER_RPM.of(generator.volts_per_rpm, "g"),
            ),
            {"generator": generator},
            msg(
                "You must wind or buy one with {resistance} a phase. Its cable has {section}.",
                resistance=Q.RESISTANCE.of(generator.phase_resistance_ohm, "g"),
                section=Q.WIRE_AREA.of(generator.cable_section_mm2, "g"),
            ),
        )

    def redesigned(self, project: Project, job: Job) -> Iterator[Remedy]:
        """Another alternator of the same magnets, for ever stronger gales."""
        rotor, wishes = self._rotor(project), usual_wishes(project)
        matched = self._matched(project, rotor)
        drive = replace(self.drive, generator=BatteryGeneratorModel(matched))
        head, strongest = resolve(project).head, float(np.nanmax(self.points.normal_wind_m_s))
        furls = head is not None and head.furls
        for gale in [share * strongest for share in _GALES] if furls else [UNPROTECTED_WIND_M_S]:
            wind = np.array([gale])
            unstalled = np.fmin(drive.tip_speed_ratio(wind), drive.best_in(wind)[1])[0]
            least_ratio = UNSTALLED * float(unstalled) if furls else 0.0
            air, stock = air_temperature_c(project), project.workshop.stock_sizes
            search = Search(rotor, matched, wishes, gale, least_ratio, air, stock)
            generator = search.run(job)[0].generator
            spec, made = generator.spec, generator.alternator
            yield Remedy(
                plural(
                    "Redesign the alternator with {count} pole",
                    "Redesign the alternator with {count} poles",
                    spec.poles,
                ),
                {"generator": spec},
                sentences(
                    plural(
                        "It has {count} magnet of the same size, and a disc diameter of "
                        "{diameter}.",
                        "It has {count} magnets of the same size, and a disc diameter of "
                        "{diameter}.",
                        made.magnet_discs * spec.poles,
                        diameter=Q.SIZE.of(2 * made.disc_radius_m, 3),
                    ),
                    msg("Its coils, its resistor and its cable change too."),
                ),
            )

    def power_limit(self, project: Project, job: Job) -> Iterator[Remedy]:
        spec = _generator(project)
        assert isinstance(spec, TrackingGenerator)
        wanted = spec.efficiency * spec.gear_efficiency * self._rotor(project).design_power_w()
        for share in (0.7, 1.0, 1.4):
            if (watts := rounded(share * wanted, 2)) > spec.power_limit_w:
                yield Remedy(
                    msg("Use a controller of {power}", power=Q.POWER.of(watts, "g")),
                    {"generator.power_limit_w": watts},
                    msg("The generator must bear that power too."),
                )

    def _factors(self) -> list[float]:
        """By which to speed the generator up, or to multiply its turns."""
        too_slow = self.too_slow
        return [share * too_slow for share in _SPREAD] if 0 < too_slow < math.inf else []

    def _rotor(self, project: Project) -> TrialRotor:
        def yaw_at(wind_m_s: Floats) -> Floats:
            return np.interp(wind_m_s, self.points.wind_speed_m_s, self.points.yaw_deg)

        return on_trial(resolve(project), self.drive, yaw_at, project.generator)

    def _matched(self, project: Project, rotor: TrialRotor) -> BatteryGenerator:
        spec = _generator(project)
        assert isinstance(spec, BatteryLink)
        bare, current = best_load_line(rotor, spec, spec.battery_voltage_v)
        return with_cable(bare, current, _STORM_OVER_STEADY * current, project.workshop.stock_sizes)


def _generator(project: Project) -> Generator:
    assert project.generator is not None
    return project.generator


def _loop_ohm(generator: Charger) -> float:
    return 2 * generator.star.phase_ohm + generator.line_ohm


def thicker_cable(least_mm2: float, project: Project, job: Job) -> Iterator[Remedy]:
    """The first three stock sizes from this one on."""
    for _ in range(3):
        section = stock_cable_mm2(least_mm2, project.workshop.stock_sizes)
        label = msg("Use a cable of {section}", section=Q.WIRE_AREA.of(section, "g"))
        yield Remedy(label, {"generator.cable_section_mm2": section})
        least_mm2 = 1.01 * section


def higher_voltage(project: Project, job: Job) -> Iterator[Remedy]:
    """The same load on the rotor, with less current in the cable."""
    spec = _generator(project)
    assert isinstance(spec, BatteryLink)
    for volts in (each for each in (24.0, 48.0) if each > 1.3 * spec.battery_voltage_v):
        factor = (volts + spec.diode_drop_v) / (spec.battery_voltage_v + spec.diode_drop_v)
        if found := rewound(spec, factor):
            generator, _, aside = found
            changes = {"battery_voltage_v": volts}
            resistor: Text = ""
            if isinstance(spec, AxialFluxGenerator) and spec.series_resistor_ohm:
                changes["series_resistor_ohm"] = ohm = rounded(
                    factor**2 * spec.series_resistor_ohm, 2
                )
                resistor = msg(
                    "The series resistor becomes {resistance}.",
                    resistance=Q.RESISTANCE.of(ohm, "g"),
                )
            yield Remedy(
                msg("Rewind for a battery of {voltage}", voltage=Q.VOLTAGE.of(volts, "g")),
                {"generator": with_values(generator, changes)},
                sentences(
                    aside,
                    resistor,
                    msg(
                        "The dump load, the controller and all that the battery feeds must suit it."
                    ),
                ),
            )


def earlier_furling(project: Project, job: Job) -> Iterator[Remedy]:
    """A lighter vane; or for a rotor that nothing turns away, a tail that furls."""
    if not project.rotor.uses_head:
        return
    head = resolve(project).head
    furls = head is not None and head.furls
    for wind in _FURLING_WINDS_M_S:
        speed = Q.WIND_SPEED.of(wind, "g")
        if furls and project.head:
            sized = size_head(project, project.head.kind, wind, keep_dimensions=True)
            label = msg("Furl by {wind}", wind=speed)
            aside = msg("The vane is chosen anew, and the machine gives less in strong winds.")
        else:
            sized = size_head(project, "hinged_tail", wind)
            label = msg("Fit a tail that furls by {wind}", wind=speed)
            aside = msg("The whole head is sized anew, with the rotor set to one side.")
        yield Remedy(label, {"head": sized}, aside)
