"""The figures of a Darrieus rotor, laid out to be checked by hand."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.darrieus.checks import DarrieusChecks
from windesigner.analysis.darrieus.flow import DarrieusCurves, Turn
from windesigner.analysis.darrieus.loads import DarrieusLoads
from windesigner.analysis.darrieus.spin import SpinDrag
from windesigner.analysis.results import Results
from windesigner.machine.darrieus import Darrieus
from windesigner.physics.arrays import Floats
from windesigner.text.quantities import Quantity as Q
from windesigner.views.darrieus.turn import chosen_turn, conditions
from windesigner.views.head.load_tables import braking_table
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value

_EVERY_TEN_DEGREES = slice(2, None, 5)
_CORRECTED = (
    " Cl and Cd include the corrections, and α is the angle before them. The inductions are "
    "averaged over the chord's arc, so the second check is only near, and least so at a stall."
)


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    asked, whole, checks, loads = results.rotor, results.curves, results.rotor_checks, results.loads
    if checks is None:
        return
    assert isinstance(asked, DarrieusCurves) and isinstance(whole, DarrieusCurves)
    assert isinstance(checks, DarrieusChecks) and isinstance(loads, DarrieusLoads | None)
    turn = chosen_turn(results, selection)
    yield _tubes(turn, results.machine.darrieus)
    yield _summary(whole, results.machine.darrieus, turn, checks.starting_wind_m_s)
    yield _curves(asked)
    if loads:
        yield _loads(loads)
        if loads.braking:
            yield braking_table(loads.braking)
    if checks.spin_test:
        yield _spin_test(checks.spin_test)


def _summary(curves: DarrieusCurves, rotor: Darrieus, turn: Turn, start: float) -> Table:
    pieces = rotor.layout.elements
    solidity = rotor.blades * float(pieces.chord_m @ pieces.length_m) / curves.swept_area_m2
    torque_nm, thrust_n = turn.rotor_torque_nm, turn.rotor_thrust_n
    figures = {
        "Swept area A": Value(curves.swept_area_m2, Q.AREA),
        "Blade length, along its curve": Value(rotor.curve.length_m, Q.SIZE),
        "Solidity, blade area over A": Value(solidity, Q.NUMBER, 3),
        "Chord over radius": Value(rotor.chord_ratio, Q.NUMBER, 3),
        "Highest power coefficient Cp": Value(curves.cp_max, Q.NUMBER, 3),
        "Best tip speed ratio": Value(curves.best_tip_speed_ratio, Q.NUMBER, 3),
        "Unloaded tip speed ratio": Value(curves.runaway_tip_speed_ratio, Q.NUMBER, 3),
        "Kp at the stall peak": Value(curves.kp_max, Q.NUMBER, 3),
        "Starts by itself from": Value(start if np.isfinite(start) else np.nan, Q.WIND_SPEED, 2),
        "Mass of all that turns": Value(rotor.structure.body.mass_kg, Q.MASS, 3),
        "Mean torque *": Value(float(torque_nm.mean()), Q.MOMENT, 3),
        "Highest torque *": Value(float(torque_nm.max()), Q.MOMENT, 3),
        "Lowest torque *": Value(float(torque_nm.min()), Q.MOMENT, 3),
        "Mean thrust *": Value(float(thrust_n.mean()), Q.FORCE, 3),
        "Highest thrust *": Value(float(thrust_n.max()), Q.FORCE, 3),
    }
    columns = (Column("Figure", list(figures)), Column("Value", list(figures.values())))
    return Table("darrieus_summary", "Darrieus rotor", columns, f"* At {conditions(turn)}.")


def _loads(loads: DarrieusLoads) -> Table:
    wind = loads.wind_speed_m_s
    rows = (wind > 0) & ((wind % 5 == 0) | (wind == wind[-1]))
    return Table(
        "darrieus_storm",
        "Speed and thrust up to the storm",
        (
            Column("Wind V", wind[rows], Q.WIND_SPEED, 1),
            Column("Speed, loaded", loads.rpm[rows], Q.RPM, 0),
            Column("Speed, free", loads.free_rpm[rows], Q.RPM, 0),
            Column("Mean thrust, loaded", loads.thrust_n[rows], Q.FORCE, 0),
            Column("Peak thrust, loaded", loads.peak_thrust_n[rows], Q.FORCE, 0),
            Column("Peak thrust, free", loads.free_peak_thrust_n[rows], Q.FORCE, 0),
            Column("Thrust, stopped", loads.stopped_thrust_n[rows], Q.FORCE, 0),
        ),
        "A peak is the greatest within a turn, and a stopped rotor stands in its worst position. "
        "The drag of the shaft is left out.",
    )


def _curves(curves: DarrieusCurves) -> Table:
    return Table(
        "darrieus_curves",
        "Rotor curves",
        (
            Column("λ", curves.tip_speed_ratio, Q.NUMBER),
            Column("Wind V", curves.wind_speed_m_s, Q.WIND_SPEED, 1),
            Column("Cp", curves.cp, Q.NUMBER, 4),
            Column("Cq", curves.cq, Q.NUMBER, 4),
            Column("Ct", curves.ct, Q.NUMBER, 3),
            Column("Kp", curves.kp, Q.NUMBER, 5),
            Column("Cp of struts", curves.strut_cp, Q.NUMBER, 4),
            Column("Turbulent", curves.turbulent_share, Q.FRACTION, 0),
            Column("Blocked", curves.blocked_share, Q.FRACTION, 0),
            Column("Failed", curves.failed_share, Q.FRACTION, 1),
        ),
        "P = Cp·½ρV³A = Kp·½ρ(ΩR)³A, and Cq = Cp/λ. The last three columns are the shares of the "
        "swept area whose tubes use the turbulent-state line, leave no wind for the rear blade, or "
        "have no solution.",
    )


def _tubes(turn: Turn, rotor: Darrieus) -> Table:
    flow, tubes = turn.sections, turn.sections.induction
    count = tubes.wake.shape[-1]

    def front(values: Floats) -> Floats:
        return values[0, 0, :count][_EVERY_TEN_DEGREES]

    def rear(values: Floats) -> Floats:
        return values[0, 0, count:][::-1][_EVERY_TEN_DEGREES]

    states = np.select(
        [tubes.failed, tubes.blocked, tubes.turbulent], ["failed", "blocked", "turbulent"], ""
    )
    return Table(
        "darrieus_tubes",
        "Streamtubes at mid-height",
        (
            Column("θ", flow.azimuth_deg[:count][_EVERY_TEN_DEGREES], Q.ANGLE, 0),
            Column("a", front(tubes.wake), Q.NUMBER, 4),
            Column("aF", front(tubes.front), Q.NUMBER, 4),
            Column("aR", front(tubes.rear), Q.NUMBER, 4),
            *(
                column
                for name, side in (("front", front), ("rear", rear))
                for column in (
                    Column(f"W/V {name}", side(flow.speed), Q.NUMBER, 3),
                    Column(f"α {name}", side(flow.alpha_deg), Q.ANGLE),
                    Column(f"Re {name}", side(flow.reynolds), Q.REYNOLDS, 0),
                    Column(f"Cl {name}", side(flow.cl), Q.NUMBER, 3),
                    Column(f"Cd {name}", side(flow.cd), Q.NUMBER, 4),
                )
            ),
            Column("State", states[0, 0, _EVERY_TEN_DEGREES].tolist()),
        ),
        f"At {conditions(turn)}. Check: aR − aF = a, and a(1 − a) = Bcλ/(8πR) × (Cl·W/V at the "
        "front − Cl·W/V at the rear). In a turbulent tube the left side is 0.1444 + 0.24a."
        + (_CORRECTED if rotor.spec.corrections else ""),
    )


def _spin_test(test: SpinDrag) -> Table:
    return Table(
        "darrieus_spin_test",
        "Still-air test",
        (
            Column("Rotor speed", test.rpm, Q.RPM, 1),
            Column("Shaft power", test.power_w, Q.POWER),
            Column("Of it, friction", test.friction_w, Q.POWER),
            Column("Re at mid-height", test.reynolds, Q.REYNOLDS, 0),
            Column("CD0 measured", test.measured_cd0, Q.NUMBER, 4),
            Column("CD0 by the polar", test.polar_cd0, Q.NUMBER, 4),
        ),
        "CD0 = P/(½ρ·B·Ω³·∫c·r³ ds), with friction and the struts' drag taken off P. The polar's "
        "value is averaged along the blade in the same way.",
    )
