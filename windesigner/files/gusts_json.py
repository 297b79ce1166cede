"""Runs in time as the plain data that the commands print. Its keys are a promise."""

import math
from collections.abc import Sequence
from typing import Any

from windesigner.analysis.gusts.field_test import FieldTest
from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.gusts.run import PEAKS, Run
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.units import english

_CURVES = (
    *("time_s", "wind_m_s", "wind_direction_deg", "yaw_deg", "yaw_rate_deg_s", "vane_angle_deg"),
    *("rpm", "thrust_n", "electrical_w", "gyroscopic_nm"),
)
_BINS = ("wind_speed_m_s", "electrical_w", "steady_w", "minutes")


def run_data(run: Run) -> dict[str, Any]:
    """An unknown value, as after a failure, is None."""
    data: dict[str, Any] = {"case": english(run.case), "failed": run.failed}
    data |= {key: _listed(getattr(run, key)) for key in _CURVES}
    data["peaks"] = _peaks(run, math.nan if run.failed else run.peaks["rpm"].peak_volts)
    moments = sorted((each.time_s, english(each.words)) for each in run.moments)
    data["moments"] = [{"time_s": time_s, "name": name} for time_s, name in moments]
    return data | {"warnings": _warnings(run.warnings)}


def gusts_data(gusts: Gusts) -> dict[str, Any]:
    """The design loads, for `solve`."""
    hunting = gusts.hunting.event.mean_m_s if gusts.hunting else None
    turning = next((event.mean_m_s for event in gusts.turning_round), None)
    winds = {"hunting_wind_m_s": hunting, "turning_round_wind_m_s": turning}
    return _peaks(gusts, gusts.peak_volts) | winds


def field_test_data(test: FieldTest) -> dict[str, Any]:
    bins = {key: _listed(getattr(test, key)) for key in _BINS}
    return bins | {"warnings": _warnings(test.warnings)}


def _peaks(source: Run | Gusts, volts: float) -> dict[str, float | None]:
    if source.failed:
        return dict.fromkeys((*PEAKS, "volts", "stop_energy_j"))
    found: dict[str, float] = {peak: source.size(peak) for peak in PEAKS}
    found["volts"] = volts
    found["stop_energy_j"] = source.hardest_blow.energy_j if source.hardest_blow else 0.0
    return {key: value if math.isfinite(value) else None for key, value in found.items()}


def _listed(values: Floats) -> list[float | None]:
    return [each if math.isfinite(each) else None for each in values.tolist()]


def _warnings(notices: Sequence[Notice]) -> list[dict[str, str]]:
    keys = ("code", "severity", "field", "message")
    return [{key: getattr(each, key) for key in keys} for each in notices]
