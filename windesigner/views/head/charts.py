"""The head's plots: the δ-V curve first, then what explains it and what it protects."""

from collections.abc import Iterator

from windesigner.analysis.head.loads import HorizontalLoads
from windesigner.analysis.results import Results
from windesigner.views.chart import Chart
from windesigner.views.generator.charts import power_speed_chart
from windesigner.views.head import balance_charts, furling_charts
from windesigner.views.head.kinds import look_of
from windesigner.views.head.load_charts import load_charts
from windesigner.views.selection import Selection


def charts(results: Results, selection: Selection) -> Iterator[Chart]:
    """With no head, only the P-n curves and the loads."""
    furling, wind = results.furling, selection.wind_speed_m_s
    if results.loads is None or not results.project.rotor.uses_head:
        return
    assert isinstance(results.loads, HorizontalLoads)
    if furling:
        yield furling_charts.yaw_chart(furling, wind, results.band)
    if power := power_speed_chart(results):
        yield power
    if furling:
        yield balance_charts.moments_chart(furling, wind)
    yield from load_charts(results, results.loads, wind)
    if furling and furling.head.furls:
        yield furling_charts.vane_angle_chart(furling, wind)
        yield furling_charts.power_lost_chart(furling)
    if furling:
        yield balance_charts.rotor_coefficients_chart(furling, wind)
        yield balance_charts.plate_chart()
        if look_of(furling.head).has_arm:
            yield balance_charts.pipe_drag_chart()
