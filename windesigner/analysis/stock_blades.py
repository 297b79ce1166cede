"""Moves a blade to the sheet or the pipe of another system of stock."""

from typing import Any, assert_never

from windesigner.analysis.rotor.pipe_design import narrowest_m
from windesigner.machine.rotor.carved import CarvedRotor
from windesigner.machine.rotor.kinds import AnyHorizontalAxisRotor
from windesigner.machine.rotor.pipe import PipeRotor
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.model.blade_pipe import PipeBlade
from windesigner.model.stock import Stock

_FURTHEST = 1.3  # times the diameter, beyond which another pipe would give another blade


def blade_changes(rotor: AnyHorizontalAxisRotor, stock: Stock) -> dict[str, Any]:
    """By path. A carved blade is marked out, and keeps its sizes."""
    match rotor:
        case SheetRotor():
            blade = rotor.blade
            sizes = {name: getattr(blade, name) for name in ("root_width_m", "tip_width_m")}
            changes = {name: stock.rounded(size) for name, size in sizes.items()}
            changes["bend_radius_m"] = stock.rounded(blade.bend_radius_m)
            changes["length_m"] = min(stock.rounded(blade.length_m), rotor.radius_m)
            is_open = max(changes[name] for name in sizes) < 3 * changes["bend_radius_m"]
            return {f"rotor.blade.{name}": size for name, size in changes.items() if is_open}
        case PipeRotor():
            return {"rotor.blade": _on_sold_pipe(rotor.blade, stock)}
        case CarvedRotor():
            return {}
    assert_never(rotor)


def _on_sold_pipe(blade: PipeBlade, stock: Stock) -> PipeBlade:
    """Every section keeps its angle. It keeps its width too, as far as the pipe allows."""
    if blade.material == "pvc":
        pipe = stock.plastic_pipe_near(blade.diameter_m, blade.wall_m)
    else:
        pipe = stock.pipe_near(blade.diameter_m)
    growth = pipe.diameter_m / blade.diameter_m
    if not 1 / _FURTHEST < growth < _FURTHEST or pipe.wall_m > pipe.diameter_m / 5:
        return blade
    # Where a thicker wall would leave a section too stout for the polars, that is widened.
    widest = max(each.leading_m + each.trailing_m for each in blade.stations) * min(growth, 1.0)
    least = min(1.01 * narrowest_m(pipe.diameter_m, pipe.wall_m), widest)
    stations = []
    for station in blade.stations:
        half = max(min(growth, 1.0) * (station.leading_m + station.trailing_m), least) / 2
        middle = growth * (station.leading_m - station.trailing_m) / 2
        edges = {"leading_m": round(half + middle, 5), "trailing_m": round(half - middle, 5)}
        stations.append(station.model_copy(update=edges))
    sizes = {"diameter_m": pipe.diameter_m, "wall_m": pipe.wall_m, "stations": tuple(stations)}
    return blade.model_copy(update=sizes)
