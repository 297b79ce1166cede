"""Whatever the design, its parts can be listed, drawn and shown."""

import os

import numpy as np
from hypothesis import HealthCheck, given, settings

from tests.model.strategies import projects
from windesigner import solve
from windesigner.machine.scene import scene
from windesigner.text.units import Units
from windesigner.views.build.hub import hub_front, hub_section
from windesigner.views.build.picture import Eye, filling, picture
from windesigner.workshop.parts.kits import cut_list, kits_of
from windesigner.workshop.parts.shopping import things_to_buy


@settings(
    max_examples=int(os.environ.get("WINDESIGNER_EXAMPLES", "100")) // 10,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
@given(projects())
def test_its_kits_and_its_picture_are_finite(project):
    results, units = solve(project, only="rotor"), Units("inch")
    kits = kits_of(results)
    assert all(piece.mass_kg >= 0 for kit in kits for piece in kit.pieces)
    assert cut_list(kits).rows(units)
    assert all(line.amount > 0 for line in things_to_buy(kits, project.workshop))
    purchases = [each for kit in kits for each in kit.purchases]
    assert len({(each.id, each.quantity) for each in purchases}) == len(
        {each.id for each in purchases}
    )
    assert not any(" nan" in units.say(step).lower() for kit in kits for step in kit.steps)
    parts = scene(results.machine, 30, 40)
    assert all(np.isfinite(part.solid.vertices_m).all() for part in parts)
    assert picture(parts, filling(parts, Eye(), 40, 30)).shape == (30, 40, 4)
    if hub := results.machine.hub:
        assert all(np.isfinite(draw(hub).bounds()).all() for draw in (hub_front, hub_section))
