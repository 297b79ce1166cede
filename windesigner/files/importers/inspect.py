"""What the importers read from a file, as plain data and in words."""

# not translated: the command line and its JSON are in English

from pathlib import Path
from typing import Any

from windesigner.files.importers.answers import require_read
from windesigner.files.importers.findings import Answers, Findings, Question, at_line
from windesigner.files.importers.source import open_file, read_source
from windesigner.text.units import english

_ROWS_DESCRIBED = 20
_ANSWERS_DESCRIBED = 4


def inspect_file(path: Path | str, answers: Answers | None = None) -> dict[str, Any]:
    """The reading of a file as JSON-ready data; raises `InputError` if it is empty or ambiguous."""
    findings = read_source(open_file(Path(path)), answers)
    require_read(findings, answers or {})
    return report(findings)


def report(findings: Findings) -> dict[str, Any]:
    """The data found, with the questions, notes and rows left out."""
    return {
        **(findings.data.contents() if findings.data else {}),
        "format": english(findings.format),
        "summary": english(findings.summary),
        "questions": [_asked(each) for each in findings.questions if not each.is_folded],
        "notes": list(map(english, findings.notes)),
        "rows_left_out": findings.left_out_count,
        "left_out": [
            {"line": row.line, "reason": english(row.reason)} for row in findings.left_out
        ],
    }


def _asked(question: Question) -> dict[str, Any]:
    value = question.value
    return {
        "question": english(question.label),
        "reason": english(at_line(question.line, question.reason)),
        "assumed": english(question.choices.get(value, value)) if isinstance(value, str) else value,
        "choices": list(map(english, question.choices.values())),
        "key": question.key,
        "answers": list(question.choices),
    }


def describe(inspected: dict[str, Any]) -> str:
    """The result of `inspect_file` for a person to read."""
    lines = [inspected["summary"]]
    for polar in inspected.get("polars", ()):
        number = f"Re {polar['reynolds']:,.0f}" if polar["reynolds"] else "Re not given"
        angles = polar["alpha_deg"]
        lines.append(f"  {number}: {len(angles)} angles from {angles[0]:g}° to {angles[-1]:g}°")
    return "\n".join([*lines, *remarks(inspected)])


def remarks(inspected: dict[str, Any]) -> list[str]:
    """Lines on what was assumed, noted and left out."""
    lines = []
    for asked in inspected["questions"]:
        answer = f"taken as {asked['assumed']}" if asked["assumed"] else "open"
        reason = f" ({asked['reason'].rstrip('.')})" if asked["reason"] else ""
        ways = (
            "|".join(asked["answers"]) if 0 < len(asked["answers"]) <= _ANSWERS_DESCRIBED else "…"
        )
        lines.append(f"{asked['question']}: {answer}{reason} [--answer {asked['key']}={ways}]")
    lines += [f"Note: {note}" for note in inspected["notes"]]
    if count := inspected["rows_left_out"]:
        lines.append(f"Rows left out: {count:,}")
        listed = inspected["left_out"][:_ROWS_DESCRIBED]
        lines += [f"  line {row['line']}: {row['reason']}" for row in listed]
        if count > len(listed):
            lines.append(f"  and {count - len(listed):,} more")
    return lines
