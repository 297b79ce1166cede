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
    data["peaks"] = _peaks([run])
    moments = sorted((each.time_s, english(each.words)) for each in run.moments)
    data["moments"] = [{"time_s": time_s, "name": name} for time_s, name in moments]
    return data | {"warnings": _warnings(run.warnings)}


def gusts_data(gusts: Gusts) -> dict[str, Any]:
    """The peaks over the standard events, for `solve`."""
    hunting = gusts.hunting.event.mean_m_s if gusts.hunting else None
    return _peaks(list(gusts.runs.values())) | {"hunting_wind_m_s": hunting}


def field_test_data(test: FieldTest) -> dict[str, Any]:
    bins = {key: _listed(getattr(test, key)) for key in _BINS}
    return bins | {"warnings": _warnings(test.warnings)}


def _peaks(runs: Sequence[Run]) -> dict[str, float | None]:
    if any(run.failed for run in runs):
        return dict.fromkeys((*PEAKS, "volts", "stop_energy_j"))
    found: dict[str, float] = {peak: max(run.size(peak) for run in runs) for peak in PEAKS}
    found["volts"] = max(run.peaks["rpm"].peak_volts for run in runs)
    found["stop_energy_j"] = max((b.energy_j for run in runs for b in run.blows), default=0.0)
    return {key: value if math.isfinite(value) else None for key, value in found.items()}


def _listed(values: Floats) -> list[float | None]:
    return [each if math.isfinite(each) else None for each in values.tolist()]


def _warnings(notices: Sequence[Notice]) -> list[dict[str, str]]:
    keys = ("code", "severity", "field", "message")
    return [{key: getattr(each, key) for key in keys} for each in notices]
