"""What every kind of site has: the tower's height, the ground, the storm and the need."""

from typing import ClassVar, Literal, Self

from pydantic import model_validator

from windesigner.model.fields import FieldError, Nature, Part, choice, flag, number
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

HIGHEST_GUST_M_S = 100.0


class SiteBase(Part):
    """What is known of a site apart from its wind."""

    nature: ClassVar[Nature] = "measured"
    measured_height_m: float = number(
        10.0,
        msg("Height of the measurement"),
        Q.LENGTH,
        msg("Above the ground. Weather stations measure at {height}.", height=Q.LENGTH.of(10, "g")),
        gt=0,
        le=500,
        group=msg("Height and ground"),
    )
    hub_height_m: float = number(
        10.0,
        msg("Hub height"),
        Q.LENGTH,
        msg("From the ground to the middle of the rotor."),
        gt=0,
        le=500,
        group=msg("Height and ground"),
        nature="built",
    )
    roughness_length_m: float = number(
        0.03,
        msg("Roughness length z₀"),
        Q.LENGTH,
        msg(
            "How much the ground slows the wind: about {water} for open water, {fields} for "
            "open fields, {hedges} for fields with hedges, {villages} for villages and woods, "
            "{towns} for towns.",
            water=Q.LENGTH.of(0.0002, "g"),
            fields=Q.LENGTH.of(0.03, "g"),
            hedges=Q.LENGTH.of(0.1, "g"),
            villages=Q.LENGTH.of(0.4, "g"),
            towns=Q.LENGTH.of(1, "g"),
        ),
        ge=1e-5,
        le=5,
        usual=(0.0002, 1),
        group=msg("Height and ground"),
        nature="assumed",
    )
    derating: float = number(
        0.0,
        msg("Derating"),
        Q.FRACTION,
        msg(
            "Taken off every energy figure, for turning in gusts, a full battery and time out of "
            "service. Not for rough blades: their finish, on the Rotor tab, is already in the "
            "power."
        ),
        ge=0,
        le=0.99,
        usual=(0, 0.5),
        group=msg("Yield"),
        nature="assumed",
    )
    daily_need_kwh: float | None = number(
        None,
        msg("Energy needed a day"),
        Q.ENERGY,
        msg("What the house or the pump uses. The yield is set against it, and the battery sized."),
        ge=0.001,
        le=1e5,
        blank=msg("not given"),
        group=msg("Yield"),
        nature="assumed",
    )
    wind_class: Literal["by_mean_wind", "IV", "III", "II", "I"] = choice(
        "by_mean_wind",
        msg("Wind class"),
        msg(
            "Sets the storm: the strongest gust in 50 years. A site with little wind can still "
            "have severe storms, so look up the gust in your building code if you can."
        ),
        {
            "by_mean_wind": msg("By the mean wind"),
            "IV": msg("IV: sheltered"),
            "III": msg("III: open country"),
            "II": msg("II: hills and coasts"),
            "I": msg("I: very exposed"),
        },
        group=msg("Storm"),
        nature="assumed",
    )
    storm_gust_m_s: float | None = number(
        None,
        msg("Storm gust"),
        Q.WIND_SPEED,
        msg("The strongest gust of three seconds in 50 years, at the hub. It replaces the class."),
        ge=15,
        le=HIGHEST_GUST_M_S,
        usual=(35, 75),
        blank=msg("from the class"),
        group=msg("Storm"),
        nature="assumed",
    )
    turbulence_intensity: float = number(
        0.18,
        msg("Turbulence intensity"),
        Q.FRACTION,
        msg(
            "The wind's standard deviation over its mean, at {wind}; lighter winds get more. 18 % "
            "is the design value for small turbines. Among trees and roofs it is higher.",
            wind=Q.WIND_SPEED.of(15, "g"),
        ),
        ge=0,
        le=0.6,
        usual=(0.1, 0.35),
        advanced=True,
        nature="assumed",
    )
    usable_battery_share: float = number(
        0.5,
        msg("Usable share of the battery"),
        Q.FRACTION,
        msg("How far the battery may be run down: half for lead-acid, 80 % for lithium."),
        ge=0.05,
        le=1,
        advanced=True,
        nature="assumed",
    )
    calm_hours: float = number(
        96.0,
        msg("Calm to bridge"),
        Q.HOURS,
        msg("How long the battery must last with no wind. A measured series gives this by itself."),
        ge=1,
        le=2000,
        usual=(48, 240),
        advanced=True,
        nature="assumed",
    )
    altitude_m: float | None = number(
        None,
        msg("Altitude"),
        Q.LENGTH,
        msg("Above sea level. The air is then worked out from it, in place of a given density."),
        ge=-500,
        le=6000,
        blank=msg("not given"),
        group=msg("Air"),
    )
    temperature_c: float | None = number(
        None,
        msg("Mean temperature"),
        Q.TEMPERATURE,
        msg(
            "With no altitude, the given air is taken to be at 20 °C, and warmed or cooled to this."
        ),
        ge=-70,
        le=60,
        blank=msg("not given"),
        group=msg("Air"),
    )
    version_1_air: bool = flag(
        False,
        msg("Air from version 1"),
        msg(
            "Set when a version 1 file is opened whose air is now read differently. Checks says so "
            "until you choose between the two."
        ),
        hidden=True,
    )

    @model_validator(mode="after")
    def _check_heights(self) -> Self:
        for name in ("measured_height_m", "hub_height_m"):
            if getattr(self, name) < 1.5 * self.roughness_length_m:
                raise FieldError(
                    name,
                    msg(
                        "must be well above the roughness length ({roughness_length})",
                        roughness_length=Q.LENGTH.of(self.roughness_length_m, "g"),
                    ),
                )
        return self
