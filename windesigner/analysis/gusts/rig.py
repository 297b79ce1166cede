"""A machine that is made ready to be run in time."""

import math
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from windesigner.analysis.curves import RotorCurves, StartingTorque
from windesigner.analysis.gusts.head_tables import passive_moment, turning
from windesigner.analysis.gusts.rotor_tables import friction_only, spinning
from windesigner.analysis.gusts.run import (
    Curves,
    Run,
    StopBlow,
    peak_moments,
    peaks_of,
    vane_moments,
    vane_noun,
)
from windesigner.analysis.gusts.run_notices import failure_notice, no_balance_notice, range_notices
from windesigner.analysis.head.solution import solve_head, thrust_name
from windesigner.analysis.head.thrust import ThrustCurve, own_thrust
from windesigner.analysis.steady import Steady
from windesigner.jobs import Job
from windesigner.machine.dynamics import inertias_of
from windesigner.machine.generator.base import GeneratorModel
from windesigner.machine.head.assembly import kept_survey
from windesigner.model.fields import specs_of
from windesigner.model.head import HeadBase
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM, normal_wind
from windesigner.physics.gusts.motion import Motion, Spinning, State
from windesigner.physics.gusts.stepping import Stepper, Track
from windesigner.physics.gusts.winds import WindHistory
from windesigner.physics.head.balance import HeadBalance
from windesigner.physics.head.yaw_path import YawCurve, YawPath
from windesigner.text.message import Text, listed

_RUNNING_SHARE = 0.5  # of its speed, from which a starting rotor is taken to be running
_MOST_SELF_ORIENTING = specs_of(HeadBase)["self_orienting_factor"].high or math.inf
_LEAST_BLOW_DEG_S = 2.0


class Settled(NamedTuple):
    """A balance. Its heading is its yaw."""

    state: State
    stalled: bool = False


class Rig:
    """A machine's forces, tabulated. It needs only the quick results.

    The head answers to the thrust that the steady δ-V curve is found with, unless `own` asks for
    the rotor's own. A `fineness` of 2 halves every step.
    """

    def __init__(self, results: Steady, *, own: bool = False, fineness: float = 1.0) -> None:
        assert results.curves is not None
        self.results, self.machine, self.fineness = results, results.machine, fineness
        self.curves: RotorCurves = results.curves
        self.inertias = inertias_of(self.machine)
        self.head = self.machine.head if self.inertias.head else None
        self.generator: GeneratorModel | None = (
            results.line.drive.generator if results.line else None
        )
        self.own = own or results.furling is None or results.furling.calculated.own
        states = (results.loads and results.loads.own) or own_thrust(self.curves, results.line)
        self._steady: dict[float, Settled | None] = {}
        self._running: ThrustCurve = states.loaded if self.generator else states.free

    @property
    def thrust_model(self) -> Text:
        """In a few words; empty if it is the rotor's own."""
        return thrust_name(self.head.spec, own=False) if self.head and not self.own else ""

    @cached_property
    def motion(self) -> Motion:
        """The machine on its generator, or with none running free."""
        rotor = self._spinning()
        head = turning(self.head, self.inertias.head) if self.head and self.inertias.head else None
        if self.head and head and not self.own:
            area_m2 = self.head.spec.thrust_coefficient * self.curves.swept_area_m2
            head = replace(head, constant_thrust=(area_m2, 0.0))
        return Motion(rotor, head, self.machine.air.density_kg_m3)

    def with_own_thrust(self) -> "Rig":
        """The same machine, whose head answers to the rotor's own thrust."""
        if self.own:
            return self
        twin = Rig(self.results, own=True, fineness=self.fineness)
        twin.motion = _with_own_thrust(self.motion)
        return twin

    @cached_property
    def at_the_late_edge(self) -> "Rig":
        """The same machine with its own thrust, and the most self-orienting moment of its band."""
        twin = Rig(self.results, own=True, fineness=self.fineness)
        if (head := self.head) and (tables := self.motion.head):
            most = head.self_orienting_factor * head.spec.self_orienting_most
            twin.head = head.changed(self_orienting_factor=min(most, _MOST_SELF_ORIENTING))
            tables = replace(tables, passive_m3=passive_moment(twin.head))
            twin.motion = _with_own_thrust(replace(self.motion, head=tables))
        return twin

    @property
    def rising(self) -> YawCurve:
        """The balances of the head that a rising wind leads to."""
        return self._balances[1]

    def steady(self, wind_m_s: float) -> Settled | None:
        """The state that a rising wind leads to; None if there is none."""
        if wind_m_s not in self._steady:
            self._steady[wind_m_s] = self.steady_at(wind_m_s, *self._balance_in(wind_m_s))
        return self._steady[wind_m_s]

    def _balance_in(self, wind_m_s: float) -> tuple[float, float, bool]:
        """The yaw, the vane's angle, and whether the vane is stalled."""
        if self.head is None:
            return 0.0, 0.0, False
        (balance, rising), wind = self._balances, np.array([wind_m_s])
        rung = int(rising.wind_m_s.searchsorted(wind_m_s, side="right")) - 1
        below, stalled = rising[rung : rung + 1], rising.stalled[rung : rung + 2]
        yaw, angle = balance.polished(wind, below.yaw_deg, below.vane_angle_deg, below.stalled)
        if math.isnan(yaw[0]) or stalled[0] != stalled[-1]:  # it jumps between these two rungs
            exact = YawPath(balance, wind, kept_survey).asked
            yaw, angle, stalled = exact.yaw_deg, exact.vane_angle_deg, exact.stalled
        return float(yaw[0]), float(angle[0]), bool(stalled[0])

    def steady_at(
        self, wind_m_s: float, yaw_deg: float, angle_deg: float, stalled: bool
    ) -> Settled | None:
        """The state at a balance of the head, with the rotor at its working point."""
        normal = normal_wind(np.array(wind_m_s), np.array(yaw_deg))
        spin = float(self._running.ratio_at(normal) * normal) / self.curves.radius_m
        state = State(spin, heading=math.radians(yaw_deg), angle=math.radians(angle_deg))
        return Settled(state, stalled) if math.isfinite(sum(state)) else None

    def run(
        self,
        case: Text,
        wind: WindHistory,
        job: Job | None = None,
        *,
        lost_s: float | None = None,
        from_rest: bool = False,
        start: Settled | None = None,
    ) -> Run:
        """Follow a wind from its first steady state, losing the load at `lost_s` if it is given."""
        case = listed((case, self.thrust_model))
        first_m_s, motion, notices = float(wind.speed_m_s[0]), self.motion, []
        start = start or self.steady(first_m_s)
        if start is None:
            notices.append(no_balance_notice(first_m_s))
            start = self.steady_at(first_m_s, 0.0, 0.0, False) or Settled(State(0.0))
        if from_rest:
            motion, start = self._starting(first_m_s, start.state.spin), self._at_rest(first_m_s)
        state = start.state._replace(
            heading=start.state.heading - math.radians(wind.direction_deg[0])
        )
        change = (lost_s, self._free()) if lost_s is not None and self.generator else None
        stepper = Stepper(motion, state, start.stalled, self.fineness)
        track = stepper.follow(wind, (job or Job()).report, change)
        return self._finished(case, wind, track, change[0] if change else math.inf, notices)

    @cached_property
    def _balances(self) -> tuple[HeadBalance, YawCurve]:
        """KD 213's two sets of equations leave a gap, so the continuous model stands in."""
        assert self.head is not None
        solution = solve_head(self.head, self._running, own=self.own)
        if solution.kd213:
            return solution.balance, YawPath(solution.balance, np.empty(0), kept_survey).rising
        return solution.balance, solution.rising

    def _spinning(self, run_up: StartingTorque | None = None) -> Spinning:
        inertia, turns = self.inertias.rotor_kg_m2, self.head is not None
        return spinning(self.machine, self.curves, self.generator, inertia, turns, run_up)

    def _at_rest(self, wind_m_s: float) -> Settled:
        if self.head is None:
            return Settled(State(0.0))
        balance = self.head.balance(lambda normal: self.curves.ct_at(0.0, normal))
        found = YawPath(balance, np.array([wind_m_s]), kept_survey).asked
        yaw, angle = np.radians(np.nan_to_num([found.yaw_deg[0], found.vane_angle_deg[0]])).tolist()
        return Settled(State(0.0, heading=yaw, angle=angle), bool(found.stalled[0]))

    def _starting(self, wind_m_s: float, running_spin: float) -> Motion:
        """With the torque that the starting wind is found from, and a stopped rotor's thrust."""
        line, head = self.results.line, self.motion.head
        run_up = None
        if line and not line.drive.run_up_by_motor:
            # It must end below the working point, which is found from the rotor's curves.
            given, reach = line.drive.starting, running_spin * self.curves.radius_m / wind_m_s
            slow = given.tip_speed_ratio <= (_RUNNING_SHARE * reach or math.inf)
            run_up = StartingTorque(given.tip_speed_ratio[slow], given.cq[slow])
        rotor = self._spinning(run_up)
        if head and head.constant_thrust:
            full_spin = _RUNNING_SHARE * running_spin or math.inf
            head = replace(head, constant_thrust=(head.constant_thrust[0], full_spin))
        return replace(self.motion, rotor=rotor, head=head)

    def _free(self) -> Motion:
        """The constant thrust is a loaded rotor's, so it goes with the load."""
        rotor = replace(self.motion.rotor, load_nm=friction_only(self.generator))
        return replace(_with_own_thrust(self.motion), rotor=rotor)

    def _finished(
        self, case: Text, wind: WindHistory, track: Track, lost_s: float, notices: list[Notice]
    ) -> Run:
        steps = self._curves(wind, track.rows, lost_s)
        run = Run(**vars(steps.sampled(wind)), machine=self.machine, head=self.head, case=case)
        if track.failure:
            reached_s = float(steps.time_s[-1] if len(steps.time_s) else wind.time_s[0])
            notice = failure_notice(case, reached_s, track.failure)
            return replace(run, warnings=(notice, *notices))
        blows = tuple(
            StopBlow(case, each.time_s, each.upper, rate, each.energy_j)
            for each in track.blows
            if (rate := math.degrees(each.rate_rad_s)) >= _LEAST_BLOW_DEG_S
        )
        peaks = peaks_of(steps, case)
        moments = (*peak_moments(steps, peaks), *vane_moments(steps, blows, vane_noun(self.head)))
        notices += range_notices(case, steps)
        return replace(run, peaks=peaks, blows=blows, moments=moments, warnings=tuple(notices))

    def _curves(self, wind: WindHistory, rows: Floats, lost_s: float) -> Curves:
        time_s, spin, heading, yaw_rate, angle, _, thrust_n, force_n, attack = rows.T
        direction_deg = np.interp(time_s, wind.time_s, wind.direction_deg)
        yaw_deg = (direction_deg + np.degrees(heading) + 180) % 360 - 180
        rpm, none = spin / RAD_S_PER_RPM, np.zeros_like(spin)
        electrical_w, volts = none, np.full_like(spin, np.nan)
        if self.generator:
            electrical_w = np.where(time_s <= lost_s, self.generator.flow(rpm).electrical_w, 0.0)
            volts = self.generator.peak_volts(rpm)
        return Curves(
            time_s=time_s,
            wind_m_s=np.interp(time_s, wind.time_s, wind.speed_m_s),
            wind_direction_deg=direction_deg,
            yaw_deg=yaw_deg if self.head else none,
            yaw_rate_deg_s=np.degrees(yaw_rate),
            vane_angle_deg=np.degrees(angle),
            attack_deg=np.degrees(attack),
            rpm=rpm,
            thrust_n=thrust_n,
            gyroscopic_nm=self.inertias.gyroscopic_kg_m2 * spin * np.abs(yaw_rate),
            vane_force_n=force_n,
            electrical_w=electrical_w,
            peak_volts=volts,
        )


def _with_own_thrust(motion: Motion) -> Motion:
    return replace(motion, head=motion.head and replace(motion.head, constant_thrust=None))
