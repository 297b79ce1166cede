"""The painters put every message into the export's language and units."""

import gettext
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.workshop.designs import carved, made_of, read_csv, read_dxf, words_of
from windesigner.text.languages import add_language
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units
from windesigner.views.chart import Annotation, Axis, Chart, Series
from windesigner.views.drawing import Angle, Arrow, Dimension, Drawing, Label
from windesigner.views.table import Column, Table, Value
from windesigner.workshop.formats.data_files import chart_csv, chart_svg, table_csv
from windesigner.workshop.formats.dxf import dxf_bytes
from windesigner.workshop.pages.figures import drawing_figure
from windesigner.workshop.pages.flow import Flow
from windesigner.workshop.pages.paper import pdf_bytes
from windesigner.workshop.pages.tiling import Printing, template_pages
from windesigner.workshop.parts.kit import Template, cut, rectangle


class Marked(gettext.NullTranslations):
    def gettext(self, message):
        return f"«{message}»"


@pytest.fixture(scope="module")
def units(qapp):
    add_language("marked", Marked())
    return Units("inch", language="marked")


def message(name):
    return msg("{name} {size}", name=name, size=Q.SIZE.of(0.0508))


def unsaid(names, text):
    return [name for name in names.split() if f"«{name} 2 in»" not in text]


DRAWING = Drawing(
    message("drawing"),
    (
        cut(*rectangle(0, 0, 0.3, 0.1)),
        Dimension((0, 0), (0.1, 0), -0.01, message("dimension")),
        Angle((0.05, 0.02), 0.03, 0, 40, message("angle")),
        Arrow((0.05, 0.07), (0.08, 0.07), message("arrow")),
        Label((0.22, 0.05), message("label")),
    ),
)
TABLE = Table(
    "t",
    message("table"),
    (Column(message("heading"), [message("cell")]), Column("F", [Value(1.0, Q.FORCE)])),
    message("note"),
)


def test_a_document(units):
    flow = Flow("A4", units, message("footer"))
    flow.title(message("title"))
    flow.section(message("section"))
    flow.subheading(message("subheading"))
    flow.paragraph(message("paragraph"))
    flow.paragraph("Typed 50.8 mm {0}")
    flow.bullet(message("bullet"), title=message("lead"))
    flow.table(TABLE)
    flow.figures([drawing_figure(DRAWING, flow.width, units)], note=message("use"))
    text = words_of(pdf_bytes(flow.pages(), "A4", ""))
    assert not unsaid("footer title section subheading paragraph bullet lead use", text)
    assert not unsaid("table heading cell note drawing dimension angle arrow label", text)
    for words in ("«Table 1.", "«Figure 1.", "«Page 1 of 1»", "Typed 50.8 mm {0}"):
        assert words in text


def test_a_template(units):
    template = Template("t", message("template"), (DRAWING, DRAWING), message("note"))
    printing = Printing("A4", 0.015, units, message("design"), message("caution"))
    text = words_of(pdf_bytes(template_pages(template, printing), "A4", ""))
    assert not unsaid("template drawing note design caution label", text)
    for words in ("«Sheet A1, page 1 of", "«to ", "«Trim on", "«Print at"):
        assert words in text


def test_a_dxf_keeps_its_layers_and_its_millimetres(units):
    data = dxf_bytes(DRAWING, message("note"), units, for_cutting=True)
    assert not unsaid("note dimension angle arrow label", data.decode())
    assert "«Drawn in millimetres" in data.decode()
    (outline,) = read_dxf(data).modelspace().query('*[layer=="CUT"]')
    assert np.ptp(outline.get_points("xy"), axis=0) == pytest.approx([300, 100])


def test_a_chart(units):
    x = np.array([0.0, 1.0])
    chart = Chart(
        "c",
        message("title"),
        Axis(message("x"), ticks=((0.5, message("tick")),)),
        Axis(message("y")),
        (Series(message("band"), x, x, "band", y_most=x + 1),),
        (Annotation(0.5, 1, message("over")), Annotation(0.1, 1, message("by"), beside=True)),
        message("note"),
    )
    text = " ".join(ElementTree.fromstring(chart_svg(chart, units)).itertext())
    assert not unsaid("title x y tick band over by note", text)
    curve = "««band 2 in»: «y 2 in»»"
    headings = list(read_csv(chart_csv(chart, units)))
    assert headings == ["«x 2 in»", f"«{curve}, least»", f"«{curve}, most»"]


def test_a_table_as_csv(units):
    columns = read_csv(table_csv(TABLE, units))
    assert columns["«heading 2 in»"] == ["«cell 2 in»"] and columns["«Unit»"] == ["lbf"]


def test_files_have_the_same_names_in_any_language(units):
    made = made_of(carved(), units=units)
    assert list(made) == list(made_of(carved(), units=Units("inch")))
    assert made["report.pdf"].title == "«Design report»"
