import numpy as np
import pytest

from windesigner.physics.airfoils.polar_extension import extend_polar, extend_polars


def linear_polar(first, last):
    alpha = np.linspace(first, last, 9)
    return alpha, np.clip(0.4 + 0.1 * alpha, -0.6, 1.2), 0.01 + np.sin(np.radians(alpha)) ** 2


SPANS = [(-10, 16), (0, 6), (2, 4), (-20, -5), (20.6, 82), (-5, 90), (-180, 20), (-100, 160)]


@pytest.mark.parametrize("span", SPANS)
def test_any_polar_becomes_whole_and_periodic_with_its_points_kept(span):
    given = linear_polar(*span)
    alpha, cl, cd = extend_polar(*given)
    assert (alpha[0], alpha[-1]) == (-180, 180)
    assert (np.diff(alpha) > 0).all()
    assert (cl[0], cd[0]) == pytest.approx((cl[-1], cd[-1]), abs=1e-12)
    kept = np.isin(alpha, given[0])
    assert np.array_equal([alpha[kept], cl[kept], cd[kept]], given)
    assert cd.min() >= 0
    assert np.abs(np.diff(cl) / np.diff(alpha)).max() < 0.31


def test_beyond_stall_it_is_viternas_curve():
    stall, broadside = np.radians(15), 1.11 + 0.018 * 10
    alpha, cl, cd = extend_polar([-10, 0, 15], [-0.5, 0.3, 1.3], [0.02, 0.01, 0.05], 10)
    beyond = (alpha > 15) & (alpha <= 90)
    x = np.radians(alpha[beyond])
    a2 = (1.3 - broadside * np.sin(stall) * np.cos(stall)) * np.sin(stall) / np.cos(stall) ** 2
    b2 = (0.05 - broadside * np.sin(stall) ** 2) / np.cos(stall)
    lift = broadside / 2 * np.sin(2 * x) + a2 * np.cos(x) ** 2 / np.sin(x)
    assert cl[beyond] == pytest.approx(lift, abs=1e-12)
    assert cd[beyond] == pytest.approx(broadside * np.sin(x) ** 2 + b2 * np.cos(x))


def test_a_round_bar_gains_no_lift():
    _, cl, cd = extend_polar([-10, 0, 10], [0, 0, 0], [1.1, 1.1, 1.1])
    assert not cl.any()
    assert cd == pytest.approx(1.1)


def test_half_a_symmetric_section_is_mirrored():
    alpha, cl, cd = extend_polar([0, 8, 14], [0, 0.85, 1.1], [0.01, 0.015, 0.04])
    assert np.array([-alpha, -cl, cd])[:, ::-1] == pytest.approx(np.array([alpha, cl, cd]))


def test_a_polar_is_extended_the_same_whatever_others_go_with_it():
    polars = [linear_polar(*span) for span in (*SPANS, (-180, 180))]
    polars += [([-10, 10], [0, 0], [1.9, 1.9]), ([0, 8, 14], [0, 0.85, 1.1], [0.01, 0.015, 0.04])]
    for given, found in zip(polars, extend_polars(polars, 10), strict=True):
        assert np.array(found) == pytest.approx(np.array(extend_polar(*given, 10)), abs=1e-12)
