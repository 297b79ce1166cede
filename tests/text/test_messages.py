import gettext
import io
import math
import pickle

import pytest
from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo

from windesigner.errors import InputError
from windesigner.text.languages import add_language
from windesigner.text.message import lines, listed, mid_sentence, msg, msg_in, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units, english

INCH = Units("inch", "mph")


@pytest.mark.parametrize(
    ("amount", "metric", "inch"),
    [
        (Q.FORCE.of(1250, ".0f"), "1250 N", "281 lbf"),
        (Q.FORCE.of(4448.2216, ".0f"), "4448 N", "1000 lbf"),
        (Q.WIND_SPEED.of(4.4704, ".1f"), "4.5 m/s", "10 mph"),
        (Q.WIND_SPEED.of(40, "g"), "40 m/s", "89.5 mph"),
        (Q.WIND_SPEED.bare(8.9408, 3), "8.94", "20"),
        (Q.SIZE.by(0.254, 0.127, 0.003175), "254 × 127 × 3.175 mm", "10 × 5 × 1/8 in"),
        (Q.STRESS.of(200_000, "g"), "200000 MPa", "29008 ksi"),
        (Q.WIRE_AREA.of(3.31), "3.31 mm²", "12 AWG"),
        (Q.WIRE_AREA.of(6), "6 mm²", "6 mm² (about 9 AWG)"),
        (Q.FRACTION.of(0.314, ".0f"), "31 %", "31 %"),
        (Q.ANGLE.of(-0.01, ".1f"), "0.0°", "0.0°"),
        (Q.MOMENT.of(math.nan, ".0f"), "–", "–"),
        (Q.LENGTH.symbol, "m", "ft"),
    ],
)
def test_a_quantity_follows_the_reader(amount, metric, inch):
    message = msg("Use {amount}.", amount=amount)
    assert (METRIC.say(message), INCH.say(message)) == (f"Use {metric}.", f"Use {inch}.")


def test_the_wind_unit_alone_changes_only_winds():
    message = msg("{wind} on {size}", wind=Q.WIND_SPEED.of(10), size=Q.LENGTH.of(2, ".1f"))
    assert Units(wind="km/h").say(message) == "36 km/h on 2.0 m"


@pytest.mark.parametrize("name", ["1.250 N", "Mill 2.4 m", "{wind}", "100 % {", "<b>"])
def test_what_the_user_typed_stays(name):
    assert INCH.say(name) == name
    assert INCH.say(msg("{name} at {top}", name=name, top=Q.LENGTH.of(3.048))) == f"{name} at 10 ft"
    assert INCH.say(mid_sentence(name)) == name


def test_texts_are_joined_whole():
    one, two = msg("Hub plates"), msg("PVC pipe")
    assert english(sentences("", msg("Stop."), "", msg("Go."))) == "Stop. Go."
    assert english(lines(one, "", two)) == "Hub plates\nPVC pipe"
    assert english(listed(map(mid_sentence, (one, two, one)), "or")) == (
        "hub plates, PVC pipe or hub plates"
    )
    assert sentences("", "") == listed([]) == ""


def test_a_message_cannot_be_glued():
    with pytest.raises(TypeError):
        f"The {msg('blade')}"
    with pytest.raises(TypeError):
        msg("The blade") + " breaks"


def test_a_catalogue_gives_the_words_their_order_and_the_plurals():
    catalogue = Catalog(locale="pl")  # which has three plural forms
    catalogue.add(("{count} blade", "{count} blades"), ("{count} a", "{count} b", "{count} c"))
    catalogue.add("{part} at {wind}", "{wind}: {part}")
    catalogue.add("Pitch", "skok", context="thread")
    write_mo(compiled := io.BytesIO(), catalogue)
    add_language("test", gettext.GNUTranslations(io.BytesIO(compiled.getvalue())))
    say = Units(wind="km/h", language="test").say
    blades = [plural("{count} blade", "{count} blades", count) for count in (1, 3, 5)]
    assert [*map(say, blades)] == ["1 a", "3 b", "5 c"]
    assert [*map(english, blades)] == ["1 blade", "3 blades", "5 blades"]
    assert say(msg("{part} at {wind}", part=blades[0], wind=Q.WIND_SPEED.of(10))) == "36 km/h: 1 a"
    assert (say(msg_in("thread", "Pitch")), say(msg("Pitch"))) == ("skok", "Pitch")
    assert Units(language="none").say(blades[1]) == "3 blades"


def test_an_error_is_english_to_programs_and_a_message_to_the_window():
    error = InputError(msg("At most {size}.", size=Q.SIZE.of(0.0254)), "hub.plate_m")
    for each in (error, pickle.loads(pickle.dumps(error))):
        assert (str(each), INCH.say(each.text)) == ("At most 25.4 mm.", "At most 1 in.")
        assert each.field == "hub.plate_m"
