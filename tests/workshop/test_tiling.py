import re

import numpy as np
import pytest

from tests.workshop.designs import POINTS_PER_MM, lines_of, made_of, read_pdf
from windesigner import solve
from windesigner.files.examples import load_example
from windesigner.model.project import Project
from windesigner.text.units import METRIC, Units
from windesigner.views.drawing import Drawing
from windesigner.workshop.outputs import outputs_of
from windesigner.workshop.pages.paper import pdf_bytes
from windesigner.workshop.pages.tiling import Printing, template_pages
from windesigner.workshop.parts.kit import Template, cut, rectangle


def crosses_of(page):
    """The centres of the alignment diamonds, in millimetres."""
    boxes = [path["rect"] for path in page.get_drawings()]
    boxes = [b for b in boxes if np.allclose([b.width, b.height], 5 * POINTS_PER_MM, atol=0.05)]
    return np.array([(box.tl + box.br) / 2 for box in boxes]) / POINTS_PER_MM


@pytest.mark.parametrize(("paper", "size_mm"), [("A4", (210, 297)), ("Letter", (215.9, 279.4))])
def test_every_page_has_a_label_and_true_rulers(qapp, paper, size_mm):
    made = made_of(Project(), paper)
    for key in ("blade-pattern.pdf", "blade-gauges.pdf"):
        document = read_pdf(made[key].data())
        for number, page in enumerate(document, 1):
            size = sorted(np.array(page.rect.br) / POINTS_PER_MM)
            assert size == pytest.approx(size_mm, abs=0.2)
            lines = lines_of(page)
            run, rise = np.abs(lines[:, 2:] - lines[:, :2]).T
            assert np.any((np.abs(run - 100) < 0.01) & (rise == 0))
            assert np.any((np.abs(rise - 100) < 0.01) & (run < 1e-3))
            assert "100 mm" in page.get_text()
            assert f"age {number} of {len(document)}" in page.get_text()


def test_pages_joined_by_their_crosses_give_the_whole_blade(virya):
    """The blade's corners, as each page draws them, coincide once the crosses are matched."""
    pages = list(read_pdf(virya["blade-pattern.pdf"].data()))
    assert len(pages) > 3
    shift, found = np.zeros(2), []
    for index, page in enumerate(pages):
        crosses = crosses_of(page)
        if index:
            before = crosses_of(pages[index - 1])
            ours, theirs = crosses[crosses[:, 0] < 100], before[before[:, 0] > 100]
            assert len(ours) == len(theirs) == 2
            assert theirs[0] - ours[0] == pytest.approx(theirs[1] - ours[1], abs=0.01)
            shift += theirs[0] - ours[0]
        lines = lines_of(page)
        (edge,) = lines[
            np.abs(np.hypot(*(lines[:, 2:] - lines[:, :2]).T) - np.hypot(833, 84)) < 0.02
        ]
        found.append(edge + np.tile(shift, 2))
    assert np.ptp(found, axis=0) == pytest.approx(np.zeros(4), abs=0.02)
    root, tip = sorted(found[0][::2])
    assert root > 15 and tip - shift[0] < 200  # both ends are on paper


def test_a_large_outline_is_tiled_all_round_without_its_empty_middle(qapp):
    template = Template("t", "T", (Drawing("", (cut(*rectangle(0, 0, 1, 1)),)),), "")
    pages = read_pdf(
        pdf_bytes(template_pages(template, Printing("A4", 0.015, METRIC, "")), "A4", "")
    )
    names = [re.search(r"Sheet ([A-Z])(\d+),", page.get_text()).groups() for page in pages]
    cells = {(ord(letter) - ord("A"), int(number) - 1) for letter, number in names}
    right, bottom = np.max(list(cells), axis=0)
    grid = {(x, y) for x in range(right + 1) for y in range(bottom + 1)}
    assert cells == {(x, y) for x, y in grid if x in (0, right) or y in (0, bottom)} != grid


def test_a_template_too_large_to_tape_is_left_to_the_dxf(qapp):
    project = load_example("sandia-17m")
    outputs = outputs_of(solve(project, only="rotor"), "A4", METRIC)
    keys = [each.key for each in outputs.files]
    assert "blade-curve.dxf" in keys and "blade-curve.pdf" not in keys
    assert any("no 1:1 PDF" in remark for remark in outputs.remarks)


def test_inch_pages_have_rulers_of_four_inches_and_ask_for_true_scale(qapp):
    document = read_pdf(made_of(Project(), "Letter", Units("inch"))["blade-gauges.pdf"].data())
    assert not document.is_repaired
    wish = document.xref_get_key(document.pdf_catalog(), "ViewerPreferences/PrintScaling")
    assert wish == ("name", "/None")
    for page in document:
        lines = lines_of(page)
        assert np.sum(np.abs(np.hypot(*(lines[:, 2:] - lines[:, :2]).T) - 101.6) < 0.01) == 2
        assert "4 in" in page.get_text() and " mm" not in page.get_text()
