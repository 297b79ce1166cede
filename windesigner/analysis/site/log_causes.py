"""The likely causes of a gap between a log and the calculation.

The rules are this program's own. They look at where in the range of winds the gap opens.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from windesigner.analysis.steady import Steady
from windesigner.model.log import Log
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity as Q

_LEAST_SAMPLES = 10  # in a range of winds, to say anything about it
_GAP = 0.12  # smaller differences are within what an anemometer and the method can tell
_NOT_THE_BLADES = 0.3  # of the calculated power
_NOT_THE_ANEMOMETER = 2.0
_STALLED_RPM, _STALLED_POWER = 0.85, 0.6
_HELD_SHARE = 0.05
_NOTHING = 0.03  # of the calculated power; a stalled rotor that charges at all gives more
_THOUSANDTH = (0.0003, 0.003)
_UNLOADED_RPM = 0.8
_WORKING = 0.1  # of the most that is calculated in the log's winds
_HEADLESS_STRONG_M_S = 10.0


def likely_causes(steady: Steady, log: Log, watts: Floats, rpm: Floats) -> Iterator[Notice]:
    """`watts` and `rpm` are calculated for each bin."""
    assert steady.power_curve is not None
    wind, samples, times = np.array(log.wind_m_s), np.array(log.samples), np.array(log.time_shares)
    running = np.array(log.running_w)
    if unit := _wrong_unit(steady, log, watts):
        yield unit
        return
    # Winds in which the machine never ran say nothing of its blades or its head.
    is_idle = idle_bins(log, watts)
    has_run = (watts > _WORKING * watts.max()) & ~is_idle
    idle_share = float(times[is_idle] @ watts[is_idle]) / float(times @ watts)
    if idle_share >= _HELD_SHARE and (
        samples[is_idle].sum() >= _LEAST_SAMPLES or not has_run.any()
    ):
        yield _idle(log, rpm, is_idle, idle_share if has_run.any() else 1.0)
        if not has_run.any():
            return

    def ratio(measured: Floats, calculated: Floats, where: NDArray[np.bool_]) -> float:
        where = where & ~is_idle
        expected = float(samples[where] @ calculated[where])
        is_known = samples[where].sum() >= _LEAST_SAMPLES and expected > 0
        return float(samples[where] @ measured[where]) / expected if is_known else np.nan

    furling = steady.furling.rated_wind_m_s if steady.furling else np.nan
    start = steady.power_curve.charging_wind_m_s + 0.5
    strong_from = furling if np.isfinite(furling) else _HEADLESS_STRONG_M_S
    middle_to = max(0.75 * strong_from, start + 2)
    is_light = (wind >= start) & (wind < (start + middle_to) / 2)
    is_middle = (wind >= (start + middle_to) / 2) & (wind <= middle_to)
    is_strong = wind >= max(strong_from, middle_to)
    light, middle, strong = (
        ratio(running, watts, each) for each in (is_light, is_middle, is_strong)
    )
    usual = ratio(running, watts, is_light | is_middle)
    speed = ratio(np.array(log.rpm), rpm, is_middle) if log.rpm else np.nan

    found = list(_held_back(log, float(times @ running), float(times @ log.power_w)))
    # A rough rotor also turns slowly, but it loses about the same share in every wind.
    is_stalled = middle < min(1 - _GAP, 0.75 * light) or (
        speed < _STALLED_RPM and middle < _STALLED_POWER
    )
    if is_stalled:
        share = Q.FRACTION.of(middle, ".0f")
        if speed < 1:
            fault = msg(
                "The rotor probably stalls: in moderate winds it gives {share} of the calculated "
                "power, at {speed_share} of the calculated speed.",
                share=share,
                speed_share=Q.FRACTION.of(speed, ".0f"),
            )
        else:
            fault = msg(
                "The rotor probably stalls: in moderate winds it gives {share} of the calculated "
                "power.",
                share=share,
            )
        message = sentences(
            fault,
            msg(
                "The generator may hold it too slow. Check the volts per rpm and the battery's "
                "voltage, or add resistance to the cable."
            ),
        )
        found.append(
            Notice("log_stall", "warning", "generator", msg("The rotor probably stalls"), message)
        )
    elif abs(usual - 1) > _GAP:
        found.append(_everywhere(usual))
    if np.isfinite(furling):
        found += _furling(strong, usual, strong_from, is_stalled)
    if np.isnan(usual):
        message = msg("The log has too few samples in working winds to name the cause of a gap.")
        found.append(
            Notice("log_no_cause", "info", "log", msg("The log cannot explain a gap"), message)
        )
    yield from found


def idle_bins(log: Log, watts: Floats) -> NDArray[np.bool_]:
    """The bins of working winds in which the machine never ran. `watts` is calculated for each."""
    return np.asarray(
        (watts > _WORKING * watts.max()) & (np.array(log.running_w) < _NOTHING * watts)
    )


def _wrong_unit(steady: Steady, log: Log, watts: Floats) -> Notice | None:
    """No fault of a machine gives more than the wind holds, or a thousandth of the calculation."""
    wind, times, power = np.array(log.wind_m_s), np.array(log.time_shares), np.array(log.power_w)
    in_wind = steady.machine.air.density_kg_m3 / 2 * steady.rotor.swept_area_m2 * wind**3
    works = watts > 0
    measured = float(times[works] @ power[works])
    if (excess := measured / float(times[works] @ in_wind[works])) > 1:
        message = msg(
            "The log's power is {excess:.3g} times all that its wind holds over this rotor. Check "
            "the unit of the power and that of the wind, and that the log is this machine's.",
            excess=excess,
        )
        return Notice(
            "log_unit", "warning", "log", msg("The log's unit is probably wrong"), message
        )
    # A stopped machine's sensor has an offset too, but that does not rise with the wind.
    strong = watts > _WORKING * watts.max()
    shares = power[strong] / watts[strong]
    is_small = (shares > _THOUSANDTH[0]) & (shares < _THOUSANDTH[1])
    if is_small.mean() > 0.8 and power[strong].max() > 2 * power[strong].min():
        message = msg(
            "The log's power is about a thousandth of what is calculated. Check its unit: it may "
            "be in kilowatts."
        )
        return Notice(
            "log_unit", "warning", "log", msg("The log's unit is probably wrong"), message
        )
    return None


def _idle(log: Log, rpm: Floats, is_idle: NDArray[np.bool_], share: float) -> Notice:
    loss = msg(
        "The machine gives next to nothing in winds that hold {share} of the calculated energy.",
        share=Q.FRACTION.of(share, ".0f"),
    )
    if log.rpm and np.array(log.rpm)[is_idle].sum() > _UNLOADED_RPM * rpm[is_idle].sum():
        cause = msg(
            "Yet the rotor turns at speed. Either the power is not measured, or the rotor runs "
            "with no load: look for a blown fuse or a broken wire, and stop it until you know."
        )
        return Notice(
            "log_unloaded",
            "warning",
            "log",
            msg("The rotor turns but delivers nothing"),
            sentences(loss, cause),
            danger=True,
        )
    cause = msg("It was probably stopped: look at the stop switch, and for a short circuit.")
    if not log.rpm:
        cause = msg(
            "It was probably stopped, or its power was not measured: look at the stop switch, the "
            "fuse and the sensor."
        )
    return Notice(
        "log_parked",
        "warning",
        "log",
        msg("The machine was probably stopped"),
        sentences(loss, cause),
    )


def _held_back(log: Log, running_w: float, mean_w: float) -> Iterator[Notice]:
    if running_w <= 0 or (lost := 1 - mean_w / running_w) < _HELD_SHARE:
        return
    cause = msg(
        "The battery was probably full, or the machine stopped; log the volts to tell which."
    )
    if log.held_at_top_volts is not None:
        cause = msg("The voltage was not high then, so look for a stop switch, a fault or a lee.")
        if log.held_at_top_volts >= 0.5:
            cause = msg("The voltage was at its highest then: the battery was full.")
    loss = msg(
        "{share} of the energy is lost in rows with good wind and little power.",
        share=Q.FRACTION.of(lost, ".0f"),
    )
    if log.held_at_top_volts is None or log.held_at_top_volts >= 0.5:
        code, title = "log_full_battery", msg("A full battery probably costs energy")
    else:
        code, title = "log_stopped", msg("The machine was idle in good wind")
    yield Notice(code, "warning", "log", title, sentences(loss, cause))


def _everywhere(ratio: float) -> Notice:
    cause: Text = msg("The blades may be rougher than assumed, or the anemometer reads high.")
    if ratio < _NOT_THE_BLADES:
        cause = msg(
            "That is too little to blame on the blades. Check the unit of the log's power, the "
            "wiring and the stop switch."
        )
    elif ratio > 1:
        cause = msg("The anemometer may read low or stand in a lee, or the rows hide gusts.")
        if ratio > _NOT_THE_ANEMOMETER:
            cause = sentences(msg("Check the units of the power and the wind first."), cause)
    message = sentences(
        msg(
            "In light and moderate winds the machine gives {share} of the calculated power.",
            share=Q.FRACTION.of(ratio, ".0f"),
        ),
        cause,
        msg("An error of 5 % in the wind makes one of 15 % in the power."),
    )
    if ratio < 1:
        return Notice(
            "log_low", "warning", "log", msg("The log shows less than is calculated"), message
        )
    return Notice(
        "log_high", "warning", "log", msg("The log shows more than is calculated"), message
    )


def _furling(strong: float, usual: float, furling_m_s: float, is_stalled: bool) -> Iterator[Notice]:
    wind, share = Q.WIND_SPEED.of(furling_m_s, ".1f"), Q.FRACTION.of(strong, ".0f")
    if np.isnan(strong):
        message = msg(
            "The log has too few samples above {wind} to show how the head furls.", wind=wind
        )
        yield Notice(
            "log_no_furling", "info", "log", msg("The log does not show the furling"), message
        )
    elif strong > (1 + _GAP) * np.fmax(usual, 0.9):
        message = msg(
            "The head probably furls late: above {wind} it gives {share} of the calculated power. "
            "Its loads and the generator's heat are then higher than calculated too. Lighten the "
            "tail or vane, and check that it swings freely. If the design has changed since the "
            "log was taken, remove the log.",
            wind=wind,
            share=share,
        )
        yield Notice(
            "log_late_furling",
            "warning",
            "head",
            msg("The head probably furls late"),
            message,
            danger=True,
        )
    elif strong < (1 - _GAP) * np.fmin(usual, 1.1) and not is_stalled:
        message = msg(
            "The head probably furls early: above {wind} it gives {share} of the calculated power. "
            "That costs energy. A controller that limits the current, or a hot generator, looks "
            "the same.",
            wind=wind,
            share=share,
        )
        yield Notice(
            "log_early_furling", "warning", "head", msg("The head probably furls early"), message
        )
