"""Up to what wind a shorted generator stops a rotor, and keeps it stopped.

A short gives no torque at rest, so a braked rotor creeps. It counts as stopped while it turns at
under a quarter of its best tip speed ratio, where its blades are stalled. That limit is our own.
The rotor is taken to face the wind, since a head comes back as the thrust falls.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.notices import Notice
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.constants import GALE_M_S
from windesigner.physics.generator.shaft_power import rotor_rpm
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q

CREEPING_SHARE = 0.25
_STEPS = np.linspace(0, 1, 25)
_WIND_STEP_M_S = 0.25


@dataclass(frozen=True)
class Braking:
    """Each limit is `top_wind_m_s` if it is not reached below that, and NaN if it is unknown."""

    stops_up_to_m_s: float  # from the speed at which it runs under load
    holds_up_to_m_s: float
    top_wind_m_s: float
    stops_free_up_to_m_s: float = math.nan  # from the speed that it reaches with no load
    is_overstated: bool = False  # the generator's inductance is not known

    @property
    def warnings(self) -> tuple[Notice, ...]:
        return tuple(_notices(self))


def braking(
    curves: RotorCurves,
    density_kg_m3: float,
    shorted_torque_nm: Callable[[Floats], Floats],
    wind_m_s: Floats,
    running_rpm: Floats,
    free_rpm: Floats | None = None,
    blade: RotorCurves | None = None,
) -> Braking:
    """The limits in rising winds. The torque is at the rotor's shaft, against the rotor's rpm.

    A drawn curve says little of a stalled rotor in a storm, so with it the `blade`'s own calculated
    torque counts wherever that is more.
    """
    top = float(wind_m_s[-1])
    wind = np.append(np.arange(_WIND_STEP_M_S, top, _WIND_STEP_M_S), top)[:, None]
    rpm_per_ratio = rotor_rpm(np.ones(1), wind, curves.radius_m)
    scale_nm = 0.5 * density_kg_m3 * wind**2 * curves.swept_area_m2 * curves.radius_m

    def spare_nm(ratio: Floats) -> Floats:
        rpm = ratio * rpm_per_ratio
        shorted = shorted_torque_nm(rpm.ravel()).reshape(rpm.shape)
        cq = curves.cq_at(ratio, wind)
        return np.asarray(
            shorted - scale_nm * (np.fmax(cq, blade.cq_at(ratio, wind)) if blade else cq)
        )

    creeping = CREEPING_SHARE * curves.best_tip_speed_ratio
    holding = spare_nm(creeping * _STEPS).max(axis=1)

    def stops_from(rpm: Floats) -> float:
        running = np.maximum(np.interp(wind, wind_m_s, rpm) / rpm_per_ratio, creeping)
        stopping = spare_nm(creeping + (running - creeping) * _STEPS).min(axis=1)
        # Past the peak of the shorted torque, a rotor that already creeps is the one that is held.
        return _limit(wind[:, 0], np.where(running[:, 0] > creeping, stopping, holding))

    free = math.nan if free_rpm is None else stops_from(free_rpm)
    return Braking(stops_from(running_rpm), _limit(wind[:, 0], holding), top, free)


def _limit(wind_m_s: Floats, spare_nm: Floats) -> float:
    """The last wind before the generator first has no torque to spare."""
    fails: Flags = ~(spare_nm >= 0)
    if not fails.any():
        return float(wind_m_s[-1])
    first = int(np.argmax(fails))
    return math.nan if np.isnan(spare_nm[first]) else float(wind_m_s[first] - _WIND_STEP_M_S)


def _notices(brake: Braking) -> Iterator[Notice]:
    stops, holds, top = brake.stops_up_to_m_s, brake.holds_up_to_m_s, brake.top_wind_m_s
    if math.isnan(stops) or math.isnan(holds):
        message = msg(
            "Whether shorting the generator stops the rotor could not be calculated. Try it in a "
            "light wind first, and do not count on it in a storm."
        )
        yield Notice(
            "short_brake",
            "info",
            "generator",
            msg("Stopping by a short is not calculated"),
            message,
        )
        return

    free, weak = brake.stops_free_up_to_m_s, min(stops, holds) < GALE_M_S
    words = [_reach(stops, holds, top)]
    if free < stops:
        words.append(
            msg(
                "One that already runs free is stopped only up to {wind}.",
                wind=Q.WIND_SPEED.of(free, 3),
            )
        )
    if stops < top or free < top:
        words.append(
            msg(
                "In more wind the rotor keeps turning and the short can burn the stator, so switch "
                "it in a lull, before the storm."
            )
        )
    if holds < top:
        words.append(msg("For a storm, tie the rotor, fit a brake or lower the tower."))
    if brake.is_overstated:
        words.append(msg("These winds err high, as the generator's inductance is not given."))
    title = (
        msg("A short is no brake in a gale")
        if weak
        else msg("What shorting the generator can stop")
    )
    yield Notice(
        "short_brake",
        "warning" if weak else "info",
        "generator",
        title,
        sentences(*words),
        danger=holds < GALE_M_S,
    )


def _reach(stops_m_s: float, holds_m_s: float, top_m_s: float) -> Message:
    winds = {"stops": Q.WIND_SPEED.of(stops_m_s, 3), "holds": Q.WIND_SPEED.of(holds_m_s, 3)}
    if stops_m_s >= top_m_s and holds_m_s >= top_m_s:
        return msg(
            "Shorted, the generator stops the loaded rotor in every wind up to {stops} and holds "
            "it in every wind up to {holds}.",
            **winds,
        )
    if stops_m_s >= top_m_s:
        return msg(
            "Shorted, the generator stops the loaded rotor in every wind up to {stops} and holds "
            "it up to {holds}.",
            **winds,
        )
    if holds_m_s >= top_m_s:
        return msg(
            "Shorted, the generator stops the loaded rotor up to {stops} and holds it in every "
            "wind up to {holds}.",
            **winds,
        )
    return msg(
        "Shorted, the generator stops the loaded rotor up to {stops} and holds it up to {holds}.",
        **winds,
    )
