"""Field declarations: label, quantity, limits and help, each stated once.

Forms, tooltips, validation and the report all read these declarations.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from inspect import get_annotations
from typing import Annotated, Any, ClassVar, Literal, TypedDict, Unpack, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from windesigner.text.message import Text, msg, plural
from windesigner.text.quantities import Quantity
from windesigner.text.units import english

Number = Annotated[float, Field(strict=True, ge=-1e12, le=1e12)]
Numbers = tuple[Number, ...]

Nature = Literal["built", "assumed", "measured"]

MAX_POINTS = 5000


@dataclass(frozen=True)
class Spec:
    """How a field is shown and explained."""

    label: Text
    help: Text
    quantity: Quantity | None = None
    low: float | None = None
    high: float | None = None
    choices: Mapping[str, Text] = field(default_factory=dict, hash=False)
    lines: int = 1
    usual: tuple[float, float] | None = None
    group: Text = ""
    advanced: bool = False
    blank: Text = ""
    hidden: bool = False
    nature: Nature | None = None
    fixed: bool = False
    bought: bool = False


class Options(TypedDict, total=False):
    """What any declaration may add."""

    usual: tuple[float, float]  # a value outside it is allowed, and marked
    group: Text  # the heading that the field stands under
    advanced: bool  # folded away until asked for
    blank: Text  # what None means, for a field that may be left empty
    hidden: bool  # no form shows it
    nature: Nature  # where it is not that of the class that declares it
    fixed: bool  # Sweep and Optimise offer nothing within it
    bought: bool  # comes in set sizes, which Optimise keeps to


class FieldError(ValueError):
    """Raised by a part's validator to blame one field, by its path within that part."""

    def __init__(self, path: str, message: Text) -> None:
        super().__init__(english(message))
        self.path, self.text = path, message


class Part(BaseModel):
    """A frozen piece of a design. It compares, hashes and crosses threads freely."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    title: ClassVar[Text] = ""
    # Of the fields that a class declares. Only what is built can be optimised.
    nature: ClassVar[Nature] = "assumed"

    @model_validator(mode="before")
    @classmethod
    def _fill_missing_kinds(cls, data: Any) -> Any:
        """Give a part with no `kind` the first kind that knows all of its keys."""
        if not isinstance(data, dict):
            return data
        for name, value in list(data.items()):
            if isinstance(value, dict) and "kind" not in value and (kinds := kinds_of(cls, name)):
                fitting = (k for k, p in kinds.items() if value.keys() <= p.model_fields.keys())
                data = {**data, name: {"kind": next(fitting, next(iter(kinds))), **value}}
        return data


@cache
def specs_of(owner: type[Part]) -> dict[str, Spec]:
    """The declared fields of a part, in order."""
    bases = (base for base in owner.__mro__[::-1] if issubclass(base, Part))
    natures = {name: base.nature for base in bases for name in get_annotations(base)}
    return {
        name: replace(item, nature=item.nature or natures[name])
        for name, info in owner.model_fields.items()
        for item in info.metadata
        if isinstance(item, Spec)
    }


def parts_of(owner: type[Part], name: str) -> tuple[type[Part], ...]:
    """The part classes that a field can hold, alone or as the rows of a table."""

    def walk(annotation: Any) -> tuple[type[Part], ...]:
        if inner := get_args(annotation):
            return tuple(found for each in inner for found in walk(each))
        is_part = isinstance(annotation, type) and issubclass(annotation, Part)
        return (annotation,) if is_part else ()

    info = owner.model_fields.get(name)
    return walk(info.annotation) if info else ()


def kinds_of(owner: type[Part], name: str) -> dict[str, type[Part]]:
    """The classes that a field can hold, by their `kind`."""
    return {
        each.model_fields["kind"].default: each
        for each in parts_of(owner, name)
        if "kind" in each.model_fields
    }


def _declare(default: Any, spec: Spec, *extra: Any, **constraints: Any) -> Any:
    given = {"default_factory": default} if isinstance(default, type) else {"default": default}
    info = Field(**given, **constraints)
    info.metadata.extend([spec, *extra])
    return info


def number(
    default: float | None,
    label: Text,
    quantity: Quantity,
    help: Text,
    *,
    le: float,
    gt: float | None = None,
    ge: float | None = None,
    **options: Unpack[Options],
) -> Any:
    """A real number within hard limits. Annotate it `float | None` and give `blank` if optional."""
    spec = Spec(label, help, quantity, low=ge if gt is None else gt, high=le, **options)
    return _declare(default, spec, gt=gt, ge=ge, le=le, strict=True)


def _refuse_text_and_flags(value: Any) -> Any:
    if isinstance(value, bool | str):
        raise FieldError("", msg("must be a whole number, not {found}", found=f"{value!r:.40}"))
    return value


def count(
    default: int | None, label: Text, help: Text, *, ge: int, le: int, **options: Unpack[Options]
) -> Any:
    """A whole number within hard limits."""
    spec = Spec(label, help, Quantity.COUNT, low=ge, high=le, **options)
    return _declare(default, spec, BeforeValidator(_refuse_text_and_flags), ge=ge, le=le)


def numbers(
    label: Text,
    quantity: Quantity,
    help: Text,
    *,
    default: tuple[float, ...] = (),
    most: int = MAX_POINTS,
    **options: Unpack[Options],
) -> Any:
    """A column of numbers; annotate it `Numbers`."""
    return _declare(default, Spec(label, help, quantity, **options), max_length=most)


def choice(
    default: str, label: Text, help: Text, choices: Mapping[str, Text], **options: Unpack[Options]
) -> Any:
    """One of a `Literal`'s values; `choices` gives the words shown for each."""
    return _declare(default, Spec(label, help, choices=choices, **options))


def flag(default: bool, label: Text, help: Text, **options: Unpack[Options]) -> Any:
    """Yes or no."""
    return _declare(default, Spec(label, help, **options), strict=True)


def text(
    default: str, label: Text, help: Text, *, lines: int = 1, **options: Unpack[Options]
) -> Any:
    """A name, or with several `lines` a note."""
    spec = Spec(label, help, lines=lines, **options)
    return _declare(default, spec, max_length=300 if lines == 1 else 50_000)


def part(
    default: Part | type[Part] | None, label: Text, help: Text, **options: Unpack[Options]
) -> Any:
    """A part within a part. A class as the default puts off building its schema, which is slow."""
    return _declare(default, Spec(label, help, **options))


def kinds(default: Part | None, label: Text, help: Text, **options: Unpack[Options]) -> Any:
    """One of several parts, told apart by their `kind`."""
    return _declare(default, Spec(label, help, **options), discriminator="kind")


def rows(
    default: tuple[Part, ...],
    label: Text,
    help: Text,
    *,
    least: int = 0,
    most: int,
    **options: Unpack[Options],
) -> Any:
    """A table whose rows are parts."""
    spec = Spec(label, help, **options)
    return _declare(default, spec, min_length=least, max_length=most, validate_default=True)


def require_equal_lengths(owner: Part, first: str, *others: str) -> None:
    """For validators: the named columns have as many values as the first."""
    wanted = len(getattr(owner, first))
    for name in others:
        if (found := len(getattr(owner, name))) != wanted:
            raise FieldError(
                name,
                plural(
                    "has {count} value, but {first} has {wanted}",
                    "has {count} values, but {first} has {wanted}",
                    found,
                    first=first,
                    wanted=wanted,
                ),
            )


def require_rising(owner: Part, name: str) -> None:
    """For validators: each value of a column is above the one before."""
    values = getattr(owner, name)
    for index in range(1, len(values)):
        if values[index] <= values[index - 1]:
            raise FieldError(
                f"{name}[{index}]",
                msg(
                    "must be above the value before it ({before:g}), not {value:g}",
                    before=values[index - 1],
                    value=values[index],
                ),
            )


def require_within(owner: Part, name: str, low: float, high: float) -> None:
    """For validators: every value of a column lies from `low` to `high`."""
    for index, value in enumerate(getattr(owner, name)):
        if not low <= value <= high:
            raise FieldError(
                f"{name}[{index}]",
                msg(
                    "must be from {low:g} to {high:g}, not {value:g}",
                    low=low,
                    high=high,
                    value=value,
                ),
            )
