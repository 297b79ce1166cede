import math

import pytest

from tests.assembly.designs import design
from tests.darrieus_cases import darrieus_project
from windesigner.machine.machine import resolve
from windesigner.machine.pieces.checks import findings
from windesigner.machine.upright.spindle import Spindle
from windesigner.machine.whole import assembly_of
from windesigner.model.paths import with_values
from windesigner.model.stock import STOCKS

STRAIGHT = {"shape": "straight", "struts": {"per_blade": 2}}
ROTORS = [
    {"shape": "straight", "struts": {"per_blade": 3}, "blades": 5, "pitch_deg": 4.0},
    {"shape": "straight", "struts": {"per_blade": 1}, "blades": 2, "tip_chord_m": 0.07},
    {"shape": "straight", "struts": {"per_blade": 2, "spread": 1.0}},
    {"shape": "parabola", "struts": {"per_blade": 3}, "mount": 0.3},
    {"shape": "troposkien", "blades": 2, "pitch_deg": -2.0},
]


@pytest.mark.parametrize("rotor", ROTORS)
def test_a_rotor_of_any_shape_goes_together(rotor):
    assert findings(assembly_of(resolve(darrieus_project(**rotor)))) == ()


@pytest.mark.parametrize(
    ("number", "changes"),
    [(32, {}), (7, {}), (7, {"generator.layout": "one_rotor"})],
)
def test_a_generator_fits_its_cage_and_the_tower_carries_what_the_pieces_weigh(number, changes):
    machine = resolve(with_values(design(number), changes))
    whole = assembly_of(machine)
    above = [each for each in whole.pieces if each.id.startswith(("rotor.", "mount."))]
    assert findings(whole) == ()
    assert machine.carried_body.mass_kg == pytest.approx(sum(each.mass_kg for each in above), 1e-3)


@pytest.mark.parametrize("piece", ["boss_bolt", "thrust_collar"])
def test_the_rotor_is_retained_both_ways(piece):
    whole = assembly_of(resolve(darrieus_project(**STRAIGHT)))
    assert "retention" in {each.check for each in findings(whole.without(f"rotor.{piece}"))}


@pytest.mark.parametrize("stock", STOCKS.values(), ids=STOCKS)
def test_the_journal_is_as_strong_as_the_pipe_that_is_checked(stock):
    for pipe in stock.pipes:
        bore = pipe.diameter_m - 2 * pipe.wall_m
        modulus = math.pi / 32 * (pipe.diameter_m**4 - bore**4) / pipe.diameter_m
        assert math.pi / 32 * Spindle(pipe, stock).journal_m ** 3 >= modulus


@pytest.mark.parametrize("rotor", ROTORS[3:])
def test_blades_and_cleats_weigh_what_their_solids_do(rotor):
    for member in resolve(darrieus_project(**rotor)).rotor_members:
        solid_kg = member.own_solid.volume_m3 * member.material.density_kg_m3
        assert member.mass_kg == pytest.approx(solid_kg, rel=0.005), member.id
