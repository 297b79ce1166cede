"""The figures of the match, the working points, and the P-n table as KD 617 lays it out."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.generator.matching import Drive
from windesigner.analysis.generator.power_curve import RATING_WIND_M_S, PowerCurve
from windesigner.analysis.results import Results
from windesigner.physics.arrays import Floats
from windesigner.text.quantities import Quantity as Q
from windesigner.views.generator.charts import LOSS_NAMES
from windesigner.views.generator.kinds import view_of
from windesigner.views.generator.wiring import wiring_table
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    if results.line and results.power_curve:
        yield _figures(results.line.drive, results.power_curve)
        yield from view_of(results.line.drive.generator).tables(results.power_curve.fine)
        yield _working_points(results.power_curve, asked=results.machine.analysis.wind_speeds_m_s)
    if results.wiring:
        yield wiring_table(results.wiring)
    if table := power_speed_table(results):
        yield table


def power_speed_table(results: Results) -> Table | None:
    """KD 617 table 3: speed and power by tip speed ratio, for each wind at its yaw angle."""
    family, curves = results.rotor_power, results.curves
    if family is None or curves is None or not curves.best_tip_speed_ratio > 0:
        return None
    ratios = _round_ratios(curves)

    def at_ratios(values: Floats) -> Floats:
        return np.interp(ratios, family.tip_speed_ratio, values)

    columns = [
        Column("Tip speed ratio λ", ratios, Q.NUMBER, 2 if ratios[0] % 0.5 else 1),
        Column("Cp", at_ratios(curves.cp), Q.NUMBER, 3),
    ]
    for index, (wind, yaw) in enumerate(zip(family.wind_speed_m_s, family.yaw_deg, strict=True)):
        columns += [
            Column(f"n at {wind:g} m/s, δ = {yaw:z.1f}°", at_ratios(family.rpm[index]), Q.RPM, 1),
            Column(f"P at {wind:g} m/s", at_ratios(family.power_w[index]), Q.POWER, 1),
        ]
    note = (
        "KD 617 table 3. n = 30·λ·V·cos δ / (π·R) and P = Cp·½ρ·A·(V·cos δ)³. The optimum cubic "
        f"line is P = {family.best_w_per_rpm3:.4g}·n³, in W and rpm."
    )
    if curves.by_wind:
        reference = results.machine.analysis.wind_speed_m_s
        note += f" Cp is that in {reference:g} m/s; each P has its own wind's Reynolds numbers."
    return Table("power_speed", "P-n curves", tuple(columns), note)


def _round_ratios(curves: RotorCurves) -> Floats:
    """Round tip speed ratios from half the best to about runaway."""
    best = curves.best_tip_speed_ratio
    step = 1.0 if best >= 3.5 else 0.5 if best >= 1.5 else 0.25
    end = np.fmin(curves.runaway_tip_speed_ratio + 1e-6, curves.tip_speed_ratio[-1] + 1e-6)
    first = max(round(best / 2 / step), 1)
    return np.arange(first, max(end // step, first) + 1) * step


def _figures(drive: Drive, power: PowerCurve) -> Table:
    generator, fine = drive.generator, power.fine
    rising = ", still rising" if power.is_still_rising else ""
    rows = {
        "Sticking torque at the rotor": Value(generator.sticking_torque_nm, Q.MOMENT, 3),
        "Least Cq of the run-up": Value(drive.least_run_up_cq, Q.NUMBER, 3),
        "Starting wind": Value(power.starting_wind_m_s, Q.WIND_SPEED, 3),
        "Begins to charge at": Value(power.charging_wind_m_s, Q.WIND_SPEED, 3),
        "Once turning, charges down to": Value(power.cut_in_wind_m_s, Q.WIND_SPEED, 3),
        "Rotor speed at cut-in": Value(generator.cut_in_rpm, Q.RPM, 3),
        "Power at 11 m/s": Value(power.power_at_11_w, Q.POWER, 3),
        f"Peak power{rising}": Value(power.rated_power_w, Q.POWER, 3),
        "Wind at peak power": Value(power.rated_wind_m_s, Q.WIND_SPEED, 3),
        "Most power, in any wind": Value(fine.electrical_w.max(), Q.POWER, 3),
    }
    note = (
        "Starting wind = √(Q_sticking / (Cq·½ρ·A·R)), over cos δ. Peak power is the most in winds "
        f"up to {RATING_WIND_M_S:g} m/s."
    )
    if np.isfinite(fine.current_a).any():
        rows["Most current, in any wind"] = Value(fine.current_a.max(), Q.CURRENT, 3)
    own, own_note = view_of(generator).figures()
    guess = ", estimated" if generator.mass_is_estimated else ""
    rows |= own | {f"Generator's mass{guess}": Value(generator.mass_kg, Q.MASS, 2 if guess else 3)}
    columns = Column("Figure", list(rows)), Column("Value", list(rows.values()))
    return Table("matching", "Starting and charging", columns, note + own_note)


def _working_points(power: PowerCurve, asked: tuple[float, ...]) -> Table:
    wind = power.wind_speed_m_s
    shown = np.ones(len(wind), dtype=bool) if asked else (wind % 1 == 0) & (wind >= 2)
    columns = [
        Column("Wind V", wind[shown], Q.WIND_SPEED, 1),
        Column("Yaw δ", power.yaw_deg[shown], Q.ANGLE, 1),
        Column("λ", power.tip_speed_ratio[shown], Q.NUMBER, 2),
        Column("Cp", power.cp[shown], Q.NUMBER, 3),
        Column("Speed n", power.rpm[shown], Q.RPM, 0),
        Column("Shaft", power.shaft_w[shown], Q.POWER, 1),
        Column("Electrical", power.electrical_w[shown], Q.POWER, 1),
    ]
    if np.isfinite(power.current_a).any():
        columns.append(Column("Current", power.current_a[shown], Q.CURRENT, 1))
    columns += [
        Column(f"{LOSS_NAMES[name]} loss", loss[shown], Q.POWER, 1)
        for name, loss in power.losses_w.items()
        if loss.any()
    ]
    note = "Shaft power = Cp·½ρ·A·(V·cos δ)³ = electrical power + losses. λ is on V·cos δ."
    return Table("working_points", "Working points", tuple(columns), note)
