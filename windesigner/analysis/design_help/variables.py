"""The numbers of a design that can be varied, found from the field declarations."""

import math
import re
from dataclasses import dataclass

from windesigner.analysis.design_help.links import link_of, stock_sizes
from windesigner.errors import InputError
from windesigner.model.fields import Spec
from windesigner.model.paths import spec_at, value_at, walk
from windesigner.model.project import Project
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity as Q

_SHARE = 0.25
_DEGREES = 5.0


@dataclass(frozen=True)
class Span:
    """A field and the range to vary it over, in stored units."""

    path: str
    low: float
    high: float


@dataclass(frozen=True)
class Variable:
    """A number in the design."""

    path: str
    place: tuple[Text, ...]  # the labels of the parts and heading that hold it, outermost first
    label: Text
    name: Text  # the label, with its heading or table row if it has one
    help: Text
    quantity: Q
    value: float
    suggested: Span
    built: bool  # the builder chooses it; tuning an assumption would only fool the limits
    stock: tuple[float, ...]  # the sizes that it is sold in; empty if it can have any

    @property
    def whole(self) -> bool:
        return self.quantity is Q.COUNT


def variables(project: Project) -> tuple[Variable, ...]:
    """Every number that has a value and bears on the results."""
    return tuple(
        variable_at(project, path)
        for path, spec, value in walk(project, enter=lambda spec: not spec.fixed)
        if _is_number(spec, value) and not (spec.hidden or spec.fixed)
    )


def variable_at(project: Project, path: str) -> Variable:
    """The number at a path; raises `InputError` if there is none."""
    try:
        spec, value = spec_at(project, path), value_at(project, path)
    except LookupError:
        raise InputError(msg("This design has no field {path}.", path=path), path) from None
    if spec.quantity is None or not _is_number(spec, value):
        raise InputError(msg("{label}: it does not hold a number.", label=spec.label), path)
    holders = (path[: dot.start()] for dot in re.finditer(r"\.", path))
    place = tuple(label for holder in holders for label in _holder_labels(project, holder))
    if spec.group:
        place += (spec.group,)
    label, meaning = spec.label, spec.help
    if link := link_of(project, path):
        label, meaning = link[0], sentences(meaning, link[1])
    name = (
        msg("{heading}: {label}", heading=place[-1], label=label)
        if spec.group or "[" in path
        else label
    )
    suggested = Span(path, *_suggest_range(spec, value))
    stock = stock_sizes(project, path) if spec.bought else ()
    if stock:  # wide enough to hold the next size on either side
        below, above = [s for s in stock if s < value], [s for s in stock if s > value]
        suggested = Span(path, min([suggested.low, *below[-1:]]), max([suggested.high, *above[:1]]))
    built = spec.nature == "built" and (bool(stock) or not spec.bought)
    return Variable(
        path, place, label, name, meaning, spec.quantity, value, suggested, built, stock
    )


def checked_variable(project: Project, span: Span) -> Variable:
    """The variable of a span; raises `InputError` if the range is empty."""
    found = variable_at(project, span.path)
    if not (math.isfinite(span.high - span.low) and span.low < span.high):
        raise InputError(msg("{name}: “from” must be less than “to”.", name=found.name), span.path)
    if found.whole and math.ceil(span.low) > math.floor(span.high):
        raise InputError(
            msg("{name}: the range holds no whole number.", name=found.name), span.path
        )
    return found


def _is_number(spec: Spec, value: object) -> bool:
    return spec.quantity is not None and isinstance(value, int | float)


def _holder_labels(project: Project, path: str) -> tuple[Text, ...]:
    """A part's label, or for a row those of its table and of the row."""
    label = spec_at(project, path).label
    row = re.search(r"\[(\d+)\]$", path)
    if row is None:
        return (label,)
    numbered = msg("{table} {row}", table=label, row=int(row[1]) + 1)
    return label, getattr(value_at(project, path), "name", numbered)


def _suggest_range(spec: Spec, value: float) -> tuple[float, float]:
    """Some way to each side of the value, within its usual range if it lies in that."""
    least = -math.inf if spec.low is None else spec.low
    most = math.inf if spec.high is None else spec.high
    if spec.usual and spec.usual[0] <= value <= spec.usual[1]:
        least, most = spec.usual
    if spec.quantity is Q.COUNT:
        reach = max(1.0, round(_SHARE * value))
    elif spec.quantity in (Q.ANGLE, Q.TEMPERATURE):
        reach = _DEGREES
    else:
        reach = _SHARE * (abs(value) or (most - least if spec.usual else min(most - least, 1.0)))
    places = 1 - math.floor(math.log10(reach))
    return max(round(value - reach, places), least), min(round(value + reach, places), most)
