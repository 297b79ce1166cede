"""Fits the blades' finish and the self-orienting factor to a machine's log."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from windesigner.analysis.chain import solve_steady
from windesigner.analysis.results import Results
from windesigner.analysis.site.log_causes import idle_bins
from windesigner.analysis.site.log_comparison import in_bins
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, msg, plural

_LEAST_SAMPLES, _LEAST_BINS = 3, 6
# No bin counts as known better than this share of its power, plus this share of the peak.
_OWN_SHARE, _PEAK_SHARE = 0.02, 0.005
_POOR_MISFIT = 0.1
_MOST_STEPS = 15


@dataclass(frozen=True)
class Unknown:
    """A value to fit, from 0 to `most`. A log that cannot tell it within `coarse` leaves it."""

    path: str
    label: Message
    before: float
    most: float
    coarse: float


@dataclass(frozen=True)
class Fitted:
    unknown: Unknown
    value: float
    error: float  # one standard error, from the scatter alone


@dataclass(frozen=True, eq=False)
class LogFit:
    """A misfit is the rms difference of the bins, over the highest measured power."""

    project: Project
    values: tuple[Fitted, ...]
    misfit_before: float
    misfit: float
    warnings: tuple[Notice, ...]


def fit_log(
    project: Project, *, finish: bool = True, factor: bool = True, job: Job | None = None
) -> LogFit:
    """Weighted least squares on the rows that were not held back."""
    job, log, first = job or Job(), project.log, solve_steady(project)
    if log is None or first.power_curve is None:
        raise InputError(msg("A fit needs a log and a generator."), "generator")
    samples, used = np.array(log.samples), np.array(log.samples) >= _LEAST_SAMPLES
    used &= ~idle_bins(log, in_bins(first, log, first.power_curve.fine.electrical_w))
    measured = np.array(log.running_w)[used]
    if np.count_nonzero(measured > 0) < _LEAST_BINS:
        raise InputError(
            plural(
                "The log has too few samples for a fit, which needs power in {count} bin.",
                "The log has too few samples for a fit, which needs power in {count} bins.",
                _LEAST_BINS,
            ),
            "log",
        )
    scatter = np.array(log.running_spread_w)[used] / np.sqrt(samples[used])
    doubt = np.hypot(scatter, _OWN_SHARE * np.abs(measured) + _PEAK_SHARE * measured.max())
    known: dict[tuple[tuple[str, float], ...], Floats] = {}

    def gaps(values: dict[str, float]) -> Floats:
        if (key := tuple(values.items())) not in known:
            job.report(1 - 0.95 ** len(known), msg("Fitting"))
            results = solve_steady(with_values(project, values))
            assert results.power_curve is not None
            watts = in_bins(results, log, results.power_curve.fine.electrical_w)[used]
            known[key] = np.nan_to_num(watts - measured, nan=measured.max()) / doubt
        return known[key]

    def misfit(values: dict[str, float]) -> float:
        return float(np.sqrt(np.mean((gaps(values) * doubt) ** 2)) / measured.max())

    unknowns, warnings = [], []
    for each in _unknowns(first, finish, factor):
        if np.linalg.norm(gaps({each.path: each.before + each.coarse}) - gaps({})) > 2:
            unknowns.append(each)
        else:
            message = msg(
                "{label}: it is left as it is, since it hardly matters in these winds.",
                label=each.label,
            )
            warnings.append(
                Notice("not_fitted", "info", each.path, msg("A value is not fitted"), message)
            )
    if not unknowns:
        message = msg("There is nothing that this log can fit in this design.")
        warnings.append(
            Notice("nothing_to_fit", "warning", "log", msg("There is nothing to fit"), message)
        )
        return LogFit(project, (), misfit({}), misfit({}), tuple(warnings))

    scales = np.array([each.coarse for each in unknowns])

    def values_at(x: Floats) -> dict[str, float]:
        return {each.path: float(value) for each, value in zip(unknowns, x * scales, strict=True)}

    def gaps_at(x: Floats) -> Floats:
        return gaps(values_at(x))

    def slopes(x: Floats) -> Floats:
        # Wide steps, as the power curve is read from grids and has small kinks.
        return np.column_stack([(gaps_at(x + 0.1 * e) - gaps_at(x)) / 0.1 for e in np.eye(len(x))])

    tops = np.array([each.most for each in unknowns]) / scales
    start = np.clip([each.before for each in unknowns] / scales, 0.05, tops - 0.05)
    best = least_squares(
        gaps_at, start, slopes, (0, tops), max_nfev=_MOST_STEPS, xtol=3e-3, ftol=1e-3
    )
    jacobian = slopes(best.x)
    variance = 2 * best.cost / (len(measured) - len(unknowns))
    errors = np.sqrt(np.diag(np.linalg.pinv(jacobian.T @ jacobian)) * max(variance, 1)) * scales
    values = {path: float(f"{round(value, 4):.3g}") for path, value in values_at(best.x).items()}
    fitted = tuple(
        Fitted(each, values[each.path], float(e)) for each, e in zip(unknowns, errors, strict=True)
    )
    warnings += _check_fit(fitted, misfit(values))
    return LogFit(with_values(project, values), fitted, misfit({}), misfit(values), tuple(warnings))


def _unknowns(results: Results, finish: bool, factor: bool) -> Iterator[Unknown]:
    machine = results.machine
    if finish and machine.rotor.spec.has_finish:
        drag = machine.rotor.drag_allowance
        yield Unknown(
            "rotor.blade.drag_allowance", msg("Drag allowance"), min(drag, 0.15), 0.08, 0.01
        )
    if factor and results.furling is not None and results.furling.head.furls:
        before = min(results.furling.head.self_orienting_factor, 9)
        yield Unknown("head.self_orienting_factor", msg("Self-orienting factor"), before, 4.0, 0.25)


def _check_fit(fitted: Sequence[Fitted], misfit: float) -> Iterator[Notice]:
    for each in fitted:
        unknown = each.unknown
        if not 0.02 * unknown.coarse < each.value < 0.98 * unknown.most:
            message = msg(
                "{label}: it has run to the end of its range, so something else is the cause. "
                "Check the anemometer, the generator and the head's dimensions.",
                label=unknown.label,
            )
            yield Notice(
                "fit_at_limit",
                "warning",
                unknown.path,
                msg("A fitted value is at its limit"),
                message,
            )
        elif unknown.path.startswith("head") and each.value < unknown.before:
            message = msg(
                "A lower factor makes the head furl sooner, and lowers every storm load. Apply it "
                "only if you have seen the head turn away: other faults also cost power."
            )
            yield Notice(
                "fit_lowers_loads",
                "warning",
                unknown.path,
                msg("The fit lowers the storm loads"),
                message,
            )
    if misfit > _POOR_MISFIT:
        message = msg(
            "Even the fitted curve does not follow the log, so do not trust these values."
        )
        yield Notice("poor_fit", "warning", "log", msg("The fit is poor"), message)
