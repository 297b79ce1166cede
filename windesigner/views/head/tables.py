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
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.physics.head.ideal_furling import ideal_yaw_deg, power_share
from windesigner.text.message import Text, listed, msg, msg_in, sentences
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
    furls = (
        (look.start_name, Value(furling.starts_m_s, Q.WIND_SPEED, 3)),
        (msg("Furling wind (δ = 30°)"), Value(solution.rated_wind_m_s, Q.WIND_SPEED, 3)),
        (msg("Ideal curve leaves the axis at"), Value(furling.ideal_wind_m_s, Q.WIND_SPEED, 3)),
    )
    in_a_storm = msg("Yaw at {wind}", wind=Q.WIND_SPEED.of(TOP_WIND_M_S, "g"))
    factor = solution.balance.rotor.self_orienting_factor
    labels, values = zip(
        (msg("Yaw in light air"), Value(round(solution.light_air_yaw_deg, 1), Q.ANGLE)),
        *(furls if head.furls else ()),
        (in_a_storm, Value(float(solution.curve.yaw_deg[-1]), Q.ANGLE, 3)),
        (msg("Self-orienting factor"), Value(factor, Q.NUMBER)),
        (msg("Mass of the vane"), Value(head.vane_mass_kg, Q.MASS, 3)),
        *look.figures,
        strict=True,
    )
    columns = Column(msg("Figure"), labels), Column(msg("Value"), values)
    return Table("head.summary", msg("The head in figures"), columns)


@cached
def _balances(furling: Furling, rows: tuple[bool, ...]) -> Table:
    solution, chosen = furling.calculated, np.array(rows)
    asked, poses = solution.asked[chosen], solved_poses(solution, chosen)

    def column(label: Text, name: str, quantity: Q, decimals: int) -> Column:
        values = [getattr(pose, name) if pose else math.nan for pose in poses]
        return Column(label, values, quantity, decimals)

    side, hinged = look_of(furling.head).has_arm, furling.head.furls
    model = thrust_name(furling.head.spec, solution.own)
    states = zip(poses, solution.is_bridged(asked.wind_m_s), strict=True)
    swing = Column(look_of(furling.head).angle_name, asked.vane_angle_deg, Q.ANGLE, 1)
    about_hinge = (
        column(msg("M lifting"), "lifting_moment_nm", Q.MOMENT, 2),
        column(msg("M weight"), "weight_moment_nm", Q.MOMENT, 2),
    )
    columns = [
        Column(msg("Wind V"), asked.wind_m_s, Q.WIND_SPEED, 1),
        Column(msg("Yaw δ"), asked.yaw_deg, Q.ANGLE, 1),
        *([swing] if hinged else []),
        column(msg("Attack α"), "attack_deg", Q.ANGLE, 1),
        column(msg("Thrust, {thrust_model}", thrust_model=model), "thrust_n", Q.FORCE, 1),
        column(msg("Vane force N"), "vane_normal_n", Q.FORCE, 1),
        column(msg("M rotor"), "rotor_moment_nm", Q.MOMENT, 2),
        column(msg("M vane"), "vane_moment_nm", Q.MOMENT, 2),
        *([column(msg("M arm"), "arm_moment_nm", Q.MOMENT, 2)] if side else []),
        *(about_hinge if hinged else ()),
        Column(msg("State"), [_state(furling, pose, bridged) for pose, bridged in states]),
    ]
    note = sentences(
        msg("About the tower, M rotor = M vane + M arm.")
        if side
        else msg("About the tower, M rotor = M vane."),
        msg("About the hinge, M lifting = M weight, unless a stop takes the difference.")
        if hinged
        else "",
    )
    return Table("head.balances", msg("Moment balances"), tuple(columns), note)


def _state(furling: Furling, pose: HeadPose | None, bridged: bool) -> Text:
    if pose is None:
        return msg("bridged") if bridged else msg("no balance")
    words = []
    if paper := furling.calculated.kd213:
        words.append(msg("low wind") if pose.wind_m_s <= paper.bridge_m_s[0] else msg("high wind"))
    held = pose.on_stop or pose.weight_moment_nm > pose.lifting_moment_nm * 1.001
    if held and furling.head.furls:
        words.append(msg("on the high stop") if pose.on_stop else msg("on the low stop"))
    return listed(
        [*words, msg_in("the flow", "stalled") if pose.stalled else msg_in("the flow", "attached")]
    )


def _power_lost(furling: Furling, chosen: Flags) -> Table:
    asked = furling.calculated.asked[chosen]
    ideal = ideal_yaw_deg(asked.wind_m_s, furling.ideal_wind_m_s)
    columns = [
        Column(msg("Wind V"), asked.wind_m_s, Q.WIND_SPEED, 1),
        Column(msg("δ calculated"), asked.yaw_deg, Q.ANGLE, 1),
        Column(msg("cos³δ calculated"), power_share(asked.yaw_deg), Q.NUMBER, 4),
        Column(msg("δ ideal"), ideal, Q.ANGLE, 1),
        Column(msg("cos³δ ideal"), power_share(ideal), Q.NUMBER, 4),
        Column(msg("Ratio"), power_share(asked.yaw_deg) / power_share(ideal), Q.NUMBER, 4),
    ]
    if furling.head.spec.estimate:
        columns.append(
            Column(msg("δ yours"), own_yaw_deg(furling.head.spec, asked.wind_m_s), Q.ANGLE, 1)
        )
    note = msg(
        "As KD 213 table 3. The ideal curve holds V·cos δ constant, and passes through δ = 30° "
        "where your own curve does, or else where the calculated one does."
    )
    return Table("head.power_lost", msg("Power against the ideal curve"), tuple(columns), note)


def _rotor_coefficients(furling: Furling, wind_m_s: float) -> Table:
    yaw = np.linspace(-40, 90, 14)
    parts = furling.calculated.balance.rotor.moment_coefficients(np.array(wind_m_s), yaw)
    torque = [Column(msg("Shaft torque"), parts.shaft_torque, Q.NUMBER, 5)]
    return Table(
        "head.rotor_coefficients",
        msg("Moment coefficients of the rotor"),
        (
            Column(msg("Yaw δ"), yaw, Q.ANGLE, 0),
            Column(msg("Thrust"), parts.thrust, Q.NUMBER, 5),
            Column(msg("Side force"), parts.side_force, Q.NUMBER, 5),
            Column(msg("Self-orienting"), parts.self_orienting, Q.NUMBER, 5),
            *(torque if furling.head.torque_share else ()),
            Column(msg("Rotor"), parts.total, Q.NUMBER, 5),
        ),
        msg(
            "As KD 213 table 1: moments about the tower over ½ρV²·πR³. Rotor = thrust + side force "
            "− self-orienting + the torque of a tilted shaft."
        ),
    )
