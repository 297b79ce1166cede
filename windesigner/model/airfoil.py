"""Airfoils: polars at several Reynolds numbers, and an outline."""

from typing import Self

from pydantic import model_validator

from windesigner.model.fields import (
    FieldError,
    Numbers,
    Part,
    flag,
    number,
    numbers,
    part,
    require_equal_lengths,
    require_rising,
    require_within,
    rows,
    text,
)
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q


class Polar(Part):
    """Lift and drag against angle of attack at one Reynolds number."""

    reynolds: float = number(
        1e5,
        msg("Reynolds number"),
        Q.REYNOLDS,
        msg("The Reynolds number of this table."),
        ge=1,
        le=1e9,
    )
    alpha_deg: Numbers = numbers(msg("Angle of attack α"), Q.ANGLE, msg("Rising, within ±180°."))
    cl: Numbers = numbers(msg("Lift Cl"), Q.NUMBER, msg("The lift coefficient at each angle."))
    cd: Numbers = numbers(msg("Drag Cd"), Q.NUMBER, msg("The drag coefficient at each angle."))
    doubtful_deg: Numbers = numbers(
        msg("Doubtful angles"),
        Q.ANGLE,
        msg("Where a computed polar has low confidence."),
        hidden=True,
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_equal_lengths(self, "alpha_deg", "cl", "cd")
        if len(self.alpha_deg) < 2:
            raise FieldError("alpha_deg", msg("needs at least 2 angles"))
        require_rising(self, "alpha_deg")
        require_within(self, "alpha_deg", -180, 180)
        require_within(self, "cl", -10, 10)
        require_within(self, "cd", 0, 10)
        return self


class Outline(Part):
    """A section at unit chord in Selig order: trailing edge, upper side, nose, lower side."""

    x: Numbers = numbers("x/c", Q.NUMBER, msg("Distance from the nose, as a share of the chord."))
    y: Numbers = numbers("y/c", Q.NUMBER, msg("Height above the chord, as a share of the chord."))

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_equal_lengths(self, "x", "y")
        if len(self.x) < 5:
            raise FieldError("x", msg("needs at least 5 points"))
        require_within(self, "x", -0.1, 1.1)
        require_within(self, "y", -1, 1)
        return self


class Airfoil(Part):
    """A named section that blades refer to."""

    # not translated: the default is stored in the project
    name: str = text("Airfoil", msg("Name"), msg("Blades refer to the airfoil by this name."))
    source: str = text("", msg("Source"), msg("Where the polars come from."), lines=3)
    estimated: bool = flag(
        False, msg("Polars are estimates"), msg("Computed or guessed, not measured.")
    )
    drag_allowance: float = number(
        0.0,
        msg("Drag allowance for finish"),
        Q.NUMBER,
        msg("Added to every drag coefficient, for a surface that is less true than the polar's."),
        ge=0,
        le=0.2,
        usual=(0, 0.02),
    )
    stall_delay: bool = flag(
        False,
        msg("Rotational stall delay"),
        msg("A turning blade stalls later near its root. Leave off if the polars include this."),
        advanced=True,
    )
    outline: Outline | None = part(None, msg("Outline"), msg("The section's shape."), hidden=True)
    polars: tuple[Polar, ...] = rows(
        (), msg("Polars"), msg("One table for each Reynolds number."), most=100, fixed=True
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        if not self.name.strip():
            raise FieldError("name", msg("must not be empty"))
        numbers_seen = [polar.reynolds for polar in self.polars]
        for index, reynolds in enumerate(numbers_seen):
            if reynolds in numbers_seen[:index]:
                raise FieldError(
                    f"polars[{index}].reynolds",
                    msg("{reynolds:g} already has a table", reynolds=reynolds),
                )
        return self
