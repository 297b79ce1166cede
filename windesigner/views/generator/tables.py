"""The figures of the match, the working points, and the P-n table as KD 617 lays it out."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.generator.matching import Drive
from windesigner.analysis.generator.power_curve import RATING_WIND_M_S, PowerCurve
from windesigner.analysis.results import Results
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.generator.kinds import view_of
from windesigner.views.generator.wiring import wiring_table
from windesigner.views.generator.words import LOSS_HEADINGS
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
        Column(msg("Tip speed ratio λ"), ratios, Q.NUMBER, 2 if ratios[0] % 0.5 else 1),
        Column("Cp", at_ratios(curves.cp), Q.NUMBER, 3),
    ]
    for index, (wind, yaw) in enumerate(zip(family.wind_speed_m_s, family.yaw_deg, strict=True)):
        columns += [
            Column(
                msg(
                    "n at {wind}, δ = {yaw}",
                    wind=Q.WIND_SPEED.of(wind, "g"),
                    yaw=Q.ANGLE.of(yaw, ".1f"),
                ),
                at_ratios(family.rpm[index]),
                Q.RPM,
                1,
            ),
            Column(
                msg("P at {wind}", wind=Q.WIND_SPEED.of(wind, "g")),
                at_ratios(family.power_w[index]),
                Q.POWER,
                1,
            ),
        ]
    note: Text = msg(
        "KD 617 table 3. n = 30·λ·V·cos δ / (π·R) and P = Cp·½ρ·A·(V·cos δ)³. The optimum cubic "
        "line is P = {factor:.4g}·n³, in W and rpm.",
        factor=family.best_w_per_rpm3,
    )
    if curves.by_wind:
        reference = results.machine.analysis.wind_speed_m_s
        note = sentences(
            note,
            msg(
                "Cp is that in {wind}; each P has its own wind's Reynolds numbers.",
                wind=Q.WIND_SPEED.of(reference, "g"),
            ),
        )
    return Table("power_speed", msg("P-n curves"), tuple(columns), note)


def _round_ratios(curves: RotorCurves) -> Floats:
    """Round tip speed ratios from half the best to about runaway."""
    best = curves.best_tip_speed_ratio
    step = 1.0 if best >= 3.5 else 0.5 if best >= 1.5 else 0.25
    end = np.fmin(curves.runaway_tip_speed_ratio + 1e-6, curves.tip_speed_ratio[-1] + 1e-6)
    first = max(round(best / 2 / step), 1)
    return np.arange(first, max(end // step, first) + 1) * step


def _figures(drive: Drive, power: PowerCurve) -> Table:
    generator, fine = drive.generator, power.fine
    peak = msg("Peak power, still rising") if power.is_still_rising else msg("Peak power")
    rows: dict[Text, Value] = {
        msg("Sticking torque at the rotor"): Value(generator.sticking_torque_nm, Q.MOMENT, 3),
        msg("Least Cq of the run-up"): Value(drive.least_run_up_cq, Q.NUMBER, 3),
        msg("Starting wind"): Value(power.starting_wind_m_s, Q.WIND_SPEED, 3),
        msg("Begins to charge at"): Value(power.charging_wind_m_s, Q.WIND_SPEED, 3),
        msg("Once turning, charges down to"): Value(power.cut_in_wind_m_s, Q.WIND_SPEED, 3),
        msg("Rotor speed at cut-in"): Value(generator.cut_in_rpm, Q.RPM, 3),
        msg("Power at {wind}", wind=Q.WIND_SPEED.of(11, "g")): Value(
            power.power_at_11_w, Q.POWER, 3
        ),
        peak: Value(power.rated_power_w, Q.POWER, 3),
        msg("Wind at peak power"): Value(power.rated_wind_m_s, Q.WIND_SPEED, 3),
        msg("Most power, in any wind"): Value(fine.electrical_w.max(), Q.POWER, 3),
    }
    note = msg(
        "Starting wind = √(Q_sticking / (Cq·½ρ·A·R)), over cos δ. Peak power is the most in winds "
        "up to {wind}.",
        wind=Q.WIND_SPEED.of(RATING_WIND_M_S, "g"),
    )
    if np.isfinite(fine.current_a).any():
        rows[msg("Most current, in any wind")] = Value(fine.current_a.max(), Q.CURRENT, 3)
    own, own_note = view_of(generator).figures()
    rows |= own
    if generator.mass_is_estimated:
        rows[msg("Generator's mass, estimated")] = Value(generator.mass_kg, Q.MASS, 2)
    else:
        rows[msg("Generator's mass")] = Value(generator.mass_kg, Q.MASS, 3)
    columns = Column(msg("Figure"), list(rows)), Column(msg("Value"), list(rows.values()))
    return Table("matching", msg("Starting and charging"), columns, sentences(note, own_note))


def _working_points(power: PowerCurve, asked: tuple[float, ...]) -> Table:
    wind = power.wind_speed_m_s
    shown = np.ones(len(wind), dtype=bool) if asked else (wind % 1 == 0) & (wind >= 2)
    columns = [
        Column(msg("Wind V"), wind[shown], Q.WIND_SPEED, 1),
        Column(msg("Yaw δ"), power.yaw_deg[shown], Q.ANGLE, 1),
        Column("λ", power.tip_speed_ratio[shown], Q.NUMBER, 2),
        Column("Cp", power.cp[shown], Q.NUMBER, 3),
        Column(msg("Speed n"), power.rpm[shown], Q.RPM, 0),
        Column(msg("Shaft"), power.shaft_w[shown], Q.POWER, 1),
        Column(msg("Electrical"), power.electrical_w[shown], Q.POWER, 1),
    ]
    if np.isfinite(power.current_a).any():
        columns.append(Column(msg("Current"), power.current_a[shown], Q.CURRENT, 1))
    columns += [
        Column(LOSS_HEADINGS[name], loss[shown], Q.POWER, 1)
        for name, loss in power.losses_w.items()
        if loss.any()
    ]
    note = msg("Shaft power = Cp·½ρ·A·(V·cos δ)³ = electrical power + losses. λ is on V·cos δ.")
    return Table("working_points", msg("Working points"), tuple(columns), note)
