import pytest
from PySide6.QtWidgets import QFileDialog

from tests.ui.driving import type_into
from windesigner.errors import InputError
from windesigner.files.examples import load_example
from windesigner.files.project_file import from_bytes, save, to_text
from windesigner.model.paths import with_value
from windesigner.model.variants import back_to, differences, with_variant
from windesigner.text.units import METRIC
from windesigner.ui.tools import variants as module
from windesigner.ui.tools.variants import VariantsDialog
from windesigner.views.variants import inputs_table


def pitched(degrees):
    return with_value(load_example("virya-2.02"), "rotor.pitch_deg", degrees)


def test_four_are_kept_and_saved_and_a_fifth_is_refused():
    project = pitched(0.0)
    for degrees in (1.0, 2.0, 3.0, 4.0):
        project = with_variant(project, pitched(degrees).design, "mine")
    assert [each.name for each in project.variants] == ["mine", "mine 2", "mine 3", "mine 4"]
    assert from_bytes(to_text(project).encode()) == project
    assert back_to(project, 2) == with_value(project, "rotor.pitch_deg", 3.0)
    with pytest.raises(InputError, match="Remove one"):
        with_variant(project, pitched(5.0).design)
    with pytest.raises(InputError, match="already kept, as “mine 2”"):
        with_variant(project, pitched(2.0).design)


def test_only_the_inputs_that_differ_are_listed():
    designs = [pitched(0.0).design, with_value(pitched(2.0), "head", None).design]
    assert list(differences(designs)) == ["rotor.pitch_deg", "head"]
    assert inputs_table(["a", "b"], designs).rows(METRIC) == [
        ("Rotor: Pitch", "0°", "2°"),
        ("Head", "Hinged side vane", "No head"),
    ]


def test_variants_from_edits_and_files_are_drawn_renamed_and_gone_back_to(
    window, settle, tmp_path, monkeypatch
):
    first = window.context.project
    window.menus.actions["pin"].trigger()
    type_into(window, "rotor.pitch_deg", "3")
    save(load_example("sandia-17m"), tmp_path / "<b>big.windproj")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (f"{tmp_path}/<b>big.windproj",))
    dialog = VariantsDialog(window.context, window)
    dialog.add_button.click()
    dialog.names.item(0).setText("As built")
    settle(window)
    assert [name for name, _ in window.context.variants] == ["As built", "<b>big"]
    assert "As built" in window.plots.docks[0].view.caption.text()
    cp_max = dialog.figures.text_model.cells[0]
    assert cp_max[0] == "Cp max" and len(set(cp_max[1:])) == 3 and "–" not in cp_max

    dialog.names.item(1).setText("As built")
    assert "name of its own" in dialog.message.text() and dialog.names.item(1).text() == "<b>big"
    monkeypatch.setattr(module, "ask", lambda *_, **answers: "pin")
    dialog.names.setCurrentRow(0)
    dialog.back_button.click()
    assert window.context.project.design == first.design
    assert window.context.project.variants[2].design.rotor.pitch_deg == 3
