"""The horizontal-axis rotor and its kinds of blade."""

import math
from typing import ClassVar, Literal, Self

from pydantic import model_validator

from windesigner.model.blade import Blade, BladeOfStations
from windesigner.model.blade_pipe import PipeBlade
from windesigner.model.blade_tools import TodorDesign
from windesigner.model.fields import (
    FieldError,
    Nature,
    Part,
    choice,
    count,
    flag,
    kinds,
    number,
    part,
    rows,
    text,
)
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q

BETZ = 0.593

Finish = Literal["moulded", "well_carved", "rough"]
# Added to the drag coefficient. The second is the allowance that suits Kragten's sheet rotors.
FINISH_DRAG: dict[Finish, float] = {"moulded": 0.0, "well_carved": 0.01, "rough": 0.02}
WORKSHOP_FINISH: Finish = "well_carved"


class Station(Part):
    """One cross-section of a blade."""

    nature: ClassVar[Nature] = "built"
    r_m: float = number(
        0.2, msg("Radius r"), Q.SIZE, msg("Distance from the rotor axis."), ge=0, le=200
    )
    chord_m: float = number(0.1, msg("Chord c"), Q.SIZE, msg("Width of the section."), gt=0, le=20)
    twist_deg: float = number(
        0.0,
        msg("Twist"),
        Q.ANGLE,
        msg("Angle of the chord to the rotor plane, less pitch."),
        ge=-180,
        le=180,
    )
    airfoil: str = text("", msg("Airfoil"), msg("The name of an airfoil on the Airfoils tab."))


class StationBlade(BladeOfStations):
    """A blade given section by section."""

    title: ClassVar[Text] = msg("Carved, from stations")
    kind: Literal["stations"] = "stations"
    stations: tuple[Station, ...] = rows(
        (), msg("Stations"), msg("Sections from root to tip."), least=1, most=500
    )
    finish: Finish = choice(
        "moulded",
        msg("Finish"),
        msg(
            "How true the blade is to its airfoil. Well carved adds 0.01 to the drag coefficient, "
            "and rough 0.02. Both are estimates that rest on weak evidence."
        ),
        {
            "moulded": msg("Moulded, as the polars"),
            "well_carved": msg("Well carved"),
            "rough": msg("Rough"),
        },
        nature="assumed",
    )
    straight_edge: Literal["leading", "trailing"] = choice(
        "leading",
        msg("Straight edge"),
        msg(
            "The edge on which the sections are stacked, along one side of the plank. It changes "
            "the carving, not the performance."
        ),
        {"leading": msg("Leading edge"), "trailing": msg("Trailing edge")},
    )
    drag_allowance: float | None = number(
        None,
        msg("Drag allowance for finish"),
        Q.NUMBER,
        msg("Added to the drag coefficient in place of the finish's own figure."),
        ge=0,
        le=0.2,
        usual=(0, 0.03),
        blank=msg("by finish"),
        advanced=True,
        nature="assumed",
    )

    @property
    def radii_m(self) -> list[float]:
        return [station.r_m for station in self.stations]

    def airfoil_references(self) -> dict[str, str]:
        return {f"stations[{i}].airfoil": each.airfoil for i, each in enumerate(self.stations)}

    def lengths_m(self) -> dict[str, float]:
        sizes = ((i, name) for i in range(len(self.stations)) for name in ("r_m", "chord_m"))
        return {f"stations[{i}].{name}": getattr(self.stations[i], name) for i, name in sizes}


class SheetBlade(Blade):
    """A tapered sheet cut from a cylinder whose axis is parallel to the trailing edge (KD 617)."""

    title: ClassVar[Text] = msg("Sheet, cut from a cylinder")
    thickness_field: ClassVar[str] = "thickness_m"
    kind: Literal["sheet"] = "sheet"
    length_m: float = number(
        0.833,
        msg("Blade length"),
        Q.SIZE,
        msg("Length of the sheet, from root to tip."),
        gt=0,
        le=200,
    )
    root_width_m: float = number(
        0.166, msg("Width at the root"), Q.SIZE, msg("Measured on the flat sheet."), gt=0, le=20
    )
    tip_width_m: float = number(
        0.082, msg("Width at the tip"), Q.SIZE, msg("Measured on the flat sheet."), gt=0, le=20
    )
    bend_radius_m: float = number(
        0.165,
        msg("Bend radius"),
        Q.SIZE,
        msg("Radius of the cylinder, to mid-thickness."),
        gt=0,
        le=100,
    )
    tip_angle_deg: float = number(
        2.1,
        msg("Blade angle at the tip"),
        Q.ANGLE,
        msg("Angle between the tip's chord and the rotor plane."),
        ge=-90,
        le=90,
        usual=(-2, 35),
    )
    thickness_m: float = number(
        0.002,
        msg("Sheet thickness"),
        Q.SIZE,
        msg("Thickness of the sheet."),
        gt=0,
        le=0.1,
        bought=True,
    )
    drag_allowance: float = number(
        0.01,
        msg("Drag allowance for finish"),
        Q.NUMBER,
        msg("Added to the plate's drag coefficient for blunt edges, bolts and a workshop finish."),
        ge=0,
        le=0.2,
        usual=(0.005, 0.03),
        nature="assumed",
    )
    fixing: Literal["twisted", "clamped"] = choice(
        "twisted",
        msg("Fixing to the hub"),
        msg(
            "A thin strip is twisted and hollowed in a vice. A thick or a short one stays flat, "
            "and two blocks of plywood clamp the blade to it at its angle."
        ),
        {"twisted": msg("Twisted strip"), "clamped": msg("Flat strip with clamps")},
        advanced=True,
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        half_round = math.pi * self.bend_radius_m
        for name in ("root_width_m", "tip_width_m"):
            if getattr(self, name) > half_round:
                raise FieldError(
                    name,
                    msg(
                        "the sheet is wider than half its cylinder ({half_round}): make it "
                        "narrower or bend_radius_m larger",
                        half_round=Q.LENGTH.of(half_round),
                    ),
                )
        return self

    def lengths_m(self) -> dict[str, float]:
        return {name: value for name, value in self if name.endswith("_m")}

    def moved_out(self, old_radius_m: float, root_m: float, radius_m: float) -> dict[str, float]:
        return {"length_m": min(round(radius_m - root_m, 9), radius_m)}

    def check_within(self, radius_m: float) -> None:
        if self.length_m > radius_m:
            message = msg(
                "the blade is longer than the rotor's radius_m ({radius})",
                radius=Q.LENGTH.of(radius_m, "g"),
            )
            raise FieldError("blade.length_m", message)


AnyBlade = StationBlade | SheetBlade | PipeBlade


class CurveEstimate(Part):
    """The three figures that Kragten draws a Cp-λ curve through (KD 97 chapter 4)."""

    cp_max: float = number(
        0.38,
        msg("Highest Cp"),
        Q.NUMBER,
        msg("The top of the curve."),
        gt=0,
        le=BETZ,
        usual=(0.2, 0.48),
    )
    best_tip_speed_ratio: float = number(
        6.0,
        msg("Best tip speed ratio λ"),
        Q.NUMBER,
        msg("Where the curve has its top."),
        ge=0.2,
        le=30,
    )
    unloaded_tip_speed_ratio: float = number(
        9.6,
        msg("Unloaded tip speed ratio"),
        Q.NUMBER,
        msg("Where a rotor with no load runs: 1.5 to 1.6 times the best in Kragten's designs."),
        gt=0.2,
        le=60,
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.unloaded_tip_speed_ratio <= self.best_tip_speed_ratio:
            raise FieldError(
                "unloaded_tip_speed_ratio",
                msg(
                    "must be above the best tip speed ratio ({best:g})",
                    best=self.best_tip_speed_ratio,
                ),
            )
        return self


class _Measured(Part):
    nature: ClassVar[Nature] = "measured"
    tip_speed_ratio: float = number(
        1.0, msg("Tip speed ratio λ"), Q.NUMBER, msg("Tip speed over wind speed."), ge=0, le=60
    )


class MeasuredPoint(_Measured):
    """One point of a rotor's measured curve."""

    cp: float = number(
        0.0, msg("Power Cp"), Q.NUMBER, msg("Shaft power over the wind's."), ge=-5, le=BETZ
    )


class MeasuredThrust(_Measured):
    """One point of a rotor's measured thrust curve."""

    ct: float = number(0.0, msg("Thrust Ct"), Q.NUMBER, msg("Thrust over ½ρV²·πR²."), ge=-5, le=5)


class HorizontalRotor(Part):
    """A rotor with a horizontal axis."""

    nature: ClassVar[Nature] = "built"
    title: ClassVar[Text] = msg("Horizontal axis")
    # What the rest of the program may ask of every kind of rotor.
    uses_head: ClassVar[bool] = True  # it must be turned into the wind, and out of a storm
    has_hub: ClassVar[bool] = True  # its blades are held as the project's `hub` says
    has_blade_table: ClassVar[bool] = True  # of chord and twist by radius
    has_finish: ClassVar[bool] = True  # which sets its blades' drag allowance
    scales_with_radius: ClassVar[bool] = True  # a new radius needs a new blade
    run_up_by_motor: ClassVar[bool] = False
    kind: Literal["horizontal"] = "horizontal"
    blades: int = count(
        2, msg("Number of blades"), msg("How many blades the rotor has."), ge=1, le=48
    )
    radius_m: float = number(
        1.01, msg("Rotor radius R"), Q.SIZE, msg("From the axis to the blade tip."), ge=0.01, le=200
    )
    design_tip_speed_ratio: float | None = number(
        None,
        msg("Design tip speed ratio λ"),
        Q.NUMBER,
        msg(
            "The tip speed over wind speed that the blade is checked at. Empty: where Cp is "
            "highest."
        ),
        ge=0.2,
        le=30,
        usual=(0.8, 10),
        blank=msg("at Cp max"),
        nature="assumed",
    )
    pitch_deg: float = number(
        0.0,
        msg("Pitch"),
        Q.ANGLE,
        msg("Added to the blade angle at every radius."),
        ge=-180,
        le=180,
    )
    rotation: Literal["right", "left"] = choice(
        "right",
        msg("Rotation"),
        msg("The way the rotor turns, seen from upwind."),
        {"right": msg("Right-hand (clockwise)"), "left": msg("Left-hand (anticlockwise)")},
    )
    cone_deg: float = number(
        0.0,
        msg("Cone angle ψ"),
        Q.ANGLE,
        msg("How far the blades lean downwind. It enters only Wilson's yaw moment."),
        ge=-20,
        le=20,
        usual=(-10, 10),
    )
    blade: AnyBlade = kinds(SheetBlade(), msg("Blade"), msg("How the blade is made."))
    curve_source: Literal["bem", "estimate", "measured"] = choice(
        "bem",
        msg("Curves from"),
        msg("The Cp-λ curve that the head, the generator and the yield are calculated with."),
        {
            "bem": msg("Blade element momentum"),
            "estimate": msg("Kragten's estimate"),
            "measured": msg("Measured points"),
        },
    )
    wake_model: Literal["wilson", "buhl"] = choice(
        "wilson",
        msg("Turbulent wake"),
        msg(
            "The thrust of a heavily loaded rotor, where momentum theory fails. It matters most "
            "near runaway."
        ),
        {"wilson": msg("Wilson's straight line"), "buhl": msg("Buhl's parabola")},
    )
    tip_correction: bool = flag(
        False,
        msg("Shen's tip correction"),
        msg(
            "Lowers lift and drag near the tip, on top of Prandtl's loss. It helps on a fast, "
            "heavily loaded rotor, and reads a little low on a stalled one."
        ),
    )
    estimate: CurveEstimate = part(
        CurveEstimate(),
        msg("Kragten's estimate"),
        msg("The curve used when Kragten's estimate is chosen."),
    )
    measured: tuple[MeasuredPoint, ...] = rows(
        (),
        msg("Measured points"),
        msg("Laid over the curves, and used in their place if chosen."),
        most=2000,
    )
    measured_thrust: tuple[MeasuredThrust, ...] = rows(
        (),
        msg("Measured thrust"),
        msg("Laid over the thrust curve, and used with the points."),
        most=2000,
    )
    todor: TodorDesign | None = part(
        None,
        msg("Todor's design"),
        msg("What the blade was designed from, if by this method."),
        hidden=True,
        fixed=True,
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        self.blade.check_within(self.radius_m)
        return self

    def airfoil_references(self) -> dict[str, str]:
        """The project's airfoils that it names, by their paths within the rotor."""
        return {f"blade.{path}": name for path, name in self.blade.airfoil_references().items()}
