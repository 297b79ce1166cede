"""The figures that Kragten prints, with their misprints corrected, and his two sheet rotors."""

import numpy as np

from windesigner.machine.airfoils.polar_tables import polar_table
from windesigner.machine.machine import resolve
from windesigner.machine.rotor.arcs import arc_places, pipe_arcs
from windesigner.model.airfoil import Airfoil, Polar
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.model.rotor import HorizontalRotor, SheetBlade, Station, StationBlade
from windesigner.physics.airfoils.plate_polars import LIFT_POINTS

# KD 617 tables 1 and 2, stations A to F. D's chord and camber and E's lift are corrected.
KD_617 = {
    "r_mm": [1010, 850, 690, 530, 370, 210],
    "width_mm": [82, 98.13, 114.27, 130.40, 146.54, 162.67],
    "chord_mm": [81.16, 96.69, 112.00, 127.03, 141.77, 156.16],
    "camber_percent": [6.24, 7.49, 8.74, 10.01, 11.29, 12.58],
    "drawn_angle_deg": [2.1, 5.4, 8.0, 10.9, 13.7, 16.5],
    "inflow_deg": [6.3, 7.5, 9.1, 11.8, 16.3, 25.8],
    "cl": [0.95, 0.94, 0.98, 1.10, 1.32, 1.68],
    "reynolds": [1.80e5, 1.81e5, 1.71e5, 1.50e5, 1.19e5, 0.81e5],
    "theory_angle_deg": [3.3, 4.6, 7.5, 9.5, 9.3, 15.8],
}
# Cq at λ 0, 1 and 2; the paper adds the second up to 0.02035.
KD_97_CQ = [0.01240, 0.02046, 0.03209]

VIRYA_2_02 = Project(
    rotor=HorizontalRotor(
        blades=2,
        radius_m=1.01,
        design_tip_speed_ratio=6,
        blade=SheetBlade(
            length_m=0.833,
            root_width_m=0.166,
            tip_width_m=0.082,
            bend_radius_m=0.165,
            tip_angle_deg=2.1,
        ),
    )
)
VIRYA_1_8D = Project(
    rotor=HorizontalRotor(
        blades=3,
        radius_m=0.9,
        design_tip_speed_ratio=4,
        blade=SheetBlade(
            length_m=0.75,
            root_width_m=0.125,
            tip_width_m=0.125,
            bend_radius_m=0.2203,  # 7.14 % camber
            tip_angle_deg=8,
        ),
    )
)
# Highest Cp, its tip speed ratio, and the unloaded one.
PEAKS = {"VIRYA-2.02": (VIRYA_2_02, 0.39, 6, 9), "VIRYA-1.8D": (VIRYA_1_8D, 0.38, 4, 6.4)}

# The readings that KD 97 computes with. It needs, and gives, no drag at 82°.
_READINGS = np.array(
    [
        (20.6, 1.21, 0.43),
        (25.7, 1.22, 0.57),
        (32.6, 1.39, 0.86),
        (39.5, 1.41, 1.13),
        (42.2, 1.40, 1.23),
        (45.1, 1.38, 1.33),
        (51.7, 1.21, 1.52),
        (55.4, 1.18, 1.56),
        (59.4, 0.98, 1.62),
        (68.0, 0.72, 1.77),
        (82.0, 0.26, 1.8),
    ]
).T.tolist()
VIRYA_1_8D_AS_PRINTED = Project(
    airfoils=(Airfoil(polars=(Polar(alpha_deg=_READINGS[0], cl=_READINGS[1], cd=_READINGS[2]),)),),
    rotor=HorizontalRotor(
        blades=3,
        radius_m=0.9,
        blade=StationBlade(stations=(Station(r_m=0.15, chord_m=0.1233, twist_deg=8),)),
    ),
)

# KD 617 table 2: camber, Reynolds number, angle of attack and lift, as Kragten reads them.
PLATE_LIFT = [
    (camber, reynolds, angle, lift)
    for camber, (reynolds, angles, lifts) in LIFT_POINTS.items()
    for angle, lift in zip(angles, lifts, strict=True)
]


def arc_lift(camber, reynolds, angle_deg):
    """The lift that a pipe blade gets for a thin arc."""
    table = polar_table(pipe_arcs(1e-4))
    return float(table.coefficients(angle_deg, reynolds, arc_places(camber))[0])


def as_pipe(project):
    """A sheet rotor with the very same blade, entered as cut from a pipe."""
    sheet, corners = project.rotor.blade, resolve(project).horizontal.corners
    outer_m = sheet.bend_radius_m + sheet.thickness_m / 2
    half, middle = corners.width_m / 2 / sheet.bend_radius_m, np.radians(corners.twist_deg)
    rows = np.column_stack([corners.r_m, outer_m * (half + middle), outer_m * (half - middle)])
    blade = {
        "kind": "pipe",
        "diameter_m": 2 * outer_m,
        "wall_m": sheet.thickness_m,
        "stations": [{"r_m": r, "leading_m": a, "trailing_m": b} for r, a, b in rows.tolist()],
    }
    return with_value(project, "rotor.blade", blade)
