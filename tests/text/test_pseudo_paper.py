"""Every document in a language of accented letters, where a plain word was left in English."""

import pytest

from tests.text.pseudo import DESIGNS, assert_translated, bare_words, pseudo_language, typed_words
from tests.workshop.designs import read_dxf, read_pdf
from windesigner import solve
from windesigner.text.units import METRIC, Units
from windesigner.workshop.outputs import outputs_of


def lines_in(output):
    match output.kind:
        case "PDF":
            return [
                line for page in read_pdf(output.data()) for line in page.get_text().split("\n")
            ]
        case "DXF":
            return [each.dxf.text for each in read_dxf(output.data()).modelspace().query("TEXT")]
        case "CSV":
            return output.data().decode("utf-8-sig").splitlines()
    return []


@pytest.mark.parametrize("name", DESIGNS)
def test_the_book_and_all_else_on_paper_have_no_bare_english(name, qapp):
    results = solve(DESIGNS[name]())
    outputs = outputs_of(results, "A4", Units("inch", "mph", language=pseudo_language()))
    texts = {*outputs.remarks, *(each.title for each in outputs.files)}
    texts.update(line for each in outputs.files for line in lines_in(each))
    own = typed_words(results.project)
    assert_translated(texts, own)
    assert len(texts) > 1000
    in_english = outputs_of(results, "A4", METRIC)
    assert [each.key for each in outputs.files] == [each.key for each in in_english.files]


def test_english_is_noticed():
    assert bare_words("Ĥúƀ plates: 8 mm at 300 rpm, Mine", {"Mine"}) == {"plates"}
