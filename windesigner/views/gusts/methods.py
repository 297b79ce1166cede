"""The methods behind the runs in time, as the report states them."""

from collections.abc import Iterator

from windesigner.analysis.gusts.search import CARVING_ERROR_DEG, LOWEST_M_S
from windesigner.analysis.results import Results
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.method import Method

_EVENTS = Method(
    msg("The envelope of loads"),
    msg(
        "A design load is the greatest in the steady cases and in any run: the gust and the turn "
        "of 50 years, the load lost in the yearly gust, and two minutes of turbulence from fixed "
        "seeds. They are run in mean winds from {lowest} up to the storm's, as drawn and at the "
        "edges of the furling band with the blades {error} finer and coarser. The worst runs are "
        "followed up with winds between, and with more seeds.",
        lowest=Q.WIND_SPEED.of(LOWEST_M_S, "g"),
        error=Q.ANGLE.of(CARVING_ERROR_DEG, "g"),
    ),
    msg(
        "The events are after IEC 61400-1 edition 2, from second-hand accounts; the size of the "
        "turn and the length of the yearly gust are unconfirmed. The search is our own."
    ),
    msg(
        "It is the worst that was found, and no bound: a long storm can pass it. The load is not "
        "lost in turbulence."
    ),
)
_MOTION = Method(
    msg("Rotor, head and vane in time"),
    msg(
        "Rotor speed, yaw and the vane's swing are stepped together under the forces of the steady "
        "balance, each in the wind that its moving part feels. The blade elements give the rotor's "
        "yaw damping, with the blades' flapping. Stops take a blow without rebound. The gyroscopic "
        "moment is I·Ω·ω, with the blades' part doubled for one or two blades."
    ),
    msg("Our own; compared with a simulation by NREL's FAST, and with no measurement."),
    msg(
        "The flow follows the motion at once: no dynamic stall, flutter or swaying tower. The "
        "self-orienting factor is the nominal one. Against FAST, a gust's peaks come out high."
    ),
)
_SPEED_ONLY = Method(
    msg("Rotor speed in time"),
    msg(
        "The rotor faces every wind. Its speed follows from its torque, less the generator's, over "
        "its inertia."
    ),
    msg("Our own."),
    msg("The flow follows the wind at once. Torque and thrust are means over a turn."),
)


def methods(results: Results) -> Iterator[Method]:
    if results.gusts:
        yield _EVENTS
        yield _MOTION if results.gusts.shown.head else _SPEED_ONLY
