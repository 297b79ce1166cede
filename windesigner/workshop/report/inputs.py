"""A design's inputs as tables, made from the declarations of its fields."""

from collections.abc import Collection, Iterator
from typing import Any

import numpy as np

from windesigner.analysis.airfoils.use import built_in_id, is_built_in, listed_airfoils
from windesigner.machine.machine import resolve
from windesigner.model.airfoil import Airfoil
from windesigner.model.fields import Part, Spec, parts_of, specs_of
from windesigner.model.project import Project
from windesigner.text.message import Text, msg
from windesigner.text.numbers import NO_VALUE
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units
from windesigner.views.airfoils.words import reynolds_text
from windesigner.views.build.words import part_title
from windesigner.views.table import Column, Table

_DIGITS = 6
_POLAR_ANGLES = np.concatenate([np.arange(-10, 20), np.arange(20, 40, 5), np.arange(40, 91, 10)])


def input_tables(
    part: Part, title: Text, units: Units, note: Text = "", skip: Collection[str] = ()
) -> Iterator[Table]:
    """The plain fields of a part, then its columns, its rows and the parts within it."""
    specs = {n: s for n, s in specs_of(type(part)).items() if not s.hidden and n not in skip}
    inner = [name for name in specs if parts_of(type(part), name)]
    columns = [
        name
        for name, spec in specs.items()
        if isinstance(getattr(part, name), tuple) and not spec.blank and name not in inner
    ]
    plain = [name for name in specs if name not in inner and name not in columns]
    title = part_title(title, part)
    if plain:
        rows: list[tuple[Text, Text, Text]] = []
        for group in sorted(dict.fromkeys(specs[name].group for name in plain), key=bool):
            rows += [(group, "", "")] if group else []
            rows += [
                (spec.label, _text(getattr(part, name), spec, units), spec.help)
                for name in plain
                if (spec := specs[name]).group == group
            ]
        labels = (msg("Input"), msg("Value"), msg("Meaning"))
        yield Table("inputs", title, tuple(map(Column, labels, zip(*rows, strict=True))), note)
    if filled := [name for name in columns if getattr(part, name)]:
        filled_columns = tuple(_column(specs[name], getattr(part, name), units) for name in filled)
        yield Table("inputs", title, filled_columns)
    for name in inner:
        value, spec = getattr(part, name), specs[name]
        if isinstance(value, Part):
            lists = [each for each in vars(value).values() if isinstance(each, tuple)]
            if any(lists) or not lists:  # a test with no readings is no input
                yield from input_tables(value, spec.label, units, spec.help)
        elif value:
            first: Part = value[0]
            cells = tuple(
                _column(inner_spec, [getattr(row, field) for row in value], units)
                for field, inner_spec in specs_of(type(first)).items()
                if not inner_spec.hidden
            )
            yield Table("inputs", spec.label, cells, spec.help)


def _text(value: Any, spec: Spec, units: Units) -> Text:
    if value is None or value in ("", ()):
        return spec.blank or NO_VALUE
    if isinstance(value, bool):
        return msg("yes") if value else msg("no")
    if isinstance(value, str):
        return spec.choices.get(value, value)
    quantity = spec.quantity or Q.NUMBER
    if isinstance(value, tuple):
        listed = ", ".join(units.number(each, quantity, _DIGITS) for each in value)
        return f"{listed} {units.unit(quantity)}".strip()
    return units.text(value, quantity, _DIGITS)


def _column(spec: Spec, values: list[Any], units: Units) -> Column:
    """Numbers get as many places as the most exact of them needs, up to four."""
    if spec.quantity is None:
        return Column(spec.label, [_text(value, spec, units) for value in values])
    numbers = np.array(values, dtype=float)
    shown = Units().shown(numbers, spec.quantity)
    exact = (n for n in range(4) if np.allclose(shown, shown.round(n), 0, 1e-9, equal_nan=True))
    return Column(spec.label, numbers, spec.quantity, next(exact, 4))


def used_airfoils(project: Project) -> list[Airfoil]:
    """The airfoils whose polars enter the results."""
    names = set(project.rotor.airfoil_references().values())
    if not names:  # the blade reads between built-in sections, and uses those that it reaches
        names = {built_in_id(each) for each in resolve(project).horizontal.used_airfoils}
    return [each for each in listed_airfoils(project) if each.name in names]


def polar_table(airfoil: Airfoil, name: Text, blade_allowance: float = 0.0) -> Table:
    """An airfoil's lift and drag at round angles, as far as each polar was given.

    `blade_allowance` is the drag that the blade adds, which a built-in section already has.
    """
    allowance = airfoil.drag_allowance + (0 if is_built_in(airfoil) else blade_allowance)
    polars = sorted(airfoil.polars, key=lambda polar: polar.reynolds)
    low, high = min(p.alpha_deg[0] for p in polars), max(p.alpha_deg[-1] for p in polars)
    angles = _POLAR_ANGLES[np.clip(_POLAR_ANGLES, low, high) == _POLAR_ANGLES].astype(float)
    columns = [Column("α", angles, Q.ANGLE, 0)]
    for polar in polars:
        reynolds = reynolds_text(polar.reynolds)
        lift, drag = (
            msg("Cl {reynolds}", reynolds=reynolds),
            msg("Cd {reynolds}", reynolds=reynolds),
        )
        for label, values, decimals in ((lift, polar.cl, 2), (drag, polar.cd, 3)):
            read = np.interp(angles, polar.alpha_deg, values, left=np.nan, right=np.nan)
            columns.append(Column(label, read, Q.NUMBER, decimals))
    return Table(
        "polars",
        msg("Lift and drag of {airfoil}", airfoil=name),
        tuple(columns),
        msg(
            "Read between the given points on straight lines. The calculation adds a drag "
            "allowance of {allowance:g}, and extends each polar beyond its last point.",
            allowance=allowance,
        ),
    )
