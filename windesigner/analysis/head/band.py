"""The band round yaw, power and yield, and the judgement of protection at its late edge.

It spans the head's least and most share of the self-orienting factor, each under the constant
thrust and under the rotor's own.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.generator.working_points import working_points
from windesigner.analysis.head.edges import LATE_M_S, USUAL_RATED_M_S, both_thrusts, late_edge
from windesigner.analysis.head.furling import Furling
from windesigner.analysis.head.kinds import rules_of
from windesigner.analysis.head.load_cases import CaseMaker
from windesigner.analysis.head.loads import HorizontalLoads, turning_cases, unbalanced_notices
from windesigner.analysis.head.protection import furling_notices, storm_notices
from windesigner.analysis.head.solution import HeadSolution
from windesigner.analysis.site.energy import yearly_kwh
from windesigner.analysis.steady import Steady
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.head.ideal_furling import RATED_YAW_DEG
from windesigner.text.message import Message, mid_sentence, msg
from windesigner.text.quantities import Quantity as Q


@dataclass(frozen=True, eq=False)
class Band:
    """The least and most that are likely. The calculated figure always lies between them.

    On the user's own δ-V curve it has no width. Power is empty without a generator, and the yield
    None without that or a site. An edge is NaN where one of its heads has no balance.
    """

    furling: Furling
    corners: tuple[HeadSolution, ...]
    late: HorizontalLoads  # every case with the most self-orienting moment, under both thrusts
    earliest_m_s: float  # the furling wind; NaN if it is never reached
    latest_m_s: float
    power_wind_m_s: Floats
    power_least_w: Floats
    power_most_w: Floats
    kwh_per_year_least: float | None
    kwh_per_year_most: float | None
    warnings: tuple[Notice, ...] = ()

    def yaw_between(self, wind_m_s: Floats) -> tuple[Floats, Floats]:
        """The least and the most yaw in any winds."""
        yaws = [self.furling.yaw_at(wind_m_s), *(each.yaw_at(wind_m_s) for each in self.corners)]
        return np.min(yaws, axis=0), np.max(yaws, axis=0)

    @property
    def yaw_least_deg(self) -> Floats:
        """At the winds of the furling curve."""
        return np.minimum(self.yaw_between(self.furling.wind_speed_m_s)[0], self.furling.yaw_deg)

    @property
    def yaw_most_deg(self) -> Floats:
        return np.maximum(self.yaw_between(self.furling.wind_speed_m_s)[1], self.furling.yaw_deg)

    @property
    def has_width(self) -> bool:
        """Whether it is worth drawing."""
        return bool(self.corners) and self.furling.head.furls

    @property
    def caption(self) -> Message:
        """What makes it wide."""
        spec = self.furling.head.spec
        return msg(
            "Band: {least:g} to {most:g} times the self-orienting factor, with constant or own Ct.",
            least=spec.self_orienting_least,
            most=spec.self_orienting_most,
        )

    @property
    def trim_to_m_s(self) -> float:
        """The furling wind to trim the real head to: the calculated one, unless that is late."""
        rated = self.furling.rated_wind_m_s
        return rated if rated <= LATE_M_S else USUAL_RATED_M_S

    def trim(self, seen_m_s: float) -> Message:
        """What to change in a head that is seen to furl in this wind; weight goes as its square."""
        return rules_of(self.furling.head).trim((self.trim_to_m_s / seen_m_s) ** 2)


def band_of(steady: Steady) -> Band | None:
    """The band of the head, if there is one."""
    furling, loads = steady.furling, steady.loads
    if furling is None or loads is None:
        return None
    assert isinstance(loads, HorizontalLoads)
    head, wind = furling.head, loads.wind_speed_m_s
    shares = head.spec.self_orienting_least, head.spec.self_orienting_most
    corners = [each for share in shares for each in both_thrusts(head, loads.own.loaded, share)]
    if furling.follows_estimate:
        corners = []
    maker = CaseMaker(steady.machine, wind, loads.tower_height_m)
    cases = (*turning_cases(maker, loads.own, furling, shares[1]), loads.stopped)
    rated = np.array([furling.rated_wind_m_s, *(each.rated_wind_m_s for each in corners)])
    power_wind, watts, kwh = _outputs(steady, corners)
    band = Band(
        furling=furling,
        corners=tuple(corners),
        late=HorizontalLoads(wind, cases, loads.own, loads.tower_height_m, loads.braking),
        earliest_m_s=float(np.fmin.reduce(rated)),
        latest_m_s=float(rated.max()),
        power_wind_m_s=power_wind,
        power_least_w=watts.min(axis=0),
        power_most_w=watts.max(axis=0),
        kwh_per_year_least=float(np.min(kwh)) if kwh else None,
        kwh_per_year_most=float(np.max(kwh)) if kwh else None,
    )
    return replace(band, warnings=tuple(_notices(band, loads)))


def _outputs(steady: Steady, corners: list[HeadSolution]) -> tuple[Floats, Floats, list[float]]:
    """The winds, a row of watts for the calculated head and for each corner, and their yields."""
    if steady.line is None or steady.power_curve is None:
        return np.empty(0), np.empty((1, 0)), []
    fine = steady.power_curve.fine
    wind, watts = fine.wind_speed_m_s, fine.electrical_w[None]
    if corners:
        yaws = np.concatenate([each.yaw_at(wind) for each in corners])
        points = working_points(steady.line.drive, np.tile(wind, len(corners)), yaws)
        watts = np.vstack([watts, points.electrical_w.reshape(len(corners), -1)])
    site = steady.machine.site
    if site is None or steady.energy is None or steady.energy.kwh_per_year is None:
        return wind, watts, []
    others = (yearly_kwh(site, wind, row) for row in watts[1:])
    return wind, watts, [steady.energy.kwh_per_year, *others]


def _notices(band: Band, loads: HorizontalLoads) -> Iterator[Notice]:
    furling, late = band.furling, band.late
    if not furling.head.furls:
        return
    rules, edge = rules_of(furling.head), late_edge(furling.head, loads.own.loaded)
    yield from furling_notices(rules, edge)
    rated = furling.rated_wind_m_s if furling.follows_estimate else edge.rated_wind_m_s
    yield from storm_notices(rules, rated, late.wind_speed_m_s, late.cases[:-1])
    if math.isfinite(loads.worst_thrust_n):
        yield from unbalanced_notices(rules, late, at_the_late_edge=True)
        if np.isnan(band.yaw_least_deg).any() and math.isfinite(late.worst_thrust_n):
            message = msg("At the early edge the head turns past 90°, so the band has a gap there.")
            yield Notice(
                "band_gap", "info", "head.self_orienting_least", msg("The band has a gap"), message
            )
    if band.has_width and band.latest_m_s > band.trim_to_m_s:
        yield Notice(
            "head_trim",
            "info",
            "head.self_orienting_factor",
            msg("The real head may need trimming"),
            msg(
                "The real head may reach {yaw} anywhere from {earliest} to {latest}, as the "
                "self-orienting factor rests on one rough test. Watch it in its first strong wind. "
                "If it is that late, bring it to {aim}: {change}. See the table Trimming the head.",
                yaw=Q.ANGLE.of(RATED_YAW_DEG, "g"),
                earliest=Q.WIND_SPEED.bare(band.earliest_m_s, ".1f"),
                latest=Q.WIND_SPEED.of(band.latest_m_s, ".1f"),
                change=mid_sentence(band.trim(band.latest_m_s)),
                aim=Q.WIND_SPEED.of(band.trim_to_m_s, ".1f"),
            ),
        )
