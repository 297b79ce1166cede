"""Rotor, generator and hinged tail together, against a simulator and a published curve."""

import numpy as np
from matplotlib.figure import Figure

from tests.whole_machines import columns, ntua, ntua_errors, ntua_reference, swrt, swrt_at_12
from windesigner.analysis.chain import solve_steady
from windesigner.analysis.generator.working_points import working_points
from windesigner.files.project_file import load
from windesigner.model.paths import with_value
from windesigner.views.chart import PALETTE

FAST_TAIL_HOLDS_NM = 108  # worked out from FAST's fin force in the data's description
FAST_SLANT_DEG = 16  # its 8° of shaft tilt and 8° of upflow add up
CARVED = {"rotor.blade.finish": "well_carved"}
NTUA = {
    "Moulded finish, nothing fitted": {},
    "Well carved, as new designs are": CARVED,
    "Well carved, 0.6 times the self-orienting factor": {
        **CARVED,
        "head.self_orienting_factor": 0.6,
    },
    "Well carved, the rotor's own thrust": {**CARVED, "head.thrust_source": "working_point"},
}


def section(shared, figures):
    return f"## Whole machines\n\n{_swrt(shared)}\n{_ntua(shared, figures)}"


def _swrt(shared):
    folder = shared / "measured/swrt_fast"
    steady = columns(folder / "steady.csv")
    fast = {name: float(steady[name]) for name in steady.dtype.names}
    fast["tail_holds_nm"] = FAST_TAIL_HOLDS_NM
    full = swrt(shared)
    projects = (
        full,
        load(folder / "case.windproj"),
        with_value(full, "head.self_orienting_factor", 0.6),
    )
    found = [swrt_at_12(project) for project in projects]
    figures = {
        "rpm": ("Speed (rpm)", "3 %"),
        "electrical_w": ("Electrical power (W)", "5 %"),
        "thrust_n": ("Thrust (N)", "5 %"),
        "yaw_deg": ("Yaw (°)", ""),
        "tail_holds_nm": ("Tail's moment about the tower (Nm)", ""),
        "tail_stop_moment_nm": ("Moment on the low stop (Nm)", ""),
    }

    def cell(value, name):
        size = f"{abs(value):.1f}" if name == "yaw_deg" else f"{abs(value):.0f}"
        return size if value is fast[name] else f"{size} ({100 * (value / fast[name] - 1):+z.1f} %)"

    rows = "\n".join(
        f"| {label} | {cell(fast[name], name)} | {cell(found[0][name], name)} | {bound} "
        f"| {cell(found[1][name], name)} | {cell(found[2][name], name)} |"
        for name, (label, bound) in figures.items()
    )
    return f"""### NREL's Small Wind Research Turbine

A 5.8 m rotor with a hinged tail in a steady 12 m/s, **simulated** by FAST v7 (NREL and Windward
Engineering, Apache-2.0). OpenFAST's maintainers could not match that version's fin forces. Nothing
is fitted: shaft tilt, hinge position and the tail's mass and centre are FAST's inputs. The fin is a
square of the same area, and FAST's 8° of upflow is left out.

| | FAST | Calculated | Regression bound | Level shaft, plain hinge | \
0.6 times the self-orienting factor |
|---|---|---|---|---|---|
{rows}

**Speed, power and thrust agree within 1 % only because errors cancel.** Our yaw is too large, which
takes wind from the rotor. But ours does not feel FAST's {FAST_SLANT_DEG}° of tilt and upflow.
Held at FAST's own angles, it differs by more:

| Our rotor, held at | Speed | Electrical power | Thrust |
|---|---|---|---|
{_held_rows(full, fast)}

The yaw hides errors too. The tail holds too little and still the yaw is too large, so the vane's
force and the rotor's moment are both too small. Without the shaft's torque the yaw agrees better
and the tail's moment worse. The band's early edge mends most of that moment. The steady tail lifts
at {found[0]["lifts_m_s"]:.1f} m/s, and at that edge at {found[2]["lifts_m_s"]:.1f} m/s.
"""


def _held_rows(project, fast):
    """Our errors with the yaw taken from FAST, and with its wind's whole angle to the shaft."""
    results, wind = solve_steady(project), np.array([fast["wind_m_s"]])
    balance = results.furling.calculated.balance
    facing = np.cos(np.radians([fast["yaw_deg"], FAST_SLANT_DEG])).prod()
    angles_deg = {
        "FAST's yaw": fast["yaw_deg"],
        "FAST's yaw, tilt and upflow together": np.degrees(np.arccos(facing)),
    }
    rows = []
    for label, angle_deg in angles_deg.items():
        yaw = np.array([angle_deg])
        point = working_points(results.line.drive, wind, yaw)
        ct, _ = balance.rotor.force_coefficients(wind, yaw)
        thrust_n = ct * balance.rotor.area_m2 * balance.pressure_pa(wind)
        ours = {"rpm": point.rpm, "electrical_w": point.electrical_w, "thrust_n": thrust_n}
        errors = (f"{100 * (each.item() / fast[name] - 1):+z.1f} %" for name, each in ours.items())
        rows.append(f"| {label}, {angle_deg:.1f}° | {' | '.join(errors)} |")
    return "\n".join(rows)


def _ntua(shared, figures):
    wind, reference = ntua_reference(shared)
    figure = Figure(figsize=(7, 3.6), layout="constrained")
    axes, rows = figure.subplots(), []
    for (name, changes), colour in zip(NTUA.items(), PALETTE, strict=False):
        shaft_w = solve_steady(ntua(shared, **changes)).power_curve.shaft_w
        errors = " | ".join(f"{100 * each:+z.0f} %" for each in ntua_errors(shared, shaft_w))
        rows.append(
            f"| {name} | {errors} | {shaft_w.max():.0f} W at {wind[np.argmax(shaft_w)]:g} m/s |"
        )
        axes.plot(wind, shaft_w, color=colour, label=name)
    axes.plot(wind, reference, "ko", ms=4, label="Published")
    axes.set(xlabel="Wind speed V (m/s)", ylabel="Shaft power (W)", ylim=(0, 1500))
    axes.grid(alpha=0.3)
    axes.legend(fontsize=8)
    figure.savefig(figures / "ntua.png", dpi=110)
    table = "\n".join(rows)
    return f"""### A locally made 2.4 m machine

**Weak evidence.** The curve is figure 4 of Latoufis, Pazios, Chira, Korres and Hatziargyriou
(2018), read by pixel. The paper does not say whether it is measured or modelled, nor which machine
it is. The blade is assumed to be Hugh Piggott's of 2003, with OpenAFPM's tail and generator.
Energy is at the shaft, up to 16 m/s in a Rayleigh wind of 5 m/s. The published peak is
{reference.max():.0f} W at {wind[np.argmax(reference)]:g} m/s.

| Mean error in shaft power | 4 to 10 m/s | 10.5 to 16 m/s | Energy | Peak |
|---|---|---|---|---|
{table}

![Shaft power of the NTUA machine against wind speed](validation/ntua.png)

The finishes were chosen with this curve in view, so only the first row is a test. Beyond 10 m/s the
published curve lies inside the band, towards its early edge. A lighter tail or an earlier stall
would explain that as well as a smaller self-orienting moment does. With its own thrust, the rotor
is stalled by the generator and hardly furls.
"""
