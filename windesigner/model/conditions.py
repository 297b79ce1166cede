"""The air, and the points at which a design is analysed."""

from typing import Self

from pydantic import model_validator

from windesigner.model.fields import Numbers, Part, count, number, numbers, require_within
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q


class Air(Part):
    """The fluid that drives the rotor."""

    density_kg_m3: float = number(
        1.2,
        msg("Air density ρ"),
        Q.DENSITY,
        msg(
            "{density} at sea level and 20 °C; less in warm or high places.",
            density=Q.DENSITY.of(1.2, "g"),
        ),
        ge=0.01,
        le=2000,
        usual=(0.7, 1.45),
    )
    kinematic_viscosity_m2_s: float = number(
        1.5e-5,
        msg("Kinematic viscosity ν"),
        Q.VISCOSITY,
        msg(
            "Sets the Reynolds numbers. {viscosity} for air at 20 °C.",
            viscosity=Q.VISCOSITY.of(1.5e-5, "g"),
        ),
        ge=1e-8,
        le=1e-2,
        usual=(1e-5, 2.5e-5),
        advanced=True,
    )


class Analysis(Part):
    """Where the curves are calculated."""

    wind_speed_m_s: float = number(
        5.5,
        msg("Wind for the rotor curves"),
        Q.WIND_SPEED,
        msg("The wind speed that sets the Reynolds numbers of the Cp, Cq and Ct curves."),
        ge=0.01,
        le=100,
        usual=(3, 12),
    )
    elements: int = count(
        30,
        msg("Blade elements"),
        msg("How many pieces the blade is cut into for the calculation."),
        ge=3,
        le=1000,
        usual=(20, 100),
        advanced=True,
    )
    tip_speed_ratios: Numbers = numbers(
        msg("Tip speed ratios"),
        Q.NUMBER,
        msg("The points of the rotor curves, with spaces between. Empty: chosen for you."),
        blank=msg("chosen for you"),
        advanced=True,
    )
    wind_speeds_m_s: Numbers = numbers(
        msg("Wind speeds"),
        Q.WIND_SPEED,
        msg(
            "The points of the furling and power curves, with spaces between. Empty: chosen for "
            "you."
        ),
        blank=msg("chosen for you"),
        most=2000,
        advanced=True,
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        require_within(self, "tip_speed_ratios", 0, 100)
        require_within(self, "wind_speeds_m_s", 0, 100)
        return self
