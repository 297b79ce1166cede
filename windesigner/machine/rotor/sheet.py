"""A blade cut from a bent sheet, and the strip that carries it, after KD 617."""

import math
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from windesigner.machine.airfoils.library import PLATES, plate_airfoils, plate_words
from windesigner.machine.rotor.horizontal import BladeGeometry, HorizontalAxisRotor
from windesigner.machine.solids import Solid, loft
from windesigner.model.airfoil import Airfoil
from windesigner.model.materials import STAINLESS
from windesigner.model.rotor import HorizontalRotor, SheetBlade
from windesigner.model.stock import no_less
from windesigner.model.workshop import Workshop
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.sheet_blade import sheet_camber, sheet_chord, sheet_twist_deg
from windesigner.text.message import Message

_STATIONS = 6
_ARC_POINTS = 91
_STRIP_OVERLAP = 31 / 833  # of the blade's length, on the VIRYA-2.02
_STRIP_THICKNESS = 1.5  # times the blade's
_CLAMPED_OVERLAP = 0.75  # of the root's width
_CRUSHING_MPA = 9.0  # of birch plywood, square to its face (recalled)
_STEEPEST_DEG = 75.0  # of the sheet to the rotor plane, where it is clamped


class SheetRotor(HorizontalAxisRotor):
    """Part of a cylinder whose axis is parallel to the trailing edge."""

    usual_material, unfit = STAINLESS, ("wood",)
    self_orienting_factor = 2.0

    def __init__(self, spec: HorizontalRotor, blade: SheetBlade, shop: Workshop) -> None:
        self.built_in = tuple(airfoil for _, airfoil in plate_airfoils())
        super().__init__(spec, shop, spec.radius_m - blade.length_m, self.built_in)
        self.blade, self.drag_allowance = blade, blade.drag_allowance
        stock, slopes = shop.stock_sizes, np.degrees(self.arc_angles(blade.root_width_m)[[0, -1]])
        self.can_be_clamped = bool(np.abs(slopes).max() <= _STEEPEST_DEG)
        self.clamped = blade.fixing == "clamped" and self.can_be_clamped
        usual = no_less(stock.plates(self.listed_material), _STRIP_THICKNESS * blade.thickness_m)
        thickness = shop.strip_thickness_m or usual
        # The strip must yield before a clamp is crushed. It bears σ·b·t²/6, and a clamp of length L
        # that tips on it presses 9·M/(b·L²) on the wood, with a third of its length bearing.
        self.least_clamp_m = thickness * math.sqrt(1.5 * self.material.strength_mpa / _CRUSHING_MPA)
        if self.clamped:
            overlap = stock.round_size(
                max(_CLAMPED_OVERLAP * blade.root_width_m, self.least_clamp_m)
            )
        else:
            overlap = stock.rounded_up(_STRIP_OVERLAP * blade.length_m)
        self.overlap_m = min(shop.strip_overlap_m or overlap, blade.length_m)
        # Two blades share one strip through the hub; any other number needs an arm each.
        self.strip_arms = 2 if spec.blades == 2 else 1
        self.strip_size_m = (
            self.strip_arms * (self.root_m + self.overlap_m),
            blade.root_width_m,
            thickness,
        )

    @property
    def station_radii(self) -> Floats:
        """Six, a round distance apart from the tip, as KD 617."""
        step = self.blade.length_m / (_STATIONS - 1)
        digit = 10.0 ** (math.floor(math.log10(step)) - 1)
        step = math.floor(step / digit + 1e-9) * digit
        radii = self.radius_m - step * np.arange(_STATIONS - 1, -1, -1.0)
        return np.maximum(radii.round(12), self.root_m)

    @property
    def station_names(self) -> list[str]:
        return list("FEDCBA")  # not translated: letters from the tip, as in KD 617

    def built_in_words(self) -> list[tuple[Message, Message]]:
        return list(map(plate_words, PLATES))

    def width_at(self, r_m: Floats | float) -> Floats:
        """The sheet's width, measured flat."""
        widths = [self.blade.root_width_m, self.blade.tip_width_m]
        return np.asarray(np.interp(r_m, [self.root_m, self.radius_m], widths))

    def at(self, r_m: ArrayLike) -> BladeGeometry:
        radii, blade = np.asarray(r_m, dtype=float), self.blade
        width, bend = self.width_at(radii), blade.bend_radius_m
        twist = sheet_twist_deg(width, bend, blade.tip_width_m, blade.tip_angle_deg)
        sizes = radii, sheet_chord(width, bend), twist, twist + self.spec.pitch_deg
        return BladeGeometry(*sizes, self.root_m, self.radius_m, width, sheet_camber(width, bend))

    def airfoil_places(self, r_m: Floats) -> Floats:
        camber = sheet_camber(self.width_at(r_m), self.blade.bend_radius_m)
        return np.asarray(np.interp(camber, list(PLATES), np.arange(len(PLATES))))

    def airfoil_at(self, r_m: float) -> Airfoil:
        return self.airfoils[round(float(self.airfoil_places(np.array(r_m))))]

    def field_at(self, r_m: float | None, name: str) -> str:
        return "rotor.blade.tip_angle_deg" if name == "twist_deg" else "rotor.blade"

    def arc_angles(self, width_m: float) -> Floats:
        """From downwind to each point of a section, about the cylinder's axis, in radians."""
        radius, tip_deg = self.blade.bend_radius_m, self.blade.tip_angle_deg + self.spec.pitch_deg
        # A chord is square to the radius through the middle of its arc.
        start = math.radians(tip_deg) - self.blade.tip_width_m / (2 * radius)
        return start + np.linspace(0, width_m / radius, _ARC_POINTS)

    def face(self, width_m: float, side: float) -> Floats:
        """The hollow face (`side` −1) or the back (+1) of a blade that lies hollow side down.

        From the trailing edge at the origin, x runs towards the leading edge and y downwind.
        """
        angles, radius = self.arc_angles(width_m), self.blade.bend_radius_m
        outward = np.column_stack([np.sin(angles), np.cos(angles)])
        face_radius = radius + side * self.blade.thickness_m / 2
        return np.asarray(face_radius * outward - radius * outward[0])

    def chord_line(self, r_m: float) -> Floats:
        return -self.face(float(self.width_at(r_m)), 0)[[-1, 0]]

    def outline_at(self, r_m: float) -> Floats:
        width = float(self.width_at(r_m))
        ring = np.vstack([self.face(width, 1), self.face(width, -1)[::-1]])
        return np.asarray(ring * [-self.hand, -1])

    @cached_property
    def solid(self) -> Solid:
        return loft(self.rings(np.linspace(self.root_m, self.radius_m, 21)))
