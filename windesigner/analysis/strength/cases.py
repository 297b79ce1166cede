"""The states of the machine that are checked. Each has forces that belong together."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.darrieus.loads import DarrieusLoads
from windesigner.analysis.gusts.run import Instant
from windesigner.analysis.head.band import Band
from windesigner.analysis.head.load_cases import FREE, LOADED, STOPPED, LoadCase
from windesigner.analysis.head.loads import HorizontalLoads
from windesigner.analysis.steady import Steady
from windesigner.analysis.strength.reserves import Named
from windesigner.machine.machine import Machine
from windesigner.machine.strength import beam_of
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM, normal_wind
from windesigner.physics.strength.load_model import PLATE_DRAG, UNKNOWN_SHORT_CIRCUIT
from windesigner.text.message import Message, Text, mid_sentence, msg
from windesigner.text.quantities import Quantity as Q

GUSTY, SHORTED, BRAKING = "gusty", "shorted", "braking"
STATE_NAMES = {
    STOPPED: msg("Stopped"),
    LOADED: msg("Loaded"),
    FREE: msg("Running free"),
    GUSTY: msg("In gusts"),
    SHORTED: msg("Short circuit"),
    BRAKING: msg("Braking"),
}
_CASE_NAMES: dict[str, Callable[[Message], Message]] = {
    STOPPED: lambda wind: msg("stopped, at {wind}", wind=wind),
    LOADED: lambda wind: msg("loaded, at {wind}", wind=wind),
    FREE: lambda wind: msg("running free, at {wind}", wind=wind),
    SHORTED: lambda wind: msg("short circuit, at {wind}", wind=wind),
    BRAKING: lambda wind: msg("braking, at {wind}", wind=wind),
}


@dataclass(frozen=True)
class Case:
    """One instant. What does not apply is zero."""

    state: str  # the id of its kind
    name: Text
    wind_m_s: float
    rpm: float
    thrust_n: float
    top_force_n: float  # on the tower
    torque_nm: float = 0.0
    yaw_rate_rad_s: float = 0.0
    gyroscopic_nm: float = 0.0
    vane_n: float = 0.0
    arm_n: float = 0.0
    air_nm: float = 0.0  # what the air adds to the gyroscopic moment; negative if it opposes it

    @property
    def shaft_moment_nm(self) -> float:
        """What bends the shaft at the hub, apart from the rotor's weight and unbalance."""
        return self.gyroscopic_nm + self.air_nm

    @property
    def named(self) -> Named:
        return Named(self.state, self.name)

    @property
    def is_known(self) -> bool:
        return math.isfinite(self.rpm + self.thrust_n + self.top_force_n + self.gyroscopic_nm)

    def scaled(self, factor: float) -> "Case":
        """The same state with all its speeds so many times as high."""
        forces = ("thrust_n", "top_force_n", "torque_nm", "vane_n", "arm_n")
        changes = {name: getattr(self, name) * factor**2 for name in forces}
        changes["gyroscopic_nm"] = self.gyroscopic_nm * factor  # at the same yaw rate
        changes["air_nm"] = self.air_nm * (factor**2 if self.air_nm > 0 else factor)
        return replace(self, wind_m_s=self.wind_m_s * factor, rpm=self.rpm * factor, **changes)


def column(cases: Sequence[Case], name: str) -> Floats:
    """One figure of every case."""
    return np.array([getattr(case, name) for case in cases], dtype=float)


def speeds(cases: Sequence[Case]) -> Floats:
    """Of the rotor, in rad/s."""
    return column(cases, "rpm") * RAD_S_PER_RPM


def fastest(cases: Iterable[Case], *states: str) -> Case | None:
    """The fastest case of these states in which the rotor turns."""
    turning = (case for case in cases if case.state in states and case.rpm > 0)
    return max(turning, key=lambda case: case.rpm, default=None)


def braked(cases: Iterable[Case], trips_rpm: float) -> Iterator[Case]:
    """With those that are faster slowed to the speed at which a brake trips."""
    return (case.scaled(trips_rpm / case.rpm) if case.rpm > trips_rpm else case for case in cases)


def all_cases(
    steady: Steady, found: list[Case], instants: Sequence[Instant]
) -> tuple[tuple[Case, ...], bool]:
    """The steady cases that were `found`, the stopped one first, with the stops and the gusts.

    The flag says that none is missing.
    """
    machine = steady.machine
    loaded = [case for case in found if case.state == LOADED and case.is_known]
    found = [*found, *_stopping(machine, loaded), *_gusts(steady, instants)]
    known = (case for case in found[1:] if case.is_known)
    running = braked(known, machine.grades.brake_rpm or math.inf)
    return (found[0], *dict.fromkeys(running)), all(case.is_known for case in found)


def horizontal_cases(steady: Steady, loads: HorizontalLoads, band: Band | None) -> Iterator[Case]:
    """A band's late edge joins the calculated head, which can still be worse for the vane."""
    yield _stopped(steady.machine, loads)
    late = band.late.cases[:-1] if band else ()
    for each in (*late, *loads.cases[:-1]):
        yield from _turning(steady, loads.wind_speed_m_s, each)


def _named(state: str, wind_m_s: float) -> Message:
    return _CASE_NAMES[state](Q.WIND_SPEED.of(wind_m_s, 3))


def _peaks(machine: Machine, rpm: Floats, *loads: Floats) -> list[int]:
    """The winds at which the speed or a load is greatest, and one that is not solved, if any."""
    within = np.nan_to_num(rpm) <= (machine.grades.brake_rpm or math.inf)
    within = np.append(True, np.logical_and.accumulate(within)[:-1])  # up to the one that trips it
    values = np.where(within, np.abs([rpm, *loads]), -1.0)
    lost = np.flatnonzero(np.isnan(values).any(axis=0))[:1]
    return sorted({*np.nan_to_num(values, nan=-1).argmax(axis=1).tolist(), *lost.tolist()})


def wind_torque_nm(steady: Steady, normal_m_s: Floats, rpm: Floats) -> Floats:
    """What the wind gives; nothing where it brakes the rotor or a figure is not known."""
    curves, wind = steady.curves or steady.rotor, np.fmax(normal_m_s, 1e-6)
    ratio = np.nan_to_num(rpm) * RAD_S_PER_RPM * curves.radius_m / wind
    force_n = steady.machine.air.density_kg_m3 / 2 * wind**2 * curves.swept_area_m2
    return np.asarray(force_n * curves.radius_m * np.fmax(curves.cq_at(ratio, wind), 0))


def _turning(steady: Steady, wind: Floats, loads: LoadCase) -> Iterator[Case]:
    unrelieved = loads.thrust_n / (loads.rpm + np.fmax.reduce(loads.rpm, initial=1.0))
    forces = loads.thrust_n, unrelieved, loads.top_force_n, loads.vane_normal_n, loads.arm_force_n
    torque = wind_torque_nm(steady, normal_wind(wind, loads.yaw_deg), loads.rpm)
    for at in _peaks(steady.machine, loads.rpm, *forces):
        yield Case(
            loads.state,
            _named(loads.state, wind[at]),
            float(wind[at]),
            float(loads.rpm[at]),
            float(loads.thrust_n[at]),
            float(loads.top_force_n[at]),
            float(torque[at]),
            vane_n=float(loads.vane_normal_n[at]),
            arm_n=float(loads.arm_force_n[at]),
        )


def _stopped(machine: Machine, loads: HorizontalLoads) -> Case:
    """Facing the storm's gust. The blades are flat plates, unless their polars give more."""
    assert machine.hub is not None
    gust, root = machine.storm.top_m_s, machine.hub.root
    beam, pressure = beam_of(root), machine.air.density_kg_m3 / 2 * PLATE_DRAG * gust**2

    def own(values: Floats) -> float:
        return float(np.nan_to_num(np.interp(gust, loads.wind_speed_m_s, values)))

    stopped, area = loads.stopped, root.rotor.blades * beam.rotating.outward[0] @ beam.facing_m[0]
    thrust = max(pressure * float(area), own(stopped.thrust_n))
    further = thrust - own(stopped.thrust_n) + pressure * math.pi * root.clamp_m**2
    return Case(
        STOPPED,
        msg("stopped, as flat plates, at {wind}", wind=Q.WIND_SPEED.of(gust, 3)),
        gust,
        0.0,
        thrust,
        own(stopped.top_force_n) + further,
        vane_n=own(stopped.vane_normal_n),
        arm_n=own(stopped.arm_force_n),
    )


def darrieus_cases(steady: Steady, loads: DarrieusLoads) -> Iterator[Case]:
    machine, wind = steady.machine, loads.wind_speed_m_s
    gust = machine.storm.top_m_s
    thrust = float(np.interp(gust, wind, loads.stopped_thrust_n))
    yield Case(STOPPED, _named(STOPPED, gust), gust, 0.0, thrust, thrust)
    states = (
        (LOADED, loads.rpm, loads.peak_thrust_n),
        (FREE, loads.free_rpm, loads.free_peak_thrust_n),
    )
    for state, rpm, force in states:
        rows = np.column_stack([wind, rpm, force, force, wind_torque_nm(steady, wind, rpm)])
        for row in rows[_peaks(machine, rpm, force)].tolist():
            yield Case(state, _named(state, row[0]), *row)


def short_circuit_nm(machine: Machine, top_rpm: float, running_nm: float) -> float:
    """The greatest torque on the way down from a speed; twice the running one if it is unknown."""
    assert machine.generator is not None
    shorted = float(machine.generator.shorted_torque_nm(np.linspace(0, top_rpm, 25)).max())
    return shorted if math.isfinite(shorted) else UNKNOWN_SHORT_CIRCUIT * running_nm


def _stopping(machine: Machine, loaded: list[Case]) -> Iterator[Case]:
    """The torque of a short or a brake, on top of the loaded state with the most thrust."""
    if not loaded:
        return
    case, running = max(loaded, key=lambda each: each.thrust_n), column(loaded, "torque_nm").max()
    if machine.generator:
        torque = short_circuit_nm(machine, column(loaded, "rpm").max(), running)
        yield replace(case, state=SHORTED, name=_named(SHORTED, case.wind_m_s), torque_nm=torque)
    if brake := machine.grades.brake_torque_nm:
        name = _named(BRAKING, case.wind_m_s)
        yield replace(case, state=BRAKING, name=name, torque_nm=brake + running)


def _gusts(steady: Steady, instants: Sequence[Instant]) -> Iterator[Case]:
    wind, yaw, rpm = np.reshape([(i.wind_m_s, i.yaw_deg, i.rpm) for i in instants], (-1, 3)).T
    torques = wind_torque_nm(steady, normal_wind(wind, yaw), rpm)
    for each, torque in zip(instants, torques.tolist(), strict=True):
        yield Case(
            GUSTY,
            mid_sentence(each.case),
            each.wind_m_s,
            each.rpm,
            each.thrust_n,
            # As if the forces on rotor and vane lay in one line.
            math.hypot(each.thrust_n, each.side_force_n) + abs(each.vane_force_n),
            torque,
            abs(math.radians(each.yaw_rate_deg_s)),
            abs(each.gyroscopic_nm),
            each.vane_force_n,
            air_nm=each.shaft_moment_nm - abs(each.gyroscopic_nm),
        )
