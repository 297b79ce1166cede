"""What the tools for an alternator and for a motor have found."""

import math

from windesigner.analysis.generator.alternator_design import AlternatorDesign
from windesigner.model.generator import BatteryGenerator
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.table import Column, Table, Value


def sizes_table(design: AlternatorDesign) -> Table:
    tried = design.tried
    made = [each.generator.alternator for each in tried]
    most = max(max(each.mean_w for each in tried), 1e-9)
    columns = (
        Column(msg("Magnets"), [each.magnet_discs * each.spec.poles for each in made], Q.COUNT, 0),
        Column(msg("Disc Ø"), [2 * each.disc_radius_m for each in made], Q.SIZE, 0),
        Column(msg("Mass"), [each.mass_kg for each in made], Q.MASS, 1),
        Column(msg("Energy"), [each.mean_w / most for each in tried], Q.FRACTION, 0),
        Column(msg("Hottest"), [each.hottest_c for each in tried], Q.TEMPERATURE, 0),
    )
    note = msg(
        "Of those that stay cool, the lightest within 2 % of the most energy is taken, and tuned."
    )
    return Table("alternator-sizes", msg("Sizes tried"), columns, note)


def motor_table(generator: BatteryGenerator) -> Table:
    inductance = generator.phase_inductance_h
    rows: dict[Text, Value] = {
        msg("Volts per rpm"): Value(generator.volts_per_rpm, Q.VOLTS_PER_RPM, 3),
        msg("Phase resistance"): Value(generator.phase_resistance_ohm, Q.RESISTANCE, 3),
        msg("Phase inductance"): Value(
            math.nan if inductance is None else inductance, Q.INDUCTANCE, 3
        ),
        msg("Sticking torque"): Value(generator.sticking_torque_nm, Q.MOMENT, 3),
    }
    columns = Column(msg("Figure"), list(rows)), Column(msg("Value"), list(rows.values()))
    note = msg("The loss in an iron core grows with speed, and is counted only as sticking torque.")
    return Table("motor", msg("The model's values"), columns, note)
