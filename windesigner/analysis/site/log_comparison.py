"""Sets a machine's log beside its calculation."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.site.log_causes import likely_causes
from windesigner.analysis.steady import Steady
from windesigner.model.log import Log
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg, plural

# For the mean over a Gaussian spread of the wind.
_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(15)
_THIN_SAMPLES = 200
_LONG_STEP_MINUTES = 30


@dataclass(frozen=True, eq=False)
class Comparison:
    """A value for each bin of the log. Nothing is derated."""

    log: Log
    wind_speed_m_s: Floats
    samples: Floats
    measured_w: Floats
    calculated_w: Floats
    calculated_rpm: Floats
    energy_ratio: float  # measured over calculated; NaN if nothing is calculated in these winds
    warnings: tuple[Notice, ...] = ()


def comparison_of(steady: Steady) -> Comparison | None:
    """None unless the project has a log and a generator."""
    log, power = steady.project.log, steady.power_curve
    if log is None or power is None or not log.wind_m_s:
        return None
    calculated, measured = in_bins(steady, log, power.fine.electrical_w), np.array(log.power_w)
    expected = float(calculated @ log.time_shares)
    found = Comparison(
        log=log,
        wind_speed_m_s=np.array(log.wind_m_s),
        samples=np.array(log.samples),
        measured_w=measured,
        calculated_w=calculated,
        calculated_rpm=in_bins(steady, log, power.fine.rpm),
        energy_ratio=float(measured @ log.time_shares) / expected if expected > 0 else np.nan,
    )
    causes = likely_causes(steady, log, calculated, found.calculated_rpm) if expected > 0 else ()
    warnings = (*causes, *_check_log(found))
    return replace(found, warnings=warnings)


def in_bins(steady: Steady, log: Log, values: Floats) -> Floats:
    """The mean in each bin of something that is known along the fine power curve."""
    assert steady.power_curve is not None
    wind, spread = np.array(log.wind_m_s), np.array(log.wind_spread_m_s)
    if log.allow_for_gusts:
        spread = np.hypot(spread, np.minimum(steady.machine.storm.sigma_m_s(wind), wind / 2))
    winds = wind[:, None] + spread[:, None] * _NODES
    at_nodes = np.interp(winds, steady.power_curve.fine.wind_speed_m_s, values)
    return np.asarray(at_nodes @ _WEIGHTS / _WEIGHTS.sum())


def _check_log(found: Comparison) -> Iterator[Notice]:
    if np.isnan(found.energy_ratio):
        message = msg(
            "The calculation gives no power in the winds of the log, so there is no energy ratio."
        )
        yield Notice(
            "log_no_ratio",
            "warning",
            "log",
            msg("No power is calculated in the log's winds"),
            message,
        )
    if (count := found.samples.sum()) < _THIN_SAMPLES:
        message = plural(
            "The log has only {count} sample, so the comparison is rough.",
            "The log has only {count} samples, so the comparison is rough.",
            round(count),
        )
        yield Notice("log_thin", "warning", "log", msg("The log has few samples"), message)
    step = found.log.step_minutes or 0
    if step > _LONG_STEP_MINUTES or (step >= 1 and not found.log.allow_for_gusts):
        message = msg(
            "The log's rows are {minutes:.3g} min apart. If they are means, the gusts within them "
            "raise the power in light winds and lower it where the head turns away.",
            minutes=step,
        )
        yield Notice("log_means", "info", "log", msg("The log's rows may hide gusts"), message)
