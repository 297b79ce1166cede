"""The head's calculation, laid out as KD 213 does."""

import math
from collections.abc import Iterator

import numpy as np

from windesigner.analysis.head.furling import Furling, own_yaw_deg
from windesigner.analysis.head.loads import HorizontalLoads
from windesigner.analysis.head.pose import HeadPose, solved_poses
from windesigner.analysis.head.solution import thrust_name
from windesigner.analysis.results import Results
from windesigner.machine.cache import cached
from windesigner.physics.arrays import Flags
from windesigner.physics.head.ideal_furling import ideal_yaw_deg, power_share
from windesigner.text.quantities import Quantity as Q
from windesigner.views.head.kinds import look_of
from windesigner.views.head.load_tables import TABLE_WINDS_M_S, band_tables, load_tables
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value

_MOST_ROWS = 100


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    """The balances first; with no head, only the loads."""
    if furling := results.furling:
        winds = furling.wind_speed_m_s
        if results.project.analysis.wind_speeds_m_s:
            chosen = np.arange(len(winds)) % math.ceil(len(winds) / _MOST_ROWS) == 0
        else:
            chosen = np.isin(winds, TABLE_WINDS_M_S)
        yield _balances(furling, tuple(chosen.tolist()))
        yield summary_table(furling)
    if results.loads and results.project.rotor.uses_head:
        assert isinstance(results.loads, HorizontalLoads)
        yield from load_tables(results, results.loads)
    if furling:
        if results.band and results.band.has_width:
            yield from band_tables(results.band)
        if furling.head.furls:
            yield _power_lost(furling, chosen)
        yield _rotor_coefficients(furling, selection.wind_speed_m_s)


def summary_table(furling: Furling) -> Table:
    """The figures that sum up the calculated curve."""
    head, solution, look = furling.head, furling.calculated, look_of(furling.head)
    furls = {
        f"Starts to furl ({look.start_name})": Value(furling.starts_m_s, Q.WIND_SPEED, 3),
        "Furling wind (δ = 30°)": Value(solution.rated_wind_m_s, Q.WIND_SPEED, 3),
        "Ideal curve leaves the axis at": Value(furling.ideal_wind_m_s, Q.WIND_SPEED, 3),
    }
    figures = {
        "Yaw in light air": Value(round(solution.light_air_yaw_deg, 1), Q.ANGLE),
        **(furls if head.furls else {}),
        "Yaw at 40 m/s": Value(float(solution.curve.yaw_deg[-1]), Q.ANGLE, 3),
        "Self-orienting factor": Value(solution.balance.rotor.self_orienting_factor, Q.NUMBER),
        "Mass of the vane": Value(head.vane_mass_kg, Q.MASS, 3),
        **look.figures,
    }
    columns = Column("Figure", list(figures)), Column("Value", list(figures.values()))
    return Table("head.summary", "The head in figures", columns)


@cached
def _balances(furling: Furling, rows: tuple[bool, ...]) -> Table:
    solution, chosen = furling.calculated, np.array(rows)
    asked, poses = solution.asked[chosen], solved_poses(solution, chosen)

    def column(label: str, name: str, quantity: Q, decimals: int) -> Column:
        values = [getattr(pose, name) if pose else math.nan for pose in poses]
        return Column(label, values, quantity, decimals)

    side, hinged = look_of(furling.head).has_arm, furling.head.furls
    model = thrust_name(furling.head.spec, solution.own)
    states = zip(poses, solution.is_bridged(asked.wind_m_s), strict=True)
    swing = Column(look_of(furling.head).angle_name, asked.vane_angle_deg, Q.ANGLE, 1)
    about_hinge = (
        column("M lifting", "lifting_moment_nm", Q.MOMENT, 2),
        column("M weight", "weight_moment_nm", Q.MOMENT, 2),
    )
    columns = [
        Column("Wind V", asked.wind_m_s, Q.WIND_SPEED, 1),
        Column("Yaw δ", asked.yaw_deg, Q.ANGLE, 1),
        *([swing] if hinged else []),
        column("Attack α", "attack_deg", Q.ANGLE, 1),
        column(f"Thrust, {model}", "thrust_n", Q.FORCE, 1),
        column("Vane force N", "vane_normal_n", Q.FORCE, 1),
        column("M rotor", "rotor_moment_nm", Q.MOMENT, 2),
        column("M vane", "vane_moment_nm", Q.MOMENT, 2),
        *([column("M arm", "arm_moment_nm", Q.MOMENT, 2)] if side else []),
        *(about_hinge if hinged else ()),
        Column("State", [_state(furling, pose, bridged) for pose, bridged in states]),
    ]
    note = f"About the tower, M rotor = M vane{' + M arm' if side else ''}."
    if hinged:
        note += " About the hinge, M lifting = M weight, unless a stop takes the difference."
    return Table("head.balances", "Moment balances", tuple(columns), note)


def _state(furling: Furling, pose: HeadPose | None, bridged: bool) -> str:
    if pose is None:
        return "bridged" if bridged else "no balance"
    words = []
    if paper := furling.calculated.kd213:
        words.append("low wind" if pose.wind_m_s <= paper.bridge_m_s[0] else "high wind")
    held = pose.on_stop or pose.weight_moment_nm > pose.lifting_moment_nm * 1.001
    if held and furling.head.furls:
        words.append("on the high stop" if pose.on_stop else "on the low stop")
    return ", ".join([*words, "stalled" if pose.stalled else "attached"])


def _power_lost(furling: Furling, chosen: Flags) -> Table:
    asked = furling.calculated.asked[chosen]
    ideal = ideal_yaw_deg(asked.wind_m_s, furling.ideal_wind_m_s)
    columns = [
        Column("Wind V", asked.wind_m_s, Q.WIND_SPEED, 1),
        Column("δ calculated", asked.yaw_deg, Q.ANGLE, 1),
        Column("cos³δ calculated", power_share(asked.yaw_deg), Q.NUMBER, 4),
        Column("δ ideal", ideal, Q.ANGLE, 1),
        Column("cos³δ ideal", power_share(ideal), Q.NUMBER, 4),
        Column("Ratio", power_share(asked.yaw_deg) / power_share(ideal), Q.NUMBER, 4),
    ]
    if furling.head.spec.estimate:
        columns.append(
            Column("δ yours", own_yaw_deg(furling.head.spec, asked.wind_m_s), Q.ANGLE, 1)
        )
    note = (
        "As KD 213 table 3. The ideal curve holds V·cos δ constant, and passes through δ = 30° "
        "where your own curve does, or else where the calculated one does."
    )
    return Table("head.power_lost", "Power against the ideal curve", tuple(columns), note)


def _rotor_coefficients(furling: Furling, wind_m_s: float) -> Table:
    yaw = np.linspace(-40, 90, 14)
    parts = furling.calculated.balance.rotor.moment_coefficients(np.array(wind_m_s), yaw)
    torque = [Column("Shaft torque", parts.shaft_torque, Q.NUMBER, 5)]
    return Table(
        "head.rotor_coefficients",
        "Moment coefficients of the rotor",
        (
            Column("Yaw δ", yaw, Q.ANGLE, 0),
            Column("Thrust", parts.thrust, Q.NUMBER, 5),
            Column("Side force", parts.side_force, Q.NUMBER, 5),
            Column("Self-orienting", parts.self_orienting, Q.NUMBER, 5),
            *(torque if furling.head.torque_share else ()),
            Column("Rotor", parts.total, Q.NUMBER, 5),
        ),
        "As KD 213 table 1: moments about the tower over ½ρV²·πR³. "
        "Rotor = thrust + side force − self-orienting + the torque of a tilted shaft.",
    )
