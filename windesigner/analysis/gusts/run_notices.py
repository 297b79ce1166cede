"""What is wrong or doubtful in one run."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.gusts.run import Curves
from windesigner.notices import Notice

_BEHIND_DEG = 95.0
_LULL_M_S = 3.0  # in less, it matters little where the wind comes from


def failure_notice(case: str, time_s: float, reason: str) -> Notice:
    return Notice(
        "run_failed",
        "warning",
        "dynamics",
        "",
        f"The run in time failed after {time_s:.1f} s ({case}): {reason}. Its peaks are not "
        "known. Check the rotor's curves, and the inertias and frictions under Gusts.",
    )


def no_balance_notice(wind_m_s: float) -> Notice:
    return Notice(
        "run_has_no_balance",
        "warning",
        "dynamics",
        "",
        f"No steady state is found in {wind_m_s:.3g} m/s, so the run in time starts with the "
        "rotor facing that wind, and its peaks are doubtful.",
    )


def range_notices(case: str, steps: Curves) -> Iterator[Notice]:
    behind = (np.abs(steps.yaw_deg) > _BEHIND_DEG) & (steps.wind_m_s > _LULL_M_S)
    if behind.any():
        yield Notice(
            "run_wind_behind",
            "info",
            "head",
            "",
            f"At {steps.time_s[behind.argmax()]:.1f} s the wind gets behind the rotor ({case}). "
            "The forces are not known there, so what follows is only a rough guide.",
        )
