import pytest

from windesigner.errors import InputError
from windesigner.model.fields import parts_of, specs_of
from windesigner.model.paths import spec_at, value_at, with_value, with_values
from windesigner.model.project import Project
from windesigner.text.units import english


def all_parts(owner=Project):
    yield owner
    for name in owner.model_fields:
        for inner in parts_of(owner, name):
            yield from all_parts(inner)


@pytest.mark.parametrize("owner", sorted(set(all_parts()), key=str), ids=lambda o: o.__name__)
def test_every_field_is_declared_with_a_label_and_a_sentence_of_help(owner):
    specs = specs_of(owner)
    assert set(specs) == set(owner.model_fields) - {"kind"}
    for name, spec in specs.items():
        assert spec.label and len(english(spec.help).split()) >= 3, name
        if spec.usual:
            assert spec.low <= spec.usual[0] < spec.usual[1] <= spec.high, name


def test_a_change_makes_a_new_project_and_shares_the_rest():
    before = with_value(Project(), "head", {"kind": "side_vane"})
    after = with_value(before, "head.arm[1].length_m", 2.0)
    assert value_at(after, "head.arm[1].length_m") == 2.0
    assert before.head.arm[1].length_m == 1.198
    assert after.rotor is before.rotor
    assert english(spec_at(after, "head.arm[1].length_m").label).startswith("Length")


def test_values_that_are_valid_only_together_can_be_set_together():
    with pytest.raises(InputError) as refusal:
        with_value(Project(), "rotor.radius_m", 0.5)
    assert refusal.value.field == "rotor.blade.length_m"
    small = with_values(Project(), {"rotor.radius_m": 0.5, "rotor.blade.length_m": 0.4})
    assert (small.rotor.radius_m, small.rotor.blade.length_m) == (0.5, 0.4)


@pytest.mark.parametrize(
    ("path", "value", "reason"),
    [
        ("rotor.blades", "three", "must be a whole number, not 'three'"),
        ("air.density_kg_m3", 0.0, "must be at least 0.01, not 0"),
        ("air.density_kg_m3", None, "must be a number, not empty"),
        ("strength.bolt_grade", "9", "must be '4.6', 'a2_70' or '8.8', not '9'"),
    ],
)
def test_a_refusal_holds_its_reason_apart_from_the_path(path, value, reason):
    with pytest.raises(InputError) as refusal:
        with_value(Project(), path, value)
    assert english(refusal.value.reason) == reason
    assert str(refusal.value) == f"{path}: {reason}"


@pytest.mark.parametrize("path", ["head.vane_width_m", "rotor.nothing", "airfoils[0].name"])
def test_a_path_that_the_design_lacks_is_a_lookup_error(path):
    with pytest.raises(LookupError):
        value_at(Project(), path)
    with pytest.raises(LookupError):
        with_value(Project(), path, 1.0)
