"""Noisy logs of machines whose true values are known."""

import numpy as np

from windesigner.analysis.chain import solve_steady, with_comparison
from windesigner.analysis.site.log_bins import summarise_log
from windesigner.files.examples import load_example
from windesigner.model.paths import with_value, with_values

DRAG, FACTOR = "rotor.blade.drag_allowance", "head.self_orienting_factor"


def design():
    return with_values(load_example("wooden-2.4"), {DRAG: 0.01, FACTOR: 1.0})


def rows(truth, seed=0, count=4000, mean=6.5):
    """Wind, watts and rpm, with 2 % of noise in the wind and 12 % in the power."""
    curve, rng = (
        solve_steady(with_values(design(), truth)).power_curve.fine,
        np.random.default_rng(seed),
    )
    wind = rng.weibull(2, count) * mean / 0.8862
    watts, rpm = (np.interp(wind, curve.wind_speed_m_s, v) for v in (curve.electrical_w, curve.rpm))
    noise = 1 + np.array([[0.02], [0.12], [0.03]]) * rng.normal(size=(3, count))
    return np.array([wind, watts, rpm]) * noise


def with_log(wind, watts, **others):
    return with_value(design(), "log", summarise_log(wind, watts, **others))


def compared(wind, watts, **others):
    return with_comparison(solve_steady(with_log(wind, watts, **others))).comparison
