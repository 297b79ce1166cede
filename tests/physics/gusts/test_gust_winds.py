import math

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from windesigner.physics.gusts.coherence import coherence, rise_share
from windesigner.physics.gusts.lookup import cell_at, grid, line, read
from windesigner.physics.gusts.winds import FIFTY_YEARS, YEARLY, Weather, WindHistory

# Worked by hand: D = 2.4 m at 12 m in 10.5 m/s, where σ = 0.18·(15 + 2·10.5)/3.
WORKED = Weather(10.5, 2.16, 12.0, 2.4)


def test_the_gust_has_its_worked_size_and_length():
    wind = WORKED.gust(FIFTY_YEARS, 1, 5)
    assert WORKED.gust_size_m_s(FIFTY_YEARS) == pytest.approx(13.44, abs=0.005)
    assert wind.speed_m_s.max() == pytest.approx(20.45, abs=0.005)
    assert wind.time_s[wind.speed_m_s.argmax()] == 8
    assert wind.speed_m_s[(wind.time_s <= 1) | (wind.time_s >= 15)] == pytest.approx(10.5)
    assert WORKED.gust_size_m_s(YEARLY) == pytest.approx(13.44 * 4.8 / 6.4, abs=0.005)


@pytest.mark.parametrize("sense", [1, -1])
def test_the_turn_has_its_worked_size_and_rate(sense):
    wind = WORKED.turn(FIFTY_YEARS, sense, 1, 5)
    assert wind.direction_deg[-1] == pytest.approx(72.4 * sense, abs=0.05)
    rate = np.radians(np.gradient(wind.direction_deg, wind.time_s))
    assert np.abs(rate).max() == pytest.approx(0.33, abs=0.005)


def test_light_air_turns_at_most_half_round_and_never_blows_backwards():
    light = Weather(1.0, 1.02, 12.0, 2.4)
    assert light.turn_deg(FIFTY_YEARS) == 180
    assert light.gust(FIFTY_YEARS, 1, 1).speed_m_s.min() == 0


def test_turbulence_has_its_deviations_and_follows_its_seed():
    wind = WORKED.turbulence(3, 120)
    parts = wind.speed_m_s * np.exp(1j * np.radians(wind.direction_deg))
    assert (parts.real.mean(), parts.real.std()) == pytest.approx((10.5, 2.16))
    assert parts.imag.std() == pytest.approx(0.8 * 2.16)
    assert np.array_equal(wind.speed_m_s, WORKED.turbulence(3, 120).speed_m_s)
    assert not np.allclose(wind.speed_m_s, WORKED.turbulence(4, 120).speed_m_s)


def test_small_eddies_fall_off_as_kolmogorov_says_down_to_the_size_of_the_rotor():
    wind = WORKED.turbulence(1, 600)
    along = wind.speed_m_s * np.cos(np.radians(wind.direction_deg))
    hertz, power = np.fft.rfftfreq(len(along), 0.1), np.abs(np.fft.rfft(along)) ** 2
    at_1, at_4 = np.interp([1, 4], hertz, power)
    assert math.log(at_4 / at_1, 4) == pytest.approx(-5 / 3, abs=0.03)
    assert power[hertz > 10.5 / 2.4].max() < 1e-12


@pytest.mark.parametrize("per_m", [0.01, 0.1, 0.3])
def test_the_wind_s_rise_over_a_disc_is_that_of_a_plane_fitted_to_many_points(per_m):
    y, z = (each.ravel() for each in np.meshgrid(*[np.linspace(-1.2, 1.2, 51)] * 2))
    y, z = y[np.hypot(y, z) < 1.2], z[np.hypot(y, z) < 1.2]
    alike = np.exp(-12 * np.hypot(y - y[:, None], z - z[:, None]) * np.hypot(per_m, 0.12 / 68))
    expected = np.sqrt(y @ alike @ y) / (y @ y)
    assert rise_share(np.array([per_m]), 1.2, 68) == pytest.approx(expected, rel=0.02)


def test_the_vane_meets_the_same_turbulence_later_and_only_partly():
    wind = WORKED.turbulence(1, 6000)
    rotor = wind.speed_m_s * np.cos(np.radians(wind.direction_deg))
    vane = wind.uneven.vane_m_s * np.cos(np.radians(wind.uneven.vane_direction_deg))
    assert vane.std() == pytest.approx(rotor.std(), rel=0.02)
    near = np.abs(np.fft.rfftfreq(len(vane), 0.1) - 0.5) < 0.1
    shared = np.mean(np.fft.rfft(vane)[near] / np.fft.rfft(rotor)[near])
    assert abs(shared) == pytest.approx(math.exp(-12 * 0.5 * 0.8 / 10.5), abs=0.04)
    assert np.angle(shared) == pytest.approx(-2 * np.pi * 0.5 * 1.8 / 10.5, abs=0.08)
    assert coherence(np.zeros(1), 10, 68) == pytest.approx(math.exp(-12 * 0.12 * 10 / 68))


def test_filling_in_keeps_every_row_and_leaves_no_long_gap():
    given = WindHistory(np.array([5, 5.03, 6.0]), np.array([4, 9, 7.0]), np.zeros(3))
    wind = given.filled_in()
    assert set(given.time_s) <= set(wind.time_s) and np.diff(wind.time_s).max() <= 0.1
    assert wind.speed_m_s == pytest.approx(np.interp(wind.time_s, given.time_s, given.speed_m_s))


def test_tables_read_as_numpy_and_scipy_do_and_hold_their_edges():
    random = np.random.default_rng(0)
    x, y, values = np.sort(random.random(7)), np.sort(random.random(5)), random.random((3, 7, 5))
    plane, sheaf = grid(x, y, *values), line(x, *values[0].T)
    oracle = RegularGridInterpolator((x, y), values.transpose(1, 2, 0))
    for a, b in [*random.uniform(-0.2, 1.2, (60, 2)), (x[0], y[-1]), (x[-1], y[0])]:
        inside = np.clip(a, x[0], x[-1]), np.clip(b, y[0], y[-1])
        found = [read(plane, cell_at(plane, a, b), channel) for channel in range(3)]
        assert found == pytest.approx(oracle(inside))
        found = [read(sheaf, cell_at(sheaf, a, 0.0), channel) for channel in range(5)]
        assert found == pytest.approx([np.interp(a, x, each) for each in values[0].T])
