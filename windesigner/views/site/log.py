"""A machine's log beside its calculation."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.site.log_comparison import Comparison, in_bins
from windesigner.model.log import BIN_M_S
from windesigner.text.message import Text, msg, msg_in, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, Axis, Chart, Series
from windesigner.views.method import Method
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table


def ratio_in_words(found: Comparison) -> Text:
    if np.isnan(found.energy_ratio):
        return ""
    return msg(
        "The machine gave {share} of the calculated energy.",
        share=Q.FRACTION.of(found.energy_ratio, ".0f"),
    )


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    if (found := results.comparison) is None:
        return
    log, wind, band = found.log, found.wind_speed_m_s, results.band
    axis = Axis(msg("Wind at the hub V"), Q.WIND_SPEED, 0, float(wind[-1]) + BIN_M_S)
    series = [
        Series(
            msg("Rows"), np.array(log.scatter_wind_m_s), np.array(log.scatter_w), "points", GREY
        ),
        Series(msg("Calculated"), wind, found.calculated_w),
        Series(msg("Mean of bin"), wind, found.measured_w, "points", 1),
    ]
    note = ratio_in_words(found)
    if band and band.has_width:
        least, most = (in_bins(results, log, w) for w in (band.power_least_w, band.power_most_w))
        series.insert(0, Series(msg("Band"), wind, least, "band", in_legend=False, y_most=most))
        note = sentences(note, band.caption)
    power = Axis(msg("Electrical power"), Q.POWER)
    yield Chart("log-power", msg("Log and calculation"), axis, power, tuple(series), note=note)
    middles = np.floor(wind / BIN_M_S + 0.5) * BIN_M_S
    counts = Series(msg("Samples"), middles, found.samples, "bars", 1, in_legend=False)
    yield Chart(
        "log-samples", msg("Samples in the log"), axis, Axis(msg("Samples"), Q.COUNT, 0), (counts,)
    )
    if log.rpm:
        speeds = (
            Series(msg("Calculated"), wind, found.calculated_rpm),
            Series(msg("Mean of bin"), wind, np.array(log.rpm), "points", 1),
        )
        yield Chart(
            "log-speed", msg("Logged speed"), axis, Axis(msg("Rotor speed"), Q.RPM, 0), speeds
        )


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    if (found := results.comparison) is None:
        return
    calculated = np.where(found.calculated_w > 0.05, found.calculated_w, np.nan)
    columns = [
        Column(msg("Wind"), found.wind_speed_m_s, Q.WIND_SPEED, 2),
        Column(msg("Samples"), found.samples, Q.COUNT, 0),
        Column(msg_in("power", "Measured"), found.measured_w, Q.POWER, 1),
        Column(msg("Not held back"), found.log.running_w, Q.POWER, 1),
        Column(msg("Calculated"), found.calculated_w, Q.POWER, 1),
        Column(msg("Measured over calculated"), found.measured_w / calculated, Q.FRACTION, 0),
    ]
    source = msg("From {file}.", file=found.log.source) if found.log.source else msg("From a log.")
    note = sentences(source, ratio_in_words(found), msg("Nothing is derated."))
    yield Table("log", msg("Log and calculation"), tuple(columns), note)


def methods(results: Results) -> Iterator[Method]:
    if results.comparison:
        yield Method(
            msg("Comparison with a log"),
            msg(
                "The rows are sorted into bins of {width}. The steady power curve is averaged over "
                "the winds in each bin. The energy ratio weighs each bin by its time, with no "
                "derating.",
                width=Q.WIND_SPEED.of(BIN_M_S, "g"),
            ),
            msg("The machine's own log. The rules that name a cause are this program's own."),
            msg(
                "An error of 5 % in the wind makes one of 15 % in the power. The air's density is "
                "the site's, not that of the day."
            ),
        )
