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
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.darrieus.turn import chosen_turn, conditions
from windesigner.views.head.load_tables import braking_table
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value

_EVERY_TEN_DEGREES = slice(2, None, 5)
_CORRECTED = msg(
    "Cl and Cd include the corrections, and α is the angle before them. The inductions are "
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
    figures = [
        (msg("Swept area A"), Value(curves.swept_area_m2, Q.AREA)),
        (msg("Blade length, along its curve"), Value(rotor.curve.length_m, Q.SIZE)),
        (msg("Solidity, blade area over A"), Value(solidity, Q.NUMBER, 3)),
        (msg("Chord over radius"), Value(rotor.chord_ratio, Q.NUMBER, 3)),
        (msg("Highest power coefficient Cp"), Value(curves.cp_max, Q.NUMBER, 3)),
        (msg("Best tip speed ratio"), Value(curves.best_tip_speed_ratio, Q.NUMBER, 3)),
        (msg("Unloaded tip speed ratio"), Value(curves.runaway_tip_speed_ratio, Q.NUMBER, 3)),
        (msg("Kp at the stall peak"), Value(curves.kp_max, Q.NUMBER, 3)),
        (
            msg("Starts by itself from"),
            Value(start if np.isfinite(start) else np.nan, Q.WIND_SPEED, 2),
        ),
        (msg("Mass of all that turns"), Value(rotor.structure.body.mass_kg, Q.MASS, 3)),
        (msg("Mean torque *"), Value(float(torque_nm.mean()), Q.MOMENT, 3)),
        (msg("Highest torque *"), Value(float(torque_nm.max()), Q.MOMENT, 3)),
        (msg("Lowest torque *"), Value(float(torque_nm.min()), Q.MOMENT, 3)),
        (msg("Mean thrust *"), Value(float(thrust_n.mean()), Q.FORCE, 3)),
        (msg("Highest thrust *"), Value(float(thrust_n.max()), Q.FORCE, 3)),
    ]
    labels, values = zip(*figures, strict=True)
    columns = (Column(msg("Figure"), labels), Column(msg("Value"), values))
    return Table(
        "darrieus_summary",
        msg("Darrieus rotor"),
        columns,
        msg("* At {conditions}.", conditions=conditions(turn)),
    )


def _loads(loads: DarrieusLoads) -> Table:
    wind = loads.wind_speed_m_s
    rows = (wind > 0) & ((wind % 5 == 0) | (wind == wind[-1]))
    return Table(
        "darrieus_storm",
        msg("Speed and thrust up to the storm"),
        (
            Column(msg("Wind V"), wind[rows], Q.WIND_SPEED, 1),
            Column(msg("Speed, loaded"), loads.rpm[rows], Q.RPM, 0),
            Column(msg("Speed, free"), loads.free_rpm[rows], Q.RPM, 0),
            Column(msg("Mean thrust, loaded"), loads.thrust_n[rows], Q.FORCE, 0),
            Column(msg("Peak thrust, loaded"), loads.peak_thrust_n[rows], Q.FORCE, 0),
            Column(msg("Peak thrust, free"), loads.free_peak_thrust_n[rows], Q.FORCE, 0),
            Column(msg("Thrust, stopped"), loads.stopped_thrust_n[rows], Q.FORCE, 0),
        ),
        msg(
            "A peak is the greatest within a turn, and a stopped rotor stands in its worst "
            "position. The drag of the shaft is left out."
        ),
    )


def _curves(curves: DarrieusCurves) -> Table:
    return Table(
        "darrieus_curves",
        msg("Rotor curves"),
        (
            Column("λ", curves.tip_speed_ratio, Q.NUMBER),
            Column(msg("Wind V"), curves.wind_speed_m_s, Q.WIND_SPEED, 1),
            Column("Cp", curves.cp, Q.NUMBER, 4),
            Column("Cq", curves.cq, Q.NUMBER, 4),
            Column("Ct", curves.ct, Q.NUMBER, 3),
            Column("Kp", curves.kp, Q.NUMBER, 5),
            Column(msg("Cp of struts"), curves.strut_cp, Q.NUMBER, 4),
            Column(msg("Turbulent"), curves.turbulent_share, Q.FRACTION, 0),
            Column(msg("Blocked"), curves.blocked_share, Q.FRACTION, 0),
            Column(msg("Failed"), curves.failed_share, Q.FRACTION, 1),
        ),
        msg(
            "P = Cp·½ρV³A = Kp·½ρ(ΩR)³A, and Cq = Cp/λ. The last three columns are the shares of "
            "the swept area whose tubes use the turbulent-state line, leave no wind for the rear "
            "blade, or have no solution."
        ),
    )


def _tubes(turn: Turn, rotor: Darrieus) -> Table:
    flow, tubes = turn.sections, turn.sections.induction
    count = tubes.wake.shape[-1]

    def front(values: Floats) -> Floats:
        return values[0, 0, :count][_EVERY_TEN_DEGREES]

    def rear(values: Floats) -> Floats:
        return values[0, 0, count:][::-1][_EVERY_TEN_DEGREES]

    states: list[Text] = [msg("failed"), msg("blocked"), msg("turbulent"), ""]
    state = np.select([tubes.failed, tubes.blocked, tubes.turbulent], [0, 1, 2], 3)
    figures = (
        ("W/V", flow.speed, Q.NUMBER, 3),
        ("α", flow.alpha_deg, Q.ANGLE, 2),
        ("Re", flow.reynolds, Q.REYNOLDS, 0),
        ("Cl", flow.cl, Q.NUMBER, 3),
        ("Cd", flow.cd, Q.NUMBER, 4),
    )
    return Table(
        "darrieus_tubes",
        msg("Streamtubes at mid-height"),
        (
            Column("θ", flow.azimuth_deg[:count][_EVERY_TEN_DEGREES], Q.ANGLE, 0),
            Column("a", front(tubes.wake), Q.NUMBER, 4),
            Column("aF", front(tubes.front), Q.NUMBER, 4),
            Column("aR", front(tubes.rear), Q.NUMBER, 4),
            *(
                Column(msg("{symbol} front", symbol=symbol), front(values), quantity, decimals)
                for symbol, values, quantity, decimals in figures
            ),
            *(
                Column(msg("{symbol} rear", symbol=symbol), rear(values), quantity, decimals)
                for symbol, values, quantity, decimals in figures
            ),
            Column(msg("State"), [states[each] for each in state[0, 0, _EVERY_TEN_DEGREES]]),
        ),
        sentences(
            msg(
                "At {conditions}. Check: aR − aF = a, and a(1 − a) = Bcλ/(8πR) × (Cl·W/V at the "
                "front − Cl·W/V at the rear). In a turbulent tube the left side is 0.1444 + 0.24a.",
                conditions=conditions(turn),
            ),
            _CORRECTED if rotor.spec.corrections else "",
        ),
    )


def _spin_test(test: SpinDrag) -> Table:
    return Table(
        "darrieus_spin_test",
        msg("Still-air test"),
        (
            Column(msg("Rotor speed"), test.rpm, Q.RPM, 1),
            Column(msg("Shaft power"), test.power_w, Q.POWER),
            Column(msg("Of it, friction"), test.friction_w, Q.POWER),
            Column(msg("Re at mid-height"), test.reynolds, Q.REYNOLDS, 0),
            Column(msg("CD0 measured"), test.measured_cd0, Q.NUMBER, 4),
            Column(msg("CD0 by the polar"), test.polar_cd0, Q.NUMBER, 4),
        ),
        msg(
            "CD0 = P/(½ρ·B·Ω³·∫c·r³ ds), with friction and the struts' drag taken off P. The "
            "polar's value is averaged along the blade in the same way."
        ),
    )
