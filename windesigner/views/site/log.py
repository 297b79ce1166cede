"""A machine's log beside its calculation."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.site.log_comparison import Comparison, in_bins
from windesigner.model.log import BIN_M_S
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, Axis, Chart, Series
from windesigner.views.method import Method
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table


def ratio_in_words(found: Comparison) -> str:
    if np.isnan(found.energy_ratio):
        return ""
    return f"The machine gave {100 * found.energy_ratio:.0f} % of the calculated energy."


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    if (found := results.comparison) is None:
        return
    log, wind, band = found.log, found.wind_speed_m_s, results.band
    axis = Axis("Wind at the hub V", Q.WIND_SPEED, 0, float(wind[-1]) + BIN_M_S)
    series = [
        Series("Rows", np.array(log.scatter_wind_m_s), np.array(log.scatter_w), "points", GREY),
        Series("Calculated", wind, found.calculated_w),
        Series("Mean of bin", wind, found.measured_w, "points", 1),
    ]
    note = ratio_in_words(found)
    if band and band.has_width:
        least, most = (in_bins(results, log, w) for w in (band.power_least_w, band.power_most_w))
        series.insert(0, Series("Band", wind, least, "band", in_legend=False, y_most=most))
        note += f" {band.caption}"
    power = Axis("Electrical power", Q.POWER)
    yield Chart("log-power", "Log and calculation", axis, power, tuple(series), note=note.strip())
    middles = np.floor(wind / BIN_M_S + 0.5) * BIN_M_S
    counts = Series("Samples", middles, found.samples, "bars", 1, in_legend=False)
    yield Chart("log-samples", "Samples in the log", axis, Axis("Samples", Q.COUNT, 0), (counts,))
    if log.rpm:
        speeds = (
            Series("Calculated", wind, found.calculated_rpm),
            Series("Mean of bin", wind, np.array(log.rpm), "points", 1),
        )
        yield Chart("log-speed", "Logged speed", axis, Axis("Rotor speed", Q.RPM, 0), speeds)


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    if (found := results.comparison) is None:
        return
    calculated = np.where(found.calculated_w > 0.05, found.calculated_w, np.nan)
    columns = [
        Column("Wind", found.wind_speed_m_s, Q.WIND_SPEED, 2),
        Column("Samples", found.samples, Q.COUNT, 0),
        Column("Measured", found.measured_w, Q.POWER, 1),
        Column("Not held back", found.log.running_w, Q.POWER, 1),
        Column("Calculated", found.calculated_w, Q.POWER, 1),
        Column("Measured over calculated", found.measured_w / calculated, Q.FRACTION, 0),
    ]
    note = f"From {found.log.source or 'a log'}. {ratio_in_words(found)} Nothing is derated."
    yield Table("log", "Log and calculation", tuple(columns), note)


def methods(results: Results) -> Iterator[Method]:
    if results.comparison:
        yield Method(
            "Comparison with a log",
            "The rows are sorted into bins of 0.5 m/s. The steady power curve is averaged over the "
            "winds in each bin. The energy ratio weighs each bin by its time, with no derating.",
            "The machine's own log. The rules that name a cause are this program's own.",
            "An error of 5 % in the wind makes one of 15 % in the power. The air's density is the "
            "site's, not that of the day.",
        )
