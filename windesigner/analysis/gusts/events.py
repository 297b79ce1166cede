"""The events that a machine can be put through, and the runs that they give."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, NamedTuple, assert_never

import numpy as np

from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.gusts.run import Moment, Run
from windesigner.jobs import Job
from windesigner.machine.machine import Machine
from windesigner.notices import Notice
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM
from windesigner.physics.gusts.winds import FIFTY_YEARS, YEARLY, Weather, WindHistory, steady_wind
from windesigner.text.message import Message, Text, listed, msg
from windesigner.text.quantities import Quantity as Q

EventName = Literal[
    "gust", "direction", "direction-back", "lost-load", "turbulence", "start", "steady"
]
EVENT_TITLES: dict[EventName, Message] = {
    "gust": msg("Extreme gust"),
    "direction": msg("Wind turns away"),
    "direction-back": msg("Wind turns back"),
    "lost-load": msg("Load lost in a gust"),
    "turbulence": msg("Turbulence"),
    "start": msg("Start from rest"),
    "steady": msg("Steady wind, nudged"),
}
FIRST_SEED, MOST_SEED = 1, 2**31 - 1
TURBULENCE_S = 120.0
COARSE = 0.5  # a fineness that nearly halves the time, and moves a gust's peaks by under 1 %
_BEFORE_S, _AFTER_GUST_S, _AFTER_TURN_S, _AFTER_LOSS_S = 1.0, 7.0, 18.0, 18.5
_STEADY_S, _NUDGE_DEG = 45.0, 5.0
_START_S = (30.0, 120.0, 600.0)  # the first that is long enough
_STORM_SHARE = 0.5
_UP_TO_SPEED = 0.95


class Build(NamedTuple):
    """How the real machine may differ from the drawn one."""

    edge: Literal["early", "late"] | None = None  # of the head's band
    carving_deg: float = 0.0  # added to every blade angle

    @property
    def words(self) -> Text:
        """Empty for the machine as it is drawn."""
        edges: dict[str | None, Text] = {
            None: "",
            "early": msg("early edge"),
            "late": msg("late edge"),
        }
        error = Q.ANGLE.of(abs(self.carving_deg), "g")
        finer, coarser = (
            msg("blades {angle} finer", angle=error),
            msg("blades {angle} coarser", angle=error),
        )
        carved = finer if self.carving_deg < 0 else coarser if self.carving_deg > 0 else ""
        return listed((edges[self.edge], carved))

    def of(self, rig: Rig) -> Rig:
        """With the rotor's own thrust."""
        share = 1.0
        if rig.head and self.edge:
            spec = rig.head.spec
            share = spec.self_orienting_most if self.edge == "late" else spec.self_orienting_least
        return rig.variant(share=share, carving_deg=self.carving_deg)


AS_DRAWN = Build()


@dataclass(frozen=True)
class Event:
    """Something that happens about a mean wind. Only turbulence uses the seed.

    With `own`, the head answers to the rotor's own thrust even if a constant one is chosen, and
    the machine is of that `build`. A `coarse` one takes the envelope's longer steps: a restless
    head would take another course with any others.
    """

    name: EventName
    mean_m_s: float
    seed: int = FIRST_SEED
    own: bool = False
    build: Build = AS_DRAWN
    coarse: bool = False

    @property
    def title(self) -> Text:
        event, wind = EVENT_TITLES[self.name], Q.WIND_SPEED.of(self.mean_m_s, 3)
        return listed((msg("{event} at {wind}", event=event, wind=wind), self.build.words))


def usual_wind_m_s(machine: Machine) -> float:
    """The mean wind in which events are played."""
    return machine.dynamics.mean_wind_m_s or machine.storm.design_m_s


def stormy_wind_m_s(machine: Machine) -> float:
    """The highest wind that lasts long enough for a head to hunt in it."""
    return _STORM_SHARE * machine.storm.gust_m_s


def weather_at(machine: Machine, mean_m_s: float) -> Weather:
    """A mean wind with the site's turbulence."""
    sigma_m_s = float(machine.storm.sigma_m_s(mean_m_s))
    return Weather(mean_m_s, sigma_m_s, machine.storm.hub_height_m, 2 * machine.rotor.radius_m)


def run_wind(
    rig: Rig, name: str, wind: WindHistory, notes: Iterable[Text] = (), job: Job | None = None
) -> Run:
    """Follow the user's own wind from the steady state of its first row."""
    run = rig.run(msg("Wind of “{name}”", name=name), wind.filled_in(), job)
    read = (
        Notice("wind_file", "info", "", msg("How the wind file was read"), note) for note in notes
    )
    return replace(run, warnings=(*run.warnings, *read, *scope_notices(rig)))


def run_event(rig: Rig, event: Event, job: Job | None = None) -> Run:
    """Put the machine through an event, and say what the run leaves out."""
    run = bare_run(rig, event, job)
    return replace(run, warnings=(*run.warnings, *scope_notices(rig, event.name)))


def scope_notices(rig: Rig, event: EventName | None = None) -> Iterator[Notice]:
    """What a machine lacks, or has chosen, that a run in time cannot follow."""
    furling = rig.results.furling
    if rig.head is None:
        words = (
            msg(
                "With no head, the rotor faces every wind: only its speed changes, and a turn does "
                "nothing."
            )
            if rig.machine.rotor.spec.uses_head
            else msg(
                "A Darrieus rotor takes the wind from any side: only its speed changes, and a turn "
                "does nothing."
            )
        )
        yield Notice("run_without_head", "info", "head", msg("Only the speed changes"), words)
    if rig.generator is None:
        words = (
            msg("With no generator, the rotor runs free, and has no load to lose.")
            if event == "lost-load"
            else msg("With no generator, the rotor runs free.")
        )
        yield Notice(
            "run_without_generator", "info", "generator", msg("The rotor runs free"), words
        )
    elif rig.generator.braking_is_overstated:
        yield Notice(
            "run_brakes_too_well",
            "info",
            "generator",
            msg("The generator's braking is overstated"),
            msg("The generator's inductance is not known, so its braking in a gust is overstated."),
        )
    if furling and (furling.follows_estimate or furling.calculated.kd213):
        yield Notice(
            "run_on_other_curve",
            "info",
            "head",
            msg("The run follows another δ-V curve"),
            msg(
                "A run in time needs the forces at every angle, so it follows the calculated, "
                "continuous model, and not the δ-V curve that is chosen."
            ),
        )


def bare_run(rig: Rig, event: Event, job: Job | None = None) -> Run:
    """The run alone, without the notices of what it leaves out."""
    if event.coarse and rig.fineness != COARSE:
        rig = Rig(rig.results, own=rig.own, fineness=COARSE)
    rig = event.build.of(rig) if event.own else rig
    weather = weather_at(rig.machine, event.mean_m_s)
    match event.name:
        case "gust":
            wind = weather.gust(FIFTY_YEARS, _BEFORE_S, _AFTER_GUST_S)
            return _with(rig.run(event.title, wind, job), _gust_peak(wind))
        case "direction" | "direction-back":
            sense = 1 if event.name == "direction" else -1
            wind = weather.turn(FIFTY_YEARS, sense, _BEFORE_S, _AFTER_TURN_S)
            return rig.run(event.title, wind, job)
        case "lost-load":
            wind = weather.gust(YEARLY, _BEFORE_S, _AFTER_LOSS_S)
            # The cable breaks in the lull, so the rotor is free for the whole of the gust's rise.
            lost_s = float(wind.time_s[wind.speed_m_s[: wind.speed_m_s.argmax() + 1].argmin()])
            run = _with(rig.run(event.title, wind, job, lost_s=lost_s), _gust_peak(wind))
            return _with(run, Moment(lost_s, "load_lost", "rpm")) if rig.generator else run
        case "turbulence":
            wind = _turbulence(weather, event.seed)
            return rig.run(
                msg("{event}, seed {seed}", event=event.title, seed=event.seed), wind, job
            )
        case "start":
            return _start(rig, event, job)
        case "steady":
            wind = steady_wind(event.mean_m_s, _STEADY_S)
            nudged = replace(wind, direction_deg=_NUDGE_DEG * np.minimum(wind.time_s, 1))
            return rig.run(event.title, nudged, job)
    assert_never(event.name)


@lru_cache(maxsize=200)  # about 15 MB. Most edits leave the envelope's winds as they are
def _turbulence(weather: Weather, seed: int) -> WindHistory:
    return weather.turbulence(seed, TURBULENCE_S)


def _gust_peak(wind: WindHistory) -> Moment:
    return Moment(float(wind.time_s[wind.speed_m_s.argmax()]), "gust_peaks", "wind_m_s")


def _with(run: Run, moment: Moment) -> Run:
    return run if run.failed else replace(run, moments=(*run.moments, moment))


def _start(rig: Rig, event: Event, job: Job | None) -> Run:
    """As long as it takes to come up to speed, within ten minutes."""
    steady = rig.steady(event.mean_m_s)
    wanted_rpm = _UP_TO_SPEED * steady.state.spin / RAD_S_PER_RPM if steady else 0.0
    for duration_s in _START_S:
        run = rig.run(event.title, steady_wind(event.mean_m_s, duration_s), job, from_rest=True)
        early = run.rpm[: 2 * len(run.rpm) // 3]
        if run.failed or early.max() > wanted_rpm or run.rpm[-1] <= 1.001 * early[-1]:
            break
    if run.failed:
        return run
    run = replace(run, moments=tuple(each for each in run.moments if each.curve != "rpm"))
    if (charging := run.electrical_w > 0).any():
        run = _with(run, Moment(float(run.time_s[charging.argmax()]), "output", "electrical_w"))
    if wanted_rpm > 0 and (up := run.rpm > wanted_rpm).any():
        return _with(run, Moment(float(run.time_s[np.argmax(up)]), "up_to_speed", "rpm"))
    notice = Notice(
        "run_does_not_start",
        "warning",
        "rotor",
        msg("The rotor does not come up to speed"),
        msg(
            "In {wind} the rotor does not come up to speed by itself: after {duration} it turns at "
            "{rpm}.",
            wind=Q.WIND_SPEED.of(event.mean_m_s, 3),
            duration=Q.SECONDS.of(duration_s, ".0f"),
            rpm=Q.RPM.of(run.rpm[-1], ".0f"),
        ),
    )
    return replace(run, warnings=(notice, *run.warnings))
