"""Seeded designs of every kind of rotor, head, generator and stock, from 1 to 6 m.

They have the sizes that a new design starts from, and are not made strong enough, which is slow.
"""

import random
from dataclasses import dataclass
from functools import cache

from windesigner.analysis.design_help.new_design import _matched, _with_head
from windesigner.analysis.generator.alternator_design import design_alternator, usual_wishes
from windesigner.analysis.head.sizing import size_head
from windesigner.analysis.stock_sizes import with_stock
from windesigner.jobs import Job
from windesigner.model.paths import with_value
from windesigner.model.tower import GuyedPipe
from windesigner.model.wishes import Wishes

COUNT = 40
# The lengths of these share no factor, or are stepped apart below, so that the kinds mix.
ROTORS = ("wood", "sheet", "darrieus", "wood", "pipe")
HEADS = (
    "hinged_tail",
    "side_vane",
    "hinged_tail",
    "side_vane",
    "fixed_tail",
    "hinged_tail",
    "side_vane",
)
GENERATORS = ("alternator", "alternator", "bought")
LARGEST_M = {"wood": 6.0, "sheet": 3.0, "pipe": 2.0, "darrieus": 4.0}


@dataclass(frozen=True)
class Seed:
    rotor: str
    head: str
    generator: str
    stock: str
    diameter_m: float
    height_m: float
    battery: str

    def __str__(self):
        return f"{self.rotor}-{self.diameter_m:g}-{self.head}-{self.generator}-{self.stock}"


def seed(number):
    chance, rotor = random.Random(number), ROTORS[number % 5]
    diameter = {0: 2.4, 3: 6.0, 5: 1.0}.get(number) or round(chance.uniform(1, LARGEST_M[rotor]), 1)
    return Seed(
        rotor,
        "none" if rotor == "darrieus" else HEADS[number % 7],
        GENERATORS[number % 3],
        ("metric", "inch")[number % 2],
        diameter,
        chance.choice((9, 12, 18, 30) if diameter > 2 else (6, 9, 12)),
        "48" if diameter > 3 else chance.choice(("12", "24")),
    )


@cache
def design(number):
    chosen = seed(number)
    kinds = {"start": "darrieus"} if chosen.rotor == "darrieus" else {"blades": chosen.rotor}
    wishes = Wishes(
        size_by="diameter",
        diameter_m=chosen.diameter_m,
        hub_height_m=chosen.height_m,
        battery=chosen.battery,
        head="side_vane" if chosen.head == "side_vane" else "hinged_tail",
        **kinds,
    )
    project = _matched(wishes, chosen.stock, chosen.diameter_m)
    if chosen.generator == "alternator":
        made = design_alternator(project, usual_wishes(project, float(chosen.battery)), Job())
        project = with_value(project, "generator", made.generator)
    project = _with_head(wishes, project)  # which must leave room for the generator
    if chosen.head == "fixed_tail":
        project = with_value(project, "head", size_head(project, "fixed_tail", 10.0))
    return with_stock(with_value(project, "tower", GuyedPipe()), chosen.stock)
