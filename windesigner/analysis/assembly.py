"""The checks on the solids, as notices. They take about a second, so they follow the chain.

The window, the commands and the export run them. A search that solves many designs does not.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import assert_never

from windesigner.analysis.assembly_remedies import remedies_for
from windesigner.analysis.results import Results
from windesigner.jobs import Job
from windesigner.machine.pieces.assembly import Assembly
from windesigner.machine.pieces.checks import findings
from windesigner.machine.pieces.contact import Check, Finding
from windesigner.machine.whole import assembly_of
from windesigner.notices import Notice
from windesigner.text.message import Message, Text, listed, mid_sentence, msg, plural, sentences

_MOST_NAMED = 2
_TITLES: dict[Check, Message] = {
    "broken": msg("A piece cannot be made"),
    "overlap": msg("Pieces overlap"),
    "unknown": msg("A piece is missing"),
    "apart": msg("Pieces do not meet"),
    "seized": msg("A moving piece is held fast"),
    "loose": msg("A piece is not held"),
    "retention": msg("Nothing holds the rotor on"),
    "sweep": msg("Moving pieces collide"),
    "spanner": msg("No room for a spanner"),
}
# The sub-assemblies that the fields of each part of a project shape.
_SHAPED_BY = {
    "rotor": {"rotor", "mount"},
    "workshop": {"rotor"},
    "hub": {"rotor", "mount"},
    "generator": {"rotor", "mount", "cable"},
    "head": {"head"},
    "frame": {"head", "cable"},
    "tower": {"tower"},
}
# The codes of the notices that tell what the blades strike, by the group of what is struck.
_STRIKES = {
    "tail": ("tail_hits_blades", "tail_near_blades"),
    "head": ("tail_hits_blades", "tail_near_blades"),
    "tower": ("blade_hits_tower", "no_room_for_guys"),
}


def check_assembly(results: Results, job: Job | None = None) -> Results:
    """The results, with an error among their warnings for each kind of misfit in the solids."""
    if results.assembled:
        return results
    whole = assembly_of(results.machine)
    told: dict[tuple[str, str], list[Finding]] = {}
    notices = {each.key: each for each in results.warnings}
    own = {each.key for each in results.machine.fit_notices}
    worst_first = sorted(
        findings(whole, _bend_m(results), job),
        key=lambda each: (each.check != "overlap", -each.size),
    )
    for finding in worst_first:
        key = _told_by(finding, whole, results.warnings, own) or _key(finding, results)
        told.setdefault(key, []).append(finding)
    for (code, field), found in told.items():
        named, pieces = _named(found, whole), tuple(dict.fromkeys(_shown(found)))
        if known := notices.get((code, field)):
            # Its cure may leave another misfit of the same part, which is then told by itself.
            said = sentences(known.explanation, named)
            made = replace(known, severity="error", explanation=said, pieces=pieces, masks=True)
        else:
            check = found[0].check
            made = Notice(
                code,
                "error",
                field,
                _TITLES[check],
                sentences(named, msg("The machine cannot be built as it is drawn.")),
                danger=check in ("retention", "sweep"),
                pieces=pieces,
                remedies=remedies_for(
                    results.machine, [whole.by_id.get(id) for id in pieces], check
                ),
            )
        notices[code, field] = made
    ordered = tuple(sorted(notices.values(), key=lambda each: each.rank))
    return replace(results, warnings=ordered, assembled=True)


def _bend_m(results: Results) -> float:
    """Of the tips while the rotor turns. The first case is of the stopped rotor."""
    bent = list(results.strength.deflections_m.values())[1:] if results.strength else []
    return max([0.0, *(float(each[-1]) for each in bent)])


def _prefixes(finding: Finding) -> set[str]:
    """The sub-assemblies to blame. It is the head that keeps the shaft away from the tower."""
    found = {id.partition(".")[0] for id in finding.pieces}
    if found & {"rotor", "mount"} and found & {"tower", "cable"}:
        found.add("head")
    return found


def _key(finding: Finding, results: Results) -> tuple[str, str]:
    prefixes = _prefixes(finding)
    if results.machine.hub is None and prefixes & {"rotor", "mount"}:
        field = "rotor"
    elif prefixes <= {"rotor", "mount"}:
        field = "hub"
    else:
        field = "frame" if "head" in prefixes else "tower" if "tower" in prefixes else "generator"
    return f"assembly_{finding.check}", field


def _told_by(
    finding: Finding, whole: Assembly, notices: Sequence[Notice], own: set[tuple[str, str]]
) -> tuple[str, str] | None:
    """The key of a part's own notice of this fault, which knows the cause and the cure better."""
    pieces = [whole.by_id[id] for id in finding.pieces if id in whole.by_id]
    if finding.check == "sweep" and any(each.member.id == "blade" for each in pieces):
        codes = [code for each in pieces for code in _STRIKES.get(each.group, ())]
        return next((each.key for each in notices if each.code in codes), None)
    for notice in notices:
        shaped = _SHAPED_BY.get(re.split(r"\W", notice.field)[0], set())
        is_own = notice.key in own or notice.code in ("parts_do_not_fit", "stub_too_thick")
        if is_own and notice.severity != "info" and shaped & _prefixes(finding):
            return notice.key
    return None


def _shown(found: Sequence[Finding]) -> Iterator[str]:
    return (id for finding in found for id in finding.pieces)


def _named(found: Sequence[Finding], whole: Assembly) -> Text:
    """Equal pieces that fail alike are named once."""
    kinds: dict[tuple[str, ...], Finding] = {}
    for each in found:
        members = sorted({re.sub(r"\.\d+$", "", id) for id in each.pieces})
        kinds.setdefault((each.check, *members), each)
    said: list[Text] = [_sentence(each, whole) for each in list(kinds.values())[:_MOST_NAMED]]
    if (more := len(kinds) - _MOST_NAMED) > 0:
        said.append(
            plural(
                "The Build view marks {count} more misfit.",
                "The Build view marks {count} more misfits.",
                more,
            )
        )
    return sentences(*said)


def _sentence(finding: Finding, whole: Assembly) -> Message:
    names = [
        mid_sentence(whole.by_id[id].name) if id in whole.by_id else id for id in finding.pieces
    ]
    pieces = listed(names if len(names) <= 2 else list(dict.fromkeys(names))[:3], "and")
    match finding.check:
        case "broken":
            return msg("Holes and cuts leave this in bits: {pieces}.", pieces=pieces)
        case "overlap":
            return msg("These take up the same room: {pieces}.", pieces=pieces)
        case "unknown":
            return msg("A joint needs this, and it is not there: {pieces}.", pieces=pieces)
        case "apart":
            return msg("These are to be joined, and do not meet: {pieces}.", pieces=pieces)
        case "seized":
            return msg("These must move, and are fixed together: {pieces}.", pieces=pieces)
        case "loose":
            return msg("Nothing keeps this in its place: {pieces}.", pieces=pieces)
        case "retention":
            return msg("The rotor can slide along its shaft, with: {pieces}.", pieces=pieces)
        case "sweep":
            return msg("These collide as the machine moves: {pieces}.", pieces=pieces)
        case "spanner":
            return msg("These leave no room for a spanner between them: {pieces}.", pieces=pieces)
    assert_never(finding.check)
