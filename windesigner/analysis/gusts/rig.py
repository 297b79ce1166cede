"""A machine that is made ready to be run in time."""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from windesigner.analysis.curves import RotorCurves, StartingTorque
from windesigner.analysis.gusts.head_tables import passive_loads, swinging, turning
from windesigner.analysis.gusts.rotor_tables import friction_only, output_table, spinning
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
from windesigner.analysis.gusts.yawed_tables import in_yaw
from windesigner.analysis.head.solution import solve_head, thrust_name
from windesigner.analysis.head.thrust import ThrustCurve, own_thrust
from windesigner.analysis.steady import Steady
from windesigner.jobs import Job
from windesigner.machine.dynamics import Inertias, inertias_of
from windesigner.machine.generator.base import GeneratorModel
from windesigner.machine.head.assembly import kept_survey
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM, normal_wind
from windesigner.physics.gusts.parts import Motion, State
from windesigner.physics.gusts.stepping import Settled, Track, follow, settled
from windesigner.physics.gusts.winds import WindHistory
from windesigner.physics.head.rotor_moment import SELF_ORIENTING_THRUST
from windesigner.physics.head.yaw_path import YawCurve, YawPath
from windesigner.text.message import Text, listed

_RUNNING_SHARE = 0.5  # of its speed, from which a starting rotor is taken to be running
_LEAST_BLOW_DEG_S = 2.0


class Rig:
    """A machine's forces, tabulated. It needs only the quick results.

    The head answers to the thrust that the steady δ-V curve is found with, unless `own` asks for
    the rotor's own. A `fineness` of 2 halves every step. With `steady_forces`, as with a constant
    thrust, the rotor feels only V·cos δ and keeps its whole self-orienting moment, so that a run
    settles on the steady curves.
    """

    def __init__(
        self,
        results: Steady,
        *,
        own: bool = False,
        fineness: float = 1.0,
        steady_forces: bool = False,
    ) -> None:
        assert results.curves is not None
        self.results, self.machine, self.fineness = results, results.machine, fineness
        self.curves: RotorCurves = results.curves
        self.inertias: Inertias = inertias_of(self.machine)
        self.head = self.machine.head if self.inertias.head else None
        self.generator: GeneratorModel | None = (
            results.line.drive.generator if results.line else None
        )
        self.own = own or results.furling is None or results.furling.calculated.own
        self.steady_forces = steady_forces
        self.share, self.carving_deg = 1.0, 0.0
        states = (results.loads and results.loads.own) or own_thrust(self.curves, results.line)
        self._running: ThrustCurve = states.loaded if self.generator else states.free
        self._steady: dict[float, Settled | None] = {}
        self._variants = {(1.0, 0.0): self} if self.own else {}

    @property
    def thrust_model(self) -> Text:
        """In a few words; empty if it is the rotor's own."""
        return thrust_name(self.head.spec, own=False) if self.head and not self.own else ""

    @cached_property
    def motion(self) -> Motion:
        """The machine on its generator, or with none running free."""
        if self.head and self.share != 1:
            usual = self.variant(carving_deg=self.carving_deg).motion
            return usual._replace(
                head=usual.head._replace(passive=passive_loads(self.head, self.share))
            )
        rotor = spinning(self.machine, self.curves, self.generator, self.inertias, self.carving_deg)
        if self.head is None or self.inertias.head is None:
            return Motion(rotor, self.machine.air.density_kg_m3)
        as_steady = self.steady_forces or not self.own
        rotor = in_yaw(
            rotor,
            self.machine,
            self.carving_deg,
            as_steady=as_steady,
        )
        head, vane = turning(self.head, self.inertias.head), swinging(self.head, self.inertias.head)
        if as_steady:
            head = head._replace(steady_m2=SELF_ORIENTING_THRUST * self.curves.swept_area_m2)
        if not self.own:
            head = head._replace(
                constant_m2=self.head.spec.thrust_coefficient * self.curves.swept_area_m2
            )
        return Motion(rotor, self.machine.air.density_kg_m3, head, vane)

    def variant(self, share: float = 1.0, carving_deg: float = 0.0) -> "Rig":
        """The machine as it might be built, with the rotor's own thrust.

        It has a `share` of its self-orienting moment, and `carving_deg` more blade angle.
        """
        if (share, carving_deg) not in self._variants:
            twin = Rig(
                self.results, own=True, fineness=self.fineness, steady_forces=self.steady_forces
            )
            twin.share, twin.carving_deg, twin._variants = share, carving_deg, self._variants
            self._variants[share, carving_deg] = twin
        return self._variants[share, carving_deg]

    def with_own_thrust(self) -> "Rig":
        """The same machine, whose head answers to the rotor's own thrust."""
        return self if self.own else self.variant()

    @property
    def at_the_late_edge(self) -> "Rig":
        """The same machine with its own thrust, and the most self-orienting moment of its band."""
        return self.variant(
            self.head.spec.self_orienting_most if self.head else 1.0, self.carving_deg
        )

    @cached_property
    def rising(self) -> YawCurve:
        """The steady balances of the head, as drawn, that a rising wind leads to.

        KD 213's two sets of equations leave a gap, so the continuous model stands in.
        """
        assert self.head is not None
        solution = solve_head(self.head, self._running, own=self.own, share=self.share)
        if solution.kd213:
            return YawPath(solution.balance, np.empty(0), kept_survey).rising
        return solution.rising

    def steady(self, wind_m_s: float) -> Settled | None:
        """The state that a rising wind leads to; None if there is none."""
        if wind_m_s not in self._steady:
            self._steady[wind_m_s] = self.steady_at(wind_m_s, *self._balance_in(wind_m_s))
        return self._steady[wind_m_s]

    def _balance_in(self, wind_m_s: float) -> tuple[float, float, bool]:
        """About the yaw and the vane's angle, and whether the vane is stalled."""
        if self.head is None:
            return 0.0, 0.0, False
        rising = self.rising
        rung = int(rising.wind_m_s.searchsorted(wind_m_s, side="right")) - 1
        return (
            float(rising.yaw_deg[rung]),
            float(rising.vane_angle_deg[rung]),
            bool(rising.stalled[rung]),
        )

    def steady_at(
        self, wind_m_s: float, yaw_deg: float, angle_deg: float, stalled: bool
    ) -> Settled | None:
        """The state that it sinks into from a balance of the steady curves."""
        normal = normal_wind(np.array(wind_m_s), np.array(yaw_deg))
        spin = float(self._running.ratio_at(normal) * normal) / self.curves.radius_m
        state = State(spin, heading=math.radians(yaw_deg), angle=math.radians(angle_deg))
        known = math.isfinite(sum(state))
        return settled(self.motion, Settled(state, stalled), wind_m_s) if known else None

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
        report = (job or Job()).report
        track = follow(motion, Settled(state, start.stalled), wind, report, change, self.fineness)
        return self._finished(case, wind, track, change[0] if change else math.inf, notices)

    def _at_rest(self, wind_m_s: float) -> Settled:
        if self.head is None:
            return Settled(State(0.0))
        balance = self.head.balance(lambda normal: self.curves.ct_at(0.0, normal))
        found = YawPath(balance, np.array([wind_m_s]), kept_survey).asked
        yaw, angle = np.radians(np.nan_to_num([found.yaw_deg[0], found.vane_angle_deg[0]])).tolist()
        return Settled(State(0.0, heading=yaw, angle=angle), bool(found.stalled[0]))

    def _starting(self, wind_m_s: float, running_spin: float) -> Motion:
        """With the torque that the starting wind is found from, and a stopped rotor's thrust."""
        line, rotor, head = self.results.line, self.motion.rotor, self.motion.head
        if line and not line.drive.run_up_by_motor:
            # It must end below the working point, which is found from the rotor's curves.
            given, reach = line.drive.starting, running_spin * self.curves.radius_m / wind_m_s
            slow = given.tip_speed_ratio <= (_RUNNING_SHARE * reach or math.inf)
            run_up = StartingTorque(given.tip_speed_ratio[slow], given.cq[slow])
            starting = spinning(
                self.machine, self.curves, self.generator, self.inertias, self.carving_deg, run_up
            )
            rotor = rotor._replace(facing=starting.facing)
        head = head._replace(constant_from=_RUNNING_SHARE * running_spin or math.inf)
        return self.motion._replace(rotor=rotor, head=head)

    def _free(self) -> Motion:
        """The constant thrust is a loaded rotor's, so it goes with the load."""
        motion = self.with_own_thrust().motion
        return motion._replace(rotor=motion.rotor._replace(load_nm=friction_only(self.generator)))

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
        time_s, spin, heading, yaw_rate, angle, _, *readings = np.ascontiguousarray(rows.T)
        thrust_n, force_n, attack, side_force_n, air_moment_nm, shaft_moment_nm = readings
        direction_deg = np.interp(time_s, wind.time_s, wind.direction_deg)
        yaw_deg = (direction_deg + np.degrees(heading) + 180) % 360 - 180
        rpm, none = spin / RAD_S_PER_RPM, np.zeros_like(spin)
        electrical_w, volts = none, np.full_like(spin, np.nan)
        if self.generator:
            electrical_w = np.interp(spin, *output_table(self.generator, self.curves.radius_m))
            electrical_w[time_s > lost_s] = 0.0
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
            side_force_n=side_force_n,
            air_moment_nm=air_moment_nm,
            shaft_moment_nm=shaft_moment_nm,
        )
