"""Readings of alternators that were built, beside what the program gives for their drawings."""

import csv
import json
from dataclasses import dataclass

import numpy as np

from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.model.generator import AxialFluxGenerator
from windesigner.physics.generator.bridge import line_peak
from windesigner.physics.generator.bridge_table import bridge_table
from windesigner.physics.generator.magnet_field import ORDERS

_SAME_KEYS = (
    *("layout", "poles", "magnet_shape", "magnet_length_m", "magnet_width_m", "magnet_radius_m"),
    *("magnet_thickness_m", "remanence_t", "disc_thickness_m", "connection", "turns"),
    *("wire_diameter_m", "wires_in_hand", "coil_radius_m", "hole_length_m", "leg_width_m"),
    *("hole_outer_width_m", "hole_inner_width_m"),
)


@dataclass(frozen=True)
class Reading:
    case: str
    quantity: str
    variant: str
    rpm: float
    value: float
    kind: str
    calculated: float

    @property
    def error(self):
        return self.calculated / self.value - 1


def _load(case):
    """A machine of five phases is given three, and only its single coil is used."""
    spec = AxialFluxGenerator(
        **{key: case[key] for key in _SAME_KEYS},
        coils=case["coils"] if case["phases"] == 3 else None,
        stator_thickness_m=case["coil_thickness_m"],
        clearance_m=case["coil_middle_from_magnet_m"] - case["coil_thickness_m"] / 2,
        pin_diameter_m=2 * case["hole_corner_radius_m"],
        battery_voltage_v=case["battery_v"],
        diode_drop_v=case["diodes_v"],
        cable_length_m=0,
        battery_resistance_ohm=case["dc_ohm"],
    )
    return AlternatorModel(spec)


def _five_phase_line(made):
    """The rms and the peak volts per rpm between two coils that lie 144° apart."""
    angle = np.linspace(0, 2 * np.pi, 720, endpoint=False)
    first, second = (
        np.sin(np.outer(angle - lag, ORDERS)) @ made.coil_volts_per_rpm for lag in (0, 0.8 * np.pi)
    )
    return np.sqrt(np.mean((first - second) ** 2)), np.abs(first - second).max()


def _calculated(case, quantity, rpm):
    load = _load(case)
    made, star = load.alternator, load.cold_star
    rms, peak = made.volts_per_rpm, line_peak(star.wave)
    if case["phases"] == 5:
        rms, peak = _five_phase_line(made)
    orders = dict(zip(ORDERS, np.abs(made.phase_volts_per_rpm), strict=True))
    if quantity == "battery_power_w":  # of a cold winding, as on a bench
        table = bridge_table(star, load.threshold_v, load.line_ohm)
        return case["battery_v"] * float(table.at(np.array(rpm)).mean_a)
    return {
        "line_rms_v": rms * rpm,
        "phase_rms_v": np.linalg.norm(list(orders.values())) / np.sqrt(2) * rpm,
        "coil_rms_v": made.coil_rms_per_rpm * rpm,
        "cut_in_rpm": load.threshold_v / peak,
        "coil_mass_kg": made.copper_kg / made.spec.coil_count,
        "line_harmonic_5": orders[5] / orders[1],
        "line_harmonic_7": orders[7] / orders[1],
    }[quantity]


def readings(shared):
    found = []
    for folder in sorted((shared / "measured/alternators").glob("*/")):
        case = json.loads((folder / "case.json").read_text(encoding="utf-8"))
        for row in csv.DictReader((folder / "measured.csv").read_text("utf-8").splitlines()):
            varied = case | (case["variants"][row["variant"]] if row["variant"] else {})
            rpm, value = float(row["rpm"] or "nan"), float(row["value"])
            calculated = _calculated(varied, row["quantity"], rpm)
            names = folder.name, row["quantity"], row["variant"]
            found.append(Reading(*names, rpm, value, row["kind"], calculated))
    return found
