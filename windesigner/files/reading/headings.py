"""Column headings, taken apart into words and a unit."""

import re
import unicodedata
from dataclasses import dataclass, replace

from windesigner.files.reading.units import Unit, find_unit

_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z])")
_WORD = re.compile(r"\d+(?:\.\d+)?|[^\W\d_]+")
# Pairs of words that stay one heading where only spaces part the headings.
_PHRASE = re.compile(
    r"angle of|of attack|(lift|drag|moment) coeff\w*\.?|(top|bot) xtr|cm 0\.25|wind (speed|dir\w*)"
    r"|radial position|chord length|(twist|blade|pitch|setting) angle|(airfoil|polar) name"
    r"|time stamp|(shaft|electrical) power|(average|mean|gust) (wind|speed)|(local) radius"
    r"|reynolds number",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Heading:
    """A heading as written, its lower-case words without the unit, and that unit if known.

    `remarks` holds what stood in brackets or in further heading rows and is no known unit.
    A dash in place of a unit is none: it `is_dashed`.
    """

    text: str
    words: tuple[str, ...] = ()
    unit: Unit | None = None
    remarks: tuple[str, ...] = ()
    is_dashed: bool = False

    @property
    def key(self) -> str:
        """The words run together, so that `Angle of attack` equals `angle_of_attack`."""
        return "".join(self.words)

    @property
    def is_scaled(self) -> bool:
        """Whether the numbers below are multiples of what is named, as under `Cd (x100)`."""
        return bool(re.search(r"(?i)[x×*·] ?1[0e]|10\^|\b1e|counts", " ".join(self.remarks)))

    def with_remark(self, cell: str) -> "Heading":
        """The heading with what stands below it in a row of units or statistics."""
        unit = find_unit(cell)
        if unit and unit.symbol == "-":
            return replace(self, is_dashed=not self.unit)
        if unit and not self.unit:
            return replace(self, unit=unit)
        return self if unit or not cell else replace(self, remarks=(*self.remarks, cell))


def words_of(text: str) -> tuple[str, ...]:
    """The words and numbers of a name in any style: `Spd80mN` gives spd, 80, m, n."""
    return tuple(word.casefold() for word in _WORD.findall(_WORD_START.sub(" ", text)))


def parse_heading(text: str) -> Heading:
    text = text.strip().lstrip("#!% ").strip()
    plain = unicodedata.normalize("NFKC", text[:200])
    whole = _BRACKETS.sub(" ", plain).strip()
    name, unit = _split_unit(whole)
    stated = next(filter(None, map(find_unit, _BRACKETS.findall(plain))), None)
    # In `Anemometer A (m/s)` the letter is a name, and no current.
    if unit and stated and stated.symbol != "-" and stated.dimension != unit.dimension:
        name, unit = whole, None
    heading = Heading(text, words_of(name)).with_remark(unit.symbol if unit else "")
    for remark in _BRACKETS.findall(plain):
        heading = heading.with_remark(remark.strip())
    return heading


def _split_unit(name: str) -> tuple[str, Unit | None]:
    """Part a trailing unit from a name, as in `chord_mm`, `r / m` or `Wind speed in km/h`."""
    for boundary in re.finditer(r"[\s_,/]+|(?=[°%])|(?<=[a-z])(?=[A-Z])", name):
        before, after = name[: boundary.start()], name[boundary.end() :]
        unit = find_unit(after.replace("_", "/")) or find_unit(after)
        if not before or unit is None:
            continue
        # A length after a number is a height (`speed 10 m`), and `T.A.` is no current.
        is_height = unit.dimension == "length" and before[-1].isdigit()
        is_initial = len(after) == 1 and after.isalpha() and not boundary[0]
        if not is_height and not is_initial and after.casefold() != "o":
            return before, unit
    return name, None


def join_spaced(tokens: list[str]) -> list[str]:
    """Headings from the words of a line in which spaces both part and join them."""
    headings: list[str] = []
    for token in tokens:
        if token in ("#", "!", "%", "/", "|") and (not headings or token in "/|"):
            continue
        previous = headings[-1] if headings else ""
        is_open = previous.count("[") + previous.count("(") > sum(map(previous.count, ")]"))
        pair = f"{previous.rpartition(' ')[2]} {token.partition('(')[0].partition('[')[0]}"
        if headings and (is_open or token[0] in "([°" or _PHRASE.fullmatch(pair.lstrip("#!"))):
            headings[-1] += f" {token}"
        else:
            headings.append(token)
    return headings
