"""The fields that every kind of head has."""

from typing import Any, Literal, Self

from pydantic import model_validator

from windesigner.model.fields import FieldError, Part, choice, flag, number, rows
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

ROTOR = msg("Rotor on the head")
VANE = msg("Vane")
_FORCES = msg("Forces on the rotor")


class YawPoint(Part):
    """One point of an estimated or observed δ-V curve."""

    wind_speed_m_s: float = number(
        0.0, msg("Wind speed V"), Q.WIND_SPEED, msg("The free wind."), ge=0, le=100
    )
    yaw_deg: float = number(
        0.0, msg("Yaw angle δ"), Q.ANGLE, msg("Between the rotor axis and the wind."), ge=-89, le=89
    )


class HeadBase(Part):
    """What every kind of head has: a rotor beside the tower axis, and a δ-V curve."""

    thrust_source: Literal["constant", "working_point"] = choice(
        "constant",
        msg("Thrust"),
        msg(
            "For yaw, power and yield. KD 213 takes one thrust coefficient for all winds. The "
            "working point follows the rotor's own Ct on its generator. Loads always allow for its "
            "own Ct."
        ),
        {"constant": msg("Constant Ct"), "working_point": msg("From the working point")},
        group=_FORCES,
        advanced=True,
    )
    thrust_coefficient: float = number(
        0.7,
        msg("Thrust coefficient Ct"),
        Q.NUMBER,
        msg(
            "Of the loaded rotor. KD 213 takes 0.7: the ideal 8/9 less the losses at root and tip."
        ),
        ge=0.01,
        le=2,
        usual=(0.5, 0.95),
        group=_FORCES,
        advanced=True,
    )
    self_orienting_factor: float | None = number(
        None,
        msg("Self-orienting factor"),
        Q.NUMBER,
        msg(
            "The moment with which the rotor turns itself into the wind, relative to KD 213's Gö "
            "623 rotor. Left empty, it is 1 for airfoil blades and 2 for curved sheets."
        ),
        ge=0,
        le=10,
        usual=(0.5, 2.5),
        blank=msg("by kind of blade"),
        group=_FORCES,
        advanced=True,
    )
    self_orienting_least: float = number(
        0.6,
        msg("Band: least share of it"),
        Q.NUMBER,
        msg(
            "The factor rests on one rough test, so yaw, power and yield are drawn as a band. Its "
            "early edge takes this many times the factor."
        ),
        ge=0,
        le=1,
        usual=(0.4, 1),
        group=_FORCES,
        advanced=True,
    )
    self_orienting_most: float = number(
        1.25,
        msg("Band: most share of it"),
        Q.NUMBER,
        msg(
            "The band's late edge takes this many times the factor. Protection is judged there. "
            "Narrow the band only once you have seen the real head furl."
        ),
        ge=1,
        le=3,
        usual=(1, 1.6),
        group=_FORCES,
        advanced=True,
    )
    side_area_ratio: float = number(
        0.01,
        msg("Side area ratio i"),
        Q.NUMBER,
        msg("The rotor's area seen from the side, over its swept area. 0.01 for a fast rotor."),
        ge=0,
        le=1,
        usual=(0.005, 0.05),
        group=_FORCES,
        advanced=True,
    )
    side_drag_coefficient: float = number(
        1.0,
        msg("Side drag coefficient Cd"),
        Q.NUMBER,
        msg("The drag coefficient of that side area. KD 213 assumes 1."),
        ge=0,
        le=3,
        group=_FORCES,
        advanced=True,
    )
    shaft_tilt_deg: float = number(
        0.0,
        msg("Shaft tilt"),
        Q.ANGLE,
        msg(
            "Of the shaft from level, nose up, to keep the blades from the tower. Part of the "
            "generator's torque then turns the head."
        ),
        ge=0,
        le=15,
        usual=(0, 8),
        group=ROTOR,
        advanced=True,
        nature="built",
    )
    rotor_side: Literal["right", "left"] = choice(
        "right",
        msg("Rotor's side of the tower"),
        msg(
            "Seen from upwind. On a tilted shaft, the torque of a clockwise rotor furls it earlier "
            "on the left and later on the right."
        ),
        {"right": msg("Right"), "left": msg("Left")},
        group=ROTOR,
        advanced=True,
        nature="built",
    )
    estimate: tuple[YawPoint, ...] = rows(
        (),
        msg("Your own δ-V curve"),
        msg(
            "An estimated or observed curve, drawn beside the calculated one. Beyond its last "
            "point the wind normal to the rotor is taken to stay constant, as in KD 617."
        ),
        most=200,
    )
    use_estimate: bool = flag(
        False,
        msg("Use your own δ-V curve"),
        msg("Power, loads and yield then follow your curve in place of the calculated one."),
    )

    @model_validator(mode="after")
    def _check_estimate(self) -> Self:
        for index in range(1, len(self.estimate)):
            before, wind = (point.wind_speed_m_s for point in self.estimate[index - 1 : index + 1])
            if wind <= before:
                raise FieldError(
                    f"estimate[{index}].wind_speed_m_s",
                    msg(
                        "must be above the wind speed before it ({before}), not {wind}",
                        before=Q.WIND_SPEED.bare(before, "g"),
                        wind=Q.WIND_SPEED.bare(wind, "g"),
                    ),
                )
        return self


ECCENTRICITY_HELP = msg("From the tower axis sideways to the rotor axis: the lever of the thrust.")
OFFSET_HELP = msg("From the tower axis upwind to the rotor plane: the lever of the side force.")


def vane_density() -> Any:
    help = msg(
        "{plywood} for meranti plywood, {aluminium} for aluminium, {steel} for steel.",
        plywood=Q.DENSITY.of(600, "g"),
        aluminium=Q.DENSITY.of(2700, "g"),
        steel=Q.DENSITY.of(7850, "g"),
    )
    return number(600.0, msg("Density"), Q.DENSITY, help, ge=1, le=25000, group=VANE, bought=True)
