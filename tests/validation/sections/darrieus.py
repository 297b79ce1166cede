"""Darrieus rotors against Wilson's closed form and four measured rotors."""

from dataclasses import replace

import numpy as np
from matplotlib.figure import Figure

from tests.darrieus_cases import measured_rotor, read_columns
from tests.validation.test_darrieus import CLOSED_FORM, REGRESSION_BOUNDS, ideal_solution
from windesigner.analysis.darrieus.checks import darrieus_curves
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_value
from windesigner.views.chart import PALETTE

ROTORS = {
    "sandia_17m": "Sandia 17 m, 46.7 rpm",
    "sandia_5m": "Sandia 5 m, 150 rpm",
    "unh_rm2": "UNH RM2, towed at 1 m/s",
    "unh_rvat": "UNH RVAT, towed at 1 m/s",
}
POLARS = ("Sandia's tables", "Built-in")


def section(shared, figures):
    cases = {
        name: [measured_rotor(shared, name, each) for each in (None, builtin_airfoil(airfoil))]
        for name, (airfoil, *_) in REGRESSION_BOUNDS.items()
    }
    _plot(cases, figures / "darrieus.png")
    worst = max(np.abs(np.subtract(ideal_solution(k), row)).max() for k, row in CLOSED_FORM.items())
    measured = "\n".join(
        _measured_row(name, which, pair[which]) for which in (0, 1) for name, pair in cases.items()
    )
    slow = "\n".join(
        _wilson_row(f"{label}, {method}", case)
        for label, corrected in zip(POLARS, cases["sandia_17m"], strict=True)
        for method, case in (("Wilson's theory", _plain(corrected)), ("corrected", corrected))
    )
    whole = ", ".join(f"{_unmended(pair[1]).rms_error():.3f}" for pair in cases.values())
    return f"""## Darrieus rotors

With ideal lift and no corrections the solver meets Wilson's closed form for a, a_F, a_R and Cp at
BcX/R = 0.4, 0.6 and 0.8 within {worst:.0e} (target 1e-4).

| Polars | Rotor | c/R | Cp max, measured | Cp max, corrected | rms error, Wilson's theory | \
rms error, corrected | Regression bound |
|---|---|---|---|---|---|---|---|
{measured}

![Measured and calculated Cp of four Darrieus rotors](validation/darrieus.png)

- **The corrected figures are partly calibration.** One set of constants serves all rotors. Those of
  dynamic stall, flow curvature and the end loss are published. But the bounds on the lagging angle,
  the way in which curvature enters lift and drag, and the two constants of the built-in polars'
  stall were [chosen](methods/darrieus.md#what-is-ours) with these four rotors in view, and no other
  rotor was at hand to test them on.
- **The last column is no target.** Most of those bounds sit just above the corrected errors, and
  only keep them from growing. So do the 0.03 and 0.07 for Wilson's theory on the Sandia rotors.
- With the corrections but without that earlier stall, the built-in polars are off by {whole}.
- Sandia's tables (Sheldahl and Klimas, SAND80-2114) are partly computed, were tuned on the 17 m
  rotor, and are unreliable at low Reynolds numbers. With them the RM2 still stalls too early.
- The built-in polars (NACA 0015 and 0021) still promise too much power below the best tip speed
  ratio, and Checks says so.
- The Sandia curves are digitised field data (Nellums and Worstell 1979; Sheldahl and others
  1980). Their blades, made of straight and circular pieces, are taken as parabolas, and as held at
  40 % of the chord, which OWENSAero.jl gives for the 5 m.
- The UNH rotors are straight-bladed and were towed in water (Bachant, Wosnik and others 2016,
  CC-BY-4.0), with about 10 % blockage that is not corrected. The NACA 0021 stands in for the RVAT's
  0020. Its chord is beyond the model, and Checks warns of it.
- {_struts(shared, cases["unh_rm2"][0])}

Wilson gives two figures for the 17 m rotor at 38.7 rpm, and puts its high Cp down to laminar flow
on the blades. The calculation does not reach it. Dynamic stall hides the peak of Kp, so at a fixed
speed the corrected power in a strong wind is too high.

| 38.7 rpm | Cp max | Kp at the stall peak |
|---|---|---|
| Measured | 0.46 | 0.0080 |
{slow}
"""


def _plain(case):
    return replace(case, project=with_value(case.project, "rotor.corrections", False))


def _unmended(case):
    """Polars that are not marked as estimates are taken as they stand."""
    return replace(case, project=with_value(case.project, "airfoils[0].estimated", False))


def _measured_row(name, which, case):
    cells = [POLARS[which], ROTORS[name], f"{resolve(case.project).darrieus.chord_ratio:.2f}"]
    figures = case.cp.max(), case.calculated().cp_max, _plain(case).rms_error(), case.rms_error()
    cells += [*(f"{each:.3f}" for each in figures), f"{REGRESSION_BOUNDS[name][1 + which]:g}"]
    return f"| {' | '.join(cells)} |"


def _wilson_row(label, case):
    project = with_value(case.project, "rotor.rpm", 38.7)
    curves = darrieus_curves(resolve(project), ())
    kp = f"{curves.kp_max:.4f}"
    if np.isnan(curves.kp_max):
        slow = darrieus_curves(resolve(project), (2.5,))
        kp = f"no peak; {slow.kp[0]:.4f} at λ = 2.5 and still rising"
    return f"| {label} | {curves.cp_max:.3f} | {kp} |"


def _struts(shared, case):
    rows = read_columns(shared / "measured" / "unh_rm2" / "measured_struts_only.csv")
    ratio, cp = float(rows["tsr"][-1]), rows["cp"][-1]
    calculated = darrieus_curves(resolve(case.project), (ratio,)).strut_cp[0]
    return (
        f"Towed without blades, the RM2's struts take {-cp:.3f} in Cp at λ = {ratio:.0f}. With the "
        f"section's drag of {case.project.rotor.struts.drag_coefficient} the model gives "
        f"{-calculated:.3f}."
    )


def _plot(cases, path):
    figure = Figure(figsize=(9, 6.4), layout="constrained")
    for axes, (name, pair) in zip(figure.subplots(2, 2).flat, cases.items(), strict=True):
        axes.plot(pair[0].tip_speed_ratio, pair[0].cp, "k.", label="Measured")
        for case, label, colour in zip(pair, POLARS, PALETTE, strict=False):
            ratios = tuple(np.linspace(0, 1.1 * case.tip_speed_ratio.max(), 50).tolist())
            for each, style, end in ((case, "-", ""), (_plain(case), ":", ", Wilson's theory")):
                cp = darrieus_curves(resolve(each.project), ratios).cp
                axes.plot(ratios, cp, style, color=colour, label=label + end)
        axes.set(title=ROTORS[name], xlabel="Tip speed ratio λ", ylabel="Power coefficient Cp")
        axes.grid(alpha=0.3)
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    figure.savefig(path, dpi=100)
