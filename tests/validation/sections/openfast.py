"""The runs in time against OpenFAST."""

import numpy as np
from matplotlib.figure import Figure

from tests.validation import openfast_cases as cases
from tests.validation.openfast_cases import TAIL, VANE, WINDS, ours, theirs
from windesigner.views.chart import PALETTE

NAMES = {TAIL: "Tail", VANE: "Side vane"}
HEADING = """| Mean yaw ° | Its scatter ° | Peak thrust N | Gyroscopic Nm | Whole shaft Nm |
|---|---|---|---|---|---|"""
MANY = range(1, 21)


def section(shared, figures):
    pairs = {(m, v): (ours(shared, m, v), theirs(shared, m, v)) for m in NAMES for v in WINDS}
    tail, vane = (np.concatenate([pairs[m, v] for v in WINDS], axis=1) for m in NAMES)
    gap, off = tail[0, :, 0] - tail[1, :, 0], 100 * (tail[0] / tail[1] - 1)
    spans = [f"{each.min():+z.0f} to {each.max():+z.0f} %" for each in off.T]
    times = vane[0, :, 2] / vane[1, :, 2]
    times = f"{times.min():.2f} to {times.max():.2f}"
    uniform = "\n".join(_row(f"{NAMES[m]}, {v} m/s", *pair) for (m, v), pair in pairs.items())
    others = [
        _row(
            f"Side vane, 16 m/s, {each} × the friction",
            ours(shared, VANE, 16, (1,), friction=each),
            theirs(shared, VANE, 16, f"skew_friction_x{each}"),
        )
        for each in (3, 10)
    ]
    uneven = {m: ours(shared, m, 21, MANY, uneven=True) for m in NAMES}
    others += [
        _row(
            f"{NAMES[m]}, 21 m/s, uneven wind", uneven[m], theirs(shared, m, 21, "skew_full_field")
        )
        for m in NAMES
    ]
    others = "\n".join(others)
    highest = " and ".join(f"{each[:, 2].max():.0f}" for each in uneven.values())
    doubts = "\n".join(
        f"| {NAMES[m]}, {v} m/s, {words} | {' | '.join(_cells(theirs(shared, m, v, model)))} |"
        for m, v in ((TAIL, 21), (VANE, 16))
        for model, words in (
            ("default", "AeroDyn's default"),
            ("skew", "skewed wake, as above"),
            ("weak_skew", "a third of that skew"),
        )
    )
    yaws = (30, 45, 60, 70, 80, 90, 105, 120)
    damping = np.array([cases.yaw_damping_nms(shared, yaw) for yaw in yaws])
    _plot(shared, yaws, damping, figures / "openfast.png")
    return f"""## Furling in turbulence, against OpenFAST

Two 2.4 m machines were run in OpenFAST 4.1.2 for two minutes, with three seeds in each of three
winds. Both programs have the same uniform wind, rigid blades, masses, generator and constant
frictions. AeroDyn has Glauert's momentum balance and the skewed wake of Pitt and Peters. These are
simulations, not measurements.

| In each of nine runs | Ours beside OpenFAST's | Target |
|---|---|---|
| The tail's mean yaw | {gap.min():+.1f} to {gap.max():+.1f}° | 4° |
| Its scatter | {spans[1]} | 25 % |
| Its peak thrust | {spans[2]} | 30 % |
| Its peak gyroscopic moment | {spans[3]} | 40 % |
| The side vane's peak thrust, as it hunts | {times} times | A factor of 2 |

Means over the seeds, as ours / OpenFAST's:

| Run {HEADING}
{uniform}
{others}

The rows with more friction are one seed. An uneven wind is ours over {len(MANY)} seeds, beside
TurbSim's full field over three for the tail and one for the side vane. Our highest thrusts there
are {highest} N. **The moments can read a quarter low in an uneven wind**: ours only
tilts across the disc and has no upward part, and our shaft's moment is a mean over a turn.

![A held rotor's loads against the yaw, and two runs](validation/openfast.png)

**This is not a blind test.** No constant is fitted, but the form of the model was chosen with these
runs in view. Earlier forms missed the targets. With a self-orienting moment that followed the
thrust but not the stall, the tail's peak thrust in 21 m/s was about 55 % high. With Kragten's side
force added to that of the blade elements, which counts it twice, its mean yaw was 5 to 7° high.

**OpenFAST is itself in doubt**, most of all in the yaw moment at the hub, which decides furling.
At 45° and 556 rpm that is 55 Nm with AeroDyn's default, 27 with the skewed wake and 10 with a free
vortex wake; Kragten's is 14. A third of the skew matches the vortex wake. OpenFAST alone:

| Run {HEADING}
{doubts}

So the choice of wake moves OpenFAST by more than we differ from it. In the vortex wake the side
vane turns right round in 16 m/s. OpenFAST's fin also feels no wake, which was imitated by scaling
it, and no flow along its span, so its side vane is wrong below about 35° of yaw. Hunting is
chaotic: only its statistics can agree.
"""


def _cells(figures):
    return [f"{each:.{int(index < 2)}f}" for index, each in enumerate(figures.mean(axis=0))]


def _row(name, found, given):
    pairs = (f"{a} / {b}" for a, b in zip(_cells(found), _cells(given), strict=True))
    return f"| {name} | {' | '.join(pairs)} |"


def _plot(shared, yaws, damping, path):
    figure = Figure(figsize=(8, 7.5), layout="constrained")
    top, bottom = figure.subfigures(2)
    top.suptitle("A rotor held at 300 rpm in 16 m/s", size="medium")
    yaw, found, given = cases.held_rotor(shared, "skew", 300)
    curves = [(yaw, found[:, i], given[:, i]) for i in range(3)] + [(yaws, *damping.T)]
    labels = "Thrust (N)", "Torque (Nm)", "Tilting moment (Nm)", "Yaw damping (Nms)"
    for axes, (x, mine, other), label in zip(top.subplots(2, 2).flat, curves, labels, strict=True):
        axes.plot(x, other, "k.-", label="OpenFAST")
        axes.plot(x, mine, ".-", color=PALETTE[0], label="Ours")
        axes.set(xlabel="Yaw (°)", ylabel=label)
    top.axes[0].legend()
    for axes, (machine, name) in zip(bottom.subplots(2, sharex=True), NAMES.items(), strict=True):
        given = cases.rows(shared, f"{machine}_21ms_seed1_skew.csv")
        run = cases.run_of(shared, machine, 21, 1)
        axes.plot(*([row[key] for row in given] for key in ("time_s", "yaw_deg")), "k", lw=0.8)
        axes.plot(run.time_s, run.yaw_deg, color=PALETTE[0], lw=0.8)
        axes.set(ylabel=f"{name}: yaw (°)")
    axes.set(xlabel="Time in turbulence at 21 m/s (s)")
    for axes in figure.axes:
        axes.grid(alpha=0.3)
    figure.savefig(path, dpi=110)
