"""What is wrong or doubtful in one run."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.gusts.run import LULL_M_S, Curves
from windesigner.notices import Notice
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q

_BEHIND_DEG = 95.0


def failure_notice(case: Text, time_s: float, reason: Text) -> Notice:
    return Notice(
        "run_failed",
        "warning",
        "dynamics",
        msg("A run in time failed"),
        msg(
            "The run in time failed after {time} ({case}): {reason}. Its peaks are not known. "
            "Check the rotor's curves, and the inertias and frictions under Gusts.",
            time=Q.SECONDS.of(time_s, ".1f"),
            case=case,
            reason=reason,
        ),
    )


def no_balance_notice(wind_m_s: float) -> Notice:
    return Notice(
        "run_has_no_balance",
        "warning",
        "dynamics",
        msg("A run starts from no steady state"),
        msg(
            "No steady state is found in {wind}, so the run in time starts with the rotor facing "
            "that wind, and its peaks are doubtful.",
            wind=Q.WIND_SPEED.of(wind_m_s, 3),
        ),
    )


def range_notices(case: Text, steps: Curves) -> Iterator[Notice]:
    behind = (np.abs(steps.yaw_deg) > _BEHIND_DEG) & (steps.wind_m_s > LULL_M_S)
    if behind.any():
        yield Notice(
            "run_wind_behind",
            "info",
            "head",
            msg("The wind gets behind the rotor"),
            msg(
                "At {time} the wind gets behind the rotor ({case}). The blades then meet it from "
                "their backs and the vane is out of the wake, so what follows is only a rough "
                "guide.",
                time=Q.SECONDS.of(steps.time_s[behind.argmax()], ".1f"),
                case=case,
            ),
        )
