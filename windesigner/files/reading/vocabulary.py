"""The names under which people head the columns that a project needs."""

# not translated: words that are looked for in users' files, and the ids of their roles

import re
from collections.abc import Sequence

from windesigner.files.reading.headings import Heading

# Each pattern matches a whole heading, run together in lower case and without its unit.
_COEFFICIENT = "(coef+(icient)?)?"
_ROLES = {
    "alpha": r"a|α|alpha|alfa|aoa|angle|(angleof)?attack(angle)?(α|alpha|aoa)?|incidence"
    r"|anstellwinkel|winkel|[úu]hel|[áa]ngulo(deataque)?|invalshoek|угол(атаки)?",
    "cl": rf"cl|ca|cy|cz|lift{_COEFFICIENT}(cl)?|coefficientoflift|auftrieb(sbeiwert)?",
    "cd": rf"cd|cw|cx|cdtot(al)?|drag{_COEFFICIENT}(cd)?|coefficientofdrag|widerstand(sbeiwert)?",
    "cm": rf"cm.*|(pitching)?moment{_COEFFICIENT}",
    "reynolds": r"re|rey|reynolds(number|no|zahl)?(re)?|renumber",
    "condition": r"ncrit|flap(angle|deflection)?",
    "radius": r"r|(local|blade|station)?radius(r)?|radial(position|distance|station|location)"
    r"|pos|position|rnodes|rayon|radio",
    "span": r"blspn|span|spanfrombladeroot|distancefrom(blade)?root",
    "relative radius": r"rr|(relative|normali[sz]ed)radius|rrtip|roverr",
    "chord": r"c|(bl|local|blade)?chord(length|width)?(c)?|(blade)?width"
    r"|corde|cuerda|koorde|(profil)?tiefe",
    "relative chord": r"cr|(relative|normali[sz]ed)chord|chordr|coverr",
    "twist": r"(bl|aero|local|blade)?twi?st(angle)?(β|θ)?|β|beta|θ|theta|(blade|setting)angle(β)?"
    r"|verwindung|vrillage|(blatt|einstell)winkel|(angle|angulo|ángulo)?(de)?calaje|(angle)?(de)?calage|bladhoek",
    "drop": r"(trailingedge)?drop",
    "nose_drop": r"nosedrop",
    "pitch": r"pitch(angle)?",
    "airfoil": r"(a[ie]ro?)?foil(name|id)?|profile?|section|blafid|nfoil|polarfile",
    "x": r"x|xc|xoverc|xchord|xcoord(inate)?|station",
    "y": r"[yz]|[yz]c|yoverc|ychord|ycoord(inate)?|ordinate",
    "upper": r"[yz](u|up|upper|top|o)c?|upper(surface|side)?[yz]?|top",
    "lower": r"[yz](l|lo|low|lower|bot|bottom)c?|lower(surface|side)?[yz]?|bottom",
    "rpm": r"n|rpm|(generator|rotational|shaft)?speed(n)?|revs|revolutions|rotorspeed"
    r"|drehzahl|toerental|vitesse|r[ée]gime|velocidad|giri",
    "volts": r"[uv]|voc|(opencircuit)?volt(s|age)?|[ad]cvolts|emf"
    r"|(leerlauf)?spannung|spanning|tensi[oó]ne?|voltaje",
    "amps": r"i|current|amp(s|eres?)?|strom|stroom|courant|corriente",
    "torque": r"t|q|(shaft|input)?torque|drehmoment|koppel|couple|par",
    "shaft power": r"(shaft|mechanical|input)(power)?|pmech|pshaft|pin",
    "electrical power": r"(electric(al)?|output)(power)?|pel(ec)?|pout",
}
_PRIMED = re.compile(r"\w+['′″’\"]")
_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}


def role_of(heading: Heading) -> str:
    """What a heading names; empty if it is none of the known columns."""
    key = heading.key
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(key)), "")


def columns_for(headings: Sequence[Heading], role: str) -> list[int]:
    """The columns of a role. Beside c, the columns c' and c'' are its derivatives."""
    found = [column for column, heading in enumerate(headings) if role_of(heading) == role]
    return [each for each in found if not _PRIMED.match(headings[each].text)] or found
