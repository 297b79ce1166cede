"""What an edit changes, field by field."""

from collections.abc import Iterator
from typing import Any

from windesigner.model.fields import Part, Spec, specs_of
from windesigner.text.message import Message, Text, listed, msg

_MOST_NUMBERS = 6  # of a column that is written out


def changes_between(before: Part, after: Part) -> Iterator[Message]:
    """A line for each field that differs: "Plate thickness: 6 mm → 8 mm"."""
    for name, spec in specs_of(type(after)).items():
        old, new = getattr(before, name), getattr(after, name)
        if old == new or spec.hidden:
            continue
        if isinstance(new, Part) and type(old) is type(new):
            yield from changes_between(old, new)
        elif (was := _shown(old, spec)) and (now := _shown(new, spec)):
            yield msg("{field}: {old} → {new}", field=spec.label, old=was, new=now)
        else:
            yield msg("{field}: new values", field=spec.label)


def _shown(value: Any, spec: Spec) -> Text:
    """Empty for what does not fit in a line."""
    match value:
        case None | ():
            return spec.blank or msg("none")
        case bool():
            return msg("yes") if value else msg("no")
        case str():
            return spec.choices.get(value, value)
        case Part():
            return value.title
        case int() | float() if spec.quantity:
            return spec.quantity.of(value)
        case tuple() if spec.quantity and len(value) <= _MOST_NUMBERS:
            return listed(map(spec.quantity.of, value))
    return ""
