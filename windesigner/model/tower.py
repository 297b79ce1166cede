"""The tower. Its height is the site's hub height.

A size that is left empty follows from the machine; `machine.tower` has the rules.
"""

from typing import Any, ClassVar, Literal, Self

from pydantic import model_validator

from windesigner.model.fields import (
    FieldError,
    Nature,
    Numbers,
    Part,
    number,
    numbers,
    require_within,
)
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q

MOST_LEVELS = 12
LEAST_SPAN_M = 0.1  # between two levels of guys, and from the foot and the top


def _size(label: Text, quantity: Q, help: Text, least: float, most: float, **options: Any) -> Any:
    options = {"blank": msg("to suit the machine")} | options
    return number(None, label, quantity, help, ge=least, le=most, **options)


class GuyedPipe(Part):
    """A steel pipe on a hinged foot, with four guys at each level, raised by a gin pole."""

    nature: ClassVar[Nature] = "built"
    title: ClassVar[Text] = msg("Guyed pipe that tilts up")
    kind: Literal["guyed_pipe"] = "guyed_pipe"
    pipe_diameter_m: float | None = _size(
        msg("Pipe diameter"), Q.SIZE, msg("Measured over its outside."), 0.01, 3
    )
    pipe_wall_m: float | None = _size(
        msg("Pipe wall"),
        Q.SIZE,
        msg("The thickness of its steel."),
        0.0005,
        0.2,
        blank=msg("of stock pipe"),
    )
    guy_heights_m: Numbers = numbers(
        msg("Guy heights"),
        Q.LENGTH,
        msg(
            "Where each level of four guys meets the pipe, from the lowest up. The highest must be "
            "below the blades."
        ),
        most=MOST_LEVELS,
        blank=msg("evenly, up to the blades"),
    )
    anchor_radius_m: float | None = _size(
        msg("Anchor radius"),
        Q.LENGTH,
        msg("From the foot to each of the four anchors. Nearer anchors load guys and pipe more."),
        0.1,
        500,
        blank=msg("half the height"),
    )
    guy_diameter_m: float | None = _size(
        msg("Guy diameter"), Q.SIZE, msg("Of the steel wire rope."), 0.001, 0.1
    )
    head_mass_kg: float | None = _size(
        msg("Mass on top"),
        Q.MASS,
        msg("Rotor, generator, head and vane together."),
        0.01,
        1e5,
        blank=msg("from the parts"),
        advanced=True,
        nature="measured",
    )
    pretension: float = number(
        0.03,
        msg("Pretension of the guys"),
        Q.FRACTION,
        msg("As a share of the rope's breaking force. Tighter guys push the pipe down harder."),
        ge=0,
        le=0.5,
        usual=(0.02, 0.1),
        advanced=True,
    )
    gin_pole_m: float | None = _size(
        msg("Gin pole length"),
        Q.LENGTH,
        msg("A shorter one needs a harder pull."),
        0.1,
        500,
        blank=msg("the anchor radius"),
        advanced=True,
    )
    gin_pole_diameter_m: float | None = _size(
        msg("Gin pole diameter"),
        Q.SIZE,
        msg("Outside diameter of a stock pipe."),
        0.01,
        3,
        advanced=True,
    )
    winch_distance_m: float | None = _size(
        msg("Winch distance"),
        Q.LENGTH,
        msg("From the foot to the anchor of the winch or its pulley."),
        0.1,
        500,
        blank=msg("as the gin pole"),
        advanced=True,
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_within(self, "guy_heights_m", LEAST_SPAN_M, 500)
        heights = self.guy_heights_m
        for index in range(1, len(heights)):
            if heights[index] < heights[index - 1] + LEAST_SPAN_M - 1e-9:
                raise FieldError(
                    f"guy_heights_m[{index}]",
                    msg(
                        "must be at least {least_span} above the level before it ({before}), not "
                        "{height}",
                        least_span=Q.LENGTH.of(LEAST_SPAN_M, "g"),
                        before=Q.LENGTH.of(heights[index - 1], "g"),
                        height=Q.LENGTH.of(heights[index], "g"),
                    ),
                )
        if self.pipe_diameter_m and 2 * (self.pipe_wall_m or 0) > self.pipe_diameter_m:
            raise FieldError("pipe_wall_m", msg("must be at most half the pipe's diameter"))
        return self
