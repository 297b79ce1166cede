"""The events that are worth playing for one design, beyond those that every design has."""

from typing import NamedTuple

from windesigner.analysis.gusts.events import Event
from windesigner.analysis.gusts.run import Peak
from windesigner.analysis.results import Results
from windesigner.text.message import Message, mid_sentence, msg

_WORST: dict[Peak, Message] = {
    "rpm": msg("Top speed"),
    "thrust_n": msg("Top thrust"),
    "gyroscopic_nm": msg("Top gyroscopic moment"),
}


class Notable(NamedTuple):
    """An event, with a title that says why it is worth playing."""

    title: Message
    event: Event


def notable_events(results: Results) -> dict[str, Notable]:
    """Those behind the peaks, and the hunting. A key stands for one reason and one event."""
    if (gusts := results.gusts) is None:
        return {}
    found = [
        (str(peak), reason, event)
        for peak, reason in _WORST.items()
        if gusts.size(peak) > 0 and (event := gusts.worst_event(peak))
    ]
    if gusts.hunting:
        found.append(("hunting", msg("Hunting"), gusts.hunting.event))
    return {
        f"{id}:{event.name}:{event.mean_m_s:.3g}:{event.late:d}": Notable(
            msg("{reason}: {event}", reason=reason, event=mid_sentence(event.title)), event
        )
        for id, reason, event in found
    }
