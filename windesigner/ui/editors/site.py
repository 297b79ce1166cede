"""The Site tab."""

from PySide6.QtCore import Qt

from windesigner.analysis.site.checks import first_site
from windesigner.machine.air import GIVEN_AIR_C
from windesigner.machine.machine import resolve
from windesigner.model.fields import kinds_of, specs_of
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.model.site import place_of
from windesigner.model.site_base import SiteBase
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.editors.base import Editor
from windesigner.ui.language import tr
from windesigner.ui.widgets.drawing_view import DrawingView
from windesigner.ui.widgets.form import Fold, Form, KindBox
from windesigner.ui.widgets.labels import heading, hint, plain_label
from windesigner.ui.widgets.layout import button
from windesigner.views.site.drawings import tower_view
from windesigner.views.site.methods import in_words
from windesigner.views.site.rose import rose_view
from windesigner.views.site.summary import yield_in_words

_AIR = {"altitude_m", "temperature_c"}
_RARE = {name for name, spec in specs_of(SiteBase).items() if spec.advanced}
_SOURCES = msg(
    "Download one of these with your browser, then import it.\n\nAnywhere, quickest: at "
    "globalwindatlas.info, click your site and download its GWC file (.lib). It has directions, "
    "but no seasons or calms.\n\nAnywhere, hour by hour: the historical weather at open-meteo.com, "
    "power.larc.nasa.gov, or ERA5 at cds.climate.copernicus.eu, as CSV. These are models with "
    "cells many kilometres wide.\n\nThe nearest weather station: opendata.dwd.de (Germany, the ZIP "
    "of hourly wind), meteo.data.gouv.fr (France), ncei.noaa.gov (worldwide GHCNh, as a .psv file, "
    "or LCD for the USA), or MIDAS Open at catalogue.ceda.ac.uk (UK).\n\nBest of all is a year "
    "from your own anemometer at hub height."
)


def _air_source(site: SiteBase) -> Text:
    if site.altitude_m is None:
        return msg(
            "That is the air below, taken to be at {temperature}, at your temperature.",
            temperature=Q.TEMPERATURE.of(GIVEN_AIR_C, "g"),
        )
    standard = msg("With no temperature, it has the standard one of that altitude.")
    return sentences(
        standard if site.temperature_c is None else "", msg("Empty the altitude to give a density.")
    )


class SiteEditor(Editor):
    """The wind, the tower, the derating and the air."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        empty = tr("No site yet. Give a mean wind below, or import wind data.")
        self.pictures.addWidget(DrawingView(context, lambda: tower_view(context.project), empty))
        self.rose = DrawingView(context, lambda: rose_view(context.results))
        self.pictures.addWidget(self.rose)
        self.summary = plain_label()
        self.summary.setContentsMargins(8, 0, 8, 0)
        self.top.addWidget(self.summary)
        self.import_button = button(
            tr("Import wind data…"),
            tr("From a wind atlas, a weather service, a logger or a spreadsheet."),
            self._import,
        )
        self._series, self._air_heading, self._air_note = hint(), heading(tr("Air")), hint()
        self._storm, sources = hint(), Fold(tr("Where to get wind data"))
        sources.body.addWidget(text := hint(context.units.say(_SOURCES)))
        text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._place = Form(context, "site", only=SiteBase.model_fields.keys() - _AIR - _RARE)
        self._rare = Form(context, "site", only=_RARE)
        self._air = Form(context, "air")
        for widget in (
            KindBox(context, "site", self._with_kind),
            self.import_button,
            sources,
            self._series,
            Form(context, "site", skip=SiteBase.model_fields),
            self._place,
            self._storm,
            Form(context, "site", only=_AIR),
            self._air_heading,
            self._air_note,
            self._air,
            self._rare,
        ):
            self.body.addWidget(widget)
        self.refresh()

    def refresh(self) -> None:
        project, say = self.context.project, self.context.units.say
        machine = resolve(project)
        site, air = machine.site, machine.air
        if site:
            words = in_words(site)
            self._series.setText(
                say(words.kept) if site.year else tr("No data has been imported yet.")
            )
            for form in (self._place, self._rare):
                form.set_hidden(words.unused)
        self.rose.setVisible(bool(site and site.rose))
        self._series.setVisible(bool(site and self._series.text()))
        self._air_heading.setVisible(site is None)
        self._air.setVisible(site is None or site.spec.altitude_m is None)
        self._air_note.setVisible(air is not project.air)
        if site:
            used = msg(
                "Every calculation uses air of {density}.", density=Q.DENSITY.of(air.density_kg_m3)
            )
            self._air_note.setText(say(sentences(used, _air_source(site.spec))))
        gust, origin = Q.WIND_SPEED.of(machine.storm.gust_m_s, 3), machine.storm.origin
        storm = msg(
            "The storm is a gust of {gust} at the hub ({origin}).", gust=gust, origin=origin
        )
        self._storm.setText(say(storm))
        self.summary.setVisible(site is not None)
        self.summary.setEnabled(self.context.results is not None)
        if self.context.results:
            self.summary.setText(say(yield_in_words(self.context.results)))

    def _with_kind(self, kind: str) -> Project:
        project = self.context.project
        if not kind:
            return with_value(project, "site", None)
        machine = resolve(project)
        values = {"kind": kind, **place_of(project.site or first_site(machine))}
        if (site := machine.site) and (year := site.year):
            winds = [year, *(site.months.get(month, year) for month in range(1, 13))]
            means = [min(max(round(w.mean_m_s / site.hub_factor, 2), 0.01), 30) for w in winds]
            known = {"mean_wind_m_s": means[0], "monthly_means_m_s": means[1:]}
            fields = kinds_of(Project, "site")[kind].model_fields
            values |= {name: value for name, value in known.items() if name in fields}
        return with_value(project, "site", values)

    def _import(self) -> None:
        from windesigner.ui.importing.actions import import_file

        import_file(self.context, self)
