"""The fields of a hinged and of a fixed tail."""

from typing import Any, ClassVar, Literal, Self

from pydantic import model_validator

from windesigner.model.fields import FieldError, Nature, number
from windesigner.model.head.base import (
    ECCENTRICITY_HELP,
    OFFSET_HELP,
    ROTOR,
    VANE,
    HeadBase,
    vane_density,
)
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q


def _boom_diameter(default: float) -> Any:
    help = msg("Outside diameter of the pipe.")
    return number(
        default, msg("Diameter"), Q.SIZE, help, ge=0.001, le=2, group=msg("Boom"), bought=True
    )


def _boom_wall(default: float) -> Any:
    help = msg("Wall thickness of the pipe.")
    return number(default, msg("Wall"), Q.SIZE, help, ge=1e-4, le=1, group=msg("Boom"), bought=True)


def _tail_height(default: float) -> Any:
    return number(
        default, msg("Height h"), Q.SIZE, msg("Square to the boom."), ge=0.001, le=20, group=VANE
    )


def _tail_width() -> Any:
    return number(0.5, msg("Width w"), Q.SIZE, msg("Along the boom."), ge=0.001, le=20, group=VANE)


def _wake_ratio() -> Any:
    return number(
        0.7,
        msg("Wind left in the wake"),
        Q.FRACTION,
        msg(
            "The wind at the tail as a share of the free wind. An estimate: momentum theory gives "
            "77 % at the rotor and 55 % far behind it, for Ct = 0.7."
        ),
        ge=0.05,
        le=1,
        usual=(0.5, 0.9),
        group=VANE,
        nature="assumed",
    )


def _aspect_ratio() -> Any:
    return number(
        None,
        msg("Aspect ratio"),
        Q.NUMBER,
        msg(
            "Height squared over area, for a vane that is no rectangle. A tall vane pushes harder "
            "at a small angle, which is estimated. 1 gives the measured square plate."
        ),
        ge=0.3,
        le=4,
        blank=msg("height over width"),
        group=VANE,
        advanced=True,
        nature="assumed",
    )


class HingedTailHead(HeadBase):
    """A tail on an inclined hinge. The defaults suit a 2.4 m rotor of Piggott's design."""

    nature: ClassVar[Nature] = "built"
    title: ClassVar[Text] = msg("Tail on an inclined hinge")
    kind: Literal["hinged_tail"] = "hinged_tail"
    eccentricity_m: float = number(
        0.125, msg("Eccentricity e"), Q.SIZE, ECCENTRICITY_HELP, ge=0, le=20, group=ROTOR
    )
    rotor_offset_m: float = number(
        0.25, msg("Rotor offset f"), Q.SIZE, OFFSET_HELP, ge=0, le=20, group=ROTOR
    )
    hinge_tilt_deg: float = number(
        20.0,
        msg("Tilt ε"),
        Q.ANGLE,
        msg(
            "Of the hinge pin from the vertical, its top leaning away from the tower. Less tilt "
            "furls earlier."
        ),
        ge=0.5,
        le=60,
        usual=(10, 30),
        group=msg("Hinge"),
    )
    hinge_angle_deg: float = number(
        55.0,
        msg("Angle in plan"),
        Q.ANGLE,
        msg(
            "Seen from above, between the rotor axis behind the tower and the way the hinge leans. "
            "It lies on the side opposite the rotor."
        ),
        ge=0,
        le=90,
        usual=(30, 60),
        group=msg("Hinge"),
    )
    hinge_offset_m: float = number(
        0.1,
        msg("Distance from tower"),
        Q.SIZE,
        msg("From the tower axis to the hinge, at the height of the boom."),
        ge=0,
        le=10,
        group=msg("Hinge"),
    )
    hinge_place_deg: float | None = number(
        None,
        msg("Direction from tower"),
        Q.ANGLE,
        msg(
            "Seen from above, between the rotor axis behind the tower and the line to the hinge. "
            "Negative on the rotor's side. Left empty, the hinge leans straight away from the "
            "tower."
        ),
        ge=-180,
        le=180,
        blank=msg("the way it leans"),
        group=msg("Hinge"),
        advanced=True,
    )
    rest_angle_deg: float = number(
        20.0,
        msg("Tail angle at rest"),
        Q.ANGLE,
        msg(
            "Seen from above, between the rotor axis and the boom on its low stop. It offsets the "
            "thrust, so that the rotor faces a light wind."
        ),
        ge=0,
        le=60,
        usual=(10, 25),
        group=msg("Hinge"),
    )
    swing_deg: float = number(
        100.0,
        msg("Swing between stops"),
        Q.ANGLE,
        msg("How far the tail can turn about its hinge. The high stop keeps it out of the blades."),
        ge=5,
        le=130,
        usual=(80, 110),
        group=msg("Hinge"),
    )
    boom_length_m: float = number(
        1.0,
        msg("Length"),
        Q.SIZE,
        msg("Of the steel pipe, from the hinge."),
        ge=0.01,
        le=50,
        group=msg("Boom"),
    )
    boom_diameter_m: float = _boom_diameter(0.0483)
    boom_wall_m: float = _boom_wall(0.003)
    vane_thickness_m: float = number(
        0.006,
        msg("Thickness t"),
        Q.SIZE,
        msg("A lighter tail furls earlier."),
        ge=1e-6,
        le=0.5,
        group=VANE,
        bought=True,
    )
    vane_density_kg_m3: float = vane_density()
    vane_height_m: float = _tail_height(1.2)
    vane_width_m: float = _tail_width()
    vane_radius_m: float = number(
        0.85,
        msg("Front edge from hinge"),
        Q.SIZE,
        msg("Along the boom, from the hinge to the vane's front edge."),
        ge=0.001,
        le=100,
        group=VANE,
    )
    extra_mass_kg: float = number(
        0.0,
        msg("Bracket and ballast"),
        Q.MASS,
        msg("Any further mass at the middle of the vane. It delays furling."),
        ge=0,
        le=1000,
        group=VANE,
    )
    wake_speed_ratio: float = _wake_ratio()
    vane_aspect_ratio: float | None = _aspect_ratio()
    tail_mass_kg: float | None = number(
        None,
        msg("Mass of the tail"),
        Q.MASS,
        msg("All that swings, but for the ballast above, as the scales give it."),
        ge=0.001,
        le=5000,
        blank=msg("as drawn"),
        group=msg("The tail as weighed"),
        advanced=True,
        nature="measured",
    )
    tail_centre_m: float | None = number(
        None,
        msg("Its centre from hinge"),
        Q.SIZE,
        msg("Along the boom, to where the tail without that ballast balances on an edge."),
        ge=0.001,
        le=100,
        blank=msg("as drawn"),
        group=msg("The tail as weighed"),
        advanced=True,
        nature="measured",
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        _require_bore(self)
        if self.hinge_angle_deg < self.rest_angle_deg:
            raise FieldError(
                "hinge_angle_deg",
                msg(
                    "must be at least the tail's angle at rest ({rest_angle}), or the tail hangs "
                    "clear of its low stop",
                    rest_angle=Q.ANGLE.of(self.rest_angle_deg, "g"),
                ),
            )
        return self


class FixedTailHead(HeadBase):
    """A vane on a rigid boom: it points the rotor into the wind, and protects nothing."""

    nature: ClassVar[Nature] = "built"
    title: ClassVar[Text] = msg("Fixed tail (does not furl)")
    kind: Literal["fixed_tail"] = "fixed_tail"
    eccentricity_m: float = number(
        0.0,
        msg("Eccentricity e"),
        Q.SIZE,
        ECCENTRICITY_HELP,
        ge=0,
        le=20,
        group=ROTOR,
        advanced=True,
    )
    rotor_offset_m: float = number(
        0.25, msg("Rotor offset f"), Q.SIZE, OFFSET_HELP, ge=0, le=20, group=ROTOR
    )
    boom_length_m: float = number(
        1.4,
        msg("Length"),
        Q.SIZE,
        msg("Of the pipe, from the tower axis."),
        ge=0.01,
        le=50,
        group=msg("Boom"),
    )
    boom_diameter_m: float = _boom_diameter(0.0337)
    boom_wall_m: float = _boom_wall(0.0032)
    vane_thickness_m: float = number(
        0.006,
        msg("Thickness t"),
        Q.SIZE,
        msg("It sets only the mass."),
        ge=1e-6,
        le=0.5,
        group=VANE,
        bought=True,
    )
    vane_density_kg_m3: float = vane_density()
    vane_height_m: float = _tail_height(0.75)
    vane_width_m: float = _tail_width()
    vane_radius_m: float = number(
        1.1,
        msg("Front edge from tower"),
        Q.SIZE,
        msg("Along the boom, from the tower axis to the vane's front edge."),
        ge=0.001,
        le=100,
        group=VANE,
    )
    wake_speed_ratio: float = _wake_ratio()
    vane_aspect_ratio: float | None = _aspect_ratio()

    @model_validator(mode="after")
    def _check(self) -> Self:
        _require_bore(self)
        return self


Tail = HingedTailHead | FixedTailHead


def _require_bore(tail: Tail) -> None:
    if tail.boom_wall_m > tail.boom_diameter_m / 2:
        raise FieldError("boom_wall_m", msg("must be at most half the boom's diameter"))
