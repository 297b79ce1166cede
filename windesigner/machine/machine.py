"""Turns a project into the one machine that the analyses, the views and the workshop take."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import assert_never

from windesigner.errors import InputError
from windesigner.machine.air import air_temperature_c, site_air
from windesigner.machine.cache import cached
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.frame.kinds import AnyFrame, frame_of
from windesigner.machine.generator.alternator import UNDRILLED, DiscHoles
from windesigner.machine.generator.cable import Cable, cable_of
from windesigner.machine.generator.kinds import AnyGeneratorModel, generator_of
from windesigner.machine.head.kinds import AnyHead, head_on
from windesigner.machine.hub.assembly import HubAssembly, hub_of
from windesigner.machine.hub.choice import flange_of
from windesigner.machine.masses import Body, block
from windesigner.machine.members import Member
from windesigner.machine.misfits import one_a_field
from windesigner.machine.rotor.kinds import AnyHorizontalAxisRotor, horizontal_rotor_of
from windesigner.machine.site.kinds import AnyLocation, location_of
from windesigner.machine.site.storm import Storm, storm_at
from windesigner.machine.upright.mount import Mount, mount_of
from windesigner.machine.upright.spindle import spindle_of
from windesigner.model.airfoil import Airfoil
from windesigner.model.alternator import AlternatorShape
from windesigner.model.conditions import Air, Analysis
from windesigner.model.darrieus import DarrieusRotor
from windesigner.model.dynamics import Dynamics
from windesigner.model.frame import Frame
from windesigner.model.hub import Hub
from windesigner.model.project import Project, Rotor
from windesigner.model.rotor import HorizontalRotor
from windesigner.model.strength import Grades
from windesigner.model.tower import GuyedPipe
from windesigner.model.workshop import Workshop
from windesigner.notices import Notice
from windesigner.text.message import msg


@dataclass(frozen=True, eq=False)
class Machine(ABC):
    """A design with nothing left to work out but how it runs. Its shapes are made when asked for.

    A part that an edit leaves alone stays the same object, so results can be cached on it. Each
    kind of rotor has a subclass, which answers for all that stands on the tower.
    """

    air: Air
    rotor: AnyHorizontalAxisRotor | Darrieus
    head: AnyHead | None
    generator: AnyGeneratorModel | None
    site: AnyLocation | None
    analysis: Analysis
    hub_spec: Hub
    frame_spec: Frame
    dynamics: Dynamics
    grades: Grades
    tower_spec: GuyedPipe | None

    @staticmethod
    def disc_holes(project: Project) -> DiscHoles:
        """Those that an alternator's discs need to go on this kind of rotor."""
        return flange_of(
            project.hub, project.rotor.radius_m, project.workshop.stock_sizes
        ).disc_holes

    @property
    def hub(self) -> HubAssembly | None:
        """The roots, plates and bearing of a rotor with a horizontal axis."""
        return None

    @property
    def mount(self) -> Mount | None:
        """The bearings and the generator's cage under a rotor with a vertical axis."""
        return None

    @property
    def frame(self) -> AnyFrame | None:
        """The steelwork of the head, if there is one."""
        if self.head is None or (hub := self.hub) is None:
            return None
        return frame_of(self.head, hub, self.frame_spec, self.cable, self.dynamics.padded_stops)

    @property
    def cable(self) -> Cable | None:
        return cable_of(self.generator.spec if self.generator else None)

    @property
    def horizontal(self) -> AnyHorizontalAxisRotor:
        """The rotor, for work that needs one with a horizontal axis."""
        raise InputError(msg("This needs a rotor with a horizontal axis."), "rotor.kind")

    @property
    def darrieus(self) -> Darrieus:
        """The rotor, for work that needs one with a vertical axis."""
        raise InputError(msg("This needs a rotor with a vertical axis."), "rotor.kind")

    @property
    def storm(self) -> Storm:
        """The site's storm and turbulence, or the usual ones if there is no site."""
        return storm_at(self.site)

    @property
    def reynolds_per_m(self) -> float:
        """The Reynolds number of one metre in the wind that the rotor's curves are made for."""
        return self.analysis.wind_speed_m_s / self.air.kinematic_viscosity_m2_s

    @property
    def generator_kg(self) -> float:
        return self.generator.mass_kg if self.generator else 0.0

    @property
    @abstractmethod
    def rotor_members(self) -> Sequence[Member]:
        """The blades with all that carries them."""

    @property
    @abstractmethod
    def rotor_inertia_kg_m2(self) -> float:
        """Of those members about the shaft, from their masses."""

    @property
    @abstractmethod
    def carried_body(self) -> Body:
        """All that stands on the tower, about its top, with the generator at the rotor's centre."""

    @property
    @abstractmethod
    def tower_top_m(self) -> float:
        """The height at which the tower's pipe ends, counted from the middle of the rotor."""

    @property
    @abstractmethod
    def fit_notices(self) -> tuple[Notice, ...]:
        """What must change before the rotor and the head can be built as drawn."""

    @property
    def misfit_fields(self) -> set[str]:
        """The fields that `fit_notices` point at."""
        return {notice.field for notice in self.fit_notices}


class _HorizontalMachine(Machine):
    rotor: AnyHorizontalAxisRotor

    @property
    def horizontal(self) -> AnyHorizontalAxisRotor:
        return self.rotor

    @property
    def hub(self) -> HubAssembly:
        return hub_of(self.rotor, self.hub_spec, self.generator)

    @property
    def rotor_members(self) -> Sequence[Member]:
        return self.hub.members

    @property
    def rotor_inertia_kg_m2(self) -> float:
        return self.hub.inertia_kg_m2

    @property
    def carried_body(self) -> Body:
        rotor_kg = self.hub.body.mass_kg + self.generator_kg
        if (frame := self.frame) is None:
            return block(rotor_kg, (0, 0, 0))
        head = frame.head
        rotor = block(rotor_kg, (-head.spec.rotor_offset_m, -head.spec.eccentricity_m, 0))
        return rotor + frame.body + head.rigid + head.swinging

    @property
    def tower_top_m(self) -> float:
        return frame.tower_top_m if (frame := self.frame) else 0.0

    @property
    def fit_notices(self) -> tuple[Notice, ...]:
        parts = (part for part in (self.hub, self.frame) if part)
        return one_a_field(notice for part in parts for notice in part.fit_notices)


class _DarrieusMachine(Machine):
    rotor: Darrieus

    @staticmethod
    def disc_holes(project: Project) -> DiscHoles:
        assert isinstance(project.rotor, DarrieusRotor)
        return spindle_of(project.rotor, project.workshop.stock_sizes).flange.disc_holes

    @property
    def mount(self) -> Mount:
        return mount_of(self.rotor.structure.spindle, self.generator, self.cable, self.hub_spec)

    @property
    def darrieus(self) -> Darrieus:
        return self.rotor

    @property
    def rotor_members(self) -> Sequence[Member]:
        return self.rotor.structure.members

    @property
    def rotor_inertia_kg_m2(self) -> float:
        return self.rotor.inertia_kg_m2

    @property
    def carried_body(self) -> Body:
        steel_kg = self.rotor.structure.body.mass_kg + self.mount.mass_kg
        return block(steel_kg + self.generator_kg, (0, 0, 0))

    @property
    def tower_top_m(self) -> float:
        return self.rotor.structure.bearing_height_m + self.mount.tower_top_m

    @property
    def fit_notices(self) -> tuple[Notice, ...]:
        return (*self.rotor.structure.fit_notices, *self.mount.fit_notices)


def resolve(project: Project) -> Machine:
    """The machine that a project describes."""
    names = dict.fromkeys(project.rotor.airfoil_references().values())
    kind, rotor = _rotor(project.rotor, tuple(map(project.airfoil, names)), project.workshop)
    air, site = site_air(project), location_of(project.site) if project.site else None
    generator = None
    if spec := project.generator:
        holes = kind.disc_holes(project) if isinstance(spec, AlternatorShape) else UNDRILLED
        stock = project.workshop.stock_sizes
        generator = generator_of(spec, air_temperature_c(project), stock, holes)
    head = head_on(project.head, rotor, air) if project.head else None
    return kind(
        air,
        rotor,
        head,
        generator,
        site,
        project.analysis,
        project.hub,
        project.frame,
        project.dynamics,
        project.strength,
        project.tower,
    )


@cached
def _rotor(
    spec: Rotor, airfoils: tuple[Airfoil, ...], shop: Workshop
) -> tuple[type[Machine], AnyHorizontalAxisRotor | Darrieus]:
    match spec:
        case HorizontalRotor():
            return _HorizontalMachine, horizontal_rotor_of(spec, airfoils, shop)
        case DarrieusRotor():
            return _DarrieusMachine, Darrieus(spec, airfoils[0], shop)
    assert_never(spec)
