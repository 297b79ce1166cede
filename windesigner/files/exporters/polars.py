"""An airfoil's polars as CSV or as an AeroDyn 15 airfoil file."""

# not translated: the keywords, headings and comments of file formats

from windesigner.errors import InputError
from windesigner.files.spreadsheet import csv_text
from windesigner.model.airfoil import Airfoil, Outline, Polar
from windesigner.physics.airfoils.polar_extension import extend_polar
from windesigner.text.message import Text, msg
from windesigner.text.units import english

_RULE = "! " + "-" * 78


def polars_csv(airfoil: Airfoil, decimal_mark: str = ".") -> str:
    """One row for each Reynolds number and angle, without the drag allowance."""
    rows: list[tuple[str | float, ...]] = [("reynolds", "alpha_deg", "cl", "cd")]
    for polar in _polars(airfoil):
        points = zip(polar.alpha_deg, polar.cl, polar.cd, strict=True)
        rows += [(polar.reynolds, *point) for point in points]
    return csv_text(rows, decimal_mark=decimal_mark)


def polars_aerodyn(
    airfoil: Airfoil,
    *,
    extended: bool = False,
    reynolds: float | None = None,
    outline_file: str = "",
) -> str:
    """A table for each Reynolds number, or for the one given, without the drag allowance.

    AeroDyn itself needs every angle, which `extended` adds as the rotor calculation does. The Cm
    column is there so that the usual column settings work, and holds zeros. The outline has a file
    of its own, since OpenFAST's Python tools cannot read one within this file.
    """
    polars = [polar for polar in _polars(airfoil) if reynolds in (None, polar.reynolds)]
    lines = [
        "! ------------ AirfoilInfo v1.01.x Input File " + "-" * 34,
        f"! Airfoil: {' '.join(airfoil.name.split())}",
        f"! {'Computed polars' if airfoil.estimated else 'Polars'} from windesigner"
        f"{', extended to all angles' if extended else ''}. The moment is not known, and is 0.",
        *([f"! {english(first_table_warning(airfoil))}"] if len(polars) > 1 else []),
        _RULE,
        _setting("1", "InterpOrd", "Linear interpolation"),
        _setting("1", "NonDimArea", "Area over chord squared; not known"),
        _setting(f'@"{outline_file}"' if outline_file else "0", "NumCoords", "The outline"),
        _setting('"unused"', "BL_file", "No boundary layer file"),
        _setting(str(len(polars)), "NumTabs", "Tables in this file"),
    ]
    for polar in polars:
        columns = (polar.alpha_deg, polar.cl, polar.cd)
        rows = list(zip(*(extend_polar(*columns) if extended else columns), strict=True))
        lines += [
            _RULE,
            _setting(f"{polar.reynolds / 1e6:.12g}", "Re", "Reynolds number in millions"),
            _setting("0", "UserProp", "No control setting"),
            _setting("False", "InclUAdata", "No unsteady coefficients"),
            _setting(str(len(rows)), "NumAlf", "Rows in the table"),
            "!" + aligned(("Alpha", "Cl", "Cd", "Cm"))[1:],
            "!" + aligned(("(deg)", "(-)", "(-)", "(-)"))[1:],
            *(aligned((*row, 0.0)) for row in rows),
        ]
    return "\n".join(lines) + "\n"


def first_table_warning(airfoil: Airfoil) -> Text:
    return msg(
        "Set AFTabMod to 2 in AeroDyn's main file. Otherwise it uses only the first table, which "
        "is for a Reynolds number of just {reynolds:,.0f}.",
        reynolds=_polars(airfoil)[0].reynolds,
    )


def outline_aerodyn(outline: Outline) -> str:
    """The file of coordinates that an AeroDyn 15 airfoil file can name."""
    points = [(0.25, 0.0), *zip(outline.x, outline.y, strict=True)]
    comment = "Points that follow: the aerodynamic centre, then the outline"
    return "\n".join([_setting(str(len(points)), "NumCoords", comment), *map(aligned, points), ""])


def aligned(cells: tuple[float | str, ...]) -> str:
    """A row of an AeroDyn table."""
    return " ".join(f"{c:>18}" if isinstance(c, str) else f"{c:18.12g}" for c in cells)


def _polars(airfoil: Airfoil) -> list[Polar]:
    if not airfoil.polars:
        raise InputError(
            msg(
                "“{name}” has no polars to export. Compute or import them first.", name=airfoil.name
            )
        )
    return sorted(airfoil.polars, key=lambda polar: polar.reynolds)


def _setting(value: str, keyword: str, comment: str) -> str:
    return f"{value:>14}   {keyword:<12}! {comment}"
