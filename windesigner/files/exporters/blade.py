"""A horizontal-axis blade as CSV or as an AeroDyn 15 blade file."""

# not translated: the keywords and headings of file formats

from windesigner.files.exporters.polars import aligned
from windesigner.files.spreadsheet import csv_text
from windesigner.machine.machine import resolve
from windesigner.model.project import Project


def blade_csv(project: Project, decimal_mark: str = ".") -> str:
    """The stations from root to tip. A pitch other than 0 stands in a comment above them."""
    pitch = resolve(project).horizontal.spec.pitch_deg
    title = [(f"# pitch = {pitch:.12g} deg",)] if pitch else []
    return csv_text(
        [*title, ("r_m", "chord_m", "twist_deg", "airfoil"), *_stations(project)],
        decimal_mark=decimal_mark,
    )


def blade_aerodyn(project: Project) -> str:
    """A straight blade. The title line holds what AeroDyn keeps in its other files."""
    rotor, stations = resolve(project).horizontal.spec, _stations(project)
    hub = stations[0][0]
    names = list(dict.fromkeys(station[3] for station in stations))
    facts = [
        f"Hub radius = {hub:.12g} m",
        f"pitch = {rotor.pitch_deg:.12g} deg",
        f"blades = {rotor.blades}",
        *(f"airfoil {number} = [{name}]" for number, name in enumerate(names, 1)),
    ]
    lines = [
        "------- AERODYN v15.00.* BLADE DEFINITION INPUT FILE " + "-" * 37,
        "; ".join(facts),
        "====== Blade Properties " + "=" * 65,
        f"{len(stations):>11}   NumBlNds   - Number of blade nodes (-)",
        aligned(("BlSpn", "BlCrvAC", "BlSwpAC", "BlCrvAng", "BlTwist", "BlChord", "BlAFID")),
        aligned(("(m)", "(m)", "(m)", "(deg)", "(deg)", "(m)", "(-)")),
        *(
            aligned((radius - hub, 0, 0, 0, twist, chord, names.index(name) + 1))
            for radius, chord, twist, name in stations
        ),
    ]
    return "\n".join(lines) + "\n"


def _stations(project: Project) -> list[tuple[float, float, float, str]]:
    """The blade's own stations, with its root and tip, since other programs end at the last."""
    rotor = resolve(project).horizontal
    blade = rotor.corners
    names = [" ".join(rotor.airfoil_at(r_m).name.split()) for r_m in blade.r_m]
    columns = (blade.r_m.tolist(), blade.chord_m.tolist(), blade.twist_deg.tolist(), names)
    return list(zip(*columns, strict=True))
