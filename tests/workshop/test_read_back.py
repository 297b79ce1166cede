"""Random designs are exported and read back: tables, templates and solids must tell one story."""

import math

import numpy as np
import pytest

from tests.workshop.designs import (
    airfoil,
    carved,
    holes_of,
    made_of,
    outlines_of,
    read_csv,
    read_dxf,
    read_stl,
)
from windesigner.files.examples import load_example
from windesigner.machine.machine import resolve
from windesigner.machine.whole import assembly_of
from windesigner.model.paths import with_values
from windesigner.model.project import Project

WITHIN_MM = 0.2
SEEDS = pytest.mark.parametrize("seed", range(4))


def random_carved(seed):
    random = np.random.default_rng(seed)
    count = random.integers(2, 7)
    radii = np.linspace(random.uniform(0.2, 0.3), 1, count)
    chords = np.sort(random.uniform(0.05, 0.22, count))[::-1]
    twists = np.sort(random.uniform(-2, 28, count))[::-1]
    project = carved(
        stations=np.column_stack([radii, chords, twists]).tolist(),
        section=airfoil(camber=random.uniform(0, 0.05), thickness=random.uniform(0.09, 0.2)),
        blades=2 + seed % 3,
        pitch_deg=random.uniform(-2, 4),
        rotation=("right", "left")[seed // 2 % 2],
    )
    edge, stock = ("leading", "trailing")[seed % 2], ("metric", "inch")[seed // 3 % 2]
    return with_values(project, {"rotor.blade.straight_edge": edge, "workshop.stock": stock})


def random_sheet(seed):
    random = np.random.default_rng(seed)
    values = {
        "rotor.blades": 2 + seed % 2,
        "rotor.rotation": ("right", "left")[seed // 2 % 2],
        "rotor.pitch_deg": random.uniform(-2, 4),
        "rotor.blade.length_m": random.uniform(0.7, 0.82),
        "rotor.blade.root_width_m": random.uniform(0.12, 0.2),
        "rotor.blade.tip_width_m": random.uniform(0.06, 0.11),
        "rotor.blade.bend_radius_m": random.uniform(0.12, 0.25),
        "rotor.blade.thickness_m": random.uniform(0.001, 0.003),
    }
    return with_values(Project(), values)


def ring_at(mesh, radius_mm):
    return mesh.vertices[np.abs(mesh.vertices[:, 2] - radius_mm) < 1e-3, :2]


def farthest(points, others):
    """The greatest distance from one of the points to the nearest of the others."""
    return np.linalg.norm(points[:, None] - others, axis=2).min(axis=1).max()


@SEEDS
def test_a_carved_blade_s_table_templates_and_solid_agree(qapp, seed):
    project = random_carved(seed)
    made, hand = made_of(project), 1 if project.rotor.rotation == "right" else -1
    table, mesh = read_csv(made["carving-table.csv"].data()), read_stl(made["blade.stl"].data())
    plates = outlines_of(made["blade-sections.dxf"].data())
    corner = (mesh.vertices[:, 0] * hand).min(), mesh.bounds[1, 1]  # leading side, windward face
    for row, radius in enumerate(table["Radius (mm)"]):
        ring = ring_at(mesh, radius) * [hand, 1] - corner
        plate, section = plates[2 * row : 2 * row + 2]
        # The template's windward edge stands 15 mm off the plank's face at every station.
        section = (section - [0, plate[:, 1].max() - 15]) * [hand, 1]
        section[:, 0] += ring[:, 0].min() - section[:, 0].min()
        assert farthest(section, ring) < WITHIN_MM and farthest(ring, section) < WITHIN_MM
        tail, angle = (section[0] + section[-1]) / 2, math.radians(table["Blade angle β (°)"][row])
        nose = tail + table["Chord c (mm)"][row] * np.array([-math.cos(angle), math.sin(angle)])
        between = np.linspace(section[:-1], section[1:], 20).reshape(-1, 2)
        assert farthest(nose[None], between) < WITHIN_MM
        found = {
            "Width (mm)": ring[:, 0].max(),
            "Drop (mm)": -tail[1],
            "Nose drop (mm)": -nose[1],
            "Leading edge at (mm)": ring[:, 0].min(),
            "Face drop (mm)": -ring[:, 1].max(),
        }
        for heading, size in found.items():
            assert table.get(heading, np.zeros(99))[row] == pytest.approx(size, abs=WITHIN_MM)
    plank = read_csv(made["plank.csv"].data())
    planed = [plank[f"{name} (mm)"][1] for name in ("Width", "Thickness", "Length")]
    # The hole over the bearing takes the point off the root.
    point_mm = 1000 * resolve(project).hub.root.solid.vertices_m[:, 2].min()
    step_mm = 25.4 / 16 if project.workshop.stock == "inch" else 1  # it is cut to a round length
    length = step_mm * math.ceil((mesh.bounds[1, 2] - point_mm) / step_mm - 1e-3)
    extents = [*mesh.extents[:2], length]
    assert extents == pytest.approx(planed, abs=WITHIN_MM)
    straight = table["Width (mm)"] if seed % 2 else table.get("Leading edge at (mm)", [0])
    assert np.ptp(straight) < WITHIN_MM


@SEEDS
def test_a_sheet_blade_s_table_pattern_and_solid_agree(qapp, seed):
    project = random_sheet(seed)
    made = made_of(project)
    table, mesh = read_csv(made["marking-table.csv"].data()), read_stl(made["blade.stl"].data())
    (pattern,) = outlines_of(made["blade-pattern.dxf"].data())
    ends = [np.ptp(pattern[pattern[:, 0] == x, 1]) for x in np.unique(pattern[:, 0])]
    widths = np.interp(table["From the root (mm)"], np.unique(pattern[:, 0]), ends)
    assert table["Flat width b (mm)"] == pytest.approx(widths, abs=WITHIN_MM)
    thickness = 1000 * project.rotor.blade.thickness_m
    for row, radius in enumerate(table["Radius r (mm)"]):
        cut = mesh.section(plane_origin=(0, 0, radius - 1e-3), plane_normal=(0, 0, 1))
        if len(cut.discrete) == 1:  # not through a bolt's hole
            assert cut.length / 2 - thickness == pytest.approx(widths[row], abs=WITHIN_MM)
    tip = ring_at(mesh, 1010)
    first = tip[np.linalg.norm(tip - tip.mean(axis=0), axis=1).argmax()]
    outer_chord = np.linalg.norm(tip - first, axis=1).max()
    scale = 1 + thickness / (2000 * project.rotor.blade.bend_radius_m)
    assert table["Chord when bent (mm)"][0] == pytest.approx(outer_chord / scale, abs=WITHIN_MM)


def assert_each_has_a_mate(holes, mates):
    assert len(holes) and farthest(holes, mates) < WITHIN_MM


def turned(holes, angle):
    cos, sin = math.cos(angle), math.sin(angle)
    return holes @ np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])


@pytest.mark.parametrize(
    ("project", "key"),
    [
        *((random_carved(seed), "blade-root.dxf") for seed in range(3)),
        *((random_sheet(seed), "connecting-strip.dxf") for seed in range(2)),
        (load_example("pipe-1.6"), "blade-wrap.dxf"),
    ],
)
def test_the_holes_of_every_root_meet_those_of_the_hub_plate(qapp, project, key):
    made = made_of(project)
    plate, own = holes_of(made["hub-plate.dxf"].data()), holes_of(made[key].data())
    (rim,) = outlines_of(made["hub-plate.dxf"].data())
    own = own[np.hypot(own[:, 0], own[:, 1]) < np.ptp(rim) / 2]
    for blade in range(project.rotor.blades):
        assert_each_has_a_mate(turned(own, 2 * math.pi * blade / project.rotor.blades), plate)
    table = read_csv(made["hub-holes.csv"].data())
    listed = np.column_stack([table[f"{n} (mm)"] for n in ("Along blade 1", "Across it", "Drill")])
    assert_each_has_a_mate(listed, plate)
    assert table["Evenly round the plate"].sum() == len(plate)


def test_an_alternator_s_holes_meet_those_of_the_hub_and_the_frame(qapp):
    parts = {"generator": {"kind": "axial_flux"}, "head": {"kind": "hinged_tail"}}
    made = made_of(with_values(load_example("wooden-2.4"), parts))

    def patterns(holes):
        """Every distance between two holes of one size, with that size."""
        pairs = [(a, b) for a in holes for b in holes if abs(a[2] - b[2]) < 0.01]
        return np.array([(math.dist(a[:2], b[:2]), a[2]) for a, b in pairs])

    plate, discs = (holes_of(made[key].data()) for key in ("hub-plate.dxf", "alternator-discs.dxf"))
    on_flange = plate[np.hypot(*plate[:, :2].T) < 51]
    assert len(on_flange) == 5
    assert_each_has_a_mate(on_flange, discs)
    marks = (
        read_dxf(made["stator-mould.dxf"].data()).modelspace().query('LWPOLYLINE[layer=="MARK"]')
    )
    rings = [np.array(each.get_points("xy")) for each in marks if each.closed]
    stator = [(*ring.mean(axis=0), 13) for ring in rings if abs(np.ptp(ring[:, 0]) - 13) < 0.01]
    bracket = [
        hole for hole in holes_of(made["frame-plates.dxf"].data()) if abs(hole[2] - 13) < 0.01
    ]
    assert len(stator) == len(bracket) == 3
    assert_each_has_a_mate(patterns(bracket), patterns(stator))


@SEEDS
def test_the_holes_of_blade_and_strip_meet_once_both_are_bent(qapp, seed):
    project = random_sheet(seed)
    made, blade = made_of(project), project.rotor.blade
    hand, sheet = 1 if project.rotor.rotation == "right" else -1, 1000 * blade.thickness_m

    def bent(key, radius):
        """Along the blade, round its cylinder from the trailing edge, and the diameter."""
        (outline,), holes = outlines_of(made[key].data()), holes_of(made[key].data())
        angles = ((hand * outline[:, 1]).max() - hand * holes[:, 1]) / radius
        return holes[:, 0], 1000 * blade.bend_radius_m * angles, holes[:, 2]

    along, *rest = bent("blade-pattern.dxf", 1000 * blade.bend_radius_m)
    in_blade = np.column_stack([along + 1010 - 1000 * blade.length_m, *rest])
    behind = 1000 * blade.bend_radius_m + (sheet + 1.5 * sheet) / 2
    assert_each_has_a_mate(in_blade, np.column_stack(bent("connecting-strip.dxf", behind)))


@pytest.mark.parametrize("name", ["virya-2.02", "wooden-2.4", "pipe-1.6"])
def test_the_cut_list_gives_a_blade_the_mass_of_its_exported_solid(qapp, name):
    project = load_example(name)
    made, machine = made_of(project), resolve(project)
    listed = read_csv(made["cut-list.csv"].data())
    masses = dict(zip(listed["Piece"], listed["Mass of all (kg)"], strict=True))
    solid_kg = read_stl(made["blade.stl"].data()).volume / 1e9 * machine.rotor.density_kg_m3
    # The solid is of the first blade. The studs' holes fall differently in the others.
    blades = [each.mass_kg for each in assembly_of(machine).pieces if each.member.id == "blade"]
    assert blades[0] == pytest.approx(solid_kg, rel=1e-4)
    assert masses["Blade"] == pytest.approx(sum(blades), rel=1e-4)


def test_the_assembly_has_the_rotor_where_the_head_says(qapp):
    project = with_values(Project(), {"head": {"kind": "hinged_tail"}, "rotor.blades": 3})
    points = read_stl(made_of(project)["assembly.stl"].data()).vertices
    radius = np.hypot(points[:, 1] + 125, points[:, 2])
    tips = points[(points[:, 0] < -150) & (radius > 1009)]
    assert radius[points[:, 0] < -150].max() == pytest.approx(1010, abs=4)  # a corner of the tip
    assert tips[:, 0].mean() == pytest.approx(-250, abs=10)
    end = 100 * math.cos(math.radians(55)) + 1350 * math.cos(math.radians(20))
    assert points[:, 0].max() == pytest.approx(end, abs=12)  # the vane lies beside its boom
