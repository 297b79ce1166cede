"""The machine under the simplified load model: each case's loads, and the reserves they leave."""

import math
from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.head.loads import HorizontalLoads
from windesigner.analysis.results import Results
from windesigner.analysis.strength.blade import BLADE
from windesigner.analysis.strength.cases import short_circuit_nm, wind_torque_nm
from windesigner.analysis.strength.head import tube_stress_mpa
from windesigner.analysis.strength.hub import SHAFT, rotor_mass_kg
from windesigner.analysis.strength.reserves import Named, Reserve
from windesigner.machine.hub.assembly import HubAssembly
from windesigner.machine.machine import Machine
from windesigner.machine.places import Y
from windesigner.machine.strength import PA_PER_MPA, beam_of
from windesigner.model.materials import STEEL, Material
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM
from windesigner.physics.strength import load_model as slm
from windesigner.physics.strength.guyed_mast import DRAG_COEFFICIENT
from windesigner.physics.strength.load_model import SimplifiedLoadModel, SimplifiedLoads
from windesigner.physics.strength.sections import Round
from windesigner.text.message import msg, msg_in
from windesigner.text.quantities import Quantity as Q

_MINUTES_A_YEAR = 525_960
FATIGUE = Named("A", msg("A  running (fatigue)"))
_ROOT = Named("root", msg_in("of a blade", "Root"))
_BOOM = Named("boom_or_arm", msg("Boom or arm"))


@dataclass(frozen=True)
class ModelCheck:
    """`loads` are by case. A reserve's `wanted` is the factor for a fully tested material."""

    model: SimplifiedLoadModel
    loads: dict[Named, SimplifiedLoads]
    reserves: tuple[Reserve, ...]
    cycles: float


def load_model_of(results: Results) -> ModelCheck | None:
    """None for what the model is not meant for: a Darrieus rotor, or one blade."""
    machine = results.machine
    if machine.hub is None or results.loads is None or machine.hub.root.rotor.blades < 2:
        return None
    model = _model(results, machine.hub)
    rate = slm.free_yaw_rate(model.radius_m)
    yawing = msg("B  yawing at {rate}", rate=Q.TURNING_RATE.of(math.degrees(rate), ".0f"))
    loads = {FATIGUE: model.running(), Named("B", yawing): model.yawing(rate)}
    if results.gusts and (own := results.gusts.size("yaw_rate_deg_s")) > 0:
        name = msg("B  at our own {rate}", rate=Q.TURNING_RATE.of(own, ".0f"))
        loads[Named("B_own", name)] = model.yawing(math.radians(own))
    loads[Named("C", msg("C  yaw error"))] = model.yaw_error()
    loads[Named("D", msg("D  greatest thrust"))] = model.greatest_thrust()
    loads[Named("E", msg("E  greatest speed"))] = model.greatest_speed()
    if machine.generator:
        shorted = short_circuit_nm(machine, model.speed / RAD_S_PER_RPM, model.torque_nm)
        loads[Named("F", msg("F  short circuit"))] = model.stopping(shorted)
    if brake := machine.grades.brake_torque_nm:
        loads[Named("G", msg("G  braking"))] = model.stopping(brake + model.torque_nm)
    loads[Named("H_stopped", msg("H  storm, stopped"))] = model.storm_stopped()
    loads[Named("H_spinning", msg("H  storm, spinning"))] = model.storm_spinning()
    minutes = _MINUTES_A_YEAR * machine.rotor.shop.life_years
    cycles = model.blades * model.speed / RAD_S_PER_RPM * minutes
    reserves = [each for case in loads for each in _reserves(machine, case, loads[case], cycles)]
    return ModelCheck(model, loads, (*reserves, *_jammed(machine)), cycles)


def _model(results: Results, hub: HubAssembly) -> SimplifiedLoadModel:
    """The speed and torque in the design wind are those of the power curve's case."""
    assert isinstance(results.loads, HorizontalLoads)
    machine, storm, rotor = results.machine, results.machine.storm, hub.root.rotor
    winds, usual = results.loads.wind_speed_m_s, results.loads.cases[0]
    rpm, yaw = (float(np.interp(storm.design_m_s, winds, v)) for v in (usual.rpm, usual.yaw_deg))
    normal = storm.design_m_s * math.cos(math.radians(yaw))
    within = winds <= storm.reference_m_s
    free = float((results.band.late if results.band else results.loads).free.rpm[within].max())
    beam, blade = beam_of(hub.root), hub.root.blade_body
    return SimplifiedLoadModel(
        blades=rotor.blades,
        radius_m=rotor.radius_m,
        speed=rpm * RAD_S_PER_RPM,
        top_speed=min(free, machine.grades.brake_rpm or math.inf) * RAD_S_PER_RPM,
        torque_nm=float(wind_torque_nm(results, np.array([normal]), np.array([rpm]))[0]),
        design_m_s=storm.design_m_s,
        mean_m_s=storm.mean_m_s,
        gust_m_s=storm.gust_m_s,
        blade_mass_kg=blade.mass_kg,
        blade_centre_m=float(blade.centre_m[2]),
        blade_inertia_kg_m2=blade.inertia_kg_m2(Y),
        blade_area_m2=float(beam.rotating.outward[beam.root_stations] @ beam.chord_m),
        rotor_mass_kg=rotor_mass_kg(machine, hub),
        to_bearing_m=hub.overhang_m,
        to_tower_m=machine.head.spec.rotor_offset_m if machine.head else 0.0,
    )


def _reserves(
    machine: Machine, case: Named, loads: SimplifiedLoads, cycles: float
) -> list[Reserve]:
    """The root's loads are put whole on its first section and on the blade's."""
    assert machine.hub is not None
    root, found = machine.hub.root, []
    for part, sections in zip((_ROOT, BLADE), beam_of(root).pieces, strict=True):
        bending = np.array([loads.flap_nm, loads.edge_nm]) @ (1 / sections.moduli[0])
        found.append((part, loads.pull_n / sections.area[0] + bending, root.rotor.material))
    shaft = Round(root.flange.shaft_diameter_m)
    stress = float(shaft.stress(loads.thrust_n, loads.bending_nm, loads.torque_nm))
    found.append((SHAFT, stress, replace(STEEL, strength_mpa=machine.grades.shaft_mpa)))
    return [
        Reserve(part, case, float(pascals) / PA_PER_MPA, *_bears(material, case, cycles))
        for part, pascals, material in found
        if pascals != 0
    ]


def _bears(material: Material, case: Named, cycles: float) -> tuple[float, float]:
    """The stress or its range, and the factor that the model asks for on it."""
    if case.id != FATIGUE.id:
        return material.strength_mpa, slm.ULTIMATE_FACTORS[0]
    if material.family == "steel":
        return slm.STEEL_ENDLESS_RANGE_MPA, slm.FATIGUE_FACTOR
    if material.crushing_mpa:
        return slm.wood_fatigue_range_mpa(material.crushing_mpa, cycles), slm.FATIGUE_FACTOR
    return material.strength_mpa, slm.UNTESTED_FATIGUE_FACTOR


def _jammed(machine: Machine) -> list[Reserve]:
    """Case I: the head cannot turn, and the vane stands square to the wind."""
    if (head := machine.head) is None or not head.tubes:
        return []
    wind = machine.storm.reference_m_s
    vane = slm.plate_drag_n(head.spec.vane_height_m * head.spec.vane_width_m, wind)
    pipes = slm.plate_drag_n(sum(tube.length_m * tube.diameter_m for tube in head.tubes), wind)
    forces = np.array([[vane], [pipes * DRAG_COEFFICIENT / slm.PLATE_DRAG]])
    stress = max(tube_stress_mpa(head, at, *forces)[0] for at in range(len(head.tubes)))
    case, bears = Named("I", msg("I  yaw jammed")), machine.grades.pipe_mpa
    return [Reserve(_BOOM, case, stress, bears, slm.ULTIMATE_FACTORS[0])]
