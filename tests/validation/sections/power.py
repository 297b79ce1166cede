"""P-n curves, the generator and the yield against the paper, measurements and closed forms."""

import re

import numpy as np
from matplotlib.figure import Figure

from tests.analysis.site.test_energy import closed_form_kwh, drawn_from_weibull, energy_at, series
from tests.validation.kd617_power import RPM, WATTS, shown_table, solve_paper_case
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.model.generator import BatteryGenerator
from windesigner.model.site import WeibullSite
from windesigner.physics.generator.battery_charging import fit_volts_per_rpm


def lathe_readings(shared):
    text = (shared / "formats/generator/open_circuit_byoe.txt").read_text(encoding="utf-8")
    return np.array(re.findall(r"[\d.]+", text), dtype=float).reshape(-1, 2).T


def _plot(family, path):
    figure = Figure(figsize=(6.4, 4), layout="constrained")
    axes = figure.subplots()
    axes.plot(family.rpm.T, family.power_w.T, color="#0072b2", linewidth=1)[0].set_label("Program")
    axes.plot(RPM.ravel(), WATTS.ravel(), "k.", label="KD 617 table 3")
    rpm = np.linspace(0, 560)
    axes.plot(rpm, family.best_w_per_rpm3 * rpm**3, ":", color="grey", label="Optimum cubic line")
    axes.set(xlim=(0, 850), ylim=(0, 700), xlabel="Rotor speed (rpm)", ylabel="Shaft power (W)")
    axes.legend()
    figure.savefig(path, dpi=100)


def _yield_row(mean, shape):
    site = WeibullSite(mean_wind_m_s=mean, weibull_k=shape)
    drawn = series(drawn_from_weibull(mean, shape), minutes=10)
    kwh = closed_form_kwh(mean, shape), energy_at(site).kwh_per_year, energy_at(drawn).kwh_per_year
    return f"| {mean} m/s, k = {shape} | " + " | ".join(f"{each:.1f}" for each in kwh) + " |"


def section(shared, figures):
    results = solve_paper_case()
    rpm, watts = shown_table(results)
    _plot(results.rotor_power, figures / "power_speed.png")
    speeds, volts = lathe_readings(shared)
    slope, _ = fit_volts_per_rpm(speeds, volts)
    cut_in = BatteryGeneratorModel(
        BatteryGenerator(volts_per_rpm=0.0916, battery_voltage_v=24)
    ).circuit.cut_in_rpm
    rows = "\n".join(_yield_row(*wind) for wind in ((3, 1.5), (5, 2), (8, 3)))
    return f"""## Power and yield

From KD 617's own Cp-λ and δ-V curves, the program gives all {RPM.size} points of its table 3 within
{np.abs(rpm - RPM).max():.2f} rpm and {np.abs(watts - WATTS).max():.2f} W. That checks the
arithmetic: the paper's curves are estimates.

![P-n curves of the VIRYA-2.02](validation/power_speed.png)

An alternator measured at 0.0916 V/rpm is stated to reach 24 V at 210 rpm; the circuit gives
{cut_in:.0f} rpm. Four [open-circuit readings of a home-built
generator](https://byoe.blogspot.com/2008/11/testing-genny-voc-test.html) fit {slope:.4f} V/rpm
within {np.abs(slope * speeds - volts).max():.2f} V. The yield of a whole machine has not been
compared with a measurement.

The yield in kWh a year of the power curve min(a·V³, 600 W) has a closed form. The series are ten
years of ten-minute samples drawn at random from the same distribution, and reduced as on import.

| Weibull wind | Closed form | From the mean wind | From the series |
|---|---|---|---|
{rows}
"""
