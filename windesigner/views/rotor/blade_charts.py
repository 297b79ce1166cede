"""Plots along the blade: its shape, and the flow at one tip speed ratio."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.rotor.blade_checks import BladeChecks
from windesigner.analysis.rotor.blade_flow import blade_loads, flow_at
from windesigner.analysis.rotor.blade_notices import outside_polar, stall_angles
from windesigner.machine.machine import Machine
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.bem import BladeFlow
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, Axis, Chart, Series
from windesigner.views.selection import Selection

_RADIUS = Axis("Radius r", Q.SIZE, low=0.0)


def selected_flow(machine: Machine, checks: BladeChecks, selection: Selection) -> BladeFlow:
    """The flow at the chosen tip speed ratio, or else at the design point."""
    if selection.tip_speed_ratio is None:
        return checks.design_flow
    return flow_at(machine, selection.tip_speed_ratio)


def shape_charts(machine: Machine, checks: BladeChecks) -> Iterator[Chart]:
    """Blade angle beside KD 617's theoretical one, and chord."""
    theory, stations = checks.theory, checks.theory.stations
    blade = machine.horizontal.corners
    ideal = f"Theory at λ {checks.design_tip_speed_ratio:.3g}"
    yield Chart(
        "blade_angle",
        "Blade angle",
        _RADIUS,
        Axis("Blade angle β", Q.ANGLE),
        (
            Series("This blade", blade.r_m, blade.blade_angle_deg),
            Series(ideal, stations.r_m, theory.blade_angle_deg, "points", 1),
        ),
    )
    yield Chart(
        "blade_chord",
        "Chord",
        _RADIUS,
        Axis("Chord c", Q.SIZE, low=0.0),
        (
            Series("This blade", blade.r_m, blade.chord_m),
            Series(f"{ideal}, Cl = 1", stations.r_m, theory.cl * stations.chord_m, "points", 1),
        ),
    )


def flow_charts(machine: Machine, checks: BladeChecks, selection: Selection) -> Iterator[Chart]:
    """Angle of attack, lift, Reynolds number, induction and loads."""
    flow = selected_flow(machine, checks, selection)
    r_m, estimated = flow.elements.r_m, outside_polar(flow)
    at = f"at λ {flow.tip_speed_ratio[0]:.3g}"

    def line(label: str, values: Floats, colour: int = 0) -> tuple[Series, ...]:
        """A curve that is dashed where it rests on the estimated part of the polar."""
        solid = Series(label, r_m, np.where(estimated, np.nan, values[:, 0]), colour=colour)
        near = np.convolve(estimated, np.ones(3), "same") > 0
        dashed = Series(label, r_m, np.where(near, values[:, 0], np.nan), "dashed", colour, False)
        return (solid, dashed) if estimated.any() else (solid,)

    def chart(key: str, title: str, axis: Axis, *series: Series) -> Chart:
        note = "Dashed: beyond the polar's angles, so estimated." if estimated.any() else ""
        return Chart(f"blade_{key}", f"{title} {at}", _RADIUS, axis, series, note=note)

    yield chart(
        "alpha",
        "Angle of attack",
        Axis("Angle of attack α", Q.ANGLE),
        *line("Angle of attack", flow.alpha_deg),
        Series("Stall", r_m, stall_angles(flow), "dotted", 1),
    )
    yield chart(
        "lift",
        "Lift and drag",
        Axis("Coefficient"),
        *line("Lift Cl", flow.cl),
        *line("Drag Cd", flow.cd, 1),
    )
    lowest, _ = flow.elements.polars.given_reynolds(flow.elements.airfoil)
    yield chart(
        "reynolds",
        "Reynolds number",
        Axis("Reynolds number", Q.REYNOLDS, low=0.0),
        *line("This blade", flow.reynolds),
        Series("Lowest polar", r_m, lowest, "dotted", GREY),
    )
    yield chart(
        "induction",
        "Induction",
        Axis("Induction factor"),
        *line("Axial a", flow.axial_induction),
        *line("Swirl a′", flow.tangential_induction, 1),
        Series("Ideal a = ⅓", r_m, np.full(r_m.size, 1 / 3), "dotted", GREY),
    )
    thrust, driving = blade_loads(machine, flow)
    yield chart(
        "loads",
        "Loads on one blade",
        Axis("Load", Q.FORCE_PER_LENGTH),
        *line("Downwind", thrust),
        *line("Driving", driving, 1),
    )
