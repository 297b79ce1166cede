"""The working of Todor's design method."""

from collections.abc import Iterator

from windesigner.analysis.rotor.todor_design import TodorBlade
from windesigner.physics.rotor.todor import edge_radii
from windesigner.text.quantities import Quantity as Q
from windesigner.views.table import Column, Table, Value


def todor_tables(blade: TodorBlade) -> Iterator[Table]:
    """The blade, its velocity triangles, and the sizing."""
    triangles, sizing = blade.triangles, blade.sizing
    radius = Column("Radius r", blade.r_m, Q.SIZE, 0)
    nose, tail = edge_radii(blade.thickness)
    figures = {
        "Shaft power": Value(blade.design.power_w, Q.POWER),
        "Diameter D": Value(2 * sizing.radius_m, Q.SIZE),
        "Rotor speed n": Value(sizing.rpm, Q.RPM),
        "Tip speed u": Value(sizing.tip_speed_m_s, Q.SPEED),
        "Start wind": Value(sizing.start_wind_m_s, Q.WIND_SPEED),
        "Design wind": Value(sizing.wind_speed_m_s, Q.WIND_SPEED),
        "Shutdown wind": Value(sizing.shutdown_wind_m_s, Q.WIND_SPEED),
        "Hütter's solidity s": Value(sizing.solidity, Q.FRACTION),
        "Mean chord": Value(sizing.mean_chord_m, Q.SIZE),
        "Mean pressure drop Δp": Value(blade.mean_pressure_pa, Q.PRESSURE),
        "Raised for tip loss Δp∞": Value(blade.raised_pressure_pa, Q.PRESSURE),
    } | {
        f"Pressure term {name}": Value(term, Q.NUMBER, 5)
        for name, term in zip("abc", blade.pressure_terms, strict=True)
    }
    yield Table(
        "todor_sizing",
        "Sizing (Todor)",
        (Column("Figure", list(figures)), Column("Value", list(figures.values()))),
        "P = Cp·½ρv³·0.96·πD²/4. Start at half the design wind and shutdown at three times it are "
        "the paper's rules of thumb.",
    )
    yield Table(
        "todor_triangles",
        "Velocity triangles (Todor)",
        (
            radius,
            Column("Load y", blade.load, Q.NUMBER, 3),
            Column("Δp", blade.load * blade.raised_pressure_pa, Q.PRESSURE, 1),
            Column("u", triangles.blade_speed, Q.SPEED, 2),
            Column("Δvu", triangles.swirl, Q.SPEED, 3),
            Column("β∞", triangles.inflow_deg, Q.ANGLE, 2),
            Column("w∞", triangles.relative_speed, Q.SPEED, 2),
            Column("α∞", triangles.absolute_deg, Q.ANGLE, 2),
            Column("v∞", triangles.absolute_speed, Q.SPEED, 2),
            Column("Spacing t", triangles.spacing_m, Q.SIZE, 0),
            Column("Cy·l", triangles.lift_times_chord_m, Q.SIZE, 1),
        ),
        "y = a + b·x − c·xᵏ with x = r/R; Δvu = Δp/(ρ·u); tan β∞ = k_v·v/(u + Δvu/2); "
        "Cy·l = 2·Δvu·t/w∞.",
    )
    yield Table(
        "todor_blade",
        "Blade as designed (Todor)",
        (
            radius,
            Column("Chord l", blade.chord_m, Q.SIZE, 1),
            Column("Lift Cy", blade.lift, Q.NUMBER, 3),
            Column("Zero lift i₀", blade.zero_lift_deg, Q.ANGLE, 2),
            Column("Incidence i", blade.incidence_deg, Q.ANGLE, 2),
            Column("Setting β", blade.setting_deg, Q.ANGLE, 2),
            Column("Thickness", blade.thickness, Q.FRACTION, 1),
            Column("Section", blade.section_names),
            Column("Nose radius", nose * blade.chord_m, Q.SIZE, 1),
            Column("Tail radius", tail * blade.chord_m, Q.SIZE, 2),
        ),
        "i = i₀ + Cy/0.1; β = β∞ − i. Later edits to the stations do not show here.",
    )
