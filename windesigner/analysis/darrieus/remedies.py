"""Changes to a Darrieus rotor, each of which cures several of its notices."""

import math
from collections.abc import Iterator

from windesigner.jobs import Job
from windesigner.model.darrieus import DarrieusRotor
from windesigner.model.project import Project
from windesigner.notices import Remedy
from windesigner.text.message import msg, plural
from windesigner.text.quantities import Quantity as Q

CORRECTED = Remedy(
    msg("Turn on the corrections for small rotors"),
    {"rotor.corrections": True},
    msg("Every curve and load is calculated anew. The rotor itself stays as it is."),
)
NO_PITCH = Remedy(msg("Set the pitch to {angle}", angle=Q.ANGLE.of(0)), {"rotor.pitch_deg": 0.0})
_NARROWER = (1.0, 0.85, 0.7, 0.55, 0.4, 0.3)
_WIDER = (1.25, 1.5, 2.0, 3.0, 4.0)


def with_blades(count: int) -> Remedy:
    label = plural("Use {count} blade", "Use {count} blades", count)
    return Remedy(label, {"rotor.blades": count})


def fewer_blades(rotor: DarrieusRotor, project: Project, job: Job) -> Iterator[Remedy]:
    """Down to two, since one alone is out of balance."""
    return map(with_blades, range(min(rotor.blades - 1, 6), 1, -1))


def narrower(rotor: DarrieusRotor, first: float, project: Project, job: Job) -> Iterator[Remedy]:
    """From `first` times the present chord on."""
    return (_with_chord(rotor, first * share, project) for share in _NARROWER)


def wider(rotor: DarrieusRotor, most: float, project: Project, job: Job) -> Iterator[Remedy]:
    """Up to `most` times the present chord."""
    factors = (*(each for each in _WIDER if each < most), most)
    return (_with_chord(rotor, factor, project) for factor in factors)


def taller(rotor: DarrieusRotor, least: float, project: Project, job: Job) -> Iterator[Remedy]:
    """By a factor of `least`, or a little more."""
    height_m = project.workshop.stock_sizes.round_size(1.001 * least * rotor.height_m)
    yield Remedy(
        msg("Make the rotor {height} high", height=Q.SIZE.of(height_m)),
        {"rotor.height_m": height_m},
        msg("It sweeps more area, so its power and its thrust rise."),
    )


def _with_chord(rotor: DarrieusRotor, factor: float, project: Project) -> Remedy:
    """Rounded down, so that a chord at the limit of the model stays within it."""
    step_m = project.workshop.stock_sizes.step_m

    def scaled(size_m: float) -> float:
        return round(max(math.floor(factor * size_m / step_m - 1e-6), 1) * step_m, 9)

    chord_m = scaled(rotor.chord_m)
    label = msg("Make the chord {chord}", chord=Q.SIZE.of(chord_m))
    if rotor.tip_chord_m is None:
        return Remedy(label, {"rotor.chord_m": chord_m})
    tip_m = scaled(rotor.tip_chord_m)
    aside = msg("The chord at the ends becomes {chord}.", chord=Q.SIZE.of(tip_m))
    return Remedy(label, {"rotor.chord_m": chord_m, "rotor.tip_chord_m": tip_m}, aside)
