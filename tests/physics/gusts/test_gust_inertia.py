"""The swinging mass and the rotor's yaw damping, against closed forms."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from windesigner.physics.gusts.swinging_mass import HingedMass
from windesigner.physics.gusts.yaw_damping import FlapMode, flapping_damping_nms, slope_integrals
from windesigner.physics.rotor.bem import BladeElements, BladeSolver
from windesigner.physics.rotor.yawed_rotor import yawed_loads

R = np.linspace(0, 2, 401)


def test_the_kinetic_energy_is_that_of_the_points():
    random = np.random.default_rng(1)
    masses, points, hinge = random.random(6), random.normal(size=(6, 3)), random.normal(size=3)
    axis = np.array([2, -1, 2]) / 3
    body = HingedMass(masses.sum(), masses @ points, (masses * points.T) @ points, hinge, axis)
    turned = Rotation.from_rotvec(0.8 * axis).apply(points)
    speeds = 0.7 * np.cross([0, 0, 1], hinge + turned) - 1.9 * np.cross(axis, turned)
    (about,), (product,) = body.about_the_tower(np.array([0.8]))
    twice = about * 0.7**2 - 2 * product * 0.7 * 1.9 + body.inertia_kg_m2 * 1.9**2
    assert twice == pytest.approx(masses @ (speeds**2).sum(axis=1))
    assert body.with_inertia(5.0).inertia_kg_m2 == pytest.approx(5)


class FlatPlate:
    delays_stall, depends_on_reynolds, reynolds_range = False, False, (1e5, 1e5)

    def coefficients(self, alpha_deg, *_):
        return np.pi * np.sin(np.radians(2 * alpha_deg)), np.full_like(alpha_deg, 1e-4)


def blades(chord_m):
    middles, every = (R[1:] + R[:-1]) / 2, np.ones(R.size - 1)
    return BladeElements(
        3, 2, 0, middles, np.diff(R), chord_m * every, 0 * every, every, FlatPlate()
    )


def damping(chord_m, ratio=12.0, mode=None):
    """In 10 m/s and air of 1.2 kg/m³."""
    parts, spin = blades(chord_m), ratio * 10 / 2
    loads = yawed_loads(parts, 1.5e-5, *np.array([[spin], [10.0], [0.0]]))
    rigid, coupling, own = 0.6 * slope_integrals(parts.r_m, loads.slopes, mode)[:, 0]
    return rigid + (flapping_damping_nms(mode.flapping(3), coupling, own, spin) if mode else 0)


def test_slender_rigid_blades_damp_as_strip_theory_says():
    """With no induction, d = ½ρ·c·2π·Ω·r, and so M/ω = B·ρ·c·π·Ω·R⁴/8."""
    assert damping(1e-4, 30) == pytest.approx(3 * 1.2 * 1e-4 * np.pi * 150 * 2**4 / 8, rel=0.02)


@pytest.mark.parametrize("at_rest", [15.0, 60.0, 1e5])
def test_a_blade_on_a_spring_hinge_damps_as_its_closed_form_says(at_rest):
    """The spring's moment, in phase with the turn, is d·κ(κ + 2)/(κ² + g²)."""
    mass, spin, rigid = np.full_like(R, 0.5), 60.0, damping(0.05)
    mode = FlapMode(R, mass, 0.5 * (4 - R**2) / 2, R / 2, at_rest)
    spring, air = (at_rest / spin) ** 2, rigid / 1.5 / (0.5 * 8 / 3 * spin)
    gain = spring * (spring + 2) / (spring**2 + air**2)
    assert damping(0.05, mode=mode) == pytest.approx(gain * rigid, rel=1e-3)


def test_facing_the_wind_the_yawed_elements_give_the_usual_thrust():
    """They have no swirl, which counts for little on a fast rotor."""
    ratio, parts = np.array([6.0, 9, 12]), blades(0.1)
    loads = yawed_loads(parts, 1.5e-5, 5 * ratio, np.full(3, 10.0), np.zeros(3))
    expected = BladeSolver(parts, 1e6).flow(ratio).ct
    assert loads.thrust / (100 * np.pi * 4) == pytest.approx(expected, rel=0.04)


def test_slender_blades_in_yaw_tilt_the_disc_as_strip_theory_says():
    """With no induction f = ½ρ·c·2π·Vₙ·(Ωr + Vₑ·sin ψ), whose moment is B·½ρ·c·π·Vₙ·Vₑ·R²/2."""
    loads = yawed_loads(blades(1e-4), 1.5e-5, *np.array([[150.0], [3.0], [8.0]]))
    assert loads.tilting == pytest.approx(3e-4 * np.pi * 3 * 8 * 2, rel=0.02)
    assert loads.thrust == pytest.approx(3e-4 * 2 * np.pi * 3 * 150 * 2, rel=0.02)
    assert loads.answer == pytest.approx(1, rel=0.02)


def test_a_uniform_cantilever_stiffens_as_published():
    """Wright et al. give 3.516 at rest and 4.797 at a speed of 3; Rayleigh's quotient is above."""
    x = 1.8751 * R / 2
    shape = np.cosh(x) - np.cos(x) - 0.7341 * (np.sinh(x) - np.sin(x))
    mode = FlapMode(R, np.ones_like(R), (4 - R**2) / 2, shape, 3.516)
    assert 4.797 < np.sqrt(3.516**2 + mode.stiffening * 9) < 1.005 * 4.797
