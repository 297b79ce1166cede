"""The working of a horizontal-axis rotor, laid out as the papers do."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.rotor.blade_checks import BladeChecks
from windesigner.analysis.rotor.blade_flow import blade_loads
from windesigner.analysis.rotor.todor_design import todor_blade
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.kinds import AnyHorizontalAxisRotor
from windesigner.model.rotor import HorizontalRotor
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.bem import BladeFlow
from windesigner.text.message import Message, Text, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.rotor.blade_charts import selected_flow
from windesigner.views.rotor.kinds import views_of
from windesigner.views.rotor.todor_tables import todor_tables
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    machine, checks = results.machine, results.rotor_checks
    if checks is None:
        return
    assert isinstance(checks, BladeChecks)
    rotor = machine.horizontal.spec
    yield theory_table(machine.horizontal, checks)
    yield geometry_table(machine.horizontal)
    yield _low_speed_table(checks)
    yield _flow_table(machine, selected_flow(machine, checks, selection))
    yield _curve_table(results)
    if rotor.todor:
        yield from todor_tables(todor_blade(rotor.todor, machine.air.density_kg_m3))
    if rotor.cone_deg:
        yield _yaw_table(rotor, checks)


def geometry_table(rotor: AnyHorizontalAxisRotor) -> Table:
    """The stations, with the columns of their kind of blade."""
    own, radii = views_of(rotor).geometry(), Column(msg("Radius r"), rotor.station_radii, Q.SIZE, 0)
    columns = _tip_first(Column(msg("Station"), rotor.station_names), radii, *own.columns)
    return replace(own, columns=columns)


def theory_table(rotor: AnyHorizontalAxisRotor, checks: BladeChecks) -> Table:
    """KD 617's table 2."""
    theory, blade = checks.theory, checks.theory.stations
    camber = () if blade.camber is None else (Column(msg("Camber"), blade.camber, Q.FRACTION, 2),)
    formulas = msg(
        "φ = ⅔·arctan(1/λr); Cl = 8πr·(1 − cos φ)/(B·c); Re = V·c·√(λr² + 4/9)/ν; α from the "
        "polar; β theory = φ − α."
    )
    dash = msg("A dash: the section cannot give that lift.")
    note = sentences(formulas, dash if np.isnan(theory.alpha_deg).any() else "")
    return Table(
        "blade_theory",
        msg("Check at λ {ratio:.3g} (KD 617 table 2)", ratio=checks.design_tip_speed_ratio),
        _tip_first(
            Column(msg("Station"), rotor.station_names),
            Column("r", blade.r_m, Q.SIZE, 0),
            Column("λr", theory.local_speed_ratio, Q.NUMBER, 3),
            Column("φ", theory.inflow_deg, Q.ANGLE, 1),
            Column("c", blade.chord_m, Q.SIZE, 1),
            Column(msg("Cl theory"), theory.cl, Q.NUMBER, 2),
            Column(msg("Reynolds"), theory.reynolds.round(-2), Q.REYNOLDS, 0),
            *camber,
            Column(msg("α theory"), theory.alpha_deg, Q.ANGLE, 1),
            Column(msg("β theory"), theory.blade_angle_deg, Q.ANGLE, 1),
            Column(msg("β real"), blade.blade_angle_deg, Q.ANGLE, 1),
        ),
        note,
    )


def _tip_first(*columns: Column) -> tuple[Column, ...]:
    return tuple(Column(c.label, c.values[::-1], c.quantity, c.decimals) for c in columns)


def _low_speed_table(checks: BladeChecks) -> Table:
    slow, parts = checks.low_speed, checks.low_speed.sections
    count, ratios = parts.r_m.size, slow.tip_speed_ratio

    def column(label: Text, values: Floats, quantity: Q, decimals: int) -> Column:
        """Each ratio's sections from the tip, then an empty cell in the row of their sum."""
        by_ratio = np.broadcast_to(values, slow.cl.shape)[::-1].T.tolist()
        return Column(
            label, [cell for cells in by_ratio for cell in (*cells, "")], quantity, decimals
        )

    sections: list[Text] = [*(str(index + 1) for index in range(count)), msg("Sum, Cq")]
    return Table(
        "low_speed_torque",
        msg("Torque at low λ (KD 97)"),
        (
            Column("λ", np.repeat(ratios, count + 1), Q.NUMBER, 2),
            Column(msg("Section"), sections * ratios.size),
            column(msg("Radius r"), parts.r_m[:, None], Q.SIZE, 0),
            column(msg("Chord c"), parts.chord_m[:, None], Q.SIZE, 1),
            column(msg("Inflow φ"), slow.inflow_deg, Q.ANGLE, 1),
            column(msg("Blade angle β"), parts.blade_angle_deg[:, None], Q.ANGLE, 1),
            column("α", slow.alpha_deg, Q.ANGLE, 1),
            column("Cl", slow.cl, Q.NUMBER, 2),
            column("Cd", slow.cd, Q.NUMBER, 2),
            Column("ΔCq", np.vstack([slow.section_cq[::-1], slow.cq]).T.ravel(), Q.NUMBER, 5),
        ),
        msg(
            "φ = arctan(R/(r·λ)); α = φ − β; ΔCq = 0.75·B·r·(Cl·sin φ − Cd·cos φ)·(λ²r²/R² + "
            "1)·c·k/πR³, with k a fifth of the blade's length. The 0.75 stands for tip and root "
            "losses."
        ),
    )


def _flow_table(machine: Machine, flow: BladeFlow) -> Table:
    parts = flow.elements
    thrust, driving = blade_loads(machine, flow)
    return Table(
        "blade_flow",
        msg("Flow along the blade at λ {ratio:.3g}", ratio=flow.tip_speed_ratio[0]),
        _tip_first(
            Column(msg("Radius r"), parts.r_m, Q.SIZE, 0),
            Column(msg("Length"), parts.width_m, Q.SIZE, 1),
            Column(msg("Chord c"), parts.chord_m, Q.SIZE, 1),
            Column(msg("Inflow φ"), flow.inflow_deg[:, 0], Q.ANGLE, 2),
            Column("α", flow.alpha_deg[:, 0], Q.ANGLE, 2),
            Column(msg("Reynolds"), flow.reynolds[:, 0].round(-2), Q.REYNOLDS, 0),
            Column("Cl", flow.cl[:, 0], Q.NUMBER, 3),
            Column("Cd", flow.cd[:, 0], Q.NUMBER, 4),
            Column(msg("Loss F"), flow.loss[:, 0], Q.NUMBER, 3),
            Column(msg("Axial a"), flow.axial_induction[:, 0], Q.NUMBER, 3),
            Column(msg("Swirl a′"), flow.tangential_induction[:, 0], Q.NUMBER, 4),
            Column(msg("Downwind"), thrust[:, 0], Q.FORCE_PER_LENGTH, 1),
            Column(msg("Driving"), driving[:, 0], Q.FORCE_PER_LENGTH, 2),
        ),
        msg(
            "By blade element momentum: tan φ = (1 − a)/((1 + a′)·λr). Loads are on one blade, in "
            "the wind of the rotor curves ({wind}).",
            wind=Q.WIND_SPEED.of(machine.analysis.wind_speed_m_s, "g"),
        ),
    )


def _curve_table(results: Results) -> Table:
    curves = results.rotor
    ratio = curves.tip_speed_ratio
    shown = np.full(ratio.size, True)
    if not results.project.analysis.tip_speed_ratios:
        step = 0.5 if ratio[-1] > 5 else 0.1
        shown = np.isclose(ratio / step, np.rint(ratio / step))
        shown |= ratio == curves.best_tip_speed_ratio
    return Table(
        "rotor_curves",
        msg("Rotor curves"),
        (
            Column(msg("Tip speed ratio λ"), ratio[shown], Q.NUMBER, 2),
            Column(msg("Power Cp"), curves.cp[shown], Q.NUMBER, 4),
            Column(msg("Torque Cq"), curves.cq[shown], Q.NUMBER, 4),
            Column(msg("Thrust Ct"), curves.ct[shown], Q.NUMBER, 3),
        ),
        msg("{method}. P = Cp·½ρV³·πR²; Q = Cq·½ρV²·πR³; F = Ct·½ρV²·πR².", method=curves.source),
    )


def _yaw_table(rotor: HorizontalRotor, checks: BladeChecks) -> Table:
    yaw = checks.yaw
    rows: list[tuple[Message, Value | Message]] = [
        (msg("Cone angle ψ"), Value(rotor.cone_deg, Q.ANGLE)),
        (msg("Tip speed ratio λ"), Value(checks.design_tip_speed_ratio, Q.NUMBER)),
        (msg("I₁, momentum"), Value(yaw.momentum_integral, Q.NUMBER)),
        (msg("I₄, blade force"), Value(yaw.force_integral, Q.NUMBER)),
        (msg("I₁₀, coning"), Value(yaw.cone_integral, Q.NUMBER)),
        (msg("Cm for each radian of yaw"), Value(yaw.slope_per_rad, Q.NUMBER)),
        (msg("As a free downwind rotor"), msg("stable") if yaw.stable else msg("not stable")),
    ]
    pulses = msg("With fewer than three blades this is the mean of a moment that pulses.")
    note = sentences(
        msg("Cm = −(B·δ/2π)·I₁·I₁₀/(I₁ + I₄); M = Cm·½ρV²·πR³. Not verified by tests."),
        pulses if rotor.blades < 3 else "",
    )
    labels, values = zip(*rows, strict=True)
    columns = (Column(msg("Figure"), labels), Column(msg("Value"), values))
    return Table("yaw_moment", msg("Yaw moment from coning (Wilson)"), columns, note)
