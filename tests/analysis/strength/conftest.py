from functools import cache

import pytest

from windesigner import solve
from windesigner.analysis.chain import solve_steady, with_strength, with_tower
from windesigner.files.examples import load_example
from windesigner.model.paths import with_values

_PLAIN = {"tower": None, "strength": {}, "hub": {}, "frame": {}}


@pytest.fixture(scope="session")
def whole():
    """An example with every case."""
    return cache(lambda name: solve(with_values(load_example(name), _PLAIN)))


@pytest.fixture
def steady():
    """An example with changes, under its steady cases alone."""

    def solved(name, changes=None):
        project = with_values(with_values(load_example(name), _PLAIN), changes or {})
        return with_tower(with_strength(solve_steady(project)))

    return solved
