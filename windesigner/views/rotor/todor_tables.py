"""The working of Todor's design method."""

from collections.abc import Iterator

from windesigner.analysis.rotor.todor_design import TodorBlade
from windesigner.physics.rotor.todor import edge_radii
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.table import Column, Table, Value


def todor_tables(blade: TodorBlade) -> Iterator[Table]:
    """The blade, its velocity triangles, and the sizing."""
    triangles, sizing = blade.triangles, blade.sizing
    radius = Column(msg("Radius r"), blade.r_m, Q.SIZE, 0)
    nose, tail = edge_radii(blade.thickness)
    figures = [
        (msg("Shaft power"), Value(blade.design.power_w, Q.POWER)),
        (msg("Diameter D"), Value(2 * sizing.radius_m, Q.SIZE)),
        (msg("Rotor speed n"), Value(sizing.rpm, Q.RPM)),
        (msg("Tip speed u"), Value(sizing.tip_speed_m_s, Q.SPEED)),
        (msg("Start wind"), Value(sizing.start_wind_m_s, Q.WIND_SPEED)),
        (msg("Design wind"), Value(sizing.wind_speed_m_s, Q.WIND_SPEED)),
        (msg("Shutdown wind"), Value(sizing.shutdown_wind_m_s, Q.WIND_SPEED)),
        (msg("Hütter's solidity s"), Value(sizing.solidity, Q.FRACTION)),
        (msg("Mean chord"), Value(sizing.mean_chord_m, Q.SIZE)),
        (msg("Mean pressure drop Δp"), Value(blade.mean_pressure_pa, Q.PRESSURE)),
        (msg("Raised for tip loss Δp∞"), Value(blade.raised_pressure_pa, Q.PRESSURE)),
    ] + [
        (msg("Pressure term {symbol}", symbol=symbol), Value(term, Q.NUMBER, 5))
        for symbol, term in zip(("a", "b", "c"), blade.pressure_terms, strict=True)
    ]
    labels, values = zip(*figures, strict=True)
    yield Table(
        "todor_sizing",
        msg("Sizing (Todor)"),
        (Column(msg("Figure"), labels), Column(msg("Value"), values)),
        msg(
            "P = Cp·½ρv³·0.96·πD²/4. Start at half the design wind and shutdown at three times it "
            "are the paper's rules of thumb."
        ),
    )
    yield Table(
        "todor_triangles",
        msg("Velocity triangles (Todor)"),
        (
            radius,
            Column(msg("Load y"), blade.load, Q.NUMBER, 3),
            Column("Δp", blade.load * blade.raised_pressure_pa, Q.PRESSURE, 1),
            Column("u", triangles.blade_speed, Q.SPEED, 2),
            Column("Δvu", triangles.swirl, Q.SPEED, 3),
            Column("β∞", triangles.inflow_deg, Q.ANGLE, 2),
            Column("w∞", triangles.relative_speed, Q.SPEED, 2),
            Column("α∞", triangles.absolute_deg, Q.ANGLE, 2),
            Column("v∞", triangles.absolute_speed, Q.SPEED, 2),
            Column(msg("Spacing t"), triangles.spacing_m, Q.SIZE, 0),
            Column("Cy·l", triangles.lift_times_chord_m, Q.SIZE, 1),
        ),
        msg(
            "y = a + b·x − c·xᵏ with x = r/R; Δvu = Δp/(ρ·u); tan β∞ = k_v·v/(u + Δvu/2); Cy·l = "
            "2·Δvu·t/w∞."
        ),
    )
    yield Table(
        "todor_blade",
        msg("Blade as designed (Todor)"),
        (
            radius,
            Column(msg("Chord l"), blade.chord_m, Q.SIZE, 1),
            Column(msg("Lift Cy"), blade.lift, Q.NUMBER, 3),
            Column(msg("Zero lift i₀"), blade.zero_lift_deg, Q.ANGLE, 2),
            Column(msg("Incidence i"), blade.incidence_deg, Q.ANGLE, 2),
            Column(msg("Setting β"), blade.setting_deg, Q.ANGLE, 2),
            Column(msg("Thickness"), blade.thickness, Q.FRACTION, 1),
            Column(msg("Section"), blade.section_names),
            Column(msg("Nose radius"), nose * blade.chord_m, Q.SIZE, 1),
            Column(msg("Tail radius"), tail * blade.chord_m, Q.SIZE, 2),
        ),
        msg("i = i₀ + Cy/0.1; β = β∞ − i. Later edits to the stations do not show here."),
    )
