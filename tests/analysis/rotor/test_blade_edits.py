import pytest

from windesigner.analysis.rotor.blade_edits import stretched
from windesigner.errors import InputError
from windesigner.files.examples import load_example
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_value


@pytest.mark.parametrize(("radius_m", "root_m"), [(0.7, 0.177), (1.5, 0.177), (0.1, 0.05)])
def test_a_new_radius_keeps_a_sheets_hub_where_it_fits(radius_m, root_m):
    rotor = resolve(stretched(load_example("virya-2.02"), radius_m)).horizontal
    assert (rotor.radius_m, rotor.root_m) == pytest.approx((radius_m, root_m))


def test_stations_that_stop_short_stay_while_they_fit():
    short = with_value(load_example("wooden-2.4"), "rotor.radius_m", 1.3)
    assert stretched(short, 1.25).rotor.blade == short.rotor.blade
    assert stretched(short, 1.0).rotor.blade.stations[-1].r_m < 1.0


@pytest.mark.parametrize("radius_m", [0, -1, 1000])
def test_an_impossible_radius_is_refused_by_its_own_name(radius_m):
    with pytest.raises(InputError) as refusal:
        stretched(load_example("wooden-2.4"), radius_m)
    assert refusal.value.field == "rotor.radius_m"
