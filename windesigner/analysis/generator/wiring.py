"""Sizes the rectifier, the fuse, the dump load and the stop switch for the worst that they meet.

What heats a part follows the worst lasting wind, and the voltage and the short the top speed of
the envelope.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from windesigner.analysis.generator.alternator_checks import HOT_STATOR_C, hot_stator
from windesigner.analysis.generator.load_remedies import (
    LoadWays,
    earlier_furling,
    higher_voltage,
    thicker_cable,
)
from windesigner.analysis.generator.round_values import CABLE_LIMIT_A_MM2, rounded, stock_cable_mm2
from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.head.band import Band
from windesigner.analysis.steady import Steady
from windesigner.jobs import Job
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.generator.charger import Charger
from windesigner.model.project import Project
from windesigner.notices import Ladder, Notice, Remedy, Severity
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.physics.generator.bridge_table import HOTTEST_C
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q

# Our own margins: on the current for gusts and a cold winding, and on the voltage for spikes.
CURRENT_MARGIN = 1.25
RECTIFIER_MARGIN = 2.0
CHARGING_SHARE = 1.2  # a full lead-acid battery on charge, over its nominal voltage

_FUSES_A = (1, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400)
_BRIDGES_A = (10, 25, 35, 50, 75, 100, 150, 200, 300, 400)
_BRIDGES_V = (200, 400, 600, 800, 1000, 1200, 1600)
_SWITCHES_A = (10, 16, 20, 25, 32, 40, 63, 80, 100, 125, 160, 250, 400)
_TOUCHABLE_PEAK_V = 50 * math.sqrt(2)
_DUMP_LOAD = Remedy(
    msg("Fit a dump load and a stop switch"),
    {"generator.dump_load": True},
    msg("You must fit the dump load and the stop switch: ticking their box protects nothing."),
)


@dataclass(frozen=True, eq=False)
class Wiring:
    """The worst that the parts meet, and their ratings."""

    generator: Charger
    current_a: float  # into the battery
    rms_a: float  # which heats the cable and a resistor
    peak_v: float  # between two wires, with the battery cut off
    shorted_a: float  # in each wire, as the switch is closed

    @property
    def rectifier_a(self) -> float:
        return _at_least(RECTIFIER_MARGIN * self.current_a, _BRIDGES_A)

    @property
    def rectifier_v(self) -> float:
        return _at_least(RECTIFIER_MARGIN * self.peak_v, _BRIDGES_V)

    @property
    def rectifier_heat_w(self) -> float:
        return self.generator.spec.diode_drop_v * self.current_a

    @property
    def fuse_a(self) -> float:
        """It must hold in a gale, for once it blows the rotor runs free."""
        return _at_least(CURRENT_MARGIN**2 * self.rms_a, _FUSES_A)

    @property
    def dump_load_w(self) -> float:
        return self._charging_v * CURRENT_MARGIN * self.current_a

    @property
    def dump_load_ohm(self) -> float:
        return self._charging_v**2 / self.dump_load_w

    @property
    def controller_a(self) -> float:
        return _at_least(CURRENT_MARGIN * self.dump_load_w / self._charging_v, _FUSES_A)

    @property
    def resistor_w(self) -> float:
        return self.generator.resistor_ohm * (CURRENT_MARGIN * self.rms_a) ** 2

    @property
    def switch_a(self) -> float:
        return _at_least(self.shorted_a, _SWITCHES_A)

    @property
    def _charging_v(self) -> float:
        return CHARGING_SHARE * self.generator.spec.battery_voltage_v


def _at_least(needed: float, stock: tuple[float, ...]) -> float:
    return next((size for size in stock if size >= needed), rounded(1.05 * needed, 2))


def fastest_charging_rpm(steady: Steady, band: Band | None) -> float:
    """The top speed on the generator in any lasting wind, with a head that turns away late."""
    assert steady.power_curve is not None
    speeds = steady.power_curve.fine.rpm
    if band:
        speeds = np.append(speeds, band.late.loaded.rpm[band.late.wind_speed_m_s <= TOP_WIND_M_S])
    return float(np.fmax.reduce(speeds))


def wiring_of(
    steady: Steady, band: Band | None, gusts: Gusts | None
) -> tuple[Wiring | None, list[Notice]]:
    """The wiring of a generator that charges; the notices also tell what a lost load does."""
    generator, loads, power = steady.machine.generator, steady.loads, steady.power_curve
    if not (generator and loads and power and power.rated_power_w > 0):
        return None, []
    fastest, wiring = fastest_charging_rpm(steady, band), None
    worst_rpm = (band.late if band else loads).worst_rpm
    if gusts and not gusts.failed:
        worst_rpm = gusts.size("rpm")
    if isinstance(generator, Charger):
        free = np.array(np.fmax(fastest, worst_rpm))
        current, rms, _ = generator.circuit.at(np.array(fastest * generator.spec.gear_ratio))
        peak, shorted = generator.peak_volts(free), generator.shorted_current_a(free)
        wiring = Wiring(generator, float(current), float(rms), float(peak), float(shorted))
    assert steady.line
    ways = LoadWays(steady.line.drive, power.fine)
    said = {each.code for each in steady.warnings}
    notices = [
        *_disconnected(steady, worst_rpm, wiring),
        *(_notices(wiring, ways, fastest, said) if wiring else ()),
    ]
    return wiring, notices


def _disconnected(steady: Steady, worst_rpm: float, wiring: Wiring | None) -> Iterator[Notice]:
    machine, loads = steady.machine, steady.loads
    assert machine.generator and loads and steady.line
    if math.isnan(loads.top_rpm + worst_rpm):
        return
    facts = sentences(
        _runs_up(loads.top_rpm, worst_rpm, charges=wiring is not None),
        _peaks(wiring.peak_v) if wiring else "",
    )
    furls = machine.head is not None and machine.head.furls
    severity: Severity = "warning"
    field = "generator"
    advice = msg("Nothing turns it out of the wind: fit a brake that acts by itself.")
    remedies: tuple[Remedy | Ladder, ...] = (_furling_and_dump_load,)
    if steady.line.drive.run_up_by_motor:
        severity, remedies = "info", ()  # its own checks warn that it needs a brake
    elif furls and machine.generator.spec.dump_load:
        severity, remedies = "info", ()
        advice = msg("Keep the dump load connected, and short the generator first.")
    elif furls:
        field, remedies = "generator.dump_load", (_DUMP_LOAD,)
        advice = msg("Fit a dump load and a switch that shorts the generator, and tick their box.")
    title, explanation = msg("With no load the rotor runs free"), sentences(facts, advice)
    yield Notice(
        "load_disconnected",
        severity,
        field,
        title,
        explanation,
        danger=severity != "info",
        remedies=remedies,
    )


def _runs_up(top_rpm: float, worst_rpm: float, *, charges: bool) -> Message:
    speeds = {"top": Q.RPM.of(top_rpm, ".0f"), "worst": Q.RPM.of(worst_rpm, ".0f")}
    if charges:
        return msg(
            "If the battery is disconnected in a storm, the rotor runs up from {top} to as much as "
            "{worst}.",
            **speeds,
        )
    return msg(
        "If the load falls away in a storm, the rotor runs up from {top} to as much as {worst}.",
        **speeds,
    )


def _peaks(peak_v: float) -> Message:
    peak = Q.VOLTAGE.of(peak_v, ".0f")
    if peak_v > _TOUCHABLE_PEAK_V:
        return msg(
            "At worst the wires then carry peaks of {voltage}, which can kill.", voltage=peak
        )
    return msg("At worst the wires then carry peaks of {voltage}.", voltage=peak)


def _furling_and_dump_load(project: Project, job: Job) -> Iterator[Remedy]:
    for tail in earlier_furling(project, job):
        changes = {**tail.changes, **_DUMP_LOAD.changes}
        yield replace(tail, changes=changes, aside=sentences(tail.aside, _DUMP_LOAD.aside))


def _notices(
    wiring: Wiring, ways: LoadWays, fastest_rpm: float, said: set[str]
) -> Iterator[Notice]:
    generator = wiring.generator
    section, least = generator.spec.cable_section_mm2, wiring.fuse_a / CABLE_LIMIT_A_MM2
    if generator.spec.cable_length_m > 0 and section < least and "cable_current" not in said:
        message = msg(
            "A gale needs a fuse of {fuse}, which may not protect {section} of cable from the "
            "battery's current. Use {least} or more.",
            fuse=Q.CURRENT.of(wiring.fuse_a, "g"),
            section=Q.WIRE_AREA.of(section, "g"),
            least=Q.WIRE_AREA.of(stock_cable_mm2(least), "g"),
        )
        title, field = msg("The fuse may not protect the cable"), "generator.cable_section_mm2"
        remedies = (partial(thicker_cable, least), higher_voltage)
        yield Notice("fuse_over_cable", "warning", field, title, message, remedies=remedies)
    if isinstance(generator, AlternatorModel) and "stator_hot" not in said:
        hottest = float(generator.stator_c(np.array(fastest_rpm)))
        if hottest > HOT_STATOR_C:
            reached = Q.TEMPERATURE.of(min(hottest, HOTTEST_C), ".0f")
            opening = (
                msg(
                    "If the head turns away late, the stator reaches over {temperature}.",
                    temperature=reached,
                )
                if hottest > HOTTEST_C
                else msg(
                    "If the head turns away late, the stator reaches {temperature}.",
                    temperature=reached,
                )
            )
            title = msg("The stator overheats if furling is late")
            yield hot_stator("stator_hot_if_late", title, opening, hottest, ways)
