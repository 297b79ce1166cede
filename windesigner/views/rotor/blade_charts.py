"""Plots along the blade: its shape, and the flow at one tip speed ratio."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.rotor.blade_checks import BladeChecks
from windesigner.analysis.rotor.blade_flow import blade_loads, flow_at
from windesigner.analysis.rotor.blade_regions import outside_polar, stall_angles
from windesigner.machine.machine import Machine
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.bem import BladeFlow
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, Axis, Chart, Series
from windesigner.views.selection import Selection

_RADIUS = Axis(msg("Radius r"), Q.SIZE, low=0.0)


def selected_flow(machine: Machine, checks: BladeChecks, selection: Selection) -> BladeFlow:
    """The flow at the chosen tip speed ratio, or else at the design point."""
    if selection.tip_speed_ratio is None:
        return checks.design_flow
    return flow_at(machine, selection.tip_speed_ratio)


def shape_charts(machine: Machine, checks: BladeChecks) -> Iterator[Chart]:
    """Blade angle beside KD 617's theoretical one, and chord."""
    theory, stations = checks.theory, checks.theory.stations
    blade = machine.horizontal.corners
    ideal = msg("Theory at λ {ratio:.3g}", ratio=checks.design_tip_speed_ratio)
    unit_lift = msg("Theory at λ {ratio:.3g}, Cl = 1", ratio=checks.design_tip_speed_ratio)
    yield Chart(
        "blade_angle",
        msg("Blade angle"),
        _RADIUS,
        Axis(msg("Blade angle β"), Q.ANGLE),
        (
            Series(msg("This blade"), blade.r_m, blade.blade_angle_deg),
            Series(ideal, stations.r_m, theory.blade_angle_deg, "points", 1),
        ),
    )
    yield Chart(
        "blade_chord",
        msg("Chord"),
        _RADIUS,
        Axis(msg("Chord c"), Q.SIZE, low=0.0),
        (
            Series(msg("This blade"), blade.r_m, blade.chord_m),
            Series(unit_lift, stations.r_m, theory.cl * stations.chord_m, "points", 1),
        ),
    )


def flow_charts(machine: Machine, checks: BladeChecks, selection: Selection) -> Iterator[Chart]:
    """Angle of attack, lift, Reynolds number, induction and loads."""
    flow = selected_flow(machine, checks, selection)
    r_m, estimated = flow.elements.r_m, outside_polar(flow)
    ratio = flow.tip_speed_ratio[0]

    def line(label: Text, values: Floats, colour: int = 0) -> tuple[Series, ...]:
        """A curve that is dashed where it rests on the estimated part of the polar."""
        solid = Series(label, r_m, np.where(estimated, np.nan, values[:, 0]), colour=colour)
        near = np.convolve(estimated, np.ones(3), "same") > 0
        dashed = Series(label, r_m, np.where(near, values[:, 0], np.nan), "dashed", colour, False)
        return (solid, dashed) if estimated.any() else (solid,)

    def chart(key: str, title: Text, axis: Axis, *series: Series) -> Chart:
        note = msg("Dashed: beyond the polar's angles, so estimated.") if estimated.any() else ""
        return Chart(f"blade_{key}", title, _RADIUS, axis, series, note=note)

    yield chart(
        "alpha",
        msg("Angle of attack at λ {ratio:.3g}", ratio=ratio),
        Axis(msg("Angle of attack α"), Q.ANGLE),
        *line(msg("Angle of attack"), flow.alpha_deg),
        Series(msg("Stall"), r_m, stall_angles(flow), "dotted", 1),
    )
    yield chart(
        "lift",
        msg("Lift and drag at λ {ratio:.3g}", ratio=ratio),
        Axis(msg("Coefficient")),
        *line(msg("Lift Cl"), flow.cl),
        *line(msg("Drag Cd"), flow.cd, 1),
    )
    lowest, _ = flow.elements.polars.given_reynolds(flow.elements.airfoil)
    yield chart(
        "reynolds",
        msg("Reynolds number at λ {ratio:.3g}", ratio=ratio),
        Axis(msg("Reynolds number"), Q.REYNOLDS, low=0.0),
        *line(msg("This blade"), flow.reynolds),
        Series(msg("Lowest polar"), r_m, lowest, "dotted", GREY),
    )
    yield chart(
        "induction",
        msg("Induction at λ {ratio:.3g}", ratio=ratio),
        Axis(msg("Induction factor")),
        *line(msg("Axial a"), flow.axial_induction),
        *line(msg("Swirl a′"), flow.tangential_induction, 1),
        Series(msg("Ideal a = ⅓"), r_m, np.full(r_m.size, 1 / 3), "dotted", GREY),
    )
    thrust, driving = blade_loads(machine, flow)
    yield chart(
        "loads",
        msg("Loads on one blade at λ {ratio:.3g}", ratio=ratio),
        Axis(msg("Load"), Q.FORCE_PER_LENGTH),
        *line(msg("Downwind"), thrust),
        *line(msg("Driving"), driving, 1),
    )
