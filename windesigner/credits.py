"""Whose work the program stands on, and under which licences."""

import re
from collections.abc import Iterator
from importlib.metadata import Distribution, PackageNotFoundError, distribution
from pathlib import Path

from windesigner.bundled import bundled
from windesigner.text.message import Text, msg
from windesigner.text.units import METRIC, Units

OUTLINES = msg(
    "The outlines of the Gö 623, Gö 711, Clark Y, SG6043 and SD7062 and the airfoil catalogue "
    "come from the UIUC Airfoil Coordinates Database, as AeroSandbox ships it. The built-in polars "
    "were computed from them with NeuralFoil."
)
_LICENCE_FILE = re.compile(r"(licen[cs]e|copying|notice)(?!.*\.pyc?$)", re.IGNORECASE)


def dependencies() -> list[Distribution]:
    """The installed packages that the program needs, and those that they need, by name."""
    found: dict[str, Distribution] = {}
    wanted = ["windesigner"]
    while wanted:
        try:
            package = distribution(wanted.pop())
        except PackageNotFoundError:  # it is for another system
            continue
        if package.name.lower() not in found:
            found[package.name.lower()] = package
            needed = (each for each in package.requires or () if "extra" not in each)
            wanted += [re.split(r"[^\w.-]", each)[0] for each in needed]
    return [found[name] for name in sorted(found) if name != "windesigner"]


def credits_text(units: Units = METRIC) -> str:
    """The credit for the outlines, each package with its licence, then the licences in full."""
    packages = dependencies()
    listed = "\n".join(
        f"{each.name} {each.version}: {units.say(_licence_name(each))}" for each in packages
    )
    texts = [text for each in packages for text in _licence_texts(each)]
    # Qt's wheels name their licence but do not hold its text.
    for path in sorted(bundled("licences").glob("*.txt")):
        # not translated: names, and a licence as it was written
        texts.append(f"== Qt and PySide6: {path.stem} ==\n\n{path.read_text('utf-8')}")
    return "\n\n".join([units.say(OUTLINES), listed, *texts])


def _licence_name(package: Distribution) -> Text:
    fields = package.metadata
    # not translated: keys of the metadata
    classes = [
        each for each in fields.get_all("Classifier", []) if re.match("License.*::.*::", each)
    ]
    # not translated: keys of the metadata
    names = [
        *fields.get_all("License-Expression", []),
        *(each.rpartition(":: ")[2] for each in classes),
        *(each.partition("\n")[0] for each in fields.get_all("License", [])),
    ]
    return names[0] if names else msg("see its text below")


def _licence_texts(package: Distribution) -> Iterator[str]:
    for file in package.files or ():
        if _LICENCE_FILE.match(file.name) and (path := Path(str(file.locate()))).is_file():
            yield f"== {package.name}: {file} ==\n\n{path.read_text('utf-8', 'replace')}"
