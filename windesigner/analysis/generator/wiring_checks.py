"""Checks in plain words on the cable and the winding."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from windesigner.analysis.generator.load_remedies import (
    earlier_furling,
    higher_voltage,
    thicker_cable,
)
from windesigner.analysis.generator.round_values import (
    CABLE_LIMIT_A_MM2,
    CABLE_LOSS_AIM,
    rounded,
    stock_cable_mm2,
)
from windesigner.analysis.generator.working_points import WorkingPoints
from windesigner.jobs import Job
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.model.generator import BatteryGenerator, BatteryLink
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy
from windesigner.text.message import msg, sentences
from windesigner.text.quantities import Quantity as Q

CABLE_LOSS_LIMIT = 0.15  # of the power that enters it at peak power
# Shares of the shaft power at peak power: worth a note, and too much.
WINDING_LOSS_NOTABLE = 0.2
WINDING_LOSS_LIMIT = 0.6


def check_cable(generator: BatteryLink, points: WorkingPoints, rated: int) -> list[Notice]:
    """What the cable wastes at the point with the index `rated`, and carries in a storm."""
    if not points.electrical_w[rated] > 0:
        return []
    notices = []
    lost = {name: float(loss[rated]) for name, loss in points.losses_w.items()}
    current, section = float(points.current_a[rated]), generator.cable_section_mm2
    delivered = float(points.electrical_w[rated]) + lost["battery"] + lost["resistor"]
    share = lost["cable"] / (lost["cable"] + delivered)
    field = "generator.cable_section_mm2"
    if share > CABLE_LOSS_LIMIT:
        wanted = section * lost["cable"] / delivered * (1 - CABLE_LOSS_AIM) / CABLE_LOSS_AIM
        message = msg(
            "The cable wastes {share} of the power that enters it ({lost} at {current}). Use "
            "{wanted} or more, a shorter run, or a higher battery voltage with a winding to suit.",
            share=Q.FRACTION.of(share, ".0f"),
            lost=Q.POWER.of(lost["cable"], ".0f"),
            current=Q.CURRENT.of(current, ".0f"),
            wanted=Q.WIRE_AREA.of(stock_cable_mm2(wanted), "g"),
        )
        title, ways = (
            msg("The cable wastes much power"),
            (partial(thicker_cable, wanted), higher_voltage),
        )
        notices.append(Notice("cable_loss", "warning", field, title, message, remedies=ways))
    storm = int(np.nanargmax(points.current_a))
    wind, most_a = points.wind_speed_m_s[storm], points.current_a[storm]
    if generator.cable_length_m > 0 and most_a > CABLE_LIMIT_A_MM2 * section:
        message = msg(
            "In a wind of {wind}, {current} flows in {section} of cable, which may overheat it. "
            "Look up the cable's current rating, and use a thicker one.",
            wind=Q.WIND_SPEED.of(wind, ".0f"),
            current=Q.CURRENT.of(most_a, ".0f"),
            section=Q.WIRE_AREA.of(section, "g"),
        )
        title = msg("The cable may overheat")
        ways = (partial(thicker_cable, float(most_a) / CABLE_LIMIT_A_MM2), higher_voltage)
        notices.append(
            Notice("cable_current", "warning", field, title, message, danger=True, remedies=ways)
        )
    return notices


def check_bought(
    generator: BatteryGeneratorModel, points: WorkingPoints, rated: int
) -> list[Notice]:
    """On a generator whose coils are not known: its heat, and what is missing to step it."""
    spec, notices = generator.spec, []
    if not points.electrical_w[rated] > 0:
        return []
    if (spec.poles is None) != (spec.phase_inductance_h is None):
        missing = "poles" if spec.poles is None else "phase_inductance_h"
        message = msg(
            "The circuit is stepped only with both the poles and the inductance. Give both."
        )
        notices.append(
            Notice(
                "half_of_inductance",
                "warning",
                f"generator.{missing}",
                msg("Poles or inductance are missing"),
                message,
            )
        )
    elif not generator.is_stepped and (ratio := np.nanmax(points.rpm) / generator.cut_in_rpm) > 2:
        message = msg(
            "In a gale it turns at {ratio:.1f} times its cut-in speed. With no inductance given, "
            "its braking is overstated there: by 16 to 57 % at three times for an air core, and by "
            "more for iron. The real rotor runs faster. Give the poles and the inductance.",
            ratio=ratio,
        )
        notices.append(
            Notice(
                "no_inductance",
                "info",
                "generator.phase_inductance_h",
                msg("The braking is overstated in a gale"),
                message,
            )
        )
    return notices + _check_winding(points, rated)


def _check_winding(points: WorkingPoints, rated: int) -> list[Notice]:
    heat, storm = points.losses_w["winding"], int(np.nanargmax(points.current_a))
    share = heat[rated] / points.shaft_w[rated]
    if share < WINDING_LOSS_NOTABLE:
        return []
    peak, part = Q.POWER.of(heat[rated], ".0f"), Q.FRACTION.of(share, ".0f")
    if heat[storm] > 1.1 * heat[rated]:
        opening = msg(
            "At peak power the winding turns {heat} into heat, {share} of the shaft power, and "
            "{most_heat} at {wind}.",
            heat=peak,
            share=part,
            most_heat=Q.POWER.of(heat[storm], ".0f"),
            wind=Q.WIND_SPEED.of(points.wind_speed_m_s[storm], ".0f"),
        )
    else:
        opening = msg(
            "At peak power the winding turns {heat} into heat, {share} of the shaft power.",
            heat=peak,
            share=part,
        )
    field = "generator.phase_resistance_ohm"
    if not share > WINDING_LOSS_LIMIT:
        advice = msg("The stator must shed that, or have thicker wire and a resistor in series.")
        return [
            Notice(
                "winding_heat",
                "info",
                field,
                msg("The winding gets warm"),
                sentences(opening, advice),
            )
        ]
    advice = msg("It may burn out: lower its resistance, or furl or brake the rotor in less wind.")
    title, ways = msg("The winding may burn out"), (earlier_furling, _larger_winding)
    return [
        Notice(
            "winding_heat",
            "warning",
            field,
            title,
            sentences(opening, advice),
            danger=True,
            remedies=ways,
        )
    ]


def _larger_winding(project: Project, job: Job) -> Iterator[Remedy]:
    """More copper, and a resistor that keeps the load as it is and takes the heat."""
    spec = project.generator
    assert isinstance(spec, BatteryGenerator)
    now_ohm = BatteryGeneratorModel(spec).star.phase_ohm
    for share in (0.7, 0.5, 0.35, 0.25):
        phase, resistor = (
            rounded(share * spec.phase_resistance_ohm, 2),
            rounded(2 * (1 - share) * now_ohm, 2),
        )
        yield Remedy(
            msg(
                "Use a larger generator, of {resistance} a phase",
                resistance=Q.RESISTANCE.of(phase, "g"),
            ),
            {
                "generator.phase_resistance_ohm": phase,
                "generator.battery_resistance_ohm": round(
                    spec.battery_resistance_ohm + resistor, 9
                ),
                "generator.mass_kg": None,
                "generator.inertia_kg_m2": None,
                "generator.open_circuit": {},
            },
            msg(
                "You must wind or buy it with the same volts per rpm, and fit a resistor of "
                "{resistance} in series, which is counted in the battery's resistance.",
                resistance=Q.RESISTANCE.of(resistor, "g"),
            ),
        )
