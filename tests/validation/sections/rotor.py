"""The horizontal-axis rotor against two wind-tunnel tests and Kragten's reports."""

import numpy as np
from matplotlib.figure import Figure

from tests.validation import measured_rotors as tunnel
from tests.validation import rotor_papers as papers
from tests.validation.measured_rotors import ntnu, phase_vi, rms_error
from windesigner.analysis.rotor.blade_checks import check_against_theory
from windesigner.analysis.rotor.blade_edits import scaled
from windesigner.analysis.rotor.curves import calculated_curves, horizontal_curves, low_speed_torque
from windesigner.files.examples import load_example
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_value, with_values
from windesigner.model.rotor import FINISH_DRAG

SETTINGS = {
    "Default": {},
    "Buhl's wake": {"rotor.wake_model": "buhl"},
    "Shen's tip correction": {"rotor.tip_correction": True},
    "Buhl and Shen": {"rotor.wake_model": "buhl", "rotor.tip_correction": True},
}


def _row(*cells):
    return "| " + " | ".join(cells) + " |"


def _plot(panels, path):
    figure = Figure(figsize=(10, 3.2), layout="constrained")
    for axes, (title, name, project, points) in zip(figure.subplots(1, 3), panels, strict=True):
        measured = project.analysis.tip_speed_ratios
        ratios = tuple(np.linspace(0, 1.05 * max(measured), 100).tolist())
        for label in ("Default", "Shen's tip correction"):
            curves = horizontal_curves(resolve(with_values(project, SETTINGS[label])), ratios)
            axes.plot(ratios, getattr(curves, name), label=label)
        axes.plot(measured, points, "ko", markersize=3, label="Measured")
        axes.set(title=title, xlabel="Tip speed ratio λ", ylabel=name.capitalize())
        axes.grid(alpha=0.3)
    figure.axes[0].legend()
    figure.savefig(path, dpi=100)


def _measured(shared, figures):
    cases = {"NREL Phase VI": phase_vi(shared), "NTNU Blind Test 1": ntnu(shared)}
    panels = [(title, "cp", *case) for title, case in cases.items()]
    thrust = ("NTNU Blind Test 1, thrust", "ct", ntnu(shared)[0], tunnel.ntnu_thrust(shared))
    _plot([*panels, thrust], figures / "rotor-measured.png")
    columns = [*cases.values(), ntnu(shared, None)]
    rows = [
        _row(label, *(f"{rms_error(with_values(p, changes), cp):.4f}" for p, cp in columns))
        for label, changes in SETTINGS.items()
    ]
    delayed = (
        rms_error(with_values(p, {"airfoils[0].stall_delay": True}), cp) for p, cp in columns[1:]
    )
    rows.append(_row("Stall delay", "already in its polars", *(f"{e:.4f}" for e in delayed)))
    lines = "\n".join(rows)
    return f"""Root mean square error in Cp against two wind-tunnel tests:

| Settings | Phase VI | NTNU, polar at Re 100,000 | NTNU, four polars |
|---|---|---|---|
{lines}
| CCBlade (WISDEM 4.2.9, 40 elements), quoted | 0.0063 | 0.035 | |

![Calculated and measured Cp and Ct](validation/rotor-measured.png)

Phase VI (Hand and others, NREL, 10 m) uses the AeroDyn blade and polars, from 7 to 25 m/s. The
NTNU rotor (Krogstad and Eriksen, 0.9 m) starts at r = 55 mm, with the polars that Bartl and others
measured. Its Cp is not corrected for 12 % of blockage, so a free-air calculation should read low
near runaway, and a setting that fits better there need not be truer in the open.

Both the way that tip loss enters Wilson's line and the swirl equation were chosen with these two
rotors in view, so the default's figures are not a blind test. The choice matters: two other forms
give 0.053 and 0.049 on the NTNU rotor with one polar. The tests' 0.008 for Phase VI, 0.046 for the
NTNU rotor and 15 % for the thrust below are regression bounds."""


def _over(found, measured):
    return [f"{100 * share:+z.0f} %" for share in np.atleast_1d(found / measured - 1)]


def _table(*rows):
    head, *body = (_row(*row) for row in rows)
    return "\n".join([head, "|" + "---|" * len(rows[0]), *body])


def _loads(shared):
    wind, thrust, found = tunnel.phase_vi_thrust(shared)
    _, moment, shown, summed = tunnel.phase_vi_root_moment(shared)
    nrel = _table(
        ("Phase VI, wind in m/s", *(f"{each:.0f}" for each in wind)),
        ("Measured thrust, N", *(f"{each:.0f}" for each in thrust)),
        ("Calculated", *_over(found, thrust)),
        ("Measured root moment, Nm", *(f"{each:.0f}" for each in moment)),
        ("As the loads table has it", *_over(shown, moment)),
        ("Summed over the blade elements", *_over(summed, moment)),
    )
    project, ct = ntnu(shared, None)[0], tunnel.ntnu_thrust(shared)
    ratios, unloaded = np.array(project.analysis.tip_speed_ratios), tunnel.ntnu_unloaded(shared)
    at = [int(np.abs(ratios - wanted).argmin()) for wanted in (2, 4, 6, 8, 11.5)]
    rows = [
        ("NTNU, four polars", *(f"Ct at λ {each:.1f}" for each in ratios[at]), "Unloaded λ"),
        ("Measured", *(f"{each:.2f}" for each in ct[at]), f"{unloaded:.1f}"),
    ]
    for label, changes in SETTINGS.items():
        curves = calculated_curves(resolve(with_values(project, changes)))
        thrusts = _over(curves.ct_at(ratios[at], 10.0), ct[at])
        rows.append((label, *thrusts, *_over(curves.runaway_tip_speed_ratio, unloaded)))
    open_ratio, open_ct, _ = tunnel.ntnu_in_the_open(shared)
    curves = calculated_curves(resolve(project))
    calculated, fast = curves.ct_at(open_ratio, 10.0), ratios > 4
    short = 100 * (1 - calculated / open_ct)[fast]
    least, most = short.min(), short.max()
    open_unloaded = float(np.interp(unloaded, ratios, open_ratio / ratios)) * unloaded
    corrected = _table(
        ("In the open", *(f"Ct at λ {each:.1f}" for each in open_ratio[at]), "Unloaded λ"),
        ("Measured, corrected", *(f"{each:.2f}" for each in open_ct[at]), f"{open_unloaded:.1f}"),
        (
            "Default",
            *_over(calculated[at], open_ct[at]),
            *_over(curves.runaway_tip_speed_ratio, open_unloaded),
        ),
    )
    return f"""### Thrust, root moment and unloaded speed

{nrel}

The thrust was summed from five rows of pressure taps, not weighed. The moment is out of the rotor
plane, on one blade at r = 0.432 m. The loads table spreads the thrust evenly over the disc, which
overstates it. Neither figure allows for centrifugal relief.

{_table(*rows)}

The tunnel's blockage of 12 % raises both. Barnsley and Wellicome's correction for a closed tunnel
takes it out, in the form of Ross and Polagye (Renewable Energy, 2020), as A. Hunt's open code gives
it; the papers were not at hand.

{corrected}

**From λ = 4 up, the thrust is then {least:.0f} to {most:.0f} % low.** The correction rests on
momentum theory, which is strained as Ct nears 1. The stalled rotor stays a third low, which
blockage does not explain; the calculation leaves out the hub and the round blade roots. So do not
take the calculated thrust as an upper bound."""


def _winds_and_finish(shared):
    small = with_value(scaled(load_example("wooden-2.4"), 1.2), "rotor.blade.finish", "moulded")
    curves = horizontal_curves(resolve(small), ())
    winds = (2.5, 3.5, 5.5, 10.0, 30.0)
    whole = [
        calculated_curves(resolve(with_value(small, "analysis.wind_speed_m_s", wind)))
        for wind in winds
    ]
    by_wind = _table(
        ("Wind, m/s", *(f"{wind:g}" for wind in winds)),
        ("Cp max, solved in that wind", *(f"{each.cp_max:.3f}" for each in whole)),
        ("As used", *(f"{curves.in_wind(wind).cp_max:.3f}" for wind in winds)),
        ("Unloaded λ, solved in that wind", *(f"{c.runaway_tip_speed_ratio:.1f}" for c in whole)),
        ("As used", *(f"{each:.1f}" for each in curves.runaway_at(winds))),
    )
    found = {finish: tunnel.ntua_ratios(shared, finish) for finish in FINISH_DRAG}
    finishes = _table(
        ("Finish", "Added to Cd", "Mean error in Cp", "At 4 m/s", "At 9 m/s"),
        *(
            (
                finish.replace("_", " ").capitalize(),
                f"{FINISH_DRAG[finish]:g}",
                *_over(np.array([ratios.mean(), ratios[0], ratios[-1]]), 1),
            )
            for finish, ratios in found.items()
        ),
    )
    return f"""### Other winds, and the finish

The curves for other winds are interpolated. For wooden-2.4, moulded and scaled to 1.2 m, against
a full calculation of our own:

{by_wind}

A hand-carved rotor, from the curve of Latoufis and others (NTUA, 2018), at its tip speed ratios
from 4 to 9 m/s, with no yaw:

{finishes}

**This is weak evidence.** The paper does not say whether the curve was measured, nor of which
machine; we take it for Piggott's 2.4 m with NACA 4412 sections. The allowances were not fitted to
it, and none gives the curve's shape."""


def _pipe():
    rows = [("Entered as a pipe blade", "Cp max", "At λ", "Unloaded λ")]
    rows += [
        (name, *_peak(papers.as_pipe(p), printed)) for name, (p, *printed) in papers.PEAKS.items()
    ]
    errors = [papers.arc_lift(*point) / lift - 1 for *point, lift in papers.PLATE_LIFT]
    return f"""### Pipe blades

**No pipe rotor, and no arc that is thick or has over 12.5 % camber, has been compared with a
measurement.** Thin arcs differ by {100 * min(errors):+.0f} to {100 * max(errors):+.0f} % from the \
six lifts in KD 617 table 2, to which they
were not fitted. Kragten's rotors take the sheets' drag allowance here too:

{_table(*rows)}"""


def _peak(project, printed):
    curves = horizontal_curves(resolve(project), ())
    found = curves.cp_max, curves.best_tip_speed_ratio, curves.runaway_tip_speed_ratio
    pairs = zip(found, printed, (3, 1, 1), strict=True)
    return [f"{own:.{places}f} ({given})" for own, given, places in pairs]


def _papers():
    rows = [_row(name, *_peak(p, printed)) for name, (p, *printed) in papers.PEAKS.items()]
    theory, table = check_against_theory(resolve(papers.VIRYA_2_02), 6), papers.KD_617
    blade = theory.stations
    gaps = {
        name: np.abs(values[::-1] - table[name]).max()
        for name, values in (
            ("chord_mm", 1000 * blade.chord_m),
            ("drawn_angle_deg", blade.twist_deg),
            ("cl", theory.cl),
            ("theory_angle_deg", theory.blade_angle_deg),
        )
    }
    torque = ", ".join(
        f"{cq:.4f}"
        for cq in low_speed_torque(resolve(papers.VIRYA_1_8D_AS_PRINTED), np.arange(3.0)).cq
    )
    printed = ", ".join(f"{cq:.4f}" for cq in papers.KD_97_CQ)
    lines = "\n".join(rows)
    return f"""### Kragten's reports

His sheet rotors, with his estimates in brackets. They guided the plates' drag
allowance, so this is calibration and not validation.

| Rotor | Cp max | At λ | Unloaded λ |
|---|---|---|---|
{lines}

| Printed table | Largest difference |
|---|---|
| KD 617 table 1, chord | {gaps["chord_mm"]:.2f} mm |
| KD 617 table 1, blade angle read off a drawing | {gaps["drawn_angle_deg"]:.1f}° |
| KD 617 table 2, lift coefficient | {gaps["cl"]:.3f} |
| KD 617 table 2, theoretical blade angle (he reads the nearest plate; we interpolate) | \
{gaps["theory_angle_deg"]:.1f}° |

The plates' lift was fitted through the points of table 2, so the last line only guards against
regression.

With KD 97's own lift and drag readings, Cq at λ 0, 1 and 2 is {torque};
the report's sections add up to {printed}."""


def section(shared, figures):
    parts = (
        _measured(shared, figures),
        _loads(shared),
        _winds_and_finish(shared),
        _papers(),
        _pipe(),
    )
    return "\n\n".join(["## Horizontal-axis rotor", *parts]) + "\n"
