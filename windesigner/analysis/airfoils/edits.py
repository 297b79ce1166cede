"""Changes to a project's airfoils that keep the blade's references to them right."""

from collections.abc import Sequence
from itertools import count

from windesigner.errors import InputError
from windesigner.model.airfoil import Airfoil, Polar
from windesigner.model.paths import with_value, with_values
from windesigner.model.project import Project
from windesigner.text.message import msg


def airfoil_path(project: Project, name: str) -> str:
    """The field path of the airfoil with this name."""
    return f"airfoils[{project.airfoils.index(project.airfoil(name))}]"


def is_in_use(project: Project, name: str) -> bool:
    """Whether the blade refers to this airfoil."""
    return name in project.rotor.airfoil_references().values()


def add_airfoil(project: Project, airfoil: Airfoil) -> tuple[Project, str]:
    """The project with one more airfoil, and its name, which gets a number if it was taken."""
    taken = {each.name for each in project.airfoils}
    if airfoil.name in taken:
        numbered = (f"{airfoil.name[:290]} ({number})" for number in count(2))
        airfoil = with_value(airfoil, "name", next(n for n in numbered if n not in taken))
    return with_value(project, "airfoils", (*project.airfoils, airfoil)), airfoil.name


def store_computed(project: Project, shape: Airfoil, computed: Airfoil) -> tuple[Project, Airfoil]:
    """The project with the polars computed for a shape, and the airfoil that now holds them.

    They fill an airfoil of the project that is only an outline. Polars that exist are never
    replaced: the computed ones then become another airfoil.
    """
    # not translated: stored in the project
    origin = f"Outline of {shape.name}." if shape.polars else shape.source
    changes = {"source": f"{computed.source} {origin}".strip(), "estimated": True}
    airfoil = with_values(shape, changes | {"outline": computed.outline, "polars": computed.polars})
    if shape in project.airfoils and not shape.polars:
        return with_value(project, airfoil_path(project, shape.name), airfoil), airfoil
    project, name = add_airfoil(project, with_value(airfoil, "name", computed.name))
    return project, project.airfoil(name)


def rename_airfoil(project: Project, name: str, new_name: str) -> Project:
    """Rename an airfoil, on the blade too."""
    path, new_name = f"{airfoil_path(project, name)}.name", new_name.strip()
    if new_name != name and any(each.name == new_name for each in project.airfoils):
        raise InputError(msg("Another airfoil is already called “{name}”.", name=new_name), path)
    return with_values(project, {path: new_name, **_redirected(project, name, new_name)})


def delete_airfoil(project: Project, name: str, replacement: Airfoil | None = None) -> Project:
    """Remove an airfoil. One that the blade uses needs a replacement, which is added if new."""
    path = airfoil_path(project, name)
    kept = tuple(each for each in project.airfoils if each.name != name)
    if not is_in_use(project, name):
        return with_value(project, "airfoils", kept)
    if replacement is None:
        raise InputError(
            msg("The blade uses “{name}”: choose an airfoil to take its place.", name=name), path
        )
    if replacement not in kept:
        kept = (*kept, replacement)
    return with_values(project, {"airfoils": kept, **_redirected(project, name, replacement.name)})


def use_airfoil(project: Project, name: str) -> Project:
    """Give the whole blade this airfoil."""
    return with_values(project, {f"rotor.{at}": name for at in project.rotor.airfoil_references()})


def with_polars(project: Project, name: str, polars: Sequence[Polar]) -> Project:
    """Replace an airfoil's polars, and put them in order of Reynolds number."""
    ordered = tuple(sorted(polars, key=lambda polar: polar.reynolds))
    return with_value(project, f"{airfoil_path(project, name)}.polars", ordered)


def _redirected(project: Project, name: str, new_name: str) -> dict[str, str]:
    references = project.rotor.airfoil_references()
    return {f"rotor.{path}": new_name for path, used in references.items() if used == name}
