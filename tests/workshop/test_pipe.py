"""The files of a pipe blade, read back and set against each other."""

import numpy as np
import pytest
from matplotlib.path import Path

from tests.workshop.designs import cuts_of, kits_for, made_of, read_stl
from windesigner.analysis.rotor.pipe_design import design_pipe_rotor
from windesigner.machine.machine import resolve
from windesigner.model.blade_tools import PipeDesign
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.workshop.formats.stl import stl_bytes

OUTER_MM, WALL_MM = 80, 4
DESIGN = PipeDesign(radius_m=0.7, diameter_m=0.16, wall_m=0.004)


@pytest.fixture(scope="module", params=["right", "left"])
def made(request, qapp):
    project = Project(rotor=design_pipe_rotor(DESIGN, 4e5))
    project = with_values(project, {"rotor.rotation": request.param, "rotor.pitch_deg": 2.0})
    files = made_of(project)
    return project, lambda key: cuts_of(files[f"{key}.dxf"].data())


def test_the_template_wrapped_round_the_pipe_gives_the_solid(made):
    """The template is laid with its printed face outward, which is downwind."""
    project, cuts = made
    outline = max(cuts("blade-wrap"), key=lambda points: np.ptp(points[:, 0]))
    holes = [points.mean(axis=0) for points in cuts("blade-wrap") if np.ptp(points[:, 0]) < 20]
    bolts = 1000 * resolve(project).hub.root.bolts.points_m
    assert np.array(holes) - holes[0] == pytest.approx(bolts - bolts[0], abs=0.2)
    along, up = (outline - holes[0] + bolts[0]).T
    # The paper's right is +z and its face looks to -y, so its top is -y × z = -x.
    turn = up / OUTER_MM
    axis_y = OUTER_MM - WALL_MM / 2
    wrapped = np.column_stack([-OUTER_MM * np.sin(turn), axis_y - OUTER_MM * np.cos(turn), along])
    mesh = read_stl(stl_bytes(kits_for(project)[0].solid))
    start, end = mesh.vertices[mesh.edges_unique].transpose(1, 0, 2)
    edge, to = end - start, wrapped[:, None] - start
    share = ((to * edge).sum(axis=2) / (edge**2).sum(axis=1)).clip(0, 1)
    assert np.linalg.norm(to - share[..., None] * edge, axis=2).min(axis=1).max() < 0.2


def test_the_solid_leads_with_its_upwind_edge(made):
    project, _ = made
    vertices = read_stl(stl_bytes(kits_for(project)[0].solid)).vertices
    root = vertices[np.isclose(vertices[:, 2], 1000 * resolve(project).rotor.root_m, atol=0.01)]
    spin = [0, -1, 0] if project.rotor.rotation == "right" else [0, 1, 0]
    ahead = root @ np.cross(spin, [0, 0, 1])
    assert root[ahead.argmax(), 1] > root[ahead.argmin(), 1] + 20


def test_the_blades_on_the_pipe_do_not_overlap_even_where_it_closes(made):
    _, cuts = made
    blades, girth = cuts("pipe-layout"), 2 * np.pi * OUTER_MM
    assert len(blades) > 3  # more than the widest part alone would allow
    corner = np.vstack(blades).min(axis=0)
    grid = np.mgrid[0:700:5, 0:girth:0.5].reshape(2, -1).T + corner
    covered = sum(
        Path(blade).contains_points(grid + np.array([0, turns * girth])).astype(int)
        for blade in blades
        for turns in (0, 1)
    )
    assert covered.max() == 1


def test_the_band_is_as_long_as_the_pipe_is_round(made):
    (band,) = made[1]("pipe-band")
    assert np.ptp(band[:, 0]) == pytest.approx(2 * np.pi * OUTER_MM, abs=0.01)


def test_the_listed_mass_is_that_of_the_template_in_the_pipes_wall(made):
    project, cuts = made
    x, y = max(cuts("blade-wrap"), key=lambda points: np.ptp(points[:, 0])).T
    area_mm2 = abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 * (1 - WALL_MM / 2 / OUTER_MM)
    mass_kg = area_mm2 * WALL_MM * 1e-9 * resolve(project).rotor.density_kg_m3
    assert kits_for(project)[0].pieces[0].mass_kg == pytest.approx(mass_kg, rel=0.01)
