import numpy as np
import pytest

from windesigner.physics.gusts.friction import (
    AHEAD_S,
    CREEP_RAD_S,
    bearing,
    frictions_nm,
    side_loads_n,
    sliding_nm,
)


def test_the_ends_of_a_pipe_react_as_those_of_a_beam():
    """100 N at a quarter of 0.4 m gives 75 and 25; a couple of 40 Nm gives 100 at each end."""
    assert side_loads_n((100, 0), (0, 0), 0.1, 0.4) == pytest.approx(100)
    assert side_loads_n((0, 0), (0, 40), 0.1, 0.4) == pytest.approx(200)
    assert side_loads_n((100, 0), (40, 0), 0.1, 0.4) == pytest.approx(175 + 75)
    assert side_loads_n((100, 0), (-40, 0), 0.1, 0.4) == pytest.approx(25 + 125)


@pytest.mark.parametrize(
    ("measured", "still", "loaded"),
    [(None, 1, 3), (1, 1, 3), (0.5, 0.5, 1.5), (0, 0, 0), (9, 9, 11)],
)
def test_a_measured_friction_holds_in_still_air_and_the_load_adds_to_it(measured, still, loaded):
    found = bearing(0.002, 500, measured)
    assert (sliding_nm(found, 500), sliding_nm(found, 1500)) == pytest.approx((still, loaded))


def test_two_frictions_are_those_of_the_rates_that_they_leave():
    random = np.random.default_rng(2)
    for _ in range(500):
        root, sliding = random.normal(size=(2, 2)), 10 ** random.uniform(-2, 3, 2)
        mobility, free = root @ root.T, random.normal(size=2) * 10 ** random.uniform(-2, 1)
        found = np.array(frictions_nm(sliding, free, mobility.diagonal(), mobility[0, 1]))
        left = free - AHEAD_S * mobility @ found
        assert found == pytest.approx(sliding * np.clip(left / CREEP_RAD_S, -1, 1), abs=1e-6)
