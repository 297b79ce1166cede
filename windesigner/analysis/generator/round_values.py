"""The values that are proposed to a builder: round figures, and the cable that is sold."""

from windesigner.model.stock import METRIC_STOCK, Stock

CABLE_LIMIT_A_MM2 = 10.0
CABLE_LOSS_AIM = 0.08  # of the power that enters it at peak power
GEAR_EFFICIENCY = 0.9  # of a gear that nothing is known of
_THINNEST_MM2 = 1.3  # that bears the twisting down a tower


def rounded(value: float, digits: int) -> float:
    """To so many significant digits."""
    return float(f"{value:.{digits}g}")


def stock_cable_mm2(needed_mm2: float, stock: Stock = METRIC_STOCK) -> float:
    """The thinnest that is sold and is enough."""
    enough = (float(each) for each in stock.cables_mm2 if each >= max(needed_mm2, _THINNEST_MM2))
    return next(enough, rounded(min(1.05 * needed_mm2, 1e6), 2))
