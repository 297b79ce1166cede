import math

import numpy as np
import pytest

from tests.workshop.designs import (
    NACA_AREA,
    airfoil,
    carved,
    cuts_of,
    kits_for,
    made_of,
    read_csv,
    read_stl,
    words_of,
)
from windesigner.machine.machine import resolve
from windesigner.model.airfoil import Airfoil, Outline
from windesigner.model.darrieus import DarrieusRotor
from windesigner.model.project import Project
from windesigner.text.units import english
from windesigner.workshop.formats.stl import stl_bytes


def columns_of(project, key):
    kit = kits_for(project)[0]
    table = next(each for each in kit.tables if each.key == key)
    return {english(column.label): np.array(column.values) for column in table.columns}


def mesh_of(project):
    return read_stl(stl_bytes(kits_for(project)[0].solid))


def flat_bottomed():
    """A wedge-nosed section, 10 % thick, whose lower side is its chord."""
    x = np.abs(np.linspace(-1, 1, 81))
    y = 0.4 * x * (1 - x) * (np.arange(81) < 40)
    outline = Outline(x=tuple(x.tolist()), y=tuple(y.tolist()))
    return Airfoil(name="flat", polars=airfoil().polars, outline=outline)


def test_a_flat_bottomed_blade_is_marked_out_by_sine_and_cosine():
    table = columns_of(carved(section=flat_bottomed(), pitch_deg=2), "carving-table")
    chords, angles = np.array([0.2, 0.1]), np.radians([22, 6])
    assert table["Radius"] == pytest.approx([0.2, 1.0])
    assert table["Width"] == pytest.approx(chords * np.cos(angles), abs=3e-4)
    assert table["Drop"] == pytest.approx(chords * np.sin(angles), abs=1e-4)
    assert table["Thickness"] == pytest.approx(0.1 * chords, abs=1e-4)


def test_the_marked_flat_face_touches_the_solid_and_does_not_cut_it():
    project = carved(section=airfoil(camber=0.04))
    table, mesh = columns_of(project, "carving-table"), mesh_of(project)
    assert table["Drop"] - table["Nose drop"] == pytest.approx(
        [0.2, 0.1] * np.sin(np.radians([20, 4]))
    )
    for row, radius in enumerate((200, 1000)):
        corner = mesh.bounds[0, 0], mesh.bounds[1, 1]  # of the plank
        x, y = (mesh.vertices[np.abs(mesh.vertices[:, 2] - radius) < 1e-3, :2] - corner).T
        start, width, drop = (1000 * table[n][row] for n in ("Flat starts at", "Width", "Drop"))
        proud = y + drop * (x - start) / (width - start)
        assert 0 <= proud.max() < 0.3  # half of the blunt trailing edge


def test_a_round_face_has_no_flat():
    assert np.isnan(columns_of(carved(), "carving-table")["Flat starts at"]).all()


def test_the_plank_holds_the_blade_with_its_root_and_is_bought_larger():
    project = carved(section=airfoil(camber=0.04))
    plank = columns_of(project, "plank")
    sawn, planed, _ = 1000 * np.array([plank[name] for name in ("Width", "Thickness", "Length")]).T
    assert mesh_of(project).extents == pytest.approx(planed, abs=1e-3)
    assert planed[2] == pytest.approx(1000)  # two blades meet on the shaft
    assert (sawn - planed >= [5, 5, 30 - 1e-9]).all()
    assert round(sawn[0]) % 25 == 0 and round(sawn[1]) in (25, 38, 50, 63, 75, 100)


@pytest.mark.parametrize("rotation", ["right", "left"])
@pytest.mark.parametrize(("angle", "tilt"), [(20, 20), (-12.5, -12.5), (60, -30)])
def test_an_untwisted_blade_fits_a_plank_that_is_tilted_by_its_blade_angle(
    qapp, rotation, angle, tilt
):
    """The smallest box round a flat-bottomed section is chord × thickness, on its flat side."""
    stations = ((0.2, 0.2, angle), (1.0, 0.2, angle))
    made = made_of(carved(stations, flat_bottomed(), rotation=rotation))
    plank = read_csv(made["plank.csv"].data())
    assert list(plank) == ["Plank", "Length (mm)", "Width (mm)", "Thickness (mm)", "Tilt (°)"]
    assert plank["Tilt (°)"] == pytest.approx([0, 0, tilt])
    sizes = [plank[f"{name} (mm)"][2] for name in ("Length", "Width", "Thickness")]
    assert sizes == pytest.approx([800, 200, 20] if angle == tilt else [800, 20, 200], abs=0.1)


@pytest.mark.parametrize("rotation", ["right", "left"])
def test_the_solid_is_closed_with_the_volume_of_its_sections(rotation):
    mesh = mesh_of(carved(rotation=rotation))
    assert mesh.is_watertight and mesh.is_winding_consistent
    mean_square_chord = (200**2 + 200 * 100 + 100**2) / 3
    outer = resolve(carved(rotation=rotation)).horizontal.solid.volume_m3 * 1e9
    assert outer == pytest.approx(NACA_AREA * 0.12 * mean_square_chord * 800, rel=2e-3)
    # The root is a block to the plates' rim at 125 mm, and thins from there to the first station.
    block = np.prod(mesh.extents[:2])
    assert 125 * block + 75 * NACA_AREA * 0.12 * 200**2 < mesh.volume - outer < 200 * block


def test_the_stored_normals_point_outward():
    data = stl_bytes(kits_for(carved())[0].solid)
    records = np.frombuffer(data, np.dtype([("v", "<f4", (4, 3)), ("a", "<u2")]), offset=84)["v"]
    a, b, c = records[:, 1:].astype(float).transpose(1, 0, 2)
    areas = np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2
    by_divergence = np.sum(areas * np.sum(records[:, 0] * a, axis=1)) / 3
    assert by_divergence == pytest.approx(read_stl(data).volume, rel=1e-4)


@pytest.mark.parametrize("twist", [-170, -5, 0, 90, 135])
def test_any_angle_and_a_sharp_edge_give_a_closed_solid(twist):
    mesh = mesh_of(carved(stations=((0, 0.05, twist), (0.5, 0.001, 0)), section=flat_bottomed()))
    assert mesh.is_watertight and mesh.volume > 0


@pytest.mark.parametrize(("rotation", "sign"), [("right", 1), ("left", -1)])
def test_each_template_shows_its_section_at_the_blade_angle(qapp, rotation, sign):
    cuts = cuts_of(made_of(carved(rotation=rotation, pitch_deg=1))["blade-sections.dxf"].data())
    sections = [points for points in cuts if len(points) > 4]
    assert len(sections) == 2 and len(cuts) == 4
    for points, chord, angle in zip(sections, (200, 100), (21, 5), strict=True):
        along = (points[0] + points[-1]) / 2 - points[len(points) // 2]
        radians = math.radians(angle)
        wanted = [sign * chord * math.cos(radians), -chord * math.sin(radians)]
        assert along == pytest.approx(wanted, abs=0.01)


def test_an_airfoil_without_an_outline_gets_a_stand_in_that_is_named_everywhere(qapp):
    made = made_of(carved(section=airfoil(outline=False)))
    assert "blade.stl" not in made and read_stl(made["blade-stand-in.stl"].data()).is_volume
    # Its Cl of 0.3 at 0° needs 3 % of camber.
    assert words_of(made["blade-sections.pdf"].data()).count("STAND-IN NACA 3412") == 4
    assert b"STAND-IN" in made["blade-sections.dxf"].data()
    assert b"stand-in NACA 3412" in made["carving-table.csv"].data()
    assert "has polars but no outline" in words_of(made["build-book.pdf"].data())


@pytest.mark.parametrize(("name", "thickness"), [("naca0021 xfoil", 0.21), ("NACA 23021", 0.15)])
def test_a_four_digit_name_chooses_the_stand_in(name, thickness):
    rotor = DarrieusRotor(radius_m=1, height_m=2, chord_m=0.1, shape="straight")
    mesh = mesh_of(Project(airfoils=(airfoil(name, outline=False),), rotor=rotor))
    assert mesh.volume == pytest.approx(NACA_AREA * thickness * 100**2 * 2000, rel=0.01)


PARABOLA_M = math.sqrt(5) + math.asinh(2) / 2  # the length of r = 1 − z² from z = −1 to 1


def test_a_darrieus_blade_gets_its_section_and_curve(qapp):
    rotor = DarrieusRotor(radius_m=1, height_m=2, chord_m=0.1)
    project = Project(airfoils=(airfoil(),), rotor=rotor)
    made = made_of(project)
    (former,) = cuts_of(made["blade-curve.dxf"].data())
    height, radius = former[:-1].T
    assert radius == pytest.approx(1000 - height**2 / 1000, abs=1e-3)
    assert np.ptp(cuts_of(made["blade-sections.dxf"].data())[1], 0) == pytest.approx(
        [100, 12], 2e-3
    )
    along = columns_of(project, "curve-table")["Along the blade"]
    assert along[-1] == pytest.approx(PARABOLA_M / 2, rel=1e-5)
    assert "blade-curve.pdf" in made
