import pytest

from windesigner.analysis.chain import solve
from windesigner.analysis.remedies import cures_of
from windesigner.files.examples import load_example
from windesigner.model.paths import with_values
from windesigner.text.units import english

HUB = "site.hub_height_m"


def wooden(changes):
    return with_values(load_example("wooden-2.4"), changes)


def remedies(project, code):
    results = solve(project)
    (notice,) = (each for each in results.warnings if each.code == code)
    return [each.remedy for each in cures_of(notice, results)]


@pytest.mark.parametrize(
    ("height", "code", "stock", "raised"),
    [
        (1.0, "blades_hit_ground", "metric", 4.0),
        (3.0, "blades_within_reach", "metric", 4.0),
        (3.0, "blades_within_reach", "inch", 14 * 0.3048),
    ],
)
def test_a_low_hub_is_raised_to_the_next_round_height(height, code, stock, raised):
    """The radius of 1.2 m and the head room of 2.5 m make 3.7 m, or 12.1 feet."""
    project = wooden({HUB: height, "tower": None, "workshop.stock": stock})
    (remedy,) = remedies(project, code)
    cable = project.generator.cable_length_m + raised - height
    assert remedy.changes == pytest.approx({HUB: raised, "generator.cable_length_m": cable})
    assert "cable" in english(remedy.aside)


def test_a_hub_is_raised_over_a_generator_that_has_no_cable():
    project = wooden({HUB: 3.0, "tower": None, "generator": {"kind": "tracking"}})
    (remedy,) = remedies(project, "blades_within_reach")
    assert (remedy.changes, remedy.aside) == ({HUB: 4.0}, "")


@pytest.mark.parametrize(("guys", "after"), [((1.5,), (2.5,)), ((5.0, 10.0), (5.0, 10.0))])
def test_guys_rise_with_the_hub_unless_they_are_above_it_already(guys, after):
    project = wooden({HUB: 3.0, "tower.guy_heights_m": guys})
    (remedy,) = remedies(project, "blades_within_reach")
    assert with_values(project, remedy.changes).tower.guy_heights_m == after


def test_a_mild_storm_is_raised_to_seven_times_the_mean_wind():
    site = {"kind": "weibull", "mean_wind_m_s": 5.0, "storm_gust_m_s": 30.0}
    (remedy,) = remedies(wooden({"site": site, "tower": None}), "mild_storm")
    assert remedy.changes == {"site.storm_gust_m_s": 35.0}


@pytest.mark.parametrize("poor_month", [False, True])
def test_a_need_is_met_by_a_taller_tower_or_a_larger_rotor(poor_month):
    site = {"kind": "monthly", "monthly_means_m_s": [4.0] + [5.0 if poor_month else 4.0] * 11}
    project = wooden({"site": site, "tower": None})
    january = solve(project).energy.kwh_by_month[0] / 31
    project = with_values(project, {"site.daily_need_kwh": 1.03 * float(january)})
    assert (solve(project).energy.supply.share_of_need > 1) == poor_month
    taller, larger = remedies(project, "need_not_met")
    assert 10 < taller.changes[HUB] <= 12
    assert 1.2 < larger.changes["rotor"].radius_m <= 1.3


def test_nothing_is_proposed_for_a_need_far_out_of_reach():
    assert remedies(wooden({"site.daily_need_kwh": 100.0}), "need_not_met") == []
