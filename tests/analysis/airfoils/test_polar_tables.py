import numpy as np
import pytest

from windesigner.machine.airfoils.polar_tables import polar_table
from windesigner.model.airfoil import Airfoil, Polar
from windesigner.physics.airfoils.polar_points import AttachedFlow


def polar(reynolds, lift, last=10):
    return Polar(reynolds=reynolds, alpha_deg=(-5, last), cl=(lift, lift), cd=(0.01, 0.01))


FIRST = Airfoil(name="a", polars=(polar(1e6, 1.0, 20), polar(1e4, 0.2)), drag_allowance=0.002)
SECOND = Airfoil(name="b", polars=(polar(3e5, 1.4),))


def test_reynolds_number_is_interpolated_by_its_logarithm_and_held_outside():
    table = polar_table(FIRST)
    cl, _ = table.coefficients(3.0, [0.0, 1e4, 1e5, 1e6, 1e9])
    assert cl == pytest.approx([0.2, 0.2, 0.6, 1.0, 1.0])
    assert table.given_angles(1e5) == pytest.approx((-5, 15))


def test_polars_with_different_angles_each_keep_their_own_corners():
    low = Polar(reynolds=1e4, alpha_deg=(-5, 3, 10), cl=(0.0, 0.8, 0.1), cd=(0.01, 0.01, 0.08))
    high = Polar(reynolds=1e6, alpha_deg=(-5, 7, 10), cl=(0.0, 1.2, 0.9), cd=(0.02, 0.02, 0.05))
    table = polar_table(Airfoil(name="c", polars=(low, high)))
    assert table.lift([3.0, 5.0, 7.0], 1e5) == pytest.approx([0.8, 0.8, 0.8])
    assert table.lift([3.0, 7.0], 1e6) == pytest.approx([0.8, 1.2])
    assert table.drag([3.0, 7.0], 1e5) == pytest.approx([0.015, 0.035])


def test_airfoils_blend_each_at_its_own_reynolds_numbers():
    cl, _ = polar_table([FIRST, SECOND, FIRST]).coefficients(0.0, 1e5, [0, 0.25, 1, 1.5, 2])
    assert cl == pytest.approx([0.6, 0.8, 1.4, 1.0, 0.6])


def test_allowances_add_up_and_angles_wrap():
    _, cd = polar_table(FIRST, drag_allowance=0.01).coefficients([2, 362, -718], 1e5)
    assert cd == pytest.approx(0.022)


STALLING = Polar(
    alpha_deg=(-6, -2, 6, 7, 12, 14, 20),
    cl=(-0.4, 0, 0.8, 0.78, 1.2, 0.9, 1.3),
    cd=(0.02, 0.01, 0.01, 0.02, 0.04, 0.1, 0.4),
)


def test_stall_delay_gives_back_a_share_of_the_potential_lift():
    table = polar_table(Airfoil(polars=(STALLING,), stall_delay=True))
    cl, _ = table.coefficients([14, -6], 1e5, regained=np.array(0.5))
    assert cl == pytest.approx([(0.9 + 2 * np.pi * np.sin(np.radians(16))) / 2, -0.4])


def test_stall_passes_over_a_small_dip_and_stops_at_the_first_fall():
    sections = AttachedFlow(polar_table(Airfoil(polars=(STALLING,))), np.full(2, 1e5), np.zeros(2))
    assert sections.stall_deg == pytest.approx(12)
    assert sections.best_glide_lift == pytest.approx(0.8)
    assert sections.angle_for(np.array([0.45, 1.25])) == pytest.approx([2.5, np.nan], nan_ok=True)


@pytest.mark.parametrize("same_angles", [True, False])
@pytest.mark.parametrize("same_numbers", [True, False])
def test_a_lift_that_is_linear_in_angle_log_reynolds_and_place_is_read_exactly(
    same_angles, same_numbers
):
    def lift(alpha, reynolds, place):
        return (0.3 + 0.05 * alpha) * np.log(reynolds / 1e4) * (1 + place) / 10

    def airfoil(place):
        polars = []
        for row, reynolds in enumerate((5e4, 1e5 * (1 if same_numbers else 1 + place), 8e5)):
            alpha = np.array([-8, 0 if same_angles else row - place / 2, 12])
            cl = lift(alpha, reynolds, place).tolist()
            polars.append(Polar(reynolds=reynolds, alpha_deg=alpha.tolist(), cl=cl, cd=[0.01] * 3))
        return Airfoil(polars=polars)

    points = np.meshgrid([-8, -1.3, 0.7, 12], [5e4, 7e4, 2.5e5, 8e5], [0, 0.4, 1, 1.9, 2])
    cl, _ = polar_table([airfoil(place) for place in range(3)]).coefficients(*points)
    assert cl == pytest.approx(lift(*points), abs=1e-10)
