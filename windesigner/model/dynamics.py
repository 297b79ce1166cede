"""What a run in time needs beyond the steady balance."""

from typing import ClassVar

from windesigner.model.fields import Nature, Part, flag, number
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_FROM_MASSES = msg("from the masses")


class Dynamics(Part):
    """Inertias and frictions, and the wind of the events. Each follows the machine if empty."""

    nature: ClassVar[Nature] = "measured"
    mean_wind_m_s: float | None = number(
        None,
        msg("Mean wind of the events"),
        Q.WIND_SPEED,
        msg(
            "The wind in which a gust, a turn or turbulence is played. Left empty, it is the "
            "design wind of the site's class. The design loads are sought in every wind up to "
            "the storm, and in this one too."
        ),
        ge=1,
        le=60,
        usual=(4, 35),
        blank=msg("the design wind"),
        nature="assumed",
    )
    padded_stops: bool = flag(
        False,
        msg("Stops have rubber pads"),
        msg(
            "Pads on the stops of the vane or tail take its blows. Checks then gives the energy "
            "that they must take, and no longer warns of it."
        ),
        nature="built",
    )
    rotor_inertia_kg_m2: float | None = number(
        None,
        msg("Inertia of the rotor"),
        Q.INERTIA,
        msg(
            "About the shaft, with the hub and all that turns in the generator. A heavy rotor "
            "gains less speed in a gust, and has a larger gyroscopic moment."
        ),
        ge=1e-6,
        le=1e8,
        blank=_FROM_MASSES,
        advanced=True,
    )
    head_inertia_kg_m2: float | None = number(
        None,
        msg("Inertia of the head"),
        Q.INERTIA,
        msg(
            "About the tower, with the rotor, the generator and a fixed arm, but without the vane "
            "or the tail."
        ),
        ge=1e-6,
        le=1e8,
        blank=_FROM_MASSES,
        advanced=True,
    )
    vane_inertia_kg_m2: float | None = number(
        None,
        msg("Inertia of the vane or tail"),
        Q.INERTIA,
        msg("About its hinge; of a fixed tail, about the tower. Its weight stays as it is."),
        ge=1e-6,
        le=1e8,
        blank=_FROM_MASSES,
        advanced=True,
    )
    yaw_friction_nm: float | None = number(
        None,
        msg("Friction about the tower"),
        Q.MOMENT,
        msg(
            "The moment that keeps the head turning in still air: pull on it with a spring "
            "balance. Left empty, it is that of a greased pipe on a pipe. The wind's side loads "
            "add to it in a run."
        ),
        ge=0,
        le=1e6,
        blank=msg("greased steel"),
        advanced=True,
    )
    hinge_friction_nm: float | None = number(
        None,
        msg("Friction in the hinge"),
        Q.MOMENT,
        msg(
            "Half the difference between the moments that raise the vane or tail and let it down, "
            "in still air. Left empty, it is that of greased steel under its weight. The wind's "
            "force adds to it in a run."
        ),
        ge=0,
        le=1e6,
        blank=msg("greased steel"),
        advanced=True,
    )
