"""The rotor on its bearing hub or its motor, with the alternator between."""

import csv
import math

import numpy as np
import pytest

from tests.alternators import wooden_with
from windesigner import solve
from windesigner.analysis.remedies import cures_of
from windesigner.files.examples import load_example
from windesigner.machine.hub.alternator_pieces import MEMBER_IDS
from windesigner.machine.hub.choice import flange_of
from windesigner.machine.hub.pieces import mount_parts, rotor_parts
from windesigner.machine.machine import resolve
from windesigner.machine.pieces.assembly import Motion, SubAssembly, assembled
from windesigner.machine.pieces.checks import findings
from windesigner.machine.places import Y
from windesigner.model.bearing_hubs import BORES_M, HUBS
from windesigner.model.hub import Hub
from windesigner.model.paths import with_values
from windesigner.model.stock import INCH_STOCK, METRIC_STOCK
from windesigner.text.units import english
from windesigner.workshop.parts.kits import kits_of

MOTOR = load_example("wooden-2.4")
ALTERNATOR = wooden_with()


def on_its_plate(project, changes=None):
    """The rotor and its mount alone, held by the back plate."""
    hub = resolve(with_values(project, changes or {})).hub
    mount = SubAssembly("mount", mount_parts(hub, 0.05), "head")
    rotor = SubAssembly("rotor", rotor_parts(hub), "rotor")
    return assembled([mount, rotor], {"rotor": Motion(Y, np.zeros(3))})


def span_m(piece):
    """Along the shaft, from the back."""
    along = piece.solid.vertices_m[:, 1]
    return along.min(), along.max()


@pytest.mark.parametrize(
    ("project", "changes"),
    [
        (MOTOR, {}),
        (MOTOR, {"generator.gear_ratio": 3}),
        (MOTOR, {"hub.bearing_hub": "piggott_4x102", "hub.stud_circle_m": 0.14}),
        (ALTERNATOR, {}),
        (ALTERNATOR, {"hub.bearing_hub": "own", "generator.layout": "one_rotor"}),
        (ALTERNATOR, {"generator.magnet_thickness_m": 0.002, "generator.stator_thickness_m": 0.01}),
    ],
    ids=["motor", "geared", "wider circle", "alternator", "one disc", "spacers"],
)
def test_it_goes_together(project, changes):
    assert findings(on_its_plate(project, changes), 0.06) == ()


@pytest.mark.parametrize("project", [MOTOR, ALTERNATOR], ids=["motor", "alternator"])
def test_without_its_nut_the_rotor_comes_off(project):
    found = findings(on_its_plate(project).without("mount.axle_nut", "mount.split_pin"))
    assert any(each.check == "retention" for each in found)


def test_with_the_blades_off_nuts_of_their_own_hold_the_discs():
    whole = on_its_plate(ALTERNATOR)
    plate = span_m(whole.by_id["rotor.hub_plate.1"])[0]
    disc = span_m(whole.by_id["rotor.second_disc"])[1]

    def off_from(level_m):
        loose = ("rotor.stud_nut", "rotor.stud_washer")
        ids = [
            each.id
            for each in whole.pieces
            if each.id.startswith(("rotor.blade", "rotor.hub_plate", "rotor.root_bolt"))
            or (each.id.startswith(loose) and span_m(each)[1] > level_m + 1e-6)
        ]
        return findings(whole.without(*ids))

    assert off_from(plate - 0.0025) == ()
    assert any("rotor.second_disc" in each.pieces for each in off_from(disc))


def test_the_stack_is_piggotts_with_the_calculated_air_gap():
    whole = on_its_plate(ALTERNATOR)
    order = ["mount.back_plate", "rotor.first_disc", "mount.stator", "rotor.second_disc"]
    spans = [span_m(whole.by_id[id]) for id in (*order, "rotor.root_bolt.1", "rotor.hub_plate.1")]
    assert spans == sorted(spans)
    _, first, stator, second, bolt, _ = spans
    spec = ALTERNATOR.generator
    to_stator = spec.magnet_thickness_m + spec.clearance_m
    assert (stator[0] - first[1], second[0] - stator[1]) == pytest.approx((to_stator,) * 2)
    assert bolt[0] - second[1] >= 0.003


@pytest.mark.parametrize(
    "changes",
    [{}, {"layout": "rotor_and_steel", "magnet_grade": "Y30"}, {"magnet_shape": "disc"}],
)
def test_the_alternator_has_one_mass_and_one_inertia(changes):
    project = wooden_with(**changes)
    generator = resolve(project).generator
    own = [each for each in on_its_plate(project).pieces if each.member.id in MEMBER_IDS]
    assert sum(each.mass_kg for each in own) == pytest.approx(generator.mass_kg, rel=1e-6)
    # From the solids alone, for all that turns.
    turning = [each for each in own if each.group == "rotor"]
    bodies = [each.solid.body(each.member.material.density_kg_m3) for each in turning]
    assert [each.mass_kg for each in bodies] == pytest.approx(
        [each.mass_kg for each in turning], rel=0.005
    )
    inertia = sum(each.inertia_kg_m2(Y) for each in bodies)
    assert inertia == pytest.approx(generator.inertia_kg_m2, rel=0.005)


def test_the_shaft_is_checked_at_its_seat_and_its_shoulder():
    hub, whole = resolve(ALTERNATOR).hub, on_its_plate(ALTERNATOR)
    assert hub.flange.shaft_diameter_m == 0.025  # a 30205, on an axle of 36 mm
    assert -span_m(whole.by_id["mount.inner_bearing"])[0] == pytest.approx(hub.overhang_m)
    assert -span_m(whole.by_id["mount.back_plate"])[0] == pytest.approx(hub.back_m)


@pytest.mark.parametrize("stock", [METRIC_STOCK, INCH_STOCK], ids=["metric", "inch"])
def test_a_thicker_shaft_takes_a_larger_hub(stock):
    for shaft in {*BORES_M, *stock.bars_m}:
        spec = Hub(shaft_diameter_m=shaft)
        flange = flange_of(spec, 1.2, stock)
        assert flange.shaft_diameter_m == shaft and not any(flange.fit_notices(spec, stock))
        assert shaft < flange.bearings.inner.outside_m < flange.housing_diameter_m
        assert flange.bearings.outer.outside_m < flange.nose_m < flange.centre_hole_m
    assert flange_of(Hub(shaft_diameter_m=0.035), 1.2, stock).listed is HUBS["trailer_5x4.5in"]


@pytest.mark.parametrize("stock", [METRIC_STOCK, INCH_STOCK], ids=["metric", "inch"])
def test_every_listed_and_every_usual_hub_fits(stock):
    listed = [(Hub(bearing_hub=key), 1.2) for key in HUBS]
    for spec, radius in [*listed, *((Hub(), each) for each in np.arange(0.2, 5, 0.05).tolist())]:
        for on_motor in (False, True):
            assert not any(flange_of(spec, radius, stock, on_motor).fit_notices(spec, stock))


def test_the_listed_hubs_are_those_of_the_reference(shared):
    with (shared / "reference/parts/hubs.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["inner_bearing"]]
    columns = "circle_mm", "flange_diameter_mm", "barrel_diameter_mm", "bearing_centres_mm"
    expected = {(row["inner_bearing"], *(float(row[n]) for n in columns)) for row in rows}
    found = {
        (hub.inner.number, *(round(1000 * each, 6) for each in sizes))
        for hub in HUBS.values()
        for sizes in [
            (hub.stud_circle_m, hub.flange_diameter_m, hub.barrel_diameter_m, hub.spacing_m)
        ]
    }
    assert found == expected


def test_my_own_hub_is_drawn_as_measured():
    sizes = {"flange_diameter_m": 0.133, "barrel_length_m": 0.052, "bearing_spacing_m": 0.047}
    changes = {f"hub.{name}": size for name, size in sizes.items()} | {"hub.bearing_hub": "own"}
    whole = on_its_plate(ALTERNATOR, changes)
    hub = whole.by_id["rotor.bearing_hub"]
    assert 2 * np.hypot(*hub.solid.vertices_m[:, ::2].T).max() == pytest.approx(0.133, rel=0.002)
    assert span_m(whole.by_id["rotor.first_disc"])[0] - span_m(hub)[0] == pytest.approx(0.052)
    inner, outer = (np.mean(span_m(whole.by_id[f"mount.{n}_bearing"])) for n in ("inner", "outer"))
    assert outer - inner == pytest.approx(0.047)


@pytest.mark.parametrize(("project", "hubs", "generators"), [(MOTOR, 0, 1), (ALTERNATOR, 1, 0)])
def test_a_motor_takes_the_place_of_the_hub(project, hubs, generators):
    results = solve(project)
    bought = [each.id.split(":")[0] for kit in kits_of(results) for each in kit.purchases]
    assert (bought.count("bearing_hub"), bought.count("generator")) == (hubs, generators)
    own = (
        p for p in on_its_plate(project).pieces if p.member.id in results.machine.hub.generator_ids
    )
    assert math.fsum(each.mass_kg for each in own) == pytest.approx(results.machine.generator_kg)


@pytest.mark.parametrize(
    ("title", "project", "fault"),
    [
        ("The hub's centre hole is too small", ALTERNATOR, {"hub.centre_hole_m": 0.03}),
        ("A size of the hub is too small", ALTERNATOR, {"hub.barrel_diameter_m": 0.04}),
        ("A size of the hub is too small", ALTERNATOR, {"hub.bearing_spacing_m": 0.005}),
        (
            "The shaft is not that of this hub",
            ALTERNATOR,
            {"hub.bearing_hub": "trailer_4x100", "hub.shaft_diameter_m": 0.03},
        ),
        ("The generator's bolts do not fit it", MOTOR, {"hub.motor_bolt_diameter_m": 0.06}),
    ],
)
def test_a_measurement_that_cannot_be_is_named_and_cured(title, project, fault):
    results = solve(with_values(project, fault))
    (notice,) = (each for each in results.machine.fit_notices if english(each.title) == title)
    assert notice.field in fault and cures_of(notice, results)
