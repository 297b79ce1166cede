"""The first page of the report and of the build book."""

import datetime

from windesigner import __version__
from windesigner.analysis.results import Results
from windesigner.machine.scene import scene, upper_part
from windesigner.text.message import Message, Text, msg
from windesigner.text.units import Units
from windesigner.views.build.words import description, name_of
from windesigner.workshop.pages.figures import scene_figure
from windesigner.workshop.pages.flow import NOTE, Flow
from windesigner.workshop.pages.lettering import ALARM, GREY, Lettering
from windesigner.workshop.pages.paper import Paper

ALERT = Lettering(bold=True, colour=ALARM)
_PICTURE_HEIGHT = 360.0


def caution(results: Results) -> Text:
    """A line for everything that is printed of a design with errors; else empty."""
    grave = any(notice.severity == "error" for notice in results.warnings)
    return msg("This design has errors: read the report's Checks.") if grave else ""


def running_title(title: Text, design: Text) -> Message:
    """What stands at the foot of every page of a document."""
    return msg("{title} · {design}", title=title, design=design)


def cover(results: Results, kind: Text, sections: int, paper: Paper, units: Units) -> Flow:
    """A document begun: its title, what the machine is and looks like, and its contents."""
    name = name_of(results.project)
    flow = Flow(paper, units, running_title(kind, name))
    flow.paragraph(kind, Lettering(11, colour=GREY))
    flow.title(name)
    flow.paragraph(description(results))
    flow.paragraph(
        msg(
            "{date}, windesigner {version}",
            date=datetime.date.today().isoformat(),
            version=__version__,
        ),
        NOTE,
    )
    flow.paragraph(caution(results), ALERT)
    parts = upper_part(results.machine, scene(results.machine))
    flow.figures([scene_figure(parts, "", _PICTURE_HEIGHT)])
    flow.subheading(msg("Contents"))
    flow.contents(sections)
    return flow
