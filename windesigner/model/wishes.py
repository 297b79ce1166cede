"""The answers from which a new design is made."""

from typing import Literal

from windesigner.model.fields import Part, choice, number, part
from windesigner.model.motor import MotorReadings
from windesigner.model.owned import Owned
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

DIAMETER_RANGE_M = (1.0, 6.0)


class Wishes(Part):
    """What a builder knows before there is a design."""

    start: Literal["windmill", "darrieus", "owned"] = choice(
        "windmill",
        msg("I want to"),
        msg(
            "A windmill with a horizontal axis gives the most for its cost, and can protect itself."
        ),
        {
            "windmill": msg("Design a windmill"),
            "darrieus": msg("Design a small H-Darrieus"),
            "owned": msg("Describe a machine that I have"),
        },
    )
    size_by: Literal["energy", "diameter"] = choice(
        "energy",
        msg("Size it by"),
        msg("Say how much energy you need, or how large a rotor you want."),
        {"energy": msg("The energy I need"), "diameter": msg("The rotor's diameter")},
        group=msg("How large?"),
    )
    kwh_per_day: float = number(
        2.0,
        msg("Energy a day"),
        Q.ENERGY,
        msg("On average. A load of 100 W that runs for ten hours uses 1 kWh."),
        ge=0.05,
        le=50,
        group=msg("How large?"),
    )
    diameter_m: float = number(
        2.4,
        msg("Rotor diameter"),
        Q.LENGTH,
        msg("From tip to tip."),
        ge=DIAMETER_RANGE_M[0],
        le=DIAMETER_RANGE_M[1],
        group=msg("How large?"),
    )
    mean_wind_m_s: float = number(
        5.0,
        msg("Mean wind"),
        Q.WIND_SPEED,
        msg(
            "Over a year, {height} above open ground, as weather stations and wind maps give it.",
            height=Q.LENGTH.of(10, "g"),
        ),
        ge=2,
        le=10,
        group=msg("Where?"),
    )
    hub_height_m: float = number(
        12.0,
        msg("Tower height"),
        Q.LENGTH,
        msg("The rotor should stand well clear of trees and roofs."),
        ge=6,
        le=30,
        group=msg("Where?"),
    )
    battery: Literal["12", "24", "48"] = choice(
        "24",
        msg("Battery voltage"),
        msg("A higher voltage needs a far thinner cable."),
        {"12": "12 V", "24": "24 V", "48": "48 V"},
        group=msg("Of what?"),
    )
    blades: Literal["wood", "sheet", "pipe"] = choice(
        "wood",
        msg("Blades"),
        msg(
            "Wooden blades are carved from planks. Sheet blades are cut and bent: quicker to make, "
            "and best for small rotors. Pipe blades are the quickest, and for the smallest."
        ),
        {
            "wood": msg("Carved from wood"),
            "sheet": msg("Bent from sheet"),
            "pipe": msg("Cut from PVC pipe"),
        },
        group=msg("Of what?"),
    )
    head: Literal["side_vane", "hinged_tail"] = choice(
        "side_vane",
        msg("Storm protection"),
        msg(
            "Both turn the rotor out of a strong wind: a side vane blows up on its hinge, and a "
            "tail folds against its own weight."
        ),
        {"side_vane": msg("Hinged side vane"), "hinged_tail": msg("Tail on an inclined hinge")},
        group=msg("Of what?"),
    )
    owned: Owned = part(Owned(), msg("The machine"), msg("What a tape and scales tell."))
    motor: MotorReadings = part(
        MotorReadings(), msg("Its generator"), msg("What a multimeter tells.")
    )

    @property
    def unasked(self) -> set[str]:
        """The fields that do not apply to these answers."""
        other_size = "diameter_m" if self.size_by == "energy" else "kwh_per_day"
        return {
            "windmill": {other_size},
            "darrieus": {other_size, "blades", "head"},
            "owned": {"size_by", "kwh_per_day", "diameter_m", "battery", "blades", "head"},
        }[self.start]
