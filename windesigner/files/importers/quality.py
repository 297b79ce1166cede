"""The readings of a series or a log that a dead, stuck or glitching sensor gave.

The rules are this program's own. Each judges a reading by the rest of its file, so that a coarse
sensor, a true calm and a controller's limit are not taken for faults.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import maximum_filter1d, minimum_filter1d

from windesigner.files.importers.findings import Findings
from windesigner.physics.arrays import Flags, Floats
from windesigner.text.message import Text, msg, plural, sentences

LEAVE_OUT, KEEP = "out", "keep"
_CHOICES = {LEAVE_OUT: msg("Leave them out"), KEEP: msg("Keep them")}

_LEAST_ROWS, _LEAST_HOURS = 6, 0.25  # of a flat run
_CHANCE = 1e-4  # that a sound file has a flat run so long
_STILL_M_S = 1.0  # cups at rest read 0, or their offset
_LONG_CALM_H, _DOUBTFUL_CALM_H, _DEAD_CALM_H = 12, 24, 72
_FLICKER_M_S = 0.2  # of a loose wire or a converter, to either side
_JITTER_M_S, _JITTER_ROWS = 0.05, 25
_COARSE_M_S = 0.4  # a mile an hour
_COAST_H = 20 / 3600  # a rotor gives power this long after its gust
_COMPASS_POINTS = 17  # with one for a calm
_BREEZE_M_S = 3.0
_SPIKE_M_S = 15.0
_NEIGHBOURS = 3  # to each side, of which a spike is judged
_HALF_DENSITY, _BETZ, _GOOD_CP = 0.6125, 16 / 27, 0.3
_RATED_M_S = 12.0

Rows = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class _Doubt:
    """Rows of one kind of fault. `why` is said of each row, and `advice` of them all."""

    key: str
    rows: Flags
    label: Text
    why: Text
    advice: Text
    assumed: str = LEAVE_OUT


@dataclass(frozen=True, eq=False)
class Output:
    """What a machine gave. It has `amps` if the power is their product with the volts."""

    power_w: Floats
    amps: Floats | None
    swept_area_m2: float  # 0 if it is not known

    def in_order(self, order: Rows) -> "Output":
        amps = None if self.amps is None else self.amps[order]
        return Output(self.power_w[order], amps, self.swept_area_m2)


@dataclass(frozen=True, eq=False)
class Readings:
    """Rows in the order of their times, with the hours that each lasts."""

    wind_m_s: Floats
    hours: Floats
    output: Output | None = None


def screen(readings: Readings, lines: Sequence[int] | Rows, findings: Findings) -> Flags:
    """The rows to leave out. Each kind of doubt is a question, whose answer can put them back."""
    out = np.zeros(len(lines), dtype=bool)
    asked = out.copy()
    for doubt in _doubts(readings):
        if not (rows := doubt.rows & ~asked).any():
            continue
        asked |= rows
        indices = np.sort(np.asarray(lines)[rows]).tolist()
        where = plural(
            "{count:,} row, on line {line}.",
            "{count:,} rows, from line {line}.",
            len(indices),
            line=indices[0] + 1,
        )
        answer = findings.choose(
            doubt.key, doubt.label, sentences(where, doubt.advice), _CHOICES, doubt.assumed
        )
        if answer == LEAVE_OUT:
            out |= rows
            findings.leave_out_all(indices, doubt.why)
    return out


def without_stuck_vane(readings: Readings, directions_deg: Floats, findings: Findings) -> Floats:
    """The directions, with NaN where one stays for a day while the wind blows."""
    starts, sizes = _runs(directions_deg)
    windy_hours = np.add.reduceat(readings.hours * (readings.wind_m_s > _BREEZE_M_S), starts)
    is_coarse = len(np.unique(directions_deg[starts])) <= _COMPASS_POINTS
    # A trade wind may hold one point of the compass for days.
    least_hours = _DOUBTFUL_CALM_H * (7 if is_coarse else 1)
    stuck = np.repeat(_is_improbable(sizes) & (windy_hours >= least_hours), sizes)
    if stuck.any():
        reason = plural(
            "The direction does not change in {count:,} row. Its speed still counts.",
            "The direction does not change in {count:,} rows. Their speeds still count.",
            int(stuck.sum()),
        )
        if (
            findings.choose("stuck_vane", msg("A stuck wind vane"), reason, _CHOICES, LEAVE_OUT)
            == LEAVE_OUT
        ):
            return np.where(stuck, np.nan, directions_deg)
    return directions_deg


def _doubts(readings: Readings) -> Iterator[_Doubt]:
    wind, output = readings.wind_m_s, readings.output
    steady = _without_jitter(_without_flicker(wind))
    starts, sizes = _runs(steady)
    hours, level = np.add.reduceat(readings.hours, starts), steady[starts]
    is_flat = _is_improbable(sizes) & (hours >= _LEAST_HOURS)
    is_dead, is_long_calm = _judge_calms(steady, starts, sizes, hours)
    is_dead |= is_flat & ~_is_at_rest(level) & ~_is_rounded(level, hours)
    unexplained = spikes = np.zeros(len(wind), dtype=bool)
    if output:
        unexplained, spikes = _judge_power(
            _driving_wind(readings), output.power_w, output.swept_area_m2
        )
        is_dead |= (
            (sizes >= 3)
            & (2 * np.add.reduceat(unexplained.astype(int), starts) >= sizes)
            & (level <= _STILL_M_S)
        )
    dead = np.repeat(is_dead, sizes)
    yield _Doubt(
        "stuck_wind",
        dead,
        msg("A dead or stuck anemometer"),
        msg("the anemometer seems dead or stuck"),
        msg("The speed stays at one value, as when the cups freeze or a wire breaks."),
    )
    yield _Doubt(
        "wind_spikes",
        # A glitch may hold its value for some rows.
        _wind_spikes(wind) | np.repeat(_wind_spikes(level), sizes),
        msg("Spikes in the wind"),
        msg("the speed is a spike"),
        msg("The speed leaps far above the rows around it, and falls back at once."),
    )
    if output:
        yield from _output_doubts(wind, output, dead, unexplained | spikes)
    yield _Doubt(
        "long_calm",
        np.repeat(is_long_calm, sizes),
        msg("A long dead calm"),
        msg("the anemometer seems dead or stuck"),
        msg("It may be a true calm. Leave it out if the cups were frozen or fouled."),
        KEEP,
    )
    if len(sizes) == 1 and sizes[0] >= 4 * _LEAST_ROWS:
        yield _Doubt(
            "constant_wind",
            ~dead,
            msg("A wind that never changes"),
            msg("the anemometer seems dead or stuck"),
            msg("Check the anemometer, and that this is its column."),
            KEEP,
        )


def _output_doubts(
    wind: Floats, output: Output, dead: Flags, impossible: Flags
) -> Iterator[_Doubt]:
    bad_volts = _bad_volts(output)
    yield _Doubt(
        "impossible_volts",
        bad_volts,
        msg("Volts that the battery cannot have"),
        msg("the voltage reading seems faulty"),
        msg("While current flows, the voltage is far from its usual value."),
    )
    yield _Doubt(
        "impossible_power",
        impossible,
        msg("Power that the wind cannot give"),
        msg("the wind of this row cannot give its power"),
        msg("The logger glitched, or the anemometer read too little."),
    )
    # The battery's ripple would hide a stuck current in the product.
    measured = output.power_w if output.amps is None else output.amps
    stuck, held = _judge_flat_power(wind, measured, ~(dead | impossible | bad_volts))
    yield _Doubt(
        "stuck_power",
        stuck,
        msg("A stuck power reading"),
        msg("the power reading seems stuck"),
        msg("The power stays at one value, even in winds too light to give it."),
    )
    yield _Doubt(
        "flat_power",
        held,
        msg("Power that does not change"),
        msg("the power reading seems stuck"),
        msg("A controller may hold it there, or the reading is stuck."),
        KEEP,
    )


def _bad_volts(output: Output) -> Flags:
    """Where a voltage that is as steady as a battery's halves or doubles under load."""
    bad = np.zeros(len(output.power_w), dtype=bool)
    if output.amps is None:
        return bad
    flows = output.amps > max(0.05 * float(np.percentile(output.amps, 90)), 0)
    volts = output.power_w[flows] / output.amps[flows]
    if len(alive := volts[volts > 1]) >= _LEAST_ROWS:
        usual = float(np.median(alive))
        if np.mean(np.abs(alive / usual - 1) < 0.2) > 0.8:
            bad[flows] = (volts < 0.5 * usual) | (volts > 2 * usual)
    return bad


def _runs(values: Floats) -> tuple[Rows, Rows]:
    """The start and the size of each run of one value."""
    starts = np.flatnonzero(np.diff(values, prepend=np.nan) != 0)
    return starts, np.diff(starts, append=len(values))


def _is_improbable(sizes: Rows) -> Flags:
    """Runs too long for chance, given how often this sensor repeats itself anyway."""
    usual = float(np.median(sizes))
    repeats = float(np.clip(np.mean(sizes > 1.5 * usual), 0.1, 0.9))
    longest = usual * (1 + np.log(_CHANCE / len(sizes)) / np.log(repeats))
    return np.asarray(sizes >= max(longest, _LEAST_ROWS))


def _usual_change(wind: Floats) -> float:
    changes = np.abs(np.diff(wind))
    return float(np.median(changes[changes > 0])) if changes.any() else 0.0


def _is_at_rest(levels: Floats) -> Flags:
    """In whole metres a second, 1 is a wind and no offset."""
    return levels <= (_STILL_M_S if np.any(levels % 1) else 0)


def _is_rounded(levels: Floats, hours: Floats) -> Flags:
    """The runs that a coarse sensor enters and leaves by its smallest step, within a day."""
    steps = np.abs(np.diff(levels))
    if not len(steps) or steps.min() < _COARSE_M_S:
        return np.zeros(len(levels), dtype=bool)
    is_small = np.pad(steps < 1.5 * steps.min(), 1, constant_values=True)
    return np.asarray(is_small[1:] & is_small[:-1] & (hours < _DOUBTFUL_CALM_H))


def _judge_calms(wind: Floats, starts: Rows, sizes: Rows, hours: Floats) -> tuple[Flags, Flags]:
    """The runs at rest that are faults, and those that are merely long.

    A true calm is reached through light winds, and is broken by a breath within a day or two.
    """
    is_still = _is_at_rest(wind[starts]) & (sizes >= _LEAST_ROWS)
    levels = np.pad(wind[starts], 1, constant_values=np.nan)
    weaker, stronger = np.fmin(levels[:-2], levels[2:]), np.fmax(levels[:-2], levels[2:])
    is_sudden = weaker > max(_BREEZE_M_S + _STILL_M_S, 4 * _usual_change(wind))
    is_dead = (
        ((hours >= _DEAD_CALM_H) & (wind.max() > _BREEZE_M_S or len(sizes) == 1))
        | ((hours >= _DOUBTFUL_CALM_H) & (stronger > _BREEZE_M_S))
        | (is_sudden & (hours >= _LEAST_HOURS))
    )
    is_long = (hours >= _LONG_CALM_H) | ((hours >= _LONG_CALM_H / 4) & (weaker > _BREEZE_M_S))
    return is_still & is_dead, is_still & is_long


def _without_flicker(wind: Floats) -> Floats:
    """The wind, with long readings of cups at rest made equal where they differ only by noise."""
    if np.percentile(wind, 98) < _BREEZE_M_S:  # here, the wind itself is no more than such noise
        return wind
    is_still = wind <= _STILL_M_S
    starts, sizes = _runs(is_still.astype(float))
    rest = np.repeat(np.add.reduceat(wind, starts) / sizes, sizes)
    is_noise = is_still & (np.abs(wind - rest) <= _FLICKER_M_S)
    sizes = _runs(is_noise.astype(float))[1]
    is_noise &= np.repeat(sizes >= _JITTER_ROWS, sizes)
    return np.where(is_noise, np.minimum(rest, _STILL_M_S), wind)


def _without_jitter(wind: Floats) -> Floats:
    """The same for a sensor that is stuck at any speed, with only its last digit moving."""
    ranges = maximum_filter1d(wind, _JITTER_ROWS) - minimum_filter1d(wind, _JITTER_ROWS)
    is_level = maximum_filter1d(ranges <= _JITTER_M_S, _JITTER_ROWS)
    starts, sizes = _runs(is_level.astype(float))
    low, high = np.minimum.reduceat(wind, starts), np.maximum.reduceat(wind, starts)
    return np.where(
        is_level & np.repeat(high - low <= _JITTER_M_S, sizes), np.repeat(low, sizes), wind
    )


def _driving_wind(readings: Readings) -> Floats:
    """The strongest wind that may still be turning the rotor, where rows are seconds apart."""
    rows = int(_COAST_H / max(float(np.median(readings.hours)), _COAST_H / 1000))
    return np.asarray(maximum_filter1d(readings.wind_m_s, 2 * rows + 1))


def _around(values: Floats, rows: Rows) -> Floats:
    """The median of the values around each of some rows."""
    padded = np.pad(values, _NEIGHBOURS, "reflect")
    return np.asarray(np.median(padded[rows[:, None] + np.arange(2 * _NEIGHBOURS + 1)], axis=1))


def _wind_spikes(wind: Floats) -> Flags:
    spikes = np.zeros(len(wind), dtype=bool)
    if len(wind) > 3 * _NEIGHBOURS:
        rows = np.flatnonzero(wind > _SPIKE_M_S + 5)
        usual, least = _around(wind, rows), max(_SPIKE_M_S, 8 * _usual_change(wind))
        spikes[rows] = (wind[rows] - usual > least) & (wind[rows] > 3 * usual)
    return spikes


def _judge_power(wind: Floats, power: Floats, swept_area_m2: float) -> tuple[Flags, Flags]:
    """The rows beyond the Betz limit, with room for a gust, and the lone spikes below it."""
    spikes = np.zeros(len(wind), dtype=bool)
    is_working = (wind > _BREEZE_M_S) & (power > 0)
    if is_working.sum() >= _LEAST_ROWS:
        # If most rows are too high, the unit is wrong. That is for the comparison to say.
        areas = power[is_working] / (_HALF_DENSITY * _GOOD_CP * wind[is_working] ** 3)
        swept_area_m2 = max(swept_area_m2, float(np.percentile(areas, 50 if swept_area_m2 else 75)))
    if not swept_area_m2:
        return spikes, spikes
    per_cube, size = _HALF_DENSITY * swept_area_m2, np.abs(power)
    rated = _GOOD_CP * per_cube * _RATED_M_S**3
    # A current sensor has an offset, which shows in a calm.
    most = np.maximum(_BETZ * per_cube * (1.1 * wind + 2) ** 3, 0.02 * rated)
    rows = np.flatnonzero(size > rated)
    if len(rows):
        high = float(np.percentile(size[size > 0], 90, method="lower"))
        rise = (wind[rows] / np.maximum(_around(wind, rows), _STILL_M_S)) ** 3
        spikes[rows] = size[rows] > np.maximum(4 * high, 3 * rise * _around(size, rows))
    return power > most, spikes | (power < -5 * rated)


def _judge_flat_power(wind: Floats, power: Floats, is_sound: Flags) -> tuple[Flags, Flags]:
    """The rows of flat runs that go on in winds too light for them, and of others below the top."""
    starts, sizes = _runs(power)
    top = float(np.percentile(power[is_sound], 99)) if is_sound.any() else np.inf
    flat = np.repeat(_is_improbable(sizes) & (power[starts] > 0.05 * top), sizes)
    free = np.flatnonzero(is_sound & ~flat)
    if not flat.any() or not len(free):
        return flat & False, flat & False
    free = free[np.argsort(power[free])]
    lightest = np.append(np.minimum.accumulate(wind[free][::-1])[::-1], 0)
    needed = lightest[np.searchsorted(power[free], 0.9 * power)]
    too_light = np.add.reduceat((wind < 0.85 * needed).astype(int), starts)
    stuck = flat & np.repeat(too_light >= np.maximum(0.1 * sizes, 2), sizes)
    return stuck, flat & (power < 0.8 * top)
