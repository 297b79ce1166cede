"""The reserves, the limits, the sizes that would do, and the simplified load model."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from windesigner.analysis.head.load_cases import FREE, LOADED
from windesigner.analysis.results import Results
from windesigner.analysis.strength.cases import column
from windesigner.analysis.strength.check import Limit, Strength
from windesigner.analysis.strength.fixes import Fix, fixes_of
from windesigner.analysis.strength.head import blow_borne_j
from windesigner.analysis.strength.load_model import FATIGUE, ModelCheck, load_model_of
from windesigner.analysis.strength.notices import UNCHECKED
from windesigner.analysis.strength.reserves import WANTED_RUNNING, WANTED_STOPPED, Reserve, figure
from windesigner.machine.strength import PA_PER_MPA, BladeBeam
from windesigner.machine.tower import tower_of
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM
from windesigner.physics.strength.load_model import ULTIMATE_FACTORS
from windesigner.text.numbers import NO_VALUE
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value

Cell = Value | str
_SECOND_HAND = (
    "After the simplified load model of IEC 61400-2. Its equations are second-hand: the standard's "
    "text was not available, and this is no certification."
)


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    if (strength := results.strength) is None:
        return
    yield _reserves(strength)
    yield limits_table(results, strength)
    if fixes := fixes_of(results):
        yield _fixes(fixes)
    yield _cases(strength)
    if strength.cantilever:
        yield _sections(strength.cantilever.beam)
    if check := load_model_of(results):
        yield _model_reserves(check, results)
        yield _model_loads(check)


def _reserves(strength: Strength) -> Table:
    checks, parts = strength.checks, strength.parts
    verdicts = [
        "no verdict" if not c.stressed.judged else "yes" if c.margin >= 1 else "no" for c in checks
    ]
    return Table(
        "strength-parts",
        "Reserves",
        (
            Column("Part", [each.part for each in parts]),
            Column("Worst case", [each.case for each in parts]),
            Column("Stress", [each.load for each in parts], Q.STRESS, 1),
            Column("Strength", [each.bears for each in parts], Q.STRESS, 0),
            Column("Running", [figure(c.running.reserve) if c.running else "" for c in checks]),
            Column("Stopped", [figure(c.stopped.reserve) for c in checks]),
            Column("Enough", verdicts),
            Column(
                "Gust borne, stopped",
                [_limit(strength.gusts_m_s[p.part], Q.WIND_SPEED) for p in parts],
            ),
        ),
        f"A reserve is the strength over the stress, with no partial factors. We ask for "
        f"{WANTED_RUNNING:g} running and {WANTED_STOPPED:g} stopped. {UNCHECKED}",
    )


def _limit(limit: Limit, quantity: Q) -> Cell:
    if math.isinf(limit.value):
        return f"over {METRIC.text(limit.tried_to, quantity, 2)}"
    return Value(limit.value, quantity, 3)


def limits_table(results: Results, strength: Strength) -> Table:
    """What the machine bears, beside what it meets."""
    rows = list(_limits(results, strength)) or [("Not known: see Checks", NO_VALUE, NO_VALUE, "")]
    names, bears, meets, parts = zip(*rows, strict=True)
    return Table(
        "strength-limits",
        "Limits",
        (
            Column("Limit", names),
            Column("Bears", bears),
            Column("Meets", meets),
            Column("Then", parts),
        ),
        "At each limit the strength is used up, with no reserve. A metal part then bends, and does "
        "not yet break.",
    )


def _limits(results: Results, strength: Strength) -> Iterator[tuple[str, Cell, Cell, str]]:
    def row(name: str, limit: Limit, met: float, quantity: Q) -> tuple[str, Cell, Cell, str]:
        then = f"{limit.part} would {limit.fails}" if math.isfinite(limit.value) else ""
        return name, _limit(limit, quantity), Value(met, quantity, 3), then

    machine, gusts = strength.machine, results.gusts
    if strength.blade:  # or these would be the shaft's alone, and far too high
        name = "Gust, stopped, tower apart" if tower_of(machine) else "Gust, stopped"
        yield row(name, strength.stopped_gust, machine.storm.top_m_s, Q.WIND_SPEED)
    if strength.blade and strength.top_rpm:
        yield row("Speed", strength.top_rpm, column(strength.cases, "rpm").max(), Q.RPM)
    met = gusts.size("yaw_rate_deg_s") if gusts else math.nan
    for state, name in ((LOADED, "Yaw rate, loaded"), (FREE, "Yaw rate, free")):
        if limit := strength.yaw_rate_deg_s(state):
            yield row(name, limit, met, Q.TURNING_RATE)
    if (clearance := strength.clearance) and clearance.stopped:
        worst = min(clearance.reserves, key=lambda each: each.reserve)
        sizes = Value(worst.bears, Q.SIZE, 3), Value(worst.load, Q.SIZE, 3)
        yield "Blade's deflection", *sizes, "It would reach the tower"
    if tower := tower_of(machine):
        gap = Value(tower.sweep_m - float(tower.guy_heights_m[-1]), Q.SIZE, 3)
        yield "Room above the guys", gap, NO_VALUE, ""
    if gusts and gusts.hardest_blow and machine.head and machine.head.tubes:
        borne = Value(blow_borne_j(machine.head, machine.grades.pipe_mpa), Q.WORK, 2)
        blow = Value(gusts.hardest_blow.energy_j, Q.WORK, 2)
        yield "Blow on a bare stop", borne, blow, "Boom or arm would bend"


def _fixes(fixes: Sequence[Fix]) -> Table:
    reserves = [figure(fix.reserve) if math.isfinite(fix.reserve) else "" for fix in fixes]
    return Table(
        "strength-sizes",
        "Sizes that would do",
        (
            Column("Part", [fix.part for fix in fixes]),
            Column("Change", [fix.words for fix in fixes]),
            Column("Reserve then", reserves),
            Column("Remark", [fix.aside for fix in fixes]),
        ),
        "Each is tried alone, under the present loads. The drawings are of the design as it is.",
    )


def _cases(strength: Strength) -> Table:
    """Only those that are the worst for some part."""
    shown = {0, *strength.shown_cases.values(), *(check.running_at for check in strength.checks)}
    cases = [strength.cases[at] for at in sorted(shown)]
    return Table(
        "strength-cases",
        "The cases that decide",
        (
            Column("Case", [case.name for case in cases]),
            Column("Wind", column(cases, "wind_m_s"), Q.WIND_SPEED, 1),
            Column("Speed", column(cases, "rpm"), Q.RPM, 0),
            Column("Thrust", column(cases, "thrust_n"), Q.FORCE, 0),
            Column("Torque", column(cases, "torque_nm"), Q.MOMENT, 1),
            Column("Yaw rate", np.degrees(column(cases, "yaw_rate_rad_s")), Q.TURNING_RATE, 0),
            Column("On the vane", column(cases, "vane_n"), Q.FORCE, 0),
        ),
        f"Of {len(strength.cases)} that were checked. Steady cases include the late edge of the "
        "furling band. A stopped blade with a horizontal axis and its root are taken as flat "
        "plates with a drag coefficient of 1.5, which gives more thrust than their polars do.",
    )


def _sections(beam: BladeBeam) -> Table:
    """The root at the plates, and the blade at five radii."""
    root, blade = beam.pieces
    along = np.linspace(0, len(blade.area) - 1, 5).round().astype(int)
    at = np.append(0, beam.root_stations + along)
    modulus = PA_PER_MPA * beam.root.rotor.material.modulus_mpa
    weak = np.append(root.principal_moments[0, 0], blade.principal_moments[along, 0])
    moduli = np.vstack([root.moduli[0], blade.moduli[along]])
    return Table(
        "strength-sections",
        "Sections",
        (
            Column("Radius r", beam.r_m[at], Q.SIZE, 0),
            Column("Area (cm²)", 1e4 * beam.area_m2[at], Q.NUMBER, 2),
            Column("W flap (cm³)", 1e6 * moduli[:, 0], Q.NUMBER, 3),
            Column("W edge (cm³)", 1e6 * moduli[:, 1], Q.NUMBER, 2),
            Column("I flap (cm⁴)", 1e8 * weak, Q.NUMBER, 3),
            Column("J (cm⁴)", np.append(np.nan, 1e8 * blade.torsion_constant[along]), Q.NUMBER, 3),
        ),
        "The first row is the root where it leaves the plates. Flap and edge are the principal "
        f"axes. E is {modulus / PA_PER_MPA:.0f} MPa.",
    )


def _model_reserves(check: ModelCheck, results: Results) -> Table:
    by_case: dict[str, list[Reserve]] = {}
    for each in check.reserves:
        by_case.setdefault(each.case, []).append(each)
    worst = [min(found, key=lambda each: each.margin) for found in by_case.values()]
    asked = " or ".join(f"{factor:g}" for factor in ULTIMATE_FACTORS)

    def of(part: str) -> Column:
        reserves = ({each.part: each.reserve for each in found} for found in by_case.values())
        return Column(part, [figure(each[part]) if part in each else "" for each in reserves])

    return Table(
        "strength-model",
        "Simplified load model: reserves",
        (
            Column("Case", list(by_case)),
            *map(of, dict.fromkeys(each.part for each in check.reserves)),
            Column("Stress of the worst", [each.load for each in worst], Q.STRESS, 1),
            Column("Asked for", [f"{e.wanted:g}" if e.case == FATIGUE else asked for e in worst]),
            Column("Short of the lower", ["" if e.margin >= 1 else e.part for e in worst]),
        ),
        f"{_SECOND_HAND} It asks for {ULTIMATE_FACTORS[0]:g} with a fully tested material and "
        f"{ULTIMATE_FACTORS[1]:g} with any other, and missing them is a note, not an error. It "
        "takes blades as rigid, which is very harsh on a springy strip or a pipe. Fatigue is for "
        f"{check.cycles / 1e6:.0f} million cycles in {results.machine.rotor.shop.life_years:g} "
        "years, away from holes and welds; a material with no curve must keep to a tenth of its "
        "strength.",
    )


def _model_loads(check: ModelCheck) -> Table:
    model, loads = check.model, check.loads.values()
    names = (
        ("Root: pull", "pull_n", Q.FORCE),
        ("Root: edgewise", "edge_nm", Q.MOMENT),
        ("Root: flapwise", "flap_nm", Q.MOMENT),
        ("Shaft: thrust", "thrust_n", Q.FORCE),
        ("Shaft: torque", "torque_nm", Q.MOMENT),
        ("Shaft: bending", "bending_nm", Q.MOMENT),
    )
    columns = (
        Column(
            label,
            [getattr(each, name) or "" for each in loads],
            quantity,
            int(quantity is Q.MOMENT),
        )
        for label, name, quantity in names
    )
    return Table(
        "strength-model-loads",
        "Simplified load model: loads",
        (Column("Case", list(check.loads)), *columns),
        f"{_SECOND_HAND} No partial factors; case A has ranges. In the design wind of "
        f"{model.design_m_s:.3g} m/s the rotor gives {model.torque_nm:.3g} Nm at "
        f"{model.speed / RAD_S_PER_RPM:.0f} rpm, and its greatest speed is "
        f"{model.top_speed / RAD_S_PER_RPM:.0f} rpm. A blade has {model.blade_mass_kg:.3g} kg.",
    )
