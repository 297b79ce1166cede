"""What the kinds of blade have in common."""

import math
from abc import abstractmethod
from itertools import pairwise
from typing import Any, ClassVar, Self

import numpy as np
from pydantic import model_validator

from windesigner.model.fields import FieldError, Nature, Part
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_MAKING = {"finish", "straight_edge", "drag_allowance", "pipe_length_m"}


class Blade(Part):
    """What every kind of blade answers for. Paths are within the blade."""

    nature: ClassVar[Nature] = "built"
    thickness_field: ClassVar[str] = ""  # a stock size, which scaling may leave alone

    def airfoil_references(self) -> dict[str, str]:
        """The project's airfoils that it names, by path."""
        return {}

    def kept_by(self, kind: str) -> dict[str, Any]:
        """How it is made, which a new shape of the same kind takes over."""
        return self.model_dump(include=_MAKING) if kind == dict(self)["kind"] else {}

    @abstractmethod
    def lengths_m(self) -> dict[str, float]:
        """All that grows with the rotor, by path."""

    @abstractmethod
    def moved_out(self, old_radius_m: float, root_m: float, radius_m: float) -> dict[str, float]:
        """The changes that make it run from a new root to a new tip, with the same sections."""

    @abstractmethod
    def check_within(self, radius_m: float) -> None:
        """Raise a `FieldError`, with the path within the rotor, if it does not fit the rotor."""


class BladeOfStations(Blade):
    """A blade whose `stations` rise in `r_m`. It runs from the first to the rotor's radius."""

    @property
    @abstractmethod
    def radii_m(self) -> list[float]:
        """Of the stations."""

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        for index, (before, here) in enumerate(pairwise(self.radii_m), 1):
            if here <= before:
                raise FieldError(
                    f"stations[{index}].r_m",
                    msg(
                        "stations run from root to tip, but {here} follows {before}",
                        here=Q.LENGTH.of(here, "g"),
                        before=Q.LENGTH.of(before, "g"),
                    ),
                )
        return self

    def moved_out(self, old_radius_m: float, root_m: float, radius_m: float) -> dict[str, float]:
        """Stations that stop short of the tip stay where they are, as long as they fit."""
        radii = self.radii_m
        if radii[-1] < radius_m and not math.isclose(radii[-1], old_radius_m):
            return {}
        moved = np.interp(radii, [radii[0], old_radius_m], [root_m, radius_m]).tolist()
        return {f"stations[{i}].r_m": round(r_m, 9) for i, r_m in enumerate(moved)}

    def check_within(self, radius_m: float) -> None:
        radius = Q.LENGTH.of(radius_m, "g")
        if self.radii_m[0] >= radius_m:
            raise FieldError(
                "blade.stations[0].r_m",
                msg("the blade must start inside the rotor's radius_m ({radius})", radius=radius),
            )
        if self.radii_m[-1] > radius_m * (1 + 1e-9):
            raise FieldError(
                f"blade.stations[{len(self.radii_m) - 1}].r_m",
                msg(
                    "lies beyond the rotor's radius_m ({radius}): move the station in, or scale "
                    "the whole rotor",
                    radius=radius,
                ),
            )
