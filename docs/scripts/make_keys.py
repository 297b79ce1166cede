"""Remakes docs/project-keys.md from the field declarations: python docs/scripts/make_keys.py"""

import json
from pathlib import Path

from windesigner.model.fields import Part, kinds_of, parts_of, specs_of
from windesigner.model.project import Design, Project
from windesigner.text.units import english

PAGE = Path(__file__).resolve().parents[1] / "project-keys.md"
HEAD = """# Project keys

Every key of the [project file](project-file.md), in the file's own units. Help texts speak of the
units on screen, so a share shown in per cent is stored as a fraction.
"""


def allowed(owner, name, spec):
    if kinds := kinds_of(owner, name):
        return "kind " + ", ".join(f"`{kind}`" for kind in kinds)
    if spec.choices:
        return ", ".join(f"`{choice}`" for choice in spec.choices)
    return "" if spec.high is None else f"{spec.low:g} to {spec.high:g}"


def sections(owner, path):
    kind = owner.model_fields.get("kind")
    title = (f"`{path}`" if path else "Top level") + (f", kind `{kind.default}`" if kind else "")
    yield f"\n## {title}\n\n| Key | Default | Allowed | Meaning |\n|---|---|---|---|"
    inner = []
    for name, spec in specs_of(owner).items():
        default = owner.model_fields[name].get_default(call_default_factory=True)
        plain = not isinstance(default, Part | tuple)
        shown = f"`{json.dumps(default)}`" if plain else ""
        meaning = f"{english(spec.label)}. {english(spec.help)}"
        yield f"| `{name}` | {shown} | {allowed(owner, name, spec)} | {meaning} |"
        place = f"{path}.{name}".lstrip(".") + ("[]" if isinstance(default, tuple) else "")
        inner += [(part, place) for part in parts_of(owner, name) if part is not Design]
    for part, place in inner:
        yield from sections(part, place)


def page():
    return HEAD + "\n".join(sections(Project, "")) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
