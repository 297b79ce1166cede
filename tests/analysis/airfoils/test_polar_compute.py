import math
import multiprocessing
import os
import time

import numpy as np
import pytest

from windesigner.analysis.airfoils.catalogue import catalogue_outline
from windesigner.analysis.airfoils.child_process import map_in_child
from windesigner.analysis.airfoils.polar_compute import compute_airfoil, outline_of, reynolds_steps
from windesigner.analysis.airfoils.shapes import catalogue_shape, naca_shape
from windesigner.analysis.airfoils.use import is_doubtful
from windesigner.errors import InputError
from windesigner.jobs import CancelledError, Job
from windesigner.text.units import english

OUTLINE = naca_shape("2412").outline


def test_steps_enclose_the_range():
    assert reynolds_steps(5e4, 1.2e5) == (4e4, 7e4, 1e5, 1.5e5)
    assert reynolds_steps(1e5, 1e5) == (1e5,)
    assert reynolds_steps(10, 100) == (1e4,)
    assert reynolds_steps(2e7, 1e9) == (1e7,)


def test_a_rough_surface_has_the_friction_of_a_turbulent_layer():
    outline = naca_shape("0012").outline
    smooth, rough = (
        compute_airfoil("a", outline, [1e6], surface).polars[0] for surface in ("smooth", "rough")
    )
    # Both sides of a turbulent flat plate, 0.074 / Re^0.2, times a form factor 1 + 2t + 60t⁴.
    turbulent = 2 * 0.074 / 1e6**0.2 * (1 + 2 * 0.12 + 60 * 0.12**4)
    assert min(rough.cd) == pytest.approx(turbulent, rel=0.1)
    assert min(smooth.cd) < 0.6 * turbulent


def test_a_polar_ends_soon_after_its_stall():
    polar = compute_airfoil("a", OUTLINE, [5e5]).polars[0]
    assert polar.alpha_deg[-1] == polar.alpha_deg[np.argmax(polar.cl)] + 3


def test_an_odd_shape_is_doubtful():
    assert is_doubtful(compute_airfoil("odd", naca_shape("9902").outline, [1e6]))
    assert not is_doubtful(compute_airfoil("usual", OUTLINE, [1e6]))


@pytest.mark.parametrize("numbers", [[], [500], [1e5, 1e9], [math.nan]])
def test_reynolds_numbers_beyond_the_method_are_refused(numbers):
    with pytest.raises(InputError, match="Reynolds"):
        compute_airfoil("a", OUTLINE, numbers)


def test_open_flat_and_coarse_outlines_are_refused():
    with pytest.raises(InputError, match="trailing edge"):
        compute_airfoil("cut short", catalogue_shape("mh112").outline, [1e5])
    with pytest.raises(InputError, match="thick"):
        compute_airfoil("line", outline_of(OUTLINE.x, np.zeros(len(OUTLINE.x))), [1e5])
    with pytest.raises(InputError, match="13 points"):
        compute_airfoil("coarse", outline_of(OUTLINE.x[::10], OUTLINE.y[::10]), [1e5])


def test_the_direction_of_the_outline_does_not_matter():
    backward = outline_of(OUTLINE.x[::-1], OUTLINE.y[::-1])
    assert (
        compute_airfoil("a", backward, [2e5]).polars == compute_airfoil("a", OUTLINE, [2e5]).polars
    )


def test_cancelling_stops_the_child():
    job = Job(lambda *_: job.cancel())
    with pytest.raises(CancelledError):
        compute_airfoil("a", OUTLINE, [1e5], job=job)
    assert not multiprocessing.active_children()


def test_the_child_returns_results_in_order_and_reports_while_it_waits():
    seen = []
    assert map_in_child(math.hypot, [(3, 4), (5, 12)], seen.append) == [5, 13]
    assert set(seen) == {0, 1}


def test_an_error_in_the_child_is_raised_here():
    with pytest.raises(ValueError, match="negative"):
        map_in_child(time.sleep, [(-1,)], lambda _: None)


def test_a_child_that_dies_is_reported():
    with pytest.raises(InputError, match="stopped before"):
        map_in_child(os._exit, [(1,)], lambda _: None)


def test_an_error_crosses_from_the_child_process_as_a_message():
    with pytest.raises(InputError) as caught:
        map_in_child(catalogue_outline, [("none",)], lambda done: None)
    assert caught.value.text.fields == (("key", "none"),)
    assert english(caught.value.text) == "The catalogue has no airfoil called “none”."
