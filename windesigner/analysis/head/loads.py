"""What the head protects: speed, thrust and moments in every wind, loaded, free and stopped."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.generator.matching import WorkingLine
from windesigner.analysis.head.braking import Braking, braking
from windesigner.analysis.head.checks import wind_span
from windesigner.analysis.head.furling import Furling, analyse_furling
from windesigner.analysis.head.kinds import rules_of
from windesigner.analysis.head.ladders import larger_vane
from windesigner.analysis.head.load_cases import (
    FREE,
    LOADED,
    STATE_NAMES,
    CaseMaker,
    LoadCase,
    WorstCase,
    worse_of,
)
from windesigner.analysis.head.rules import Rules
from windesigner.analysis.head.sizing import FURLING_HEADS, sized_anew
from windesigner.analysis.head.solution import solve_head
from windesigner.analysis.head.thrust import OwnThrust, own_thrust
from windesigner.analysis.rotor.curves import curves_in_every_wind
from windesigner.machine.machine import Machine
from windesigner.notices import Notice, Remedy, Severity
from windesigner.physics.arrays import Floats
from windesigner.physics.head.ideal_furling import RATED_YAW_DEG
from windesigner.physics.head.yaw_path import LADDER_M_S
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q

_FORCES = ("thrust_n", "root_moment_nm", "tower_moment_nm")
_LOW_THRUST = 0.75  # of the head's constant Ct
_MOST_TIP_SPEED_M_S = 200.0  # about Mach 0.6


@dataclass(frozen=True, eq=False)
class HorizontalLoads:
    """Loads from still air to the storm. A worst case is NaN if any wind could not be solved.

    Each of `cases` is one state under one thrust model, and agrees with itself. `loaded` and
    `free` hold the worse of their models for each load.
    """

    wind_speed_m_s: Floats
    cases: tuple[LoadCase, ...]  # first the one that the power curve follows, and last the stopped
    own: OwnThrust
    tower_height_m: float
    braking: Braking | None = None  # with no generator
    warnings: tuple[Notice, ...] = ()
    key = "loads"

    @property
    def columns(self) -> dict[str, Floats]:
        found = {"wind_speed_m_s": self.wind_speed_m_s}
        for prefix, case in (("", self.loaded), ("free_", self.free)):
            found |= {prefix + name: getattr(case, name) for name in ("rpm", *_FORCES)}
        return found | {f"stopped_{name}": getattr(self.stopped, name) for name in _FORCES}

    @cached_property
    def loaded(self) -> LoadCase:
        """On the generator; with none, held at the best tip speed ratio."""
        return worse_of([case for case in self.cases if case.state == LOADED])

    @cached_property
    def free(self) -> LoadCase:
        """At the runaway tip speed ratio, as after a broken cable."""
        return worse_of([case for case in self.cases if case.state == FREE])

    @property
    def stopped(self) -> LoadCase:
        return self.cases[-1]

    def worst(self, values: Floats) -> tuple[float, float]:
        """The greatest of one load, and the wind in which it comes."""
        top = float(values.max())
        return top, float(self.wind_speed_m_s[values.argmax()]) if math.isfinite(top) else math.nan

    def worst_case(self, load: str) -> tuple[float, WorstCase]:
        """The greatest of one attribute over all cases, and when it comes."""
        tops = [self.worst(getattr(case, load)) for case in self.cases]
        index = int(np.argmax([top for top, _ in tops]))  # the first NaN, if there is one
        top, wind = tops[index]
        return top, WorstCase(self.cases[index].state, wind)

    @property
    def top_rpm(self) -> float:
        return float(self.loaded.rpm.max())

    @property
    def top_thrust_n(self) -> float:
        return float(self.loaded.thrust_n.max())

    @property
    def top_free_rpm(self) -> float:
        return float(self.free.rpm.max())

    @property
    def worst_rpm(self) -> float:
        return self.worst_case("rpm")[0]

    @property
    def worst_rpm_case(self) -> Message:
        return self.worst_case("rpm")[1].name

    @property
    def worst_thrust_n(self) -> float:
        return self.worst_case("thrust_n")[0]

    @property
    def worst_thrust_case(self) -> Message:
        return self.worst_case("thrust_n")[1].name


def analyse_head(
    machine: Machine, curves: RotorCurves, line: WorkingLine | None
) -> tuple[Furling | None, HorizontalLoads]:
    """The yaw and the loads of a horizontal-axis machine. With no head, it faces every wind."""
    own = own_thrust(curves, line)
    furling = analyse_furling(machine, own.loaded) if machine.head else None
    top = machine.storm.top_m_s
    wind = np.union1d(np.append(np.arange(top), top), LADDER_M_S[top > LADDER_M_S])
    maker = CaseMaker(machine, wind, machine.storm.hub_height_m)
    cases = (*turning_cases(maker, own, furling), maker.stopped(curves))
    loads = HorizontalLoads(wind, cases, own, maker.height_m)
    notices = list(_notices(furling, loads))
    if furling and furling.head.furls and not furling.own_thrust:
        notices += _thrust_notices(furling, own, has_generator=line is not None)
    if line:
        generator, density = line.drive.generator, machine.air.density_kg_m3
        speeds = loads.loaded.rpm, loads.free.rpm
        blade = curves_in_every_wind(machine) if curves.stands_in else None
        brake = braking(curves, density, generator.shorted_torque_nm, wind, *speeds, blade)
        brake = replace(brake, is_overstated=generator.braking_is_overstated)
        loads, notices = replace(loads, braking=brake), [*notices, *brake.warnings]
    return furling, replace(loads, warnings=tuple(notices))


def turning_cases(
    maker: CaseMaker, own: OwnThrust, furling: Furling | None, share: float | None = None
) -> Iterator[LoadCase]:
    """Loaded and free, each with its own thrust in the balance and, if chosen, with the constant.

    With a `share` of the self-orienting factor, for an edge of the band, both are always taken.
    """
    for name, state in ((LOADED, own.loaded), (FREE, own.free)):
        if furling is None or furling.follows_estimate:
            yaw_at = furling.yaw_at if furling else np.zeros_like
            yield maker.given(name, state, yaw_at(maker.wind_m_s))
            continue
        head, chosen = furling.head, furling.calculated
        # The constant is KD 213's way to find the yaw of a head that furls, and no more.
        with_constant = head.furls and (share is not None or not chosen.own)
        for is_own in (False, True) if with_constant else (True,):
            shown = share is None and is_own == chosen.own
            if shown and (name == LOADED or not (is_own or head.torque_share)):
                yield maker.balanced(name, state, chosen)
            else:
                solution = solve_head(
                    head, state, own=is_own, share=1.0 if share is None else share
                )
                yield maker.balanced(name, state, solution)


def _notices(furling: Furling | None, loads: HorizontalLoads) -> Iterator[Notice]:
    wind, runs_away = loads.wind_speed_m_s, np.isfinite(loads.own.free.thrust_coefficient).all()
    if not runs_away:
        yield Notice(
            "free_loads_unknown",
            "warning",
            "rotor",
            msg("The loads running free are not known"),
            msg(
                "The loads of the rotor running free could not be found, because its runaway speed "
                "or thrust is not known. Check the blade angles and the rotor's curves."
            ),
        )
    tip_speed, case = loads.worst_case("tip_speed_m_s")
    if tip_speed > _MOST_TIP_SPEED_M_S:
        yield Notice(
            "loads_beyond_the_polars",
            "info",
            "head",
            msg("The tips are too fast for the polars"),
            msg(
                "The tips reach {tip_speed} ({case}). Above {most} the air compresses "
                "and the polars no longer hold, so those speeds are only a rough guide.",
                tip_speed=Q.SPEED.of(tip_speed, ".0f"),
                case=case.name,
                most=Q.SPEED.of(_MOST_TIP_SPEED_M_S, "g"),
            ),
        )
    if furling is None:
        yield Notice(
            "no_head",
            "warning",
            "head",
            msg("Nothing turns the rotor out of a storm"),
            msg(
                "With no head nothing limits speed and thrust, and a storm will wreck the rotor: "
                "the worst figures are for facing {wind}. Add a head on the Head & vane tab.",
                wind=Q.WIND_SPEED.of(wind[-1], 3),
            ),
            danger=True,
            remedies=FURLING_HEADS,
        )
    elif runs_away and np.isfinite(furling.calculated.curve.yaw_deg).all():
        yield from unbalanced_notices(rules_of(furling.head), loads)


def unbalanced_notices(
    rules: Rules, loads: HorizontalLoads, *, at_the_late_edge: bool = False
) -> Iterator[Notice]:
    """Names the first case in which the head has no balance, so that its loads are unknown."""
    for case in loads.cases:
        if (lost := np.isnan(case.yaw_deg)).any():
            fields = {
                "winds": wind_span(loads.wind_speed_m_s[lost]),
                "state": STATE_NAMES[case.state],
                "thrust_model": case.thrust_model,
            }
            where = (
                msg(
                    "At {winds} the head finds no balance at the late edge (rotor {state}, "
                    "{thrust_model}).",
                    **fields,
                )
                if at_the_late_edge
                else msg(
                    "At {winds} the head finds no balance (rotor {state}, {thrust_model}).",
                    **fields,
                )
            )
            words = msg(
                "It turns past 90° or swings round, so the worst loads are not known. Enlarge the "
                "vane, or limit how far it can go."
            )
            ways = dict.fromkeys((*rules.short_of_square.remedies, larger_vane, sized_anew))
            yield Notice(
                "case_no_balance",
                "warning",
                "head",
                msg("The worst loads are not known"),
                sentences(where, words),
                danger=True,
                remedies=tuple(ways),
            )
            return


def _thrust_notices(furling: Furling, own: OwnThrust, has_generator: bool) -> Iterator[Notice]:
    """Whether the head's constant Ct is near the loaded rotor's own, about the furling wind."""
    constant, rated = furling.head.spec.thrust_coefficient, furling.rated_wind_m_s
    found = float(own.loaded.thrust_at(np.array(rated * math.cos(math.radians(RATED_YAW_DEG)))))
    if found < _LOW_THRUST * constant:
        severity: Severity = "warning"
        effect = msg("It would furl later than shown, or not at all.")
    elif found > constant / _LOW_THRUST:
        severity, effect = "info", msg("It would turn away earlier than shown, and give less.")
    else:
        return
    if has_generator:
        words = msg(
            "Yaw, power and yield are calculated with Ct = {constant:.2f}, but on its generator "
            "the rotor has {found:.2f}.",
            constant=constant,
            found=found,
        )
        own_ct = Remedy(
            msg("Take the thrust from the working point"), {"head.thrust_source": "working_point"}
        )
    else:
        words = msg(
            "Yaw, power and yield are calculated with Ct = {constant:.2f}, but at its best speed "
            "the rotor has {found:.2f}.",
            constant=constant,
            found=found,
        )
        own_ct = Remedy(
            msg("Calculate with Ct = {found:.2f}", found=found),
            {"head.thrust_coefficient": round(found, 2)},
        )
    yield Notice(
        "head_thrust_differs",
        severity,
        "head.thrust_source",
        msg("The rotor's thrust is not the assumed one"),
        sentences(words, effect, msg("The loads and the band allow for both.")),
        remedies=(own_ct,) if severity == "warning" else (),
    )
