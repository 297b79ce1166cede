"""The runs in time against the steady solution, closed forms and NREL's FAST."""

from unittest.mock import patch

import numpy as np
from matplotlib.figure import Figure

from tests import gusts_cases as cases
from windesigner.views.chart import PALETTE

PLOTTED = {"yaw_deg": "Yaw (°)", "rpm": "Rotor speed (rpm)", "thrust_n": "Thrust (N)"}
PEAKS = ("rpm", "thrust_n", "yaw_deg", "yaw_rate_deg_s")
SETTLED_M_S = (6, 8, 10, 12, 16, 20, 25)


def section(shared, figures):
    settling = np.abs(
        [
            cases.settling_errors(
                cases.rig_of(cases.design(kind, changes), steady_forces=True), wind
            )
            for kind in cases.HEADS
            for changes, wind in cases.SETTLING
        ]
    ).max(axis=0)
    halving = max(
        cases.halving_change(cases.design(kind, cases.OWN), event)
        for kind in cases.HEADS
        for event in cases.HALVED
    )
    vane, head = cases.vane_periods_s(), cases.head_periods_s()
    projects = cases.swrt_projects(shared)
    found = {
        (name, label): cases.against_fast(shared, project, name)
        for name in cases.FAST_RUNS
        for label, project in projects.items()
    }
    _plot(found, figures / "gusts.png")
    rigid = " and ".join(f"{each:.1f}°" for each in _rigid_yaw_errors(shared, projects))
    return f"""## Gusts

No measurement of a small machine in a gust was at hand. These check the calculation against itself,
against closed forms, and against another simulator.

| Check | Found | Target |
|---|---|---|
| Settled yaw with the steady forces, worst of 12 cases | {settling[0]:.2f}° | 0.5° |
| Settled speed, likewise | {100 * settling[1]:.2f} % | 1 % |
| Period of a hanging vane | {vane[0]:.3f} s | {vane[1]:.3f} s |
| Period of a free head | {head[0]:.3f} s | {head[1]:.3f} s |
| Change of a peak with half the step, worst of 9 runs | {100 * halving:.2f} % | 1 % |

With all its forces, a furled machine settles away from the steady curves, which know only V·cos δ.
In yaw and in speed:

| Wind, m/s | {" | ".join(map(str, SETTLED_M_S))} |
|---|{"---|" * len(SETTLED_M_S)}
{_gaps("side vane")}
{_gaps("hinged tail")}

NREL's 5.8 m Small Wind Research Turbine, as FAST v7 simulates it, is run here with FAST's three
inertias and, like it, no friction about the tower. The tests' 4° rms in yaw and, with the tilt, 7 %
rms in speed are regression bounds.

| Event | Model | Yaw rms ° | Speed rms % | Top rpm | Top thrust N | Top yaw ° | Top rate °/s |
|---|---|---|---|---|---|---|---|
{_rows(found)}

![Our runs and FAST's in a gust and a direction change](validation/gusts.png)

- No constant is fitted to these runs, but they guided the choice of model: with rigid blades the
  direction change is {rigid} rms off, so the blades' flapping was added to the yaw
  damping. The blades that flap here are solid wood of the same shape, not FAST's.
- The gust's peaks come out high. FAST's rotor has 16° of tilt and upflow and blades that bend, and
  ours has neither; how much of the difference that explains is not tested.
- FAST's maintainers doubt the tail's forces in this version.
"""


def _gaps(kind):
    gaps = (cases.steady_gaps(kind, wind) for wind in SETTLED_M_S)
    cells = " | ".join(f"{yaw:+z.1f}°, {100 * speed:+z.0f} %" for yaw, speed in gaps)
    return f"| {kind.capitalize()} | {cells} |"


def _rows(found):
    def peaks(curves):
        digits = (1 if key.startswith("yaw") else 0 for key in PEAKS)
        return " | ".join(
            f"{np.abs(curves[k]).max():.{d}f}" for k, d in zip(PEAKS, digits, strict=True)
        )

    rows = {}
    for (name, label), (run, fast, yaw_deg, speed) in found.items():
        event = cases.FAST_RUNS[name]
        rows[name] = f"| {event} | FAST | | | {peaks(fast)} |"
        errors = f"{yaw_deg:.1f} | {100 * speed:.1f}"
        rows[name, label] = f"| {event} | Ours, {label} | {errors} | {peaks(vars(run))} |"
    return "\n".join(rows.values())


def _rigid_yaw_errors(shared, projects):
    cases.rig_of.cache_clear()
    with patch("windesigner.analysis.gusts.yawed_tables.flap_mode", return_value=None):
        errors = [cases.against_fast(shared, p, "direction_change")[2] for p in projects.values()]
    cases.rig_of.cache_clear()
    return errors


def _plot(found, path):
    figure = Figure(figsize=(7, 6), layout="constrained")
    grid = figure.subplots(len(PLOTTED), len(cases.FAST_RUNS), sharex=True)
    for column, (name, title) in zip(grid.T, cases.FAST_RUNS.items(), strict=True):
        ours = {label: each for (event, label), each in found.items() if event == name}
        for axes, (key, words) in zip(column, PLOTTED.items(), strict=True):
            fast = next(iter(ours.values()))[1]
            axes.plot(fast["time_s"], fast[key], "k", label="FAST")
            for (label, (run, *_)), colour in zip(ours.items(), PALETTE, strict=False):
                axes.plot(run.time_s, getattr(run, key), color=colour, label=f"Ours, {label}")
            axes.set(ylabel=words)
            axes.grid(alpha=0.3)
        column[0].set(title=title)
        column[-1].set(xlabel="Time (s)")
    figure.legend(*grid[0, 0].get_legend_handles_labels(), loc="outside lower center", ncols=3)
    figure.savefig(path, dpi=110)
