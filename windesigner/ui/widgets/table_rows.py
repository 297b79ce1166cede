"""What adding and pasting do to the rows of an editable table."""

from typing import Any

from windesigner.errors import InputError
from windesigner.model.fields import Spec
from windesigner.text.message import plural
from windesigner.text.quantities import Quantity
from windesigner.text.units import Units

Row = dict[str, Any]


def row_after(rows: list[Row], index: int, ordered: bool) -> Row:
    """A row to follow `rows[index]`: halfway to the next, or at the end one step further."""
    row = dict(rows[index])
    first = next(iter(row))
    if not ordered:
        return row
    if index + 1 < len(rows):
        following = rows[index + 1]
        return {
            name: float(f"{(value + following[name]) / 2:.6g}")
            if isinstance(value, float)
            else value
            for name, value in row.items()
        }
    step = row[first] - rows[index - 1][first] if index else abs(row[first]) / 2 or 1.0
    return row | {first: float(f"{row[first] + step:.6g}")}


def rows_with_paste(
    rows: list[Row], specs: dict[str, Spec], units: Units, text: str, row: int, column: int
) -> list[Row]:
    """The rows after pasting text at a cell.

    Several rows with every column of numbers replace the table, when they have headings or go at
    the first cell. Anything else overwrites cells, as in a spreadsheet.
    """
    from windesigner.files.paste import PasteColumn, read_pasted  # slow to import

    # By the labels as they are shown, since a copied table has those as its headings.
    columns = [
        PasteColumn(
            name, units.say(spec.label), spec.quantity or Quantity.NUMBER, spec.quantity is not None
        )
        for name, spec in specs.items()
    ]
    pasted = read_pasted(text, columns, column)
    values = {
        name: [units.stored(cell, quantity) if isinstance(cell, float) else cell for cell in cells]
        if (quantity := specs[name].quantity) and name not in pasted.si
        else cells
        for name, cells in pasted.values.items()
    }
    new = [dict(zip(values, cells, strict=True)) for cells in zip(*values.values(), strict=True)]
    complete = all(name in values for name, spec in specs.items() if spec.quantity)
    if complete and len(new) > 1 and (pasted.has_header or row == 0):
        first = next(iter(specs))
        return [_nearest(rows, first, each[first]) | each for each in new]
    row = 0 if pasted.has_header else row
    if not complete and row + len(new) > len(rows):
        raise InputError(
            plural(
                "The paste has {count} row, and there is room for {room} here. To add rows, paste "
                "all the columns.",
                "The paste has {count} rows, and there is room for {room} here. To add rows, paste "
                "all the columns.",
                len(new),
                room=len(rows) - row,
            )
        )
    merged = list(rows)
    for index, each in enumerate(new, row):
        merged[index : index + 1] = [(merged[min(index, len(merged) - 1)] if merged else {}) | each]
    return merged


def _nearest(rows: list[Row], name: str, value: Any) -> Row:
    """The present row that lends a pasted one its text columns, such as a station's airfoil."""
    return min(rows, key=lambda row: abs(row[name] - value), default={})
