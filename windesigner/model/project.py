"""A whole design."""

from typing import Self

from pydantic import ValidationInfo, field_validator, model_validator

from windesigner.model.airfoil import Airfoil
from windesigner.model.conditions import Air, Analysis
from windesigner.model.darrieus import DarrieusRotor
from windesigner.model.dynamics import Dynamics
from windesigner.model.fields import FieldError, Part, kinds, part, rows, text
from windesigner.model.frame import Frame
from windesigner.model.generator import Generator
from windesigner.model.head import Head
from windesigner.model.hub import Hub
from windesigner.model.log import Log
from windesigner.model.paths import with_values
from windesigner.model.rotor import HorizontalRotor
from windesigner.model.site import Site
from windesigner.model.strength import Grades
from windesigner.model.tower import GuyedPipe
from windesigner.model.workshop import Workshop
from windesigner.text.message import msg, msg_in

MOST_VARIANTS = 4
Rotor = HorizontalRotor | DarrieusRotor


class Design(Part):
    """A wind turbine with all that is known of it. A part that is None is not analysed."""

    # not translated: the default is stored in the project
    name: str = text(
        "Untitled", msg("Name"), msg("The design's name, printed on reports and templates.")
    )
    notes: str = text("", msg("Notes"), msg("Anything worth keeping with the design."), lines=16)
    air: Air = part(Air(), msg("Air"), msg("The air that the machine works in."))
    airfoils: tuple[Airfoil, ...] = rows((), msg("Airfoils"), msg("The sections in use."), most=200)
    rotor: Rotor = kinds(HorizontalRotor(), msg("Rotor"), msg("The kind of rotor."))
    hub: Hub = part(Hub(), msg("Hub"), msg("What holds the blades."), fixed=True)
    frame: Frame = part(Frame(), msg("Frame"), msg("What the head turns on."), fixed=True)
    head: Head | None = kinds(
        None, msg("Head"), msg("What turns the rotor out of a storm."), blank=msg("No head")
    )
    generator: Generator | None = kinds(
        None, msg("Generator"), msg("What the rotor drives."), blank=msg("No generator")
    )
    site: Site | None = kinds(
        None, msg("Site"), msg("What is known of the wind."), blank=msg("No site")
    )
    tower: GuyedPipe | None = kinds(
        None, msg("Tower"), msg("What carries the machine."), blank=msg("No tower"), fixed=True
    )
    strength: Grades = part(Grades(), msg("Strength"), msg("The steels and the bolts."), fixed=True)
    dynamics: Dynamics = part(
        Dynamics(), msg("Gusts"), msg("What a run in time needs."), fixed=True
    )
    log: Log | None = part(
        None,
        msg_in("logged readings", "Log"),
        msg("The real machine's wind and power."),
        blank=msg("No log"),
        fixed=True,
        hidden=True,
    )
    analysis: Analysis = part(Analysis(), msg("Analysis"), msg("Where the curves are calculated."))
    workshop: Workshop = part(
        Workshop(), msg("Workshop"), msg("The stock that the parts are cut from."), fixed=True
    )

    def airfoil(self, name: str) -> Airfoil:
        """The airfoil of that name; raises `LookupError` if there is none."""
        for each in self.airfoils:
            if each.name == name:
                return each
        raise LookupError(name)

    @field_validator("rotor")
    @classmethod
    def _name_blank_airfoils(cls, rotor: Rotor, info: ValidationInfo) -> Rotor:
        """A section that names no airfoil takes the first."""
        blank = [path for path, name in rotor.airfoil_references().items() if not name]
        if blank and (airfoils := info.data.get("airfoils")):
            return with_values(rotor, dict.fromkeys(blank, airfoils[0].name))
        return rotor

    @model_validator(mode="after")
    def _check(self) -> Self:
        names = [each.name for each in self.airfoils]
        for index, name in enumerate(names):
            if name in names[:index]:
                raise FieldError(
                    f"airfoils[{index}].name",
                    msg("another airfoil is named {name}", name=repr(name)),
                )
        for path, name in self.rotor.airfoil_references().items():
            if name not in names:
                raise FieldError(
                    f"rotor.{path}", msg("the project has no airfoil named {name}", name=repr(name))
                )
            if not self.airfoil(name).polars:
                raise FieldError(
                    f"rotor.{path}", msg("the airfoil {name} has no polars", name=repr(name))
                )
        return self


class Variant(Part):
    """A design that is kept beside the present one."""

    # not translated: the default is stored in the project
    name: str = text(
        "Variant", msg("Name"), msg("Shown in the legends and in the table of variants.")
    )
    design: Design = part(
        Design, msg("Design"), msg("A whole project, without variants of its own.")
    )


class Project(Design):
    """A design, and the variants that it is compared with."""

    variants: tuple[Variant, ...] = rows(
        (),
        msg("Variants"),
        msg("Designs kept for comparison."),
        most=MOST_VARIANTS,
        hidden=True,
        fixed=True,
    )

    @property
    def design(self) -> Design:
        """All but the variants."""
        return Design.model_construct(**{name: getattr(self, name) for name in Design.model_fields})

    @model_validator(mode="after")
    def _check_variants(self) -> Self:
        names = [each.name for each in self.variants]
        for index, name in enumerate(names):
            if not name.strip() or name in names[:index]:
                raise FieldError(
                    f"variants[{index}].name", msg("each variant needs a name of its own")
                )
        return self
