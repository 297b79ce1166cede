"""Results as the plain data that `windesigner solve --json` prints. Its keys are a promise."""

import math
from typing import Any

import numpy as np

from windesigner.analysis.headlines import HEADLINES
from windesigner.analysis.results import Results
from windesigner.files.generator_json import generator_data
from windesigner.files.gusts_json import gusts_data
from windesigner.files.strength_json import strength_data
from windesigner.text.message import Text
from windesigner.text.units import english

_KEYS = {
    "rotor": ("tip_speed_ratio", "cp", "cq", "ct"),
    "blade": ("r_m", "chord_m", "twist_deg", "width_m", "camber"),
    "furling": ("wind_speed_m_s", "yaw_deg", "vane_angle_deg"),
    "rotor_power": ("wind_speed_m_s", "yaw_deg", "rpm", "power_w"),
    "power_curve": ("wind_speed_m_s", "rpm", "shaft_w", "electrical_w", "tip_speed_ratio"),
    "energy": ("kwh_per_year", "kwh_per_day", "mean_wind_m_s"),
}
_WARNING = ("code", "severity", "field", "message")
_BRAKING = ("stops_up_to_m_s", "stops_free_up_to_m_s", "holds_up_to_m_s")


def results_data(results: Results) -> dict[str, Any]:
    """The results by key. A part that the design lacks has no key; an unknown value is None."""
    data: dict[str, Any] = {"name": results.project.name}
    data["headlines"] = {key: _plain(each.value(results)) for key, each in HEADLINES.items()}
    for name, keys in _KEYS.items():
        if (part := getattr(results, name)) is not None:
            values = {key: getattr(part, key) for key in keys}
            data[name] = {
                k: _plain(v) for k, v in values.items() if v is not None or name != "blade"
            }
    if loads := results.loads:
        data[loads.key] = _plain(loads.columns)
        if braking := loads.braking:
            data[loads.key] |= {f"short_{key}": _plain(getattr(braking, key)) for key in _BRAKING}
    if band := results.band:
        data["furling"] |= {
            key: _plain(getattr(band, key)) for key in ("yaw_least_deg", "yaw_most_deg")
        }
    if energy := data.get("energy"):
        # With no head nothing is uncertain, and the band has no width.
        for key in ("kwh_per_year_least", "kwh_per_year_most"):
            energy[key] = _plain(getattr(band, key)) if band else energy["kwh_per_year"]
    if results.gusts:
        data["gusts"] = gusts_data(results.gusts)
    for name, own in (generator_data(results) | strength_data(results)).items():
        data[name] = {key: _plain(value) for key, value in own.items()}
    data["warnings"] = [{key: getattr(each, key) for key in _WARNING} for each in results.warnings]
    return data


def _plain(value: Any) -> Any:
    if isinstance(value, Text):
        return english(value)
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items()}
    if isinstance(value, np.ndarray | list):
        return [_plain(each) for each in value]
    return float(value) if value is not None and math.isfinite(value) else None
