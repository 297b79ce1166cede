"""The power curve in turbulence, binned as a field test would bin it."""

from dataclasses import dataclass

import numpy as np

from windesigner.analysis.generator.working_points import WorkingPoints
from windesigner.analysis.gusts.events import FIRST_SEED, weather_at
from windesigner.analysis.gusts.rig import Rig
from windesigner.analysis.steady import Steady
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.machine import Machine
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.gusts.winds import SAMPLE_S
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

MEAN_WINDS_M_S = tuple(range(2, 21))
MINUTES = 10  # at each mean wind
LEAST_MINUTES = 3  # in a bin
_MINUTE_S = 60.0
_FINENESS = 0.5  # a mean needs less than a peak does


@dataclass(frozen=True, eq=False)
class FieldTest:
    """The means of each minute, and their means in bins 1 m/s wide about the whole winds."""

    machine: Machine
    steady: WorkingPoints
    minute_wind_m_s: Floats
    minute_w: Floats
    wind_speed_m_s: Floats
    electrical_w: Floats
    steady_w: Floats  # of the steady curve, at the same winds
    minutes: Floats
    warnings: tuple[Notice, ...]


def field_test(
    results: Steady,
    seed: int = FIRST_SEED,
    job: Job | None = None,
    mean_winds_m_s: tuple[float, ...] = MEAN_WINDS_M_S,
) -> FieldTest:
    """Run the machine in the site's turbulence at each mean wind, after a minute to settle."""
    if (steady := results.power_curve) is None:
        raise InputError(msg("A power curve needs a generator. Add one first."), "generator")
    # With the steady curve's forces and a uniform wind, only the gusts make it differ.
    rig = Rig(results, fineness=_FINENESS, steady_forces=True)
    job, winds, watts = job or Job(), [], []
    notices: dict[str, Notice] = {}
    for index, mean_m_s in enumerate(mean_winds_m_s):
        weather = weather_at(rig.machine, mean_m_s)
        wind = weather.turbulence(seed * len(mean_winds_m_s) + index, (1 + MINUTES) * _MINUTE_S)
        run = rig.run(
            msg("Turbulence at {wind}", wind=Q.WIND_SPEED.of(mean_m_s, "g")),
            wind.uniform(),
            _part(job, index, mean_winds_m_s),
        )
        notices |= {each.code: each for each in run.warnings if each.severity != "info"}
        winds.append(_minute_means(run.wind_m_s))
        watts.append(_minute_means(run.electrical_w))
    wind_m_s, power_w = np.concatenate(winds), np.concatenate(watts)
    wind_m_s, power_w = wind_m_s[np.isfinite(power_w)], power_w[np.isfinite(power_w)]
    bin_m_s, bin_w, minutes = binned(wind_m_s, power_w)
    steady_w = np.interp(bin_m_s, steady.fine.wind_speed_m_s, steady.fine.electrical_w)
    return FieldTest(
        rig.machine,
        steady.fine,
        wind_m_s,
        power_w,
        bin_m_s,
        bin_w,
        steady_w,
        minutes,
        tuple(notices.values()),
    )


def binned(wind_m_s: Floats, power_w: Floats) -> tuple[Floats, Floats, Floats]:
    """The mean wind, the mean power and the count of each bin that has enough samples."""
    place = np.rint(wind_m_s).astype(int)
    counts = np.bincount(place)
    enough = counts >= LEAST_MINUTES
    wind, power = (
        np.bincount(place, each)[enough] / counts[enough] for each in (wind_m_s, power_w)
    )
    return wind, power, counts[enough].astype(float)


def _minute_means(values: Floats) -> Floats:
    each = round(_MINUTE_S / SAMPLE_S)
    return np.asarray(values[-MINUTES * each :].reshape(MINUTES, each).mean(axis=1))


def _part(job: Job, index: int, winds_m_s: tuple[float, ...]) -> Job:
    """A job for one of the winds, which reports to the whole and stops with it."""
    words = msg("Wind {number} of {total}", number=index + 1, total=len(winds_m_s))
    return Job(lambda fraction, _: job.report((index + fraction) / len(winds_m_s), words))
