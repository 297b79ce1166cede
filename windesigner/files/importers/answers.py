"""Answers to an import's questions, as the command line gives them."""

# not translated: the command line speaks English

from collections.abc import Sequence

from windesigner.errors import InputError
from windesigner.files.importers.findings import Answers, Findings, in_file
from windesigner.files.reading.cells import is_number, lone_number
from windesigner.text.message import sentences

# The key of the question behind each role of `--column`.
ROLES = {
    "wind": "speed",
    "direction": "direction",
    "time": "time",
    "power": "power",
    "volts": "voltage",
    "amps": "current",
    "rpm": "rotation",
}
_NUMBERS = ("height", "hub_radius", "tip_radius", "reynolds")
_CHOICES_NAMED = 40


def parse_answers(columns: Sequence[str], answers: Sequence[str]) -> dict[str, str | float]:
    """From the words after each `--column` and `--answer`."""
    found: dict[str, str | float] = {}
    for word in answers:
        key, is_pair, value = word.partition("=")
        if not is_pair:
            raise InputError(f"--answer takes KEY=VALUE, not “{word}”")
        is_figure = key.partition(":")[0] in _NUMBERS and is_number(value)
        found[key] = lone_number(value) if is_figure else value
    for word in columns:
        role, _, column = word.partition("=")
        if role not in ROLES or not column:
            raise InputError(
                f"--column takes ROLE=HEADING or ROLE=NUMBER, with one of the roles "
                f"{', '.join(ROLES)}, not “{word}”"
            )
        found[ROLES[role]] = column.strip()
    return found


def require_read(findings: Findings, answers: Answers) -> None:
    """Raise `InputError` if the file could not be read, or an answer was of no use."""
    asked = {each.key: each for each in findings.questions}
    names = {key: role for role, key in ROLES.items()}
    for key in sorted(answers.keys() - findings.answered):
        if key in asked:
            choices = ", ".join(f"“{each}”" for each in list(asked[key].choices)[:_CHOICES_NAMED])
            name = names.get(key, key)
            problem = f"{name} cannot be “{answers[key]}”. It takes {choices or 'a number'}."
            raise InputError(in_file(findings.source, problem))
        if not findings.problem:
            problem = f"nothing is asked about “{names.get(key, key)}” in this file"
            raise InputError(in_file(findings.source, problem))
    if findings.problem:
        key = findings.waits_for
        option = f"--column {names[key]}=HEADING" if key in names else f"--answer {key}=VALUE"
        hint = f"(Answer with {option}.)" if key else ""
        raise InputError(in_file(findings.source, sentences(findings.problem, hint)))
