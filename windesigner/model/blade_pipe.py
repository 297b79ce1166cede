"""A blade that is cut from the wall of a pipe."""

import math
from typing import ClassVar, Literal, Self

from pydantic import model_validator

from windesigner.model.blade import BladeOfStations
from windesigner.model.fields import FieldError, Nature, Part, choice, number, rows
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q


class BladePipe(Part):
    """The pipe that blades are cut from."""

    nature: ClassVar[Nature] = "built"
    diameter_m: float = number(
        0.2,
        msg("Pipe's outside diameter"),
        Q.SIZE,
        msg("A wider pipe gives flatter sections, which have less drag but bend more easily."),
        ge=0.01,
        le=5,
        usual=(0.1, 0.5),
        bought=True,
    )
    wall_m: float = number(
        0.0059,
        msg("Pipe's wall"),
        Q.SIZE,
        msg("A thicker wall is stronger, and has more drag."),
        ge=1e-4,
        le=0.2,
        bought=True,
    )
    material: Literal["pvc", "aluminium", "steel"] = choice(
        "pvc",
        msg("Pipe's material"),
        msg("PVC creeps, and turns brittle in cold and sunlight."),
        {"pvc": "PVC", "aluminium": msg("Aluminium"), "steel": msg("Steel")},
    )

    @model_validator(mode="after")
    def _check_wall(self) -> Self:
        if self.wall_m > self.diameter_m / 5:
            message = msg(
                "must be at most a fifth of the pipe's diameter ({most})",
                most=Q.LENGTH.of(self.diameter_m / 5, "g"),
            )
            raise FieldError("wall_m", message)
        return self


class PipeStation(Part):
    """Where the two edges lie at one radius, by a tape round the outside of the pipe."""

    nature: ClassVar[Nature] = "built"
    r_m: float = number(
        0.2, msg("Radius r"), Q.SIZE, msg("Distance from the rotor axis."), ge=0, le=200
    )
    leading_m: float = number(
        0.05,
        msg("Leading edge"),
        Q.SIZE,
        msg(
            "Ahead of the bolt line, round the outside of the pipe. The bolt line runs along the "
            "pipe where it lies flat on the hub."
        ),
        ge=-10,
        le=10,
    )
    trailing_m: float = number(
        0.03,
        msg("Trailing edge"),
        Q.SIZE,
        msg(
            "Behind the bolt line, round the outside of the pipe; negative if it lies ahead of it."
        ),
        ge=-10,
        le=10,
    )


class PipeBlade(BladeOfStations, BladePipe):
    """Its edges run straight from station to station, and parallel to the pipe beyond the last."""

    title: ClassVar[Text] = msg("Pipe, cut from its wall")
    thickness_field: ClassVar[str] = "wall_m"
    kind: Literal["pipe"] = "pipe"
    stations: tuple[PipeStation, ...] = rows(
        (
            PipeStation(r_m=0.16, leading_m=0.1, trailing_m=0.04),
            PipeStation(r_m=0.8, leading_m=0.035, trailing_m=0.025),
        ),
        msg("Edges along the pipe"),
        msg("From root to tip, measured round the outside from the bolt line."),
        least=1,
        most=100,
    )
    pipe_length_m: float = number(
        3.0,
        msg("Pipe's length"),
        Q.SIZE,
        msg("As you have it or can buy it, to count the blades that it gives."),
        ge=0.01,
        le=500,
        advanced=True,
        bought=True,
    )
    drag_allowance: float = number(
        0.01,
        msg("Drag allowance for finish"),
        Q.NUMBER,
        msg(
            "Added to the arc's drag coefficient. It assumes a rounded nose and a tail filed to an "
            "edge; raise it for edges left as sawn."
        ),
        ge=0,
        le=0.2,
        usual=(0.005, 0.03),
        nature="assumed",
        advanced=True,
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        half_round = math.pi * self.diameter_m / 2
        for index, station in enumerate(self.stations):
            width, field = station.leading_m + station.trailing_m, f"stations[{index}].leading_m"
            if width < self.diameter_m / 1000:
                raise FieldError(
                    field, msg("must lie ahead of the trailing edge, to leave a width")
                )
            if width > half_round:
                raise FieldError(
                    field,
                    msg(
                        "the blade is {width} wide here, more than half way round the pipe "
                        "({half_round}): make it narrower or diameter_m larger",
                        width=Q.LENGTH.of(width),
                        half_round=Q.LENGTH.of(half_round),
                    ),
                )
            if max(abs(station.leading_m), abs(station.trailing_m)) > half_round:
                raise FieldError(
                    field,
                    msg(
                        "an edge lies over half way round ({half_round})",
                        half_round=Q.LENGTH.of(half_round),
                    ),
                )
        return self

    @property
    def radii_m(self) -> list[float]:
        return [station.r_m for station in self.stations]

    def lengths_m(self) -> dict[str, float]:
        stations = enumerate(self.stations)
        edges = {f"stations[{i}].{name}": size for i, each in stations for name, size in each}
        return {"diameter_m": self.diameter_m, "wall_m": self.wall_m, **edges}
