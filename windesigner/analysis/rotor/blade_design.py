"""Designs a blade by Kragten's method: carved from stations, or cut from a cylinder."""

import math
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.rotor.blade_flow import solve_blade
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.airfoils.library import PLATES
from windesigner.machine.airfoils.polar_tables import polar_table
from windesigner.machine.rotor.kinds import horizontal_rotor_of
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.model.airfoil import Airfoil
from windesigner.model.blade_tools import WORKSHOP_LIFT, KragtenDesign
from windesigner.model.conditions import Air, Analysis
from windesigner.model.paths import with_values
from windesigner.model.rotor import WORKSHOP_FINISH, HorizontalRotor, SheetBlade, StationBlade
from windesigner.model.validation import build
from windesigner.notices import Notice
from windesigner.physics.airfoils.polar_lookup import PolarTable
from windesigner.physics.airfoils.polar_points import AttachedFlow
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.kragten_blade import (
    design_inflow_deg,
    design_reynolds,
    lift_times_chord,
    straightened,
)
from windesigner.physics.rotor.sheet_blade import bend_radius_for_camber
from windesigner.text.message import msg, sentences
from windesigner.text.quantities import Quantity as Q

_STALL_MARGIN = 0.75  # the design lift is at most this share of the highest
_TYPICAL_RADIUS = 0.7  # the section that stands for the whole blade, as a share of the radius

# The proportions of the VIRYA-2.02 (KD 617), which a new sheet blade starts from.
_SHEET_LIFT = {0.5: 1.1, 1.0: 0.95}
_SHEET_ROOT = 0.175
_HUB_ROOM_M = 0.15  # a trailer hub's flange, and two rows of bolts outside it
_MOST_FOR_HUB = 0.27  # of the radius
_SHEET_THICKNESS = 0.002
_SHEET_STOCK_M = (0.0005, 0.0008, 0.001, 0.0015, 0.002, 0.0025, 0.003, 0.004, 0.005, 0.006, 0.008)


@dataclass(frozen=True)
class DesignedBlade:
    """A blade, and where it falls short of the theory."""

    blade: StationBlade
    warnings: tuple[Notice, ...]


def design_station_rotor(
    radius_m: float,
    blades: int,
    design_tip_speed_ratio: float,
    airfoil: Airfoil,
    air: Air,
    wind_speed_m_s: float,
) -> HorizontalRotor:
    """A rotor to carve from planks: straight taper, even twist and one airfoil."""
    main = {
        "radius_m": radius_m,
        "blades": blades,
        "design_tip_speed_ratio": design_tip_speed_ratio,
    }
    design = build(KragtenDesign, {**main, "root_share": root_share(design_tip_speed_ratio, 0.2)})
    reynolds_per_m = wind_speed_m_s / air.kinematic_viscosity_m2_s
    lift = min(WORKSHOP_LIFT, _design_lift(design, polar_table(airfoil), reynolds_per_m))
    design = with_values(design, {"lift_coefficient": lift})
    designed = kragten_blade(design, airfoil, reynolds_per_m)
    return build(HorizontalRotor, {**main, "blade": designed.blade}, "rotor")


def design_sheet_rotor(
    radius_m: float, blades: int, design_tip_speed_ratio: float, air: Air, wind_speed_m_s: float
) -> HorizontalRotor:
    """A rotor of bent sheet, with the bend radius and tip angle that suit it best."""
    clear = min(_HUB_ROOM_M / radius_m, _MOST_FOR_HUB)
    root = max(root_share(design_tip_speed_ratio, _SHEET_ROOT), clear)
    length_m = _workshop_length(radius_m * (1 - root))
    thickness_m = min(_SHEET_STOCK_M, key=lambda stock: abs(stock - _SHEET_THICKNESS * radius_m))
    values = {
        "radius_m": radius_m,
        "blades": blades,
        "design_tip_speed_ratio": design_tip_speed_ratio,
        "blade": SheetBlade(length_m=length_m, thickness_m=thickness_m),
    }
    rotor = with_sheet_widths(build(HorizontalRotor, values, "rotor"), design_tip_speed_ratio)
    rotor = fit_sheet(rotor, design_tip_speed_ratio, wind_speed_m_s / air.kinematic_viscosity_m2_s)
    # Beside a real hub a strip is too short to twist, and one that bears a storm is too thick.
    sheet = horizontal_rotor_of(rotor)
    assert isinstance(sheet, SheetRotor)
    return with_values(rotor, {"blade.fixing": "clamped"}) if sheet.can_be_clamped else rotor


def kragten_blade(design: KragtenDesign, airfoil: Airfoil, reynolds_per_m: float) -> DesignedBlade:
    """The blade by KD 617's formulas 3 to 7, from its lift coefficient or from its chord."""
    if not airfoil.polars:
        raise InputError(
            msg("The airfoil “{name}” has no polars yet.", name=airfoil.name), "airfoil"
        )
    polars = polar_table(airfoil)
    r_m = design.radius_m * np.linspace(design.root_share, 1, design.stations)
    local = design.design_tip_speed_ratio * r_m / design.radius_m
    inflow_deg = design_inflow_deg(local)
    needed_m = lift_times_chord(r_m, design.blades, inflow_deg)
    if design.given == "lift":
        lift = design.lift_coefficient or _design_lift(design, polars, reynolds_per_m)
        chord_m = needed_m / lift
        if design.straighten:
            chord_m = np.maximum(straightened(r_m, chord_m), chord_m.min() / 2)
    elif design.given == "constant":
        chord_m = np.full(r_m.size, design.chord_m)
    else:
        chord_m = np.linspace(design.root_chord_m, design.tip_chord_m, r_m.size)

    reynolds = design_reynolds(chord_m, local, reynolds_per_m)
    sections = AttachedFlow(polars, reynolds, np.zeros(r_m.size))
    cl = needed_m / chord_m
    short = cl > sections.highest_lift
    alpha_deg = np.where(short, sections.stall_deg, sections.angle_for(cl))
    if not np.isfinite(alpha_deg).all():
        raise InputError(
            msg("The polars of “{name}” do not give the lift needed.", name=airfoil.name), "airfoil"
        )
    twist_deg = inflow_deg - alpha_deg
    if design.straighten:
        twist_deg = straightened(r_m, twist_deg)

    warnings = []
    if short.any():
        share = r_m[short].max() / design.radius_m
        message = sentences(
            msg(
                "Out to {share} of the radius the theory asks for more lift (Cl up to {lift:.2f}) "
                "than the airfoil gives, so the stall angle is taken there.",
                share=Q.FRACTION.of(share, ".0f"),
                lift=cl.max(),
            ),
            msg("Use a wider chord or a lower lift coefficient.") if share > 0.4 else "",
        )
        title = msg("The airfoil cannot give the lift")
        warnings.append(
            Notice("lift_out_of_reach", "warning" if share > 0.4 else "info", "", title, message)
        )
    blade = station_blade(r_m, chord_m, twist_deg, [airfoil.name] * r_m.size)
    return DesignedBlade(blade, tuple(warnings))


def station_blade(
    r_m: Floats, chord_m: Floats, twist_deg: Floats, airfoils: list[str]
) -> StationBlade:
    """Stations with their sizes rounded as far as a workshop can hold them; the tip's r is kept."""
    radii = [*(float(f"{r:.4g}") for r in r_m[:-1]), float(r_m[-1])]
    stations = [
        {"r_m": r, "chord_m": _workshop_length(c), "twist_deg": round(b, 1) + 0.0, "airfoil": name}
        for r, c, b, name in zip(radii, chord_m, twist_deg.tolist(), airfoils, strict=True)
    ]
    return build(StationBlade, {"stations": stations, "finish": WORKSHOP_FINISH})


def with_sheet_widths(rotor: HorizontalRotor, design_tip_speed_ratio: float) -> HorizontalRotor:
    """The sheet rotor with the taper that Kragten's formulas ask for, bent to 10 % camber.

    A sheet gets its twist from its taper, so one that should widen outwards is left parallel.
    """
    shares = np.array(list(_SHEET_LIFT))
    r_m = shares * rotor.radius_m
    inflow_deg = design_inflow_deg(design_tip_speed_ratio * shares)
    middle, tip = lift_times_chord(r_m, rotor.blades, inflow_deg) / list(_SHEET_LIFT.values())
    length_m = rotor.radius_m - horizontal_rotor_of(rotor).root_m
    root = max(tip + (middle - tip) * length_m / (r_m[1] - r_m[0]), tip)
    return with_values(
        rotor,
        {
            "blade.root_width_m": _workshop_length(root),
            "blade.tip_width_m": _workshop_length(tip),
            "blade.bend_radius_m": bend_radius_for_camber(root, 0.1),
        },
    )


def fit_sheet(
    rotor: HorizontalRotor,
    design_tip_speed_ratio: float,
    reynolds_per_m: float,
    job: Job | None = None,
) -> HorizontalRotor:
    """The bend radius and tip angle that give the flat sheet its highest Cp at this ratio.

    The camber at 70 % of the radius stays within the plates that have polars. Beyond them the
    search could not tell a good bend from a bad one.
    """
    from scipy.optimize import minimize

    sheet = horizontal_rotor_of(rotor)
    if not isinstance(sheet, SheetRotor):
        raise InputError(msg("Only a sheet blade has a bend radius to fit."), "rotor.blade.kind")
    typical_width = float(sheet.width_at(_TYPICAL_RADIUS * rotor.radius_m))
    widest = max(sheet.blade.root_width_m, sheet.blade.tip_width_m)
    ratio, elements, most_trials = np.array([design_tip_speed_ratio]), Analysis().elements, 80
    trials = 0

    def bent(camber_percent: float, tip_angle_deg: float) -> HorizontalRotor:
        radius_m = max(bend_radius_for_camber(typical_width, camber_percent / 100), widest / 3)
        changes = {
            "blade.bend_radius_m": _workshop_length(radius_m),
            "blade.tip_angle_deg": round(float(tip_angle_deg), 1) + 0.0,
            "design_tip_speed_ratio": design_tip_speed_ratio,
        }
        return with_values(rotor, changes)

    def shortfall(point: Floats) -> float:
        nonlocal trials
        trials += 1
        if job:
            job.report(min(trials / most_trials, 1.0), msg("Trying bends and angles"))
        trial = horizontal_rotor_of(bent(*point))
        trial.polars = sheet.polars  # the bend hardly moves the aspect ratio, and the table is dear
        solver = solve_blade(trial, elements, reynolds_per_m)
        return -float(solver.flow(ratio).cq[0])

    low, high = 100 * min(PLATES), 100 * max(PLATES)
    angle = float(np.clip(design_inflow_deg(ratio)[0] - 3 - rotor.pitch_deg, -80, 80))
    start = np.array([[low + 1, angle], [high - 1, angle], [low + 1, angle - 3]])
    found = minimize(
        shortfall,
        start[0],
        method="Nelder-Mead",  # not translated: SciPy's keyword
        bounds=[(low, high), (-90, 90)],
        options={"initial_simplex": start, "xatol": 0.1, "fatol": 1e-4, "maxfev": most_trials},
    )
    return bent(*found.x)


def _design_lift(design: KragtenDesign, polars: PolarTable, reynolds_per_m: float) -> float:
    """The lift of best glide, short of stall, at the Reynolds number that its own chord gives."""
    local = np.array([_TYPICAL_RADIUS * design.design_tip_speed_ratio])
    r_m = np.array([_TYPICAL_RADIUS * design.radius_m])
    needed_m = lift_times_chord(r_m, design.blades, design_inflow_deg(local))
    lift = 1.0
    for _ in range(3):
        reynolds = design_reynolds(needed_m / lift, local, reynolds_per_m)
        section = AttachedFlow(polars, reynolds, np.zeros(1))
        lift = max(min(section.best_glide_lift[0], _STALL_MARGIN * section.highest_lift[0]), 0.1)
    return float(lift)


def root_share(design_tip_speed_ratio: float, usual: float) -> float:
    """A slow rotor's wide blades would meet near the hub, so they start further out."""
    return float(np.interp(design_tip_speed_ratio, [1, 3], [0.4, usual]))


def _workshop_length(length_m: float) -> float:
    """Rounded to the millimetre, or to two digits if that is finer."""
    return round(float(length_m), max(3, 1 - math.floor(math.log10(length_m))))
