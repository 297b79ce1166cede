"""Designs a rotor for a wanted power by Todor's method."""

from dataclasses import dataclass

import numpy as np

from windesigner.analysis.airfoils.polar_compute import (
    REYNOLDS_LADDER,
    compute_airfoils,
    outline_of,
)
from windesigner.analysis.rotor.blade_design import station_blade
from windesigner.analysis.rotor.blade_edits import with_rotor
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.air import site_air
from windesigner.model.airfoil import Airfoil
from windesigner.model.blade_tools import TodorDesign
from windesigner.model.project import Project
from windesigner.physics.airfoils.sections import naca_four_digit
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor import todor
from windesigner.text.message import msg

_REYNOLDS_NUMBERS = tuple(number for number in REYNOLDS_LADDER if 2e4 <= number <= 2e6)

# NeuralFoil takes seconds to start, so sections are kept for the next preview.
_computed: dict[str, Airfoil] = {}


@dataclass(frozen=True, eq=False)
class TodorBlade:
    """Every step of the method, with one value a station in the arrays."""

    design: TodorDesign
    sizing: todor.Sizing
    pressure_terms: tuple[float, float, float]
    mean_pressure_pa: float
    raised_pressure_pa: float
    r_m: Floats
    load: Floats  # y
    triangles: todor.Triangles
    chord_m: Floats
    thickness: Floats

    @property
    def lift(self) -> Floats:
        return self.triangles.lift_times_chord_m / self.chord_m

    @property
    def zero_lift_deg(self) -> Floats:
        return todor.zero_lift_deg(self.design.camber, self.thickness)

    @property
    def incidence_deg(self) -> Floats:
        return todor.incidence_deg(self.lift, self.zero_lift_deg)

    @property
    def setting_deg(self) -> Floats:
        return self.triangles.inflow_deg - self.incidence_deg

    @property
    def sections(self) -> list[tuple[int, int, int]]:
        """The digits of the nearest NACA four-digit section at each station."""
        camber = round(100 * self.design.camber)
        position = round(10 * self.design.camber_position) if camber else 0
        return [(camber, position, round(100 * each)) for each in self.thickness]

    @property
    def section_names(self) -> list[str]:
        return [_name(section) for section in self.sections]


def todor_blade(design: TodorDesign, density_kg_m3: float) -> TodorBlade:
    """Size the rotor and shape its blade.

    The paper gives lift times chord, and a mean chord. Either the chord is a straight taper with
    that mean and the lift follows, or the lift is given and the chord follows. The load falls to
    nothing at the tip, so a chord that follows is kept from going under the taper's own tip.
    """
    sizing = todor.size_rotor(
        design.power_w,
        design.wind_speed_m_s,
        design.design_tip_speed_ratio,
        design.blades,
        design.power_coefficient,
        density_kg_m3,
    )
    x = np.linspace(todor.HUB, 1, design.stations)
    load = todor.pressure_shape(x, design.exponent, design.hub_load)
    if load.min() < -1e-6:
        raise InputError(
            msg(
                "With so much load at the hub, the pressure drop turns negative further out. Lower "
                "the load at the hub."
            ),
            "hub_load",
        )
    load = np.maximum(load, 0.0)
    mean_pa, raised_pa = todor.pressure_drop_pa(
        sizing, design.power_coefficient, design.axial_speed_ratio, density_kg_m3
    )
    r_m = x * sizing.radius_m
    triangles = todor.velocity_triangles(
        r_m,
        load * raised_pa,
        sizing.rpm,
        design.axial_speed_ratio * design.wind_speed_m_s,
        design.blades,
        density_kg_m3,
    )
    chord_m = 2 * sizing.mean_chord_m / (1 + design.taper) * np.linspace(1, design.taper, x.size)
    if design.lift_coefficient:
        chord_m = np.maximum(triangles.lift_times_chord_m / design.lift_coefficient, chord_m[-1])
    return TodorBlade(
        design=design,
        sizing=sizing,
        pressure_terms=todor.pressure_terms(design.exponent, design.hub_load),
        mean_pressure_pa=mean_pa,
        raised_pressure_pa=raised_pa,
        r_m=r_m,
        load=load,
        triangles=triangles,
        chord_m=chord_m,
        thickness=np.linspace(design.hub_thickness, design.tip_thickness, x.size),
    )


def with_todor_rotor(project: Project, design: TodorDesign, job: Job | None = None) -> Project:
    """The project with the designed rotor, and an airfoil for each section that it lacked."""
    blade = todor_blade(design, site_air(project).density_kg_m3)
    present = {airfoil.name for airfoil in project.airfoils if airfoil.polars}
    wanted = [section for section in blade.sections if _name(section) not in present]
    outlines = {
        _name((m, p, t)): outline_of(*naca_four_digit(m / 100, p / 10, t / 100))
        for m, p, t in wanted
        if _name((m, p, t)) not in _computed
    }
    if outlines:
        for airfoil in compute_airfoils(outlines, _REYNOLDS_NUMBERS, "smooth", job):
            _computed[airfoil.name] = airfoil
    radius_m = float(f"{blade.sizing.radius_m:.4g}")
    r_m = np.append(blade.r_m[:-1], radius_m)
    values = {
        "radius_m": radius_m,
        "blades": design.blades,
        "design_tip_speed_ratio": design.design_tip_speed_ratio,
        "blade": station_blade(r_m, blade.chord_m, blade.setting_deg, blade.section_names),
        "todor": design,
    }
    return with_rotor(project, values, [_computed[_name(section)] for section in wanted])


def _name(section: tuple[int, int, int]) -> str:
    return "NACA {}{}{:02}".format(*section)  # not translated: an airfoil's name
