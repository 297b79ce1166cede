import pytest

from tests.text.pseudo import bare_words, pseudo_language
from windesigner.analysis.airfoils.use import listed_airfoils
from windesigner.files.examples import load_example
from windesigner.model.airfoil import Airfoil
from windesigner.model.paths import with_value
from windesigner.text.units import Units, english
from windesigner.views.airfoils.words import airfoil_words


@pytest.mark.parametrize("name", ["virya-2.02", "pipe-1.6"])
def test_a_built_in_section_is_translated_and_says_what_a_copy_would_store(name):
    project, reader = load_example(name), Units(language=pseudo_language())
    sections = [each for each in listed_airfoils(project) if each not in project.airfoils]
    assert sections
    for section in sections:
        words = airfoil_words(project, section)
        assert (english(words.name), english(words.source)) == (section.name, section.source)
        assert not bare_words(
            reader.say(words.name) + " " + reader.say(words.source), {"NeuralFoil"}
        )


def test_the_users_own_airfoil_keeps_its_words_whatever_it_is_called():
    own = Airfoil(name="Plate 10 % (built in)", source="My {tunnel}")
    project = with_value(load_example("virya-2.02"), "airfoils", (own,))
    words = airfoil_words(project, own)
    assert (words.name, words.source) == (own.name, own.source)
