"""What a plot paints, read from its pixels."""

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor

from windesigner.files.examples import load_example
from windesigner.ui.context import Context
from windesigner.ui.theme import inks, series_colour
from windesigner.ui.widgets.chart_view import ChartView
from windesigner.views.chart import BAND_OPACITY, Axis, Chart, Series

X = np.array([1.0, 3, 5, 7, 9])


@pytest.fixture
def view(qtbot):
    made = ChartView(Context(load_example("virya-4.2")))
    qtbot.addWidget(made)
    made.plot.showGrid(x=False, y=False)
    made.resize(500, 400)
    with qtbot.waitExposed(made):
        made.show()
    return made


def draw(view, *series, ghosts=()):
    axis = Axis("", low=0, high=10)
    view.show_chart(Chart("test", "Test", axis, axis, series), ghosts)


def ink(view, x, y):
    """How fully the first colour covers the paper at a point: the most within a pixel."""
    image = view.plot.grab().toImage()
    place = view.plot.mapFromScene(view.plot.getViewBox().mapViewToScene(QPointF(x, y)))
    paper, full = QColor(inks().paper).red(), QColor(series_colour(0)).red()
    reds = [image.pixelColor(place.x(), place.y() + step).red() for step in (-1, 0, 1)]
    return max((red - paper) / (full - paper) for red in reds)


def test_an_unknown_value_leaves_a_gap_in_a_line(view):
    draw(view, Series("", X, np.array([4, 4, np.nan, 4, 4])))
    assert [ink(view, x, 4) > 0.8 for x in (2, 4, 6, 8)] == [True, False, False, True]


def test_a_line_with_one_known_value_is_a_round_point_whatever_the_zoom(view):
    draw(view, Series("", X, np.array([np.nan, np.nan, 4, np.nan, np.nan])))
    assert ink(view, 5, 4) > 0.9
    view.plot.setRange(xRange=(4.999, 5.001), yRange=(3.999, 4.001), padding=0)
    assert ink(view, 5, 4) > 0.9
    assert ink(view, 5.00005, 4) == ink(view, 5, 4.00005) == 0


def test_a_band_is_a_tint_between_its_edges(view):
    draw(view, Series("", X, 0 * X + 2, "band", y_most=0 * X + 6))
    assert [ink(view, 4, y) for y in (1, 4, 7)] == pytest.approx([0, BAND_OPACITY, 0], abs=0.02)


def test_a_variant_is_fainter_than_the_design(view):
    draw(view, Series("", X, 0 * X + 4), ghosts=(Series("", X, 0 * X + 7),))
    assert 0.3 < ink(view, 4, 7) < 0.6 < ink(view, 4, 4)


@pytest.mark.parametrize("points", [5, 2000])
def test_a_line_is_replaced_and_can_be_followed_out_of_the_first_range(view, points):
    x = np.linspace(1, 30, points)
    draw(view, Series("", x, 0 * x + 7))
    assert ink(view, 4, 7) > 0.8
    draw(view, Series("", x, 0 * x + 4))
    assert (ink(view, 4, 7), ink(view, 4, 4) > 0.8) == (0, True)
    view.plot.setRange(xRange=(20, 40), padding=0)
    assert (ink(view, 35, 4), ink(view, 25, 4) > 0.8) == (0, True)


def test_an_axis_title_stays_in_the_middle_when_its_words_change(view, qapp):
    for words in ("Cp", "A title of some length", "Ct"):
        axis = Axis(words, low=0, high=10)
        view.show_chart(Chart("test", "Test", axis, axis, ()))
        qapp.processEvents()
        middle = view.plot.getViewBox().sceneBoundingRect().center()
        left, bottom = (
            view.plot.getAxis(side).label.sceneBoundingRect().center()
            for side in ("left", "bottom")
        )
        assert (bottom.x(), left.y()) == pytest.approx((middle.x(), middle.y()), abs=2)


def test_the_point_that_is_read_gets_a_thin_ring(view):
    draw(view, Series("", X, 0 * X + 4))
    place = view.plot.getViewBox().mapViewToScene(QPointF(5, 4))
    view.plot.scene().sigMouseMoved.emit(place)
    image, x, y = view.plot.grab().toImage(), round(place.x()), round(place.y())
    dark = [
        image.pixelColor(x + across, y + up).value() < 100
        for across in range(-8, 9)
        for up in range(-8, 9)
    ]
    assert 0 < sum(dark) < np.pi * 9 * 2  # 9 pixels across, and under 2 wide
