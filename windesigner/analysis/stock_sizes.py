"""Changes a design over from metric to inch stock, or back."""

import math
import operator
from typing import Any, Literal

from windesigner.analysis.generator.restocking import restocked
from windesigner.analysis.stock_blades import blade_changes
from windesigner.machine.machine import resolve
from windesigner.machine.tower import tower_of
from windesigner.model.generator import AxialFluxGenerator
from windesigner.model.materials import PLYWOOD, Pipe, material_of
from windesigner.model.paths import value_at, with_values
from windesigner.model.project import Project
from windesigner.model.stock import STOCKS, Stock, nearest, no_less

_PLATES = (
    "hub.plate_thickness_m",
    "frame.plate_thickness_m",
)
_KERFS_M = {"metric": 0.002, "inch": 0.0015875}  # the usual grinding discs
_CUT = ("hub.root_thickness_m", "hub.plate_diameter_m", "workshop.strip_overlap_m")
_BOLTS = ("hub.bolt_diameter_m", "hub.lap_bolt_diameter_m")


def _as_stiff(pipe: Pipe, old: Stock, new: Stock) -> Pipe:
    """The smallest that is no weaker and no softer. One of no stock size stays."""

    def section(each: Pipe) -> tuple[float, float]:
        second = each.diameter_m**4 - (each.diameter_m - 2 * each.wall_m) ** 4
        return second, second / each.diameter_m

    if not any(
        (each.diameter_m, each.wall_m) == (pipe.diameter_m, pipe.wall_m) for each in old.pipes
    ):
        return pipe
    enough = (each for each in new.pipes if all(map(operator.ge, section(each), section(pipe))))
    return next(enough, pipe)


def with_stock(project: Project, system: Literal["metric", "inch"]) -> Project:
    """With its sheets, pipes, magnets, wire, cable and guys in sizes that are sold in that system.

    Cable, guys and sizes that were typed for a part's strength never get thinner. The sizes of a
    bearing hub and a tower's pipe of no stock size stay.
    """
    stock, machine, shop = STOCKS[system], resolve(project), project.workshop
    changes: dict[str, Any] = {"workshop.stock": system}
    if system != shop.stock:  # first, since the changes below reach into these
        if machine.hub:
            changes |= blade_changes(machine.hub.root.rotor, stock)
        if isinstance(project.generator, AxialFluxGenerator):
            changes["generator"] = restocked(project.generator, stock)

    def has(path: str) -> bool:
        try:
            return value_at(project, path) is not None
        except LookupError:
            return False

    if (shop.stock_length_m, shop.stock_width_m) in (each.sheet_m for each in STOCKS.values()):
        changes["workshop.stock_length_m"], changes["workshop.stock_width_m"] = stock.sheet_m
    sheets = {"rotor.blade.thickness_m": machine.hub.root.rotor.material if machine.hub else None}
    if head := project.head:
        sheets["head.vane_thickness_m"] = material_of(head.vane_density_kg_m3)
    for path, material in sheets.items():
        if has(path) and material and material.thicknesses_m:
            changes[path] = nearest(stock.thicknesses(material), value_at(project, path))
    if has("head.boom_diameter_m"):
        pipe = stock.pipe_near(value_at(project, "head.boom_diameter_m"))
        changes["head.boom_diameter_m"], changes["head.boom_wall_m"] = pipe.diameter_m, pipe.wall_m
    if has("generator.wire_standard"):
        changes["generator.wire_standard"] = stock.wire_standard
    if has("generator.cable_section_mm2"):
        section = value_at(project, "generator.cable_section_mm2")
        thicker = (each for each in stock.cables_mm2 if each >= 0.995 * section)
        changes["generator.cable_section_mm2"] = next(thicker, section)
    if system != shop.stock:
        pipes = tuple(pipe.diameter_m for pipe in stock.pipes)
        typed = dict.fromkeys(_PLATES, stock.plates_m) | dict.fromkeys(_BOLTS, stock.bolts_m)
        typed |= {"frame.yaw_pipe_diameter_m": pipes, "tower.gin_pole_diameter_m": pipes}
        if not has("tower.pipe_wall_m"):
            typed["tower.pipe_diameter_m"] = pipes
        elif tower := tower_of(machine):
            pipe = _as_stiff(tower.pipe, shop.stock_sizes, stock)
            changes |= {"tower.pipe_diameter_m": pipe.diameter_m, "tower.pipe_wall_m": pipe.wall_m}
        if machine.hub and machine.hub.root.plate.material is PLYWOOD:
            typed["hub.plate_thickness_m"] = stock.plywood_m
        if machine.hub:
            typed["workshop.strip_thickness_m"] = stock.plates(machine.horizontal.listed_material)
        changes |= {path: stock.rounded_up(value_at(project, path)) for path in _CUT if has(path)}
        if math.isclose(shop.kerf_m, _KERFS_M[shop.stock]):
            changes["workshop.kerf_m"] = _KERFS_M[system]
        changes |= {
            path: no_less(sizes, value_at(project, path))
            for path, sizes in typed.items()
            if has(path)
        }
    changed = with_values(project, changes)
    if has("tower.guy_diameter_m") and (tower := tower_of(resolve(changed))):
        thicker = (each for each in tower.ropes_m if each >= tower.guy_diameter_m)
        return with_values(changed, {"tower.guy_diameter_m": next(thicker, tower.guy_diameter_m)})
    return changed
