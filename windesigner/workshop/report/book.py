"""The build book: what to buy, then each part in the order of work. It holds no calculation.

Its drawings are also given alone, as large as the page allows, to hang over the bench.
"""

from collections.abc import Mapping, Sequence

from windesigner.analysis.results import Results
from windesigner.text.message import Text, msg, plural, sentences
from windesigner.text.units import Units
from windesigner.views.build.words import name_of
from windesigner.workshop.pages.figures import drawing_figure
from windesigner.workshop.pages.flow import NOTE, Flow
from windesigner.workshop.pages.paper import Page, Paper
from windesigner.workshop.parts.kit import Kit, Template
from windesigner.workshop.parts.kits import cut_list
from windesigner.workshop.parts.sections import is_ordinates
from windesigner.workshop.parts.shopping import shopping_table, stock_remarks, things_to_buy
from windesigner.workshop.report.cover import ALERT, caution, cover, running_title

_WELDING_HEIGHT = 320.0  # two drawings to a page
_SHEET_HEIGHT = 520.0
_MOST_PIECES = 6


def book_pages(
    results: Results, kits: Sequence[Kit], printed: Mapping[str, int], paper: Paper, units: Units
) -> tuple[Page, ...]:
    """`printed` has the number of pages of each template that has a file at full size."""
    flow = cover(results, msg("Build book"), len(kits) + 2, paper, units)
    flow.section(msg("Before you start"))
    for notice in results.warnings:
        if notice.danger or notice.severity != "info":
            flow.bullet(notice.text)
    flow.paragraph(
        msg(
            "The design report has the lesser notes, the calculation and its limits. The drawings "
            "here are not at full size: work to their dimensions, or to the templates that each "
            "chapter names. No machine has yet been built from this program's drawings."
        )
    )
    flow.section(msg("What to buy"))
    flow.paragraph(sentences(*stock_remarks(results.project.workshop, units)))
    flow.table(shopping_table(things_to_buy(kits, results.project.workshop), results, units))
    for kit in kits:
        _chapter(flow, kit, printed)
    return flow.pages()


def drawing_pages(
    results: Results, kits: Sequence[Kit], paper: Paper, units: Units
) -> tuple[Page, ...]:
    """The cut list, and every kit's drawings and tables."""
    flow = _sheets(results, msg("Drawings and cut list"), paper, units)
    flow.table(cut_list(kits))
    for kit in kits:
        views = (*kit.overviews, *kit.views, *(view for _, view in kit.cad_views))
        if views or kit.tables:
            flow.subheading(kit.title)
        for view in {id(view): view for view in views}.values():
            flow.figures([drawing_figure(view, flow.width, units, _SHEET_HEIGHT)])
        for table in kit.tables:
            flow.table(table)
        flow.paragraph(sentences(*kit.remarks), NOTE)
    return flow.pages()


def sheet_pages(
    results: Results, template: Template, paper: Paper, units: Units
) -> tuple[Page, ...]:
    """A part that is marked out from its sizes, in place of a template of many pages."""
    flow = _sheets(results, template.title, paper, units)
    figures = [drawing_figure(each, flow.width, units, _SHEET_HEIGHT) for each in template.pieces]
    flow.figures(figures, note=template.note)
    return flow.pages()


def _sheets(results: Results, title: Text, paper: Paper, units: Units) -> Flow:
    name = name_of(results.project)
    flow = Flow(paper, units, running_title(title, name))
    flow.title(name)
    flow.paragraph(msg("{title}. Not at full size: work to the dimensions.", title=title))
    flow.paragraph(caution(results), ALERT)
    return flow


def _chapter(flow: Flow, kit: Kit, printed: Mapping[str, int]) -> None:
    flow.section(kit.title)
    for number, step in enumerate(kit.steps, 1):
        flow.bullet(step, f"{number}.")
    flow.paragraph(sentences(*kit.remarks), NOTE)
    if kit.pieces:
        flow.table(cut_list([kit]))
    flow.figures([drawing_figure(view, flow.width, flow.units) for view in kit.views])
    for _, view in kit.cad_views:
        flow.figures([drawing_figure(view, flow.width, flow.units, _WELDING_HEIGHT)])
    for table in kit.tables:
        if not is_ordinates(table):  # the templates make these needless at the bench
            flow.table(table)
    for template in kit.templates:
        if template.key not in printed:
            _drawn(flow, template)
    if named := [template for template in kit.templates if template.key in printed]:
        flow.subheading(msg("To print at full size"))
        for each in named:
            file = plural(
                "{title} ({file}, {count} page).",
                "{title} ({file}, {count} pages).",
                printed[each.key],
                title=each.title,
                file=f"{each.key}.pdf",
            )
            flow.bullet(sentences(file, each.note))


def _drawn(flow: Flow, template: Template) -> None:
    width = flow.width / template.across - 10
    figures = [drawing_figure(each, width, flow.units) for each in template.pieces[:_MOST_PIECES]]
    flow.figures(figures, template.across, template.note)
