"""Keeps designs beside the present one, goes back to them, and finds where they differ."""

from collections.abc import Sequence
from itertools import count
from typing import Any

from windesigner.errors import InputError
from windesigner.model.paths import walk, with_value
from windesigner.model.project import MOST_VARIANTS, Design, Project
from windesigner.model.validation import build
from windesigner.text.message import msg, plural


def project_of(design: Design) -> Project:
    """The design as a project with no variants."""
    return build(Project, dict(design))


def with_variant(project: Project, design: Design, name: str = "") -> Project:
    """The project with one more variant, under a name that no other has."""
    if same := next((each for each in project.variants if each.design == design), None):
        raise InputError(
            msg("This design is already kept, as “{name}”.", name=same.name), "variants"
        )
    if len(project.variants) >= MOST_VARIANTS:
        message = plural(
            "{count} variant is kept already. Remove it to make room.",
            "{count} variants are kept already. Remove one to make room.",
            MOST_VARIANTS,
        )
        raise InputError(message, "variants")
    taken = {each.name for each in project.variants}
    # not translated: the name is stored in the project
    numbered = (f"{name or 'Variant'} {number}" for number in count(2 if name else 1))
    if not name or name in taken:
        name = next(each for each in numbered if each not in taken)
    return with_value(project, "variants", (*project.variants, {"name": name, "design": design}))


def back_to(project: Project, index: int) -> Project:
    """The project with a variant as its design. The variants stay."""
    return with_value(project_of(project.variants[index].design), "variants", project.variants)


def differences(designs: Sequence[Design]) -> dict[str, list[Any]]:
    """The value in each design, by path, of the fields on which they disagree.

    Where kinds or counts of rows differ, the part or table itself is given too. A design has `...`
    for a field that it lacks.
    """
    fields = [
        {path: value for path, _, value in walk(design, enter=lambda spec: not spec.hidden)}
        for design in designs
    ]
    paths = dict.fromkeys(path for each in fields for path in each)
    found = {}
    for path in paths:
        values = [each.get(path, ...) for each in fields]
        given = [value for value in values if value is not ...]
        if any(value != given[0] for value in given):
            found[path] = values
    # A part that differs only by what is listed within it need not be listed itself.
    return {
        path: values
        for path, values in found.items()
        if len({_shape(value) for value in values if value is not ...}) > 1
        or not any(other.startswith((f"{path}.", f"{path}[")) for other in found)
    }


def _shape(value: Any) -> object:
    return len(value) if isinstance(value, tuple) else type(value)
