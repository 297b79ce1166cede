"""The events that are worth playing for one design, beyond those that every design has."""

from typing import NamedTuple

from windesigner.analysis.gusts.events import Event
from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.gusts.run import Peak
from windesigner.analysis.results import Results
from windesigner.text.message import Message, mid_sentence, msg

_WORST: dict[Peak, Message] = {
    "rpm": msg("Top speed"),
    "thrust_n": msg("Top thrust"),
    "yaw_rate_deg_s": msg("Fastest turn"),
    "gyroscopic_nm": msg("Top gyroscopic moment"),
    "air_moment_nm": msg("Top moment of the air"),
    "shaft_moment_nm": msg("Top moment on the shaft"),
    "side_force_n": msg("Top side force"),
    "vane_force_n": msg("Top force on the vane"),
}


class Notable(NamedTuple):
    """An event, with a title that says why it is worth playing."""

    title: Message
    event: Event


def peak_events(gusts: Gusts) -> dict[str, tuple[Message, Event]]:
    """By its key in `solve --json`, the name of each peak or fault and the run behind it."""
    found: dict[str, tuple[Message, Event | None]] = {
        peak: (reason, gusts.worst_event(peak))
        for peak, reason in _WORST.items()
        if gusts.size(peak) > 0
    }
    found["stop_energy_j"] = msg("Hardest blow"), gusts.hardest_blow_event
    found["hunting_wind_m_s"] = msg("Hunting"), gusts.hunting.event if gusts.hunting else None
    found["turning_round_wind_m_s"] = (
        msg("Turns right round"),
        next(iter(gusts.turning_round), None),
    )
    return {key: (reason, event) for key, (reason, event) in found.items() if event}


def notable_events(results: Results) -> dict[str, Notable]:
    """Those behind the peaks and a restless head. A key stands for one reason and one event."""
    return {
        f"{id}:{event!r}": Notable(
            msg("{reason}: {event}", reason=reason, event=mid_sentence(event.title)), event
        )
        for id, (reason, event) in (peak_events(results.gusts) if results.gusts else {}).items()
    }
