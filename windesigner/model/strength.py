"""What the strength check needs to know beyond the machine's shapes."""

from typing import ClassVar, Literal

from windesigner.model.fields import Nature, Part, choice, number
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

Steel = Literal["water_pipe", "s235", "s355", "stainless"]

STEEL_YIELD_MPA = {"water_pipe": 195.0, "s235": 235.0, "s355": 355.0, "stainless": 210.0}
BOLT_YIELD_MPA = {"4.6": 240.0, "a2_70": 450.0, "8.8": 640.0}
_STEELS = {
    "water_pipe": msg("Water or gas pipe"),
    "s235": msg("Steel S235"),
    "s355": msg("Steel S355"),
    "stainless": msg("Stainless steel 304"),
}


class Grades(Part):
    """The steels and bolts that the machine is made of, and a brake if it has one."""

    nature: ClassVar[Nature] = "built"
    bolt_grade: Literal["4.6", "a2_70", "8.8"] = choice(
        "4.6",
        msg("Bolts and studs"),
        msg("The grade is stamped on a bolt's head. Take plain threaded rod as 4.6."),
        {
            "4.6": msg("Grade 4.6, or unmarked"),
            "a2_70": msg("Stainless A2-70"),
            "8.8": msg("Grade 8.8"),
        },
    )
    shaft_steel: Steel = choice(
        "s235", msg("Steel of the shaft"), msg("Mild steel is S235."), _STEELS
    )
    pipe_steel: Steel = choice(
        "water_pipe",
        msg("Steel of the pipes"),
        msg(
            "Of the tower, and the boom or arm. Water pipe may yield at only {stress}, and a "
            "thread weakens it further.",
            stress=Q.STRESS.of(195, "g"),
        ),
        _STEELS,
    )
    shaft_yield_mpa: float | None = number(
        None,
        msg("Yield stress of the shaft"),
        Q.STRESS,
        msg("For a steel that is not in the list."),
        ge=10,
        le=3000,
        blank=msg("of the steel"),
        advanced=True,
    )
    pipe_yield_mpa: float | None = number(
        None,
        msg("Yield stress of the pipes"),
        Q.STRESS,
        msg("For a steel that is not in the list."),
        ge=10,
        le=3000,
        blank=msg("of the steel"),
        advanced=True,
    )
    brake_rpm: float | None = number(
        None,
        msg("A brake trips at"),
        Q.RPM,
        msg(
            "Only for a brake that stops the rotor by itself, with the cable broken too. The check "
            "then leaves out every faster case. The program does not design this brake."
        ),
        ge=1,
        le=1e5,
        blank=msg("no such brake"),
        advanced=True,
    )
    brake_torque_nm: float | None = number(
        None,
        msg("Torque of a brake"),
        Q.MOMENT,
        msg("Of any mechanical brake, at the rotor's shaft. It adds the case of braking."),
        ge=0.01,
        le=1e7,
        blank=msg("no brake"),
        advanced=True,
    )

    @property
    def bolt_mpa(self) -> float:
        return BOLT_YIELD_MPA[self.bolt_grade]

    @property
    def shaft_mpa(self) -> float:
        return self.shaft_yield_mpa or STEEL_YIELD_MPA[self.shaft_steel]

    @property
    def pipe_mpa(self) -> float:
        return self.pipe_yield_mpa or STEEL_YIELD_MPA[self.pipe_steel]
