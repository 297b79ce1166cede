"""The design as the Airfoils tab edits it."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QObject

from windesigner.analysis.airfoils.edits import rename_airfoil, with_polars
from windesigner.analysis.airfoils.use import ReynoldsMet, listed_airfoils, reynolds_met
from windesigner.errors import InputError
from windesigner.model.paths import spec_at, steps, with_values
from windesigner.model.project import Project
from windesigner.text.message import Text, msg
from windesigner.ui.context import Context
from windesigner.ui.document import Store

EDITED = "Edited by hand since."  # not translated: stored in the project, and looked for there


def reynolds_of(context: Context) -> ReynoldsMet:
    """What the rotor meets at the best tip speed ratio last found, or at a usual one."""
    results = context.outcome.results if context.outcome else None
    if results is None:
        return reynolds_met(context.project)
    return reynolds_met(context.project, (results.curves or results.rotor).best_tip_speed_ratio)


class AirfoilStore(Store):
    """The project with a sheet blade's built-in plates after its own airfoils.

    It refuses changes to the plates, and passes the rest to the document with what must follow
    from them: a new name goes to the blade, and polars stay in order of Reynolds number.
    """

    root: Project

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(context.project, parent)
        self._context = context
        self.follow()

    def follow(self) -> None:
        """Take up the document's present state."""
        project = self._context.project
        own = {each.name for each in project.airfoils}
        plates = tuple(each for each in listed_airfoils(project) if each.name not in own)
        self.root = project.model_copy(update={"airfoils": project.airfoils + plates})
        self.changed.emit()

    def is_built_in(self, index: int) -> bool:
        return index >= len(self._context.project.airfoils)

    def set_values(self, changes: Mapping[str, Any], label: Text = "", merge: str = "") -> None:
        project, path = self._context.project, next(iter(changes))
        _, index, field, *deeper = steps(path)
        if self.is_built_in(int(index)):
            raise InputError(msg("A built-in plate cannot be changed. Add a copy of it to edit."))
        name, reynolds = project.airfoils[int(index)].name, self._context.selection.reynolds
        if field == "name":
            project = rename_airfoil(project, name, changes[path])
        else:
            project = with_values(project, changes)
        airfoil = project.airfoils[int(index)]
        if field == "polars" and project != self._context.project:
            reynolds = airfoil.polars[int(deeper[0])].reynolds
            project = with_polars(project, name, airfoil.polars)
            if airfoil.source and EDITED not in airfoil.source:
                source = {f"airfoils[{index}].source": f"{airfoil.source} {EDITED}"}
                project = with_values(project, source)
        self._context.document.edit(project, label or spec_at(project, path).label, merge)
        self._context.select(airfoil=airfoil.name, reynolds=reynolds)
