"""Valid projects, drawn from the field declarations so that a new field is covered unasked."""

from contextlib import suppress

from hypothesis import strategies as st

from windesigner.errors import InputError
from windesigner.files.examples import EXAMPLES, load_example
from windesigner.model.paths import walk, with_value
from windesigner.text.quantities import Quantity

OTHER_PARTS = [
    ("head", None),
    ("head", {"kind": "hinged_tail"}),
    ("head", {"kind": "fixed_tail"}),
    ("head", {"kind": "side_vane", "model": "kd213"}),
    ("generator", None),
    ("generator", {"kind": "battery"}),
    ("generator", {"kind": "battery", "poles": 30, "phase_inductance_h": 0.0012}),
    ("generator", {"kind": "axial_flux"}),
    ("generator", {"kind": "table"}),
    ("generator", {"kind": "tracking"}),
    ("tower", {"kind": "guyed_pipe"}),
    ("tower", {"guy_heights_m": [3.0, 6.0], "head_mass_kg": 40.0}),
    ("site", None),
    ("site", {"kind": "weibull", "daily_need_kwh": 1.0}),
    ("site", {"kind": "monthly", "daily_need_kwh": 1.0}),
    ("site", {"kind": "frequency", "up_to_m_s": [3, 9], "shares": [1, 2]}),
    ("site", {"kind": "atlas", "levels": [{"shares": [1], "scales_m_s": [6], "shapes": [2]}]}),
    ("analysis.tip_speed_ratios", [6.0, 0.0]),
    ("analysis.wind_speeds_m_s", [0.0, 100.0, 7.0]),
]


def values_for(spec, present):
    """Anything within a field's hard limits, or None if it is not a plain field."""
    if spec.choices:
        return st.sampled_from(list(spec.choices))
    if isinstance(present, bool):
        return st.booleans()
    if isinstance(present, str):
        return st.text(st.characters(exclude_categories=["Cs"]), max_size=20)
    if spec.high is None:
        return None
    if spec.quantity is Quantity.COUNT:
        return st.integers(spec.low, min(spec.high, 60))
    nearby = st.floats(0.1, 10).map(lambda factor: factor * (present or 1.0))
    anything = st.floats(spec.low, spec.high).map(lambda x: round(x, 9))  # none that underflows
    return anything | st.sampled_from([spec.low, spec.high]) | nearby


@st.composite
def projects(draw):
    project = load_example(draw(st.sampled_from(list(EXAMPLES))))
    for path, value in draw(st.lists(st.sampled_from(OTHER_PARTS), max_size=3)):
        project = with_value(project, path, value)
    fields = [(path, values_for(spec, value)) for path, spec, value in walk(project)]
    fields = [(path, values) for path, values in fields if values is not None]
    for index in draw(st.lists(st.integers(0, len(fields) - 1), max_size=12)):
        with suppress(InputError):
            project = with_value(project, fields[index][0], draw(fields[index][1]))
    return project
