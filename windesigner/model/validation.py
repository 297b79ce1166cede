"""Builds parts from plain data, with errors in plain words that name the field."""

import re
from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any, TypeVar

from pydantic import ValidationError

from windesigner.errors import InputError
from windesigner.model.fields import FieldError, Part, kinds_of, parts_of
from windesigner.text.message import Text, listed, msg, msg_in, plural

P = TypeVar("P", bound=Part)


def build(owner: type[P], data: Mapping[str, Any], at: str = "") -> P:
    """Validate `data` as a part that stands at the path `at`; raise `InputError` if it is bad."""
    try:
        return owner.model_validate(data)
    except ValidationError as failure:
        error = failure.errors(include_url=False)[0]
    path, holder = _locate(owner, error["loc"], at)
    context = error.get("ctx", {})
    cause = context.get("error")
    if isinstance(cause, FieldError):
        path = join(path, cause.path)
    if error["type"] == "union_tag_invalid":
        path = join(path, "kind")
    if isinstance(cause, FieldError):
        reason = cause.text
    elif error["type"] == "extra_forbidden":
        reason = _unknown_key(str(error["loc"][-1]), holder)
    else:
        reason = _reason(error["type"], _quote(error["input"]), context) or error["msg"]
    text = msg("{path}: {reason}", path=path, reason=reason) if path else reason
    raise InputError(text, path, reason=reason)


def join(path: str, inner: str) -> str:
    """The path of `inner` within `path`."""
    return f"{path}.{inner}" if path and inner else path or inner


def _unknown_key(key: str, holder: type[Part]) -> Text:
    if near := get_close_matches(key, list(holder.model_fields), n=1):
        return msg("is not a known key (did you mean {key}?)", key=near[0])
    return msg("is not a known key")


def _reason(kind: str, found: Text, limits: Mapping[str, Any]) -> Text:
    """Plain words for one of pydantic's kinds of error; empty if there are none."""
    match kind:
        case "greater_than":
            return msg("must be more than {least:g}, not {found}", least=limits["gt"], found=found)
        case "greater_than_equal":
            return msg("must be at least {least:g}, not {found}", least=limits["ge"], found=found)
        case "less_than_equal":
            return msg("must be at most {most:g}, not {found}", most=limits["le"], found=found)
        case "finite_number":
            return msg("must be a finite number, not {found}", found=found)
        case "float_type":
            return msg("must be a number, not {found}", found=found)
        case "int_type" | "int_from_float":
            return msg("must be a whole number, not {found}", found=found)
        case "bool_type":
            return msg("must be true or false, not {found}", found=found)
        case "string_type":
            return msg("must be text, not {found}", found=found)
        case "string_too_long":
            return plural(
                "may have at most {count} character",
                "may have at most {count} characters",
                limits["max_length"],
            )
        case "tuple_type":
            return msg("must be a list, not {found}", found=found)
        case "model_type" | "model_attributes_type":
            return msg("must be a group of named values, not {found}", found=found)
        case "too_long":
            return plural(
                "may have at most {count} entry",
                "may have at most {count} entries",
                limits["max_length"],
            )
        case "too_short":
            return plural(
                "needs at least {count} entry",
                "needs at least {count} entries",
                limits["min_length"],
            )
        case "literal_error":
            choices = listed(re.findall(r"'[^']*'", limits["expected"]), "or")
            return msg("must be {choices}, not {found}", choices=choices, found=found)
        case "union_tag_invalid":
            return msg(
                "must be one of {choices}, not {found}",
                choices=limits["expected_tags"],
                found=f"'{limits['tag']:.40}'",
            )
    return ""


def _quote(value: object) -> Text:
    if isinstance(value, float):
        return f"{value:g}"
    return msg_in("a value that is missing", "empty") if value is None else f"{value!r:.40}"


def _locate(
    owner: type[Part], location: tuple[int | str, ...], path: str
) -> tuple[str, type[Part]]:
    """The field path of a pydantic location, and the class that holds its last key."""
    holder = owner
    tags: dict[str, type[Part]] = {}
    for step in location:
        if isinstance(step, int):
            path += f"[{step}]"
        elif step in tags:
            owner, tags = tags[step], {}
        else:
            path, holder = join(path, step), owner
            tags = kinds_of(holder, step)
            owner = next(iter(parts_of(holder, step)), holder)
    return path, holder
