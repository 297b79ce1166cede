"""The revolution that the charts and tables are made for."""

from windesigner.analysis.darrieus.flow import Case, Turn, solve_turn
from windesigner.analysis.results import Results
from windesigner.text.message import Text, listed
from windesigner.text.quantities import Quantity as Q
from windesigner.views.selection import Selection

_RATIO_WITHOUT_POWER = 3.0


def shown_ratio(results: Results, selection: Selection) -> float:
    """The chosen tip speed ratio, or else the best."""
    if selection.tip_speed_ratio is not None:
        return selection.tip_speed_ratio
    curves = results.curves or results.rotor
    return curves.best_tip_speed_ratio if curves.cp_max > 0 else _RATIO_WITHOUT_POWER


def chosen_turn(results: Results, selection: Selection) -> Turn:
    """One revolution at the tip speed ratio that is shown."""
    return solve_turn(Case.of(results.machine), shown_ratio(results, selection))


def conditions(turn: Turn) -> Text:
    """The operating point in a few words."""
    ratio = f"λ = {turn.tip_speed_ratio:.3g}"
    return listed((ratio, Q.WIND_SPEED.of(turn.wind_speed_m_s, 3), Q.RPM.of(turn.rpm, ".0f")))
