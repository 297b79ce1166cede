"""Checks in plain words on the cable and the winding."""

import numpy as np

from windesigner.analysis.generator.round_values import CABLE_LIMIT_A_MM2, stock_cable_mm2
from windesigner.analysis.generator.working_points import WorkingPoints
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.model.generator import BatteryLink
from windesigner.notices import Notice, Severity

# Shares of the power that enters the cable at peak power: too much, and what to aim for.
CABLE_LOSS_LIMIT = 0.15
CABLE_LOSS_AIM = 0.08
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
        message = (
            f"The cable wastes {100 * share:.0f} % of the power that enters it ({lost['cable']:.0f}"
            f" W at {current:.0f} A). Use {stock_cable_mm2(wanted):g} mm² or more, a shorter "
            "run, or a higher battery voltage with a winding to suit."
        )
        notices.append(Notice("cable_loss", "warning", field, "", message))
    storm = int(np.nanargmax(points.current_a))
    wind, most_a = points.wind_speed_m_s[storm], points.current_a[storm]
    if generator.cable_length_m > 0 and most_a > CABLE_LIMIT_A_MM2 * section:
        message = (
            f"In a wind of {wind:.0f} m/s, {most_a:.0f} A flows in {section:g} mm² of cable, which "
            "may overheat it. Look up the cable's current rating, and use a thicker one."
        )
        notices.append(Notice("cable_current", "warning", field, "", message, danger=True))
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
        message = "The circuit is stepped only with both the poles and the inductance. Give both."
        notices.append(Notice("half_of_inductance", "warning", f"generator.{missing}", "", message))
    elif not generator.is_stepped and (ratio := np.nanmax(points.rpm) / generator.cut_in_rpm) > 2:
        message = (
            f"In a gale it turns at {ratio:.1f} times its cut-in speed. With no inductance given, "
            "its braking is overstated there: by 16 to 57 % at three times for an air core, and by "
            "more for iron. The real rotor runs faster. Give the poles and the inductance."
        )
        notices.append(Notice("no_inductance", "info", "generator.phase_inductance_h", "", message))
    return notices + _check_winding(points, rated)


def _check_winding(points: WorkingPoints, rated: int) -> list[Notice]:
    heat, storm = points.losses_w["winding"], int(np.nanargmax(points.current_a))
    share = heat[rated] / points.shaft_w[rated]
    if share < WINDING_LOSS_NOTABLE:
        return []
    message = (
        f"At peak power the winding turns {heat[rated]:.0f} W into heat, {100 * share:.0f} % of "
        "the shaft power"
    )
    if heat[storm] > 1.1 * heat[rated]:
        message += f", and {heat[storm]:.0f} W at {points.wind_speed_m_s[storm]:.0f} m/s"
    severity: Severity = "warning" if share > WINDING_LOSS_LIMIT else "info"
    message += (
        ". It may burn out: lower its resistance, or furl or brake the rotor in less wind."
        if severity == "warning"
        else ". The stator must shed that, or have thicker wire and a resistor in series."
    )
    field = "generator.phase_resistance_ohm"
    return [Notice("winding_heat", severity, field, "", message, danger=severity == "warning")]
