"""The Build view's picture: what is shown of the assembly, and from where."""

from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from windesigner.machine.cache import cached_solids
from windesigner.machine.machine import Machine
from windesigner.machine.places import Y, Z
from windesigner.machine.scene import Shown, cut_open, exploded, scene, shaft_line, upper_part
from windesigner.physics.arrays import Floats
from windesigner.views.build.picture import Eye, Framing, Pixels, picture, picture_with_parts

_AROUND = 2.5  # times the size of what is looked at closely
_LEAST_VIEW_M = 0.25
_SHOWS_THROUGH = 0.6


@dataclass(frozen=True)
class Sight:
    """How the user looks at the machine. The shift is in halves of the picture's size."""

    eye: Eye = field(default_factory=Eye)
    zoom: float = 1.0
    shift: tuple[float, float] = (0.0, 0.0)
    apart: float = 0.0  # from 0 to 1
    section: bool = False
    tower: bool = False  # all of it, down to the anchors
    marked: tuple[str, ...] = ()  # the ids of pieces that show through the others
    close_on: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class View:
    """A picture that knows which piece is at each pixel."""

    pixels: Pixels
    ids: tuple[str, ...]
    indices: NDArray[np.int16]  # into the ids; −1 for the background

    def id_at(self, across: float, down: float) -> str:
        """At these shares of its width and height; empty where there is no piece."""
        rows, columns = self.indices.shape
        if not (0 <= across < 1 and 0 <= down < 1):
            return ""
        index = int(self.indices[int(down * rows), int(across * columns)])
        return self.ids[index] if index >= 0 else ""


def view_of(
    machine: Machine, sight: Sight, size: tuple[int, int], yaw_deg: float = 0, swing_deg: float = 0
) -> View:
    parts = _parts(machine, yaw_deg, swing_deg, sight.tower, sight.apart)
    centre, axis = shaft_line(machine, yaw_deg)
    close = [part for part in parts if part.id in sight.close_on]
    if close:
        centre, across_m = _where_they_meet(close)
        framing = _framing(sight, size, across_m, across_m, sight.eye.axes[:2] @ centre)
    else:
        reach, low, high = _room(machine, sight.tower, sight.apart)
        if sight.apart:
            centre = np.mean([part.middle_m for part in parts if part.group == "rotor"], axis=0)
        # Zooming in closes on the head, or on the hub when that is opened up.
        far = np.array([0, sight.eye.axes[1, 2] * (low + high) / 2])
        near = sight.eye.axes[:2] @ centre * bool(sight.section or sight.apart)
        framing = _framing(sight, size, 2 * reach, high - low, near + (far - near) / sight.zoom)
    if sight.section:
        normal = np.cross(axis, Z) if abs(axis[2]) < 0.9 else Y
        away = -np.copysign(1, normal @ sight.eye.axes[2]) * normal / np.linalg.norm(normal)
        parts = tuple(cut_open(parts, centre, away)) or parts
    pixels, indices = picture_with_parts(parts, framing)
    if marked := [replace(part, look="marked") for part in parts if part.id in sight.marked]:
        over = picture(marked, framing)
        covered = over[:, :, 3] > 0
        pixels[covered] = _SHOWS_THROUGH * over[covered] + (1 - _SHOWS_THROUGH) * pixels[covered]
        pixels[covered, 3] = 255
    return View(pixels, tuple(part.id for part in parts), indices)


@cached_solids
def _parts(
    machine: Machine, yaw_deg: float, swing_deg: float, tower: bool, apart: float
) -> tuple[Shown, ...]:
    parts = scene(machine, yaw_deg, swing_deg)
    if not tower:
        parts = upper_part(machine, parts)
    return tuple(exploded(machine, parts, yaw_deg, apart)) if apart else parts


@cached_solids
def _room(machine: Machine, tower: bool, apart: float) -> tuple[float, float, float]:
    """The reach from the tower's axis, and the lowest and highest point, in any pose."""
    swings = (0.0, machine.frame.swing_deg) if machine.frame else (0.0,)
    parts = (part for swing in swings for part in _parts(machine, 0.0, swing, tower, apart))
    x, y, z = np.vstack([part.solid.vertices_m for part in parts]).T
    return float(np.hypot(x, y).max()), float(z.min()), float(z.max())


def _where_they_meet(parts: list[Shown]) -> tuple[Floats, float]:
    """The middle of the smallest, and a width that shows it among its neighbours."""
    smallest = min(parts, key=lambda part: np.ptp(part.solid.vertices_m, axis=0).max())
    size_m = float(np.ptp(smallest.solid.vertices_m, axis=0).max())
    return smallest.middle_m, max(_AROUND * size_m, _LEAST_VIEW_M)


def _framing(
    sight: Sight, size: tuple[int, int], wide_m: float, high_m: float, middle_m: Floats
) -> Framing:
    scale = 0.9 * min(size[0] / wide_m, size[1] / high_m)
    across, up = (middle_m + np.array(sight.shift) * min(size) / scale / 2).tolist()
    return Framing(sight.eye, *size, sight.zoom * scale, (across, up))
