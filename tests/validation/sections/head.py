"""The furling head against KD 213's calculation and closed forms."""

import math

import numpy as np
from matplotlib.figure import Figure

from tests.analysis.head.test_hinged_tail import PLAIN, starting_normal_wind
from tests.head_cases import EXACT_ROOTS, PRINTED_YAW, TABLE_1, example, starts_m_s, virya, wooden
from windesigner.analysis.head.furling import analyse_furling
from windesigner.analysis.head.sizing import size_head
from windesigner.machine.machine import resolve
from windesigner.views.chart import PALETTE

MODELS = {"kd213": "KD 213 model", "continuous": "Continuous model"}


def section(shared, figures):
    winds = sorted(EXACT_ROOTS.keys() | PRINTED_YAW.keys())
    solved = {model: analyse_furling(resolve(virya(winds, model=model))) for model in MODELS}
    yaw = {model: dict(zip(winds, each.yaw_deg, strict=True)) for model, each in solved.items()}
    _plot(solved, figures / "furling.png")
    bridged = solved["kd213"].calculated.is_bridged
    rows = "\n".join(
        f"| {wind:.3g} | {PRINTED_YAW.get(wind, '')} | {EXACT_ROOTS.get(wind, '')} "
        f"| {yaw['kd213'][wind]:z.1f}{' (bridged)' if bridged(np.array(wind)) else ''} "
        f"| {yaw['continuous'][wind]:z.1f} |"
        for wind in winds
    )
    from_roots = max(abs(yaw["kd213"][wind] - root) for wind, root in EXACT_ROOTS.items())
    from_table = max(abs(yaw["continuous"][wind] - value) for wind, value in PRINTED_YAW.items())
    rotor = solved["kd213"].calculated.balance.rotor
    parts = rotor.moment_coefficients(np.array(10.0), TABLE_1[:, 0])
    printed = parts.thrust, parts.side_force, parts.self_orienting, parts.total
    from_table_1 = np.abs(np.column_stack(printed) - TABLE_1[:, 1:]).max()
    sized = size_head(virya(), "side_vane", 10, yaw_deg=39, stock=False, keep_dimensions=True)
    thickness_mm = 1000 * sized.vane_thickness_m
    tail = analyse_furling(resolve(wooden(**PLAIN))).calculated
    tail_start = starts_m_s(tail) * math.cos(math.radians(tail.light_air_yaw_deg))
    sheet_rated = analyse_furling(resolve(example("virya-2.02"))).calculated.rated_wind_m_s
    return f"""## Furling

These compare one calculation with another. No measured δ-V curve was at hand for any head.

| Wind (m/s) | δ in KD 213 (°) | Root of its equations | KD 213 model | Continuous model |
|---|---|---|---|---|
{rows}

![Yaw of the VIRYA-4.2 against wind speed](validation/furling.png)

| Check on the VIRYA-4.2 | Found | Target |
|---|---|---|
| KD 213 model from the roots, at worst | {from_roots:.2f}° | 0.1° |
| Continuous model from the paper's curve, at worst | {from_table:.1f}° | 3°, a regression bound |
| Moment coefficients from table 1, at worst | {from_table_1:.6f} | its rounding |
| Plywood sized for δ = 39° at 10 m/s | {thickness_mm:.2f} mm | 9 mm ± 15 % |

- Table 1 is printed to five places from a rounded constant and rounded columns, so its last
  digit can differ by one.
- KD 617 puts the furling wind of a 1 mm stainless vane at about 11 m/s. On a head of the
  VIRYA-4.2's proportions, the `virya-2.02` example gives {sheet_rated:.1f} m/s.
- The inclined-hinge tail, with thrust as the rotor's only moment, leaves its stop at a normal wind
  of {tail_start:.3f} m/s; the closed form gives {starting_normal_wind(20):.3f} m/s.
"""


def _plot(solved, path):
    figure = Figure(figsize=(7, 3.6), layout="constrained")
    axes = figure.subplots()
    for (model, furling), colour in zip(solved.items(), PALETTE[1::-1], strict=True):
        curve = furling.calculated.curve
        axes.plot(curve.wind_m_s, curve.yaw_deg, color=colour, label=MODELS[model])
    axes.plot(PRINTED_YAW.keys(), PRINTED_YAW.values(), "ko", ms=4, label="Printed in KD 213")
    axes.set(xlabel="Wind speed V (m/s)", ylabel="Yaw angle δ (°)", xlim=(0, 40))
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(path, dpi=110)
