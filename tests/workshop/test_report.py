import re
from dataclasses import replace

import pytest

from tests.workshop.designs import airfoil, carved, made_of, read_pdf, words_of
from windesigner import solve
from windesigner.files.examples import load_example
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units, english
from windesigner.views.catalogue import charts_of, methods_of, tables_of
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table
from windesigner.views.topics import TOPICS
from windesigner.workshop.outputs import outputs_of
from windesigner.workshop.pages.flow import Figure, Flow
from windesigner.workshop.pages.paper import pdf_bytes
from windesigner.workshop.report.inputs import used_airfoils


def squeezed(text):
    return re.sub(r"\s", "", text)


@pytest.fixture(scope="module")
def report(qapp):
    results = solve(load_example("virya-4.2"))
    return results, outputs_of(results, "A4", METRIC).files[0].data()


def test_the_report_holds_every_warning_plot_table_and_method(report):
    results, data = report
    text = squeezed(words_of(data))
    wanted = [words for each in results.warnings for words in (each.title, each.explanation)]
    for topic in TOPICS:
        wanted += [c.title for c in charts_of(topic, results, Selection()) if c.series]
        wanted += [table.title for table in tables_of(topic, results, Selection())]
        wanted += [method.name for method in methods_of(topic, results)]
        wanted += [
            f"Limits: {english(method.limits)[:30]}" for method in methods_of(topic, results)
        ]
    assert len(wanted) > 50
    assert [each for each in wanted if squeezed(english(each)) not in text] == []


def test_the_report_states_the_inputs_and_the_headline_figures(report):
    results, data = report
    text = words_of(data)
    for words in ("Rotor radius R 2100 mm", "Eccentricity e 420 mm", "Masses of the parts"):
        assert words in text
    assert squeezed(results.project.notes) in squeezed(text)
    assert "Density of the blades" in text and "Stock sheet length" not in text
    assert "are drawn for 8 m/s" in text
    assert "Open-circuit test" not in text  # it has no readings
    stated = float(re.search(r"Meaning Cp max ([\d.]+)", text)[1])
    assert stated == pytest.approx(results.curves.cp_max, abs=5e-4)


def test_the_contents_give_true_pages_and_nothing_leaves_the_margins(report):
    document = read_pdf(report[1])
    entries = re.findall(r"^(\d+\s+[A-Z][^\n]+)\n(\d+)$", document[0].get_text(), re.MULTILINE)
    assert len(entries) >= 10
    for title, number in entries:
        assert title in document[int(number) - 1].get_text()
    for page in document:
        inner = page.rect + (45, 45, -45, -28)  # noqa: RUF005 - a rectangle, not a list
        assert all(inner.contains(word[:4]) for word in page.get_text("words"))


def test_markup_in_names_and_notes_is_printed_as_typed(qapp):
    name, notes = "<b>Mill</b> &amp; co", "<img src='x'> **a** $x^2$ %1 {0}"
    project = with_value(carved(section=airfoil("<i>mine</i>"), name=name), "notes", notes)
    made = made_of(project, "Letter", Units("inch", "mph"), whole=True)
    text = words_of(made["report.pdf"].data())
    assert name in text and notes in text and "<i>mine</i>" in text
    assert "Rotor radius R 39 3/8 in" in text
    assert name in words_of(made["blade-sections.pdf"].data())


def with_an_error(title, explanation):
    solved = solve(carved())
    grave = Notice("test", "error", "rotor.radius_m", title, explanation)
    return replace(solved, warnings=(grave,))


def test_a_check_has_its_title_then_its_explanation_in_the_reports_units(qapp):
    explanation = msg("It is {length} too long.", length=Q.SIZE.of(0.0508))
    results = with_an_error(msg("The blade is too long"), explanation)
    text = words_of(outputs_of(results, "A4", Units("inch")).files[0].data())
    assert "The blade is too long It is 2 in too long. [Rotor radius R]" in text


def test_a_chart_and_a_table_of_one_name_are_both_printed(report):
    captions = re.findall(r"(\w+) \d+\. Power against the ideal curve", words_of(report[1]))
    assert captions == ["Figure", "Table"]


def test_each_airfoil_has_its_plots_and_all_share_one_comparison(virya):
    text = words_of(virya["report.pdf"].data())
    assert len(re.findall(r"Figure \d+\. Cl-α,", text)) == len(used_airfoils(Project())) == 3
    assert len(re.findall(r"Table \d+\. Airfoils at Re", text)) == 1


def test_templates_of_a_design_with_an_error_say_so(qapp):
    results = with_an_error(msg("Wrong"), msg("It will not do."))
    made = {each.key: each for each in outputs_of(results, "A4", METRIC).files}
    assert "has errors" in words_of(made["blade-sections.pdf"].data())
    assert b"has errors" in made["blade-sections.dxf"].data()


@pytest.mark.parametrize(("root_width_m", "plates"), [(0.082, 1), (0.11, 2), (0.166, 3)])
def test_only_the_plates_that_a_sheet_uses_are_printed(root_width_m, plates):
    # Bent to 165 mm, 82 mm has 6.2 % of camber, 110 mm has 8.4 % and 166 mm has 12.8 %.
    project = with_value(Project(), "rotor.blade.root_width_m", root_width_m)
    assert len(used_airfoils(project)) == plates


def test_a_note_stays_on_the_page_of_its_figure(qapp):
    flow = Flow("A4", METRIC, "")
    flow.figures([Figure("First", 500, lambda *_: None)])
    flow.figures([Figure("Second", 190, lambda *_: None)], note="How to use it.")
    text = read_pdf(pdf_bytes(flow.pages(), "A4", ""))[-1].get_text()
    assert "Second" in text and "How to use it." in text


@pytest.mark.parametrize(("columns", "rows"), [(2, 400), (40, 3)])
def test_a_long_or_wide_table_loses_no_cell(qapp, columns, rows):
    numbers = [[100_000 + 1000 * c + r for r in range(rows)] for c in range(columns)]
    flow = Flow("A4", METRIC, "")
    flow.table(Table("t", "T", tuple(Column("Head", each, Q.COUNT, 0) for each in numbers)))
    found = set(words_of(pdf_bytes(flow.pages(), "A4", "")).split())
    assert {str(number) for each in numbers for number in each} <= found
