"""The alternator and its circuit against separate calculations and machines that were built."""

import numpy as np

from tests.alternators import SPICE_A, SPICE_CIRCUIT, T_EXACT, t_preset
from tests.validation.built_alternators import readings
from windesigner.machine.generator.battery import BatteryGeneratorModel

_CASES = {
    "piggott_2f": (
        "[Piggott 2F](https://github.com/mistral2e/Piggott_APSM_monitoring), read by K.-B. Kohler",
        "Fine readings, but the turns are inferred from the fill",
    ),
    "piggott_pmg_2001": (
        "Piggott, *PMG construction manual*, 2001",
        "The only load data, read off a graph. Gap and battery voltage are assumed, and the latter "
        "rules the two points near cut-in",
    ),
    "piggott_8ft_2003": (
        "Piggott, *How to build a wind turbine*, 2003",
        "Full geometry, but one stated figure for two builds. Five phases, from our one coil",
    ),
    "lowtechlab_1200": (
        "Low-tech Lab, *Éolienne 200 W*",
        "Second-hand, and the only single disc. Its mass may be that to buy",
    ),
    "otherpower_17ft": (
        "Otherpower's large machine of 2005",
        "Magnet thickness and grade are recalled; the agreement is partly luck",
    ),
    "otherpower_10ft": (
        "Bartmann and Fink, 10 ft machine",
        "Mostly recalled geometry: a plausibility check only",
    ),
    "fieldlines_disc_magnets": (
        "Amanda's machine with disc magnets, on Fieldlines",
        "One digit, and the coil is guessed",
    ),
}
_QUANTITIES = {
    "line_rms_v": "V between wires",
    "phase_rms_v": "V of a phase",
    "coil_rms_v": "V of a coil",
    "cut_in_rpm": "Cut-in rpm",
    "coil_mass_kg": "kg of a coil",
    "battery_power_w": "W into the battery",
    "line_harmonic_5": "5th harmonic",
    "line_harmonic_7": "7th harmonic",
}


def _machine_rows(shared):
    found = readings(shared)
    assert {each.case for each in found} == set(_CASES)
    for case, (name, weight) in _CASES.items():
        for index, each in enumerate(r for r in found if r.case == case):
            what = _QUANTITIES[each.quantity]
            what += f" at {each.rpm:.0f} rpm" if np.isfinite(each.rpm) else ""
            what += f", {each.variant.replace('_', ' ')}" if each.variant else ""
            figures = f"{each.value:.3g} | {each.calculated:.3g} | {100 * each.error:+.0f} %"
            yield f"| {'' if index else name} | {what} | {figures} | {'' if index else weight} |"


def section(shared, figures):
    made = t_preset()
    exact = "\n".join(
        f"| {label} | {value:.4g} | {getattr(made, name):.4g} |"
        for label, (name, value, _) in T_EXACT.items()
    )
    amps = BatteryGeneratorModel(SPICE_CIRCUIT).flow(np.array(list(SPICE_A), dtype=float)).current_a
    machines = "\n".join(_machine_rows(shared))
    return f"""## Alternator and circuit

OpenAFPM's preset for a 2.4 m machine (12 poles, 9 coils of 43 turns), beside a separate calculation
by the same methods on finer grids. That checks the arithmetic. The tests also hold the field to
magpylib's, and the inductance of a free coil to Wheeler's formula.

| Figure | Separate calculation | Program |
|---|---|---|
{exact}

The stepped bridge beside ngspice 39 with sharp diodes, for 0.09 V/rpm, 12 poles, 0.15 Ω and 0.5 mH
into 24 V, in amperes:

| rpm | {" | ".join(map(str, SPICE_A))} |
|---|{"---|" * len(SPICE_A)}
| ngspice | {" | ".join(f"{each:.4g}" for each in SPICE_A.values())} |
| Program | {" | ".join(f"{each:.4g}" for each in amps)} |

Machines that were built, from their drawings, with nothing tuned. Every one has sizes that had to
be assumed. They support volts per rpm to about 10 %, and from one machine the current to about
15 % away from cut-in. **Resistance, inductance, field, pull and temperature have been compared with
no measurement.**

| Machine | Reading | Given | Program | Error | Weight as evidence |
|---|---|---|---|---|---|
{machines}
"""
