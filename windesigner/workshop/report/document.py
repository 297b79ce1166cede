"""The design report: the inputs, the results and the methods."""

import math
from collections.abc import Sequence

from windesigner.analysis.headlines import HEADLINES
from windesigner.analysis.results import Results
from windesigner.model.fields import Part, specs_of
from windesigner.model.paths import spec_at
from windesigner.model.project import Project
from windesigner.notices import SEVERITIES, Notice
from windesigner.text.message import Text, mid_sentence, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units
from windesigner.views.airfoils.words import airfoil_words
from windesigner.views.build.words import notes_of
from windesigner.views.catalogue import charts_of, methods_of, tables_of
from windesigner.views.chart import Chart
from windesigner.views.headlines import remark
from windesigner.views.selection import Selection
from windesigner.views.site.rose import rose_view
from windesigner.views.table import Column, Table
from windesigner.views.topics import TOPICS
from windesigner.views.tower.drawings import elevation, site_plan
from windesigner.workshop.pages.figures import chart_figure, drawing_figure
from windesigner.workshop.pages.flow import LABEL, NOTE, Flow
from windesigner.workshop.pages.paper import Page, Paper
from windesigner.workshop.parts.kit import Kit
from windesigner.workshop.parts.kits import unused_settings
from windesigner.workshop.parts.sections import is_ordinates
from windesigner.workshop.parts.shopping import cost_words, things_to_buy
from windesigner.workshop.report.cover import cover
from windesigner.workshop.report.inputs import input_tables, polar_table, used_airfoils

_OF_ALL_AIRFOILS = "airfoils_compared"  # the table that is the same whichever airfoil is chosen
_SEVERITY_HEADINGS = {
    "error": msg("Errors: a result is missing, or the machine should not be built as it is"),
    "warning": msg("Warnings: weaknesses of the design, and doubtful results"),
    "info": msg("Notes on the limits of the methods"),
}
_SCOPE = msg(
    "The figures are calculated, not measured. The strength check leaves out flutter, welds, ice "
    "and the soil, among other things: Checks has the list. The build book has the drawings and "
    "the list of things to buy."
)


def report_pages(
    results: Results, kits: Sequence[Kit], remarks: Sequence[Text], paper: Paper, units: Units
) -> tuple[Page, ...]:
    """All that is needed to check the machine's numbers."""
    project, shown = results.project, _results_by_topic(results)
    flow = cover(results, msg("Design report"), 5 + len(shown), paper, units)
    flow.turn_page()
    _summary(flow, results, kits)
    _checks(flow, results, remarks)
    _inputs(flow, results, kits)
    flow.figures([drawing_figure(v, flow.width, units) for kit in kits for v in kit.overviews])
    for topic, (charts, tables) in shown.items():
        flow.section(msg("Results: {topic}", topic=mid_sentence(TOPICS[topic])))
        if topic == "head" and results.furling:
            wind = Q.WIND_SPEED.of(Selection().wind_speed_m_s)
            flow.paragraph(
                msg(
                    "The plots that hold for one wind, or mark one, are drawn for {wind}.",
                    wind=wind,
                )
            )
        flow.figures([chart_figure(chart, units) for chart in charts], across=2)
        if topic == "site" and (rose := rose_view(results)):
            flow.figures([drawing_figure(rose, flow.width / 2, units)], across=2)
        if topic == "tower" and results.tower:
            views = (view(results.tower.tower) for view in (site_plan, elevation))
            flow.figures([drawing_figure(view, flow.width / 2, units) for view in views], across=2)
        for table in tables:
            flow.table(table)
    _methods(flow, results)
    flow.section(msg("Airfoil data"))
    for airfoil in used_airfoils(project):
        words = airfoil_words(project, airfoil)
        flow.subheading(words.name)
        flow.paragraph(msg("These polars are estimates.") if airfoil.estimated else "", LABEL)
        flow.paragraph(words.source)
        flow.paragraph(msg("Rotational stall delay is applied.") if airfoil.stall_delay else "")
        flow.table(polar_table(airfoil, words.name, results.machine.rotor.drag_allowance))
    for table in (each for kit in kits for each in kit.tables if is_ordinates(each)):
        flow.table(table)
    return flow.pages()


def _summary(flow: Flow, results: Results, kits: Sequence[Kit]) -> None:
    flow.section(msg("Summary"))
    project, units = results.project, flow.units
    flow.paragraph(notes_of(project))
    rows = []
    for each in HEADLINES.values():
        if getattr(results, each.part) is not None:
            value = each.value(results)
            text = each.quantity.of(value, 3) if math.isfinite(value) else msg("not found")
            rows.append((each.label, text, remark(each, results, units), each.help))
    labels = (msg("Figure"), msg("Value"), msg("Case and band"), msg("Meaning"))
    columns = tuple(map(Column, labels, zip(*rows, strict=True)))
    if rows:  # the rotor solved alone has none
        flow.table(Table("headlines", msg("Headline figures"), columns))
    flow.paragraph(cost_words(things_to_buy(kits, project.workshop), project.workshop, results))
    flow.paragraph(_SCOPE)


def _checks(flow: Flow, results: Results, remarks: Sequence[Text]) -> None:
    flow.section(msg("Checks"))
    if not any(notice.severity != "info" for notice in results.warnings):
        flow.paragraph(msg("The checks found no error and nothing to warn of."))
    for severity in SEVERITIES:
        if notices := [notice for notice in results.warnings if notice.severity == severity]:
            flow.subheading(_SEVERITY_HEADINGS[severity])
            for notice in notices:
                flow.bullet(_with_field(results.project, notice), title=notice.title)
    _remarks(flow, remarks)


def _with_field(project: Project, notice: Notice) -> Text:
    try:
        label = spec_at(project, notice.field).label
    except LookupError:
        return notice.text
    return msg("{explanation} [{field}]", explanation=notice.text, field=label)


def _remarks(flow: Flow, remarks: Sequence[Text]) -> None:
    if remarks:
        flow.subheading(msg("Left out or assumed in the drawings and templates"))
    for each in remarks:
        flow.bullet(each)


def _inputs(flow: Flow, results: Results, kits: Sequence[Kit]) -> None:
    project, air = results.project, results.machine.air
    flow.section(msg("Inputs"))
    skipped = {"workshop": unused_settings(kits)}
    idle = {"hub", "frame"}  # the results list their sizes, whether given or chosen
    if results.machine.hub is None:
        idle.add("head")
    for name in specs_of(Project):
        if isinstance(part := getattr(project, name), Part) and name not in idle:
            skip = skipped.get(name, ())
            for table in input_tables(part, specs_of(Project)[name].label, flow.units, skip=skip):
                flow.table(table)
    if air != project.air:
        flow.paragraph(
            msg(
                "The site's altitude and temperature replace the air above, and give a density of "
                "{density} and a kinematic viscosity of {viscosity}.",
                density=Q.DENSITY.of(air.density_kg_m3),
                viscosity=Q.VISCOSITY.of(air.kinematic_viscosity_m2_s),
            )
        )


def _results_by_topic(results: Results) -> dict[str, tuple[list[Chart], list[Table]]]:
    """Each chart and table once, under the first topic that has it. Each airfoil has its own."""
    airfoils = [Selection(airfoil=each.name) for each in used_airfoils(results.project)]
    seen: set[tuple[type, str, str]] = set()

    def is_new(item: Chart | Table, selection: Selection) -> bool:
        airfoil = "" if item.key == _OF_ALL_AIRFOILS else selection.airfoil
        identity = type(item), item.key, airfoil
        new = identity not in seen
        seen.add(identity)
        return new

    found = {}
    for topic in TOPICS:
        selections = airfoils if topic == "airfoils" else [Selection()]
        charts = [c for s in selections for c in charts_of(topic, results, s) if is_new(c, s)]
        tables = [t for s in selections for t in tables_of(topic, results, s) if is_new(t, s)]
        charts = [chart for chart in charts if chart.series]
        if charts or tables:
            found[topic] = charts, tables
    return found


def _methods(flow: Flow, results: Results) -> None:
    flow.section(msg("Methods and their limits"))
    for method in (m for topic in TOPICS for m in methods_of(topic, results)):
        flow.subheading(method.name)
        flow.paragraph(method.summary)
        flow.paragraph(msg("Limits: {limits}", limits=method.limits))
        flow.paragraph(msg("Source: {source}", source=method.source), NOTE)
