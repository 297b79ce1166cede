"""The tower's reserves, forces and frequencies."""

from collections.abc import Iterator, Mapping

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.strength.reserves import figure
from windesigner.analysis.tower.check import JERKS, TowerCheck
from windesigner.machine.tower import Tower
from windesigner.model.materials import Pipe
from windesigner.text.quantities import Quantity as Q
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value


def tables(results: Results, selection: Selection) -> Iterator[Table]:
    if (check := results.tower) is None:
        return
    if check.cases:
        yield reserves_table(check)
        yield _guys(check)
        yield _standing(check)
        yield _frequencies(check)
    yield raising_table(check.tower)


def reserves_table(check: TowerCheck) -> Table:
    reserves = check.reserves
    return Table(
        "tower-parts",
        "The tower's reserves",
        (
            Column("Part", [each.part for each in reserves]),
            Column("Worst case", [each.case for each in reserves]),
            Column("Load", [Value(each.load, each.quantity, 3) for each in reserves]),
            Column("Bears", [Value(each.bears, each.quantity, 3) for each in reserves]),
            Column("Reserve", [figure(each.reserve) for each in reserves]),
            Column("Wanted", [f"{each.wanted:g}" for each in reserves]),
        ),
        "No partial factors. What is wanted is our own rule, and allows for rope clamps and for "
        "jerks. Not checked: the pipe's joints and welds, the foot's hinge, fittings, ice and "
        "soil.",
    )


def _guys(check: TowerCheck) -> Table:
    mast = check.tower.mast
    tension = np.max([each.guy_tension_n for each in check.cases], axis=0)
    return Table(
        "tower-guys",
        "Guys",
        (
            Column("Height", mast.guy_heights_m, Q.LENGTH),
            Column("Length", mast.guy_lengths_m, Q.LENGTH),
            Column("Pretension", np.full_like(tension, check.tower.pretension_n), Q.FORCE, 0),
            Column("Greatest tension", tension, Q.FORCE, 0),
        ),
        "Lengths are from the pipe to the anchor, on level ground.",
    )


def _listed(key: str, title: str, figures: Mapping[str, Value], note: str) -> Table:
    columns = Column("Figure", list(figures)), Column("Value", list(figures.values()))
    return Table(key, title, columns, note)


def _standing(check: TowerCheck) -> Table:
    top_n = max(each.case.top_force_n for each in check.cases)
    figures = {
        "Mass on top": Value(check.tower.head_mass_kg, Q.MASS, 3),
        "Force on top": Value(top_n, Q.FORCE, 3),
        "Deflection": Value(check.most("deflection_m"), Q.SIZE, 3),
        "On an anchor, upward": Value(check.most("anchor_uplift_n"), Q.FORCE, 3),
        "On an anchor, sideways": Value(check.most("anchor_level_n"), Q.FORCE, 3),
        "On the foot, downward": Value(check.most("compression_n"), Q.FORCE, 3),
    }
    note = "The most of any case. What an anchor holds depends on the soil, which is not checked."
    return _listed("tower-standing", "The tower in a storm", figures, note)


def _frequencies(check: TowerCheck) -> Table:
    hertz = np.column_stack([check.frequencies_hz, check.taut_frequencies_hz]).ravel()
    modes = range(1, len(check.frequencies_hz) + 1)
    names = [f"{mode}, leeward guys {how}" for mode in modes for how in ("slack", "taut")]
    return Table(
        "tower-modes",
        "The tower's frequencies",
        (
            Column("Mode", names),
            Column("Frequency", hertz, Q.FREQUENCY),
            Column("Met once a turn at", 60 * hertz, Q.RPM, 0),
            Column("Met by the blades at", 60 * hertz / check.tower.machine.rotor.blades, Q.RPM, 0),
        ),
        "Passing through one can seldom be avoided. The rotor should not stay at one.",
    )


def raising_table(tower: Tower) -> Table:
    raising = tower.raising
    figures = {
        "Moment about the foot": Value(raising.moment_nm, Q.MOMENT, 3),
        "Winch rope": Value(raising.winch_n, Q.FORCE, 3),
        "On the winch's anchor, upward": Value(raising.anchor_uplift_n, Q.FORCE, 3),
        "Lifting guy, if it lifts alone": Value(raising.lifting_guy_n, Q.FORCE, 3),
        "Along the gin pole": Value(raising.gin_pole_compression_n, Q.FORCE, 3),
        "Along the pipe, into its foot": Value(raising.mast_compression_n, Q.FORCE, 3),
        "Bending at the highest guy": Value(raising.overhang_moment_nm, Q.MOMENT, 3),
    }
    note = f"With the tower level and the gin pole upright. Allow {JERKS:g} times these for jerks."
    return _listed("tower-raising", "Raising the tower", figures, note)


def sizes_in_words(tower: Tower) -> str:
    """With those that follow from the machine."""
    heights = ", ".join(f"{each:g} m" for each in tower.guy_heights_m)
    return (
        f"{tower.height_m:g} m of {_pipe(tower.pipe)}. Rope of {1000 * tower.guy_diameter_m:.3g} "
        f"mm at {heights}, to anchors {tower.anchor_radius_m:g} m from the foot. Gin pole: "
        f"{tower.raising.gin_pole_m:g} m of {_pipe(tower.gin_pole)}. On top: "
        f"{tower.head_mass_kg:.3g} kg."
    )


def _pipe(pipe: Pipe) -> str:
    size = f"{1000 * pipe.diameter_m:.4g} × {1000 * pipe.wall_m:.3g} mm"
    return f"{pipe.name} pipe, {size}" if pipe.name else f"pipe of {size}"
