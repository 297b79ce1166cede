"""The strength check and the tower as `windesigner solve --json` prints them."""

from typing import Any

from windesigner.analysis.results import Results
from windesigner.text.units import english


def strength_data(results: Results) -> dict[str, dict[str, Any]]:
    """By key, with numbers and arrays as they are."""
    data: dict[str, dict[str, Any]] = {}
    if strength := results.strength:
        speed = strength.top_rpm
        data["strength"] = {
            # Without the blades these would be the shaft's alone, and far too high.
            "stopped_gust_m_s": strength.stopped_gust_m_s if strength.blade else None,
            "top_rpm": min(speed.value, speed.tried_to) if speed and strength.blade else None,
            "parts": [
                {
                    "part": english(each.part.name),
                    "case": english(each.case.name),
                    "stress_mpa": each.load,
                    "strength_mpa": each.bears,
                    "reserve": each.reserve,
                }
                for each in strength.parts
            ],
        }
    if tower := results.tower:
        data["tower"] = {
            "frequencies_hz": tower.frequencies_hz,
            "raising_moment_nm": tower.raising_moment_nm,
            "winch_n": tower.tower.raising.winch_n,
            "head_mass_kg": tower.tower.head_mass_kg,
            "guy_tension_n": tower.most("guy_tension_n"),
            "anchor_uplift_n": tower.anchor_loads_n[0],
            "anchor_level_n": tower.anchor_loads_n[1],
            "parts": [
                {
                    "part": english(each.part.name),
                    "case": english(each.case.name),
                    "reserve": each.reserve,
                }
                for each in tower.reserves
            ],
        }
    return data
