"""Every file that a design gives, each with its preview."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial

from windesigner.analysis.results import Results
from windesigner.machine.machine import Machine
from windesigner.machine.places import X, Y, pointing
from windesigner.machine.scene import Shown, scene, upper_part
from windesigner.machine.solids import joined
from windesigner.machine.whole import assembly_of
from windesigner.text.message import Text, msg, plural, sentences
from windesigner.text.units import Units, english
from windesigner.views.build.picture import Eye
from windesigner.views.build.words import name_of
from windesigner.views.drawing import Drawing
from windesigner.views.table import Table
from windesigner.workshop.formats.assembly_files import glb_bytes, parts_json
from windesigner.workshop.formats.data_files import table_csv
from windesigner.workshop.formats.dxf import dxf_bytes
from windesigner.workshop.formats.stl import stl_bytes
from windesigner.workshop.pages.figures import drawing_figure, scene_figure
from windesigner.workshop.pages.flow import Flow
from windesigner.workshop.pages.paper import Page, Paper, pdf_bytes, require_fonts
from windesigner.workshop.pages.tiling import MOST_PAGES, Printing, template_pages
from windesigner.workshop.parts.kit import Kit, stacked
from windesigner.workshop.parts.kits import cut_list, kits_of, unused_settings
from windesigner.workshop.parts.shopping import shopping_table, stock_remarks, things_to_buy
from windesigner.workshop.report.book import book_pages, drawing_pages, sheet_pages
from windesigner.workshop.report.cover import caution
from windesigner.workshop.report.document import report_pages

_LYING = pointing((0, 0, 0), -Y, -X)  # a blade across the picture
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Output:
    """A file that can be made. Its pages are a PDF's own, and for any other file a preview."""

    key: str  # the end of the file's name, such as "report.pdf"
    title: str  # in the words of the export
    pages: Callable[[], Sequence[Page]]
    data: Callable[[], bytes]

    @property
    def kind(self) -> str:
        """PDF, DXF, STL, GLB, JSON or CSV."""
        return self.key.rpartition(".")[2].upper()


@dataclass(frozen=True, eq=False)
class Outputs:
    """What can be made of some results, and what was left out or assumed."""

    results: Results
    stem: str
    files: tuple[Output, ...]
    remarks: tuple[str, ...]
    unused_settings: set[str]

    def file_name(self, output: Output) -> str:
        return f"{self.stem}-{output.key}"


def file_stem(name: str, fallback: str = "design") -> str:
    """A name as the start of a file's name: harmless on any system, and unable to be a path."""
    plain = re.sub(r"[^\w.]+", "-", unicodedata.normalize("NFC", name))
    stem = re.sub(r"\.{2,}", ".", plain).strip("-.")[:40].rstrip("-.") or fallback
    return f"{fallback}-{stem}" if _RESERVED.fullmatch(stem) else stem


def outputs_of(results: Results, paper: Paper, units: Units) -> Outputs:
    """List the outputs that apply. The slow work waits until pages or data are asked for."""
    require_fonts()
    project = results.project
    kits = kits_of(results)
    remarks = [remark for kit in kits for remark in kit.remarks]
    remarks += stock_remarks(project.workshop, units)
    name = name_of(project)
    printing = Printing(paper, project.workshop.page_overlap_m, units, name, caution(results))
    templates, printed = [], {}
    for template in (each for kit in kits for each in kit.templates):
        if not template.full_size:
            if template.sheet:
                sheet = partial(sheet_pages, results, template, paper, units)
                templates.append(
                    _pdf(
                        template.key,
                        msg("{title}, with sizes", title=template.title),
                        sheet,
                        printing,
                    )
                )
        elif pages := template_pages(template, printing):
            printed[template.key] = len(pages)
            templates.append(
                _pdf(
                    template.key,
                    msg("{title}, 1:1", title=template.title),
                    partial(tuple, pages),
                    printing,
                )
            )
        else:
            remarks.append(
                plural(
                    "{title}: there is no 1:1 PDF, as it would take over {count} page. Mark it out "
                    "from the build book, or have its DXF plotted.",
                    "{title}: there is no 1:1 PDF, as it would take over {count} pages. Mark it "
                    "out from the build book, or have its DXF plotted.",
                    MOST_PAGES,
                    title=template.title,
                )
            )
    report = partial(report_pages, results, kits, remarks, paper, units)
    book = partial(book_pages, results, kits, printed, paper, units)
    drawings = partial(drawing_pages, results, kits, paper, units)
    documents = (
        _pdf("report", msg("Design report"), report, printing),
        _pdf("build-book", msg("Build book"), book, printing),
        _pdf("drawings", msg("Drawings and cut list"), drawings, printing),
    )
    to_buy = shopping_table(things_to_buy(kits, project.workshop), results, units)
    tables = (to_buy, cut_list(kits), *(table for kit in kits for table in kit.tables))
    files = (
        *documents,
        *templates,
        *_cad_files(kits, printing),
        *_assembly_files(results.machine, printing),
        *(_csv(table, printing) for table in tables),
    )
    return Outputs(
        results,
        file_stem(english(name)),  # files have the same names in any language
        files,
        tuple(map(units.say, remarks)),
        unused_settings(kits),
    )


def _pdf(
    key: str, title: Text, lay_out: Callable[[], Sequence[Page]], printing: Printing
) -> Output:
    pages, say = cache(lay_out), printing.units.say
    full_title = say(msg("{design}: {title}", design=printing.design_name, title=title))
    return Output(
        f"{key}.pdf", say(title), pages, lambda: pdf_bytes(pages(), printing.paper, full_title)
    )


def _cad_files(kits: Sequence[Kit], printing: Printing) -> Iterator[Output]:
    units = printing.units
    for kit in kits:
        for template in kit.templates:
            drawing, note = stacked(template.pieces), sentences(template.note, printing.caution)
            preview = partial(_drawings_preview, template.pieces, note, printing)
            data = partial(dxf_bytes, drawing, note, units, for_cutting=True)
            yield Output(f"{template.key}.dxf", units.say(template.title), cache(preview), data)
        for key, view in kit.cad_views:
            preview = partial(_drawings_preview, (view,), printing.caution, printing)
            data = partial(dxf_bytes, view, printing.caution, units, for_cutting=False)
            yield Output(f"{key}.dxf", units.say(view.title), cache(preview), data)
        if kit.solid:
            key, title = "blade.stl", msg("Solid of one blade")
            if kit.stand_in:
                key, title = (
                    "blade-stand-in.stl",
                    msg("Solid of one blade, with a stand-in section"),
                )
            blade = (Shown(msg("Blade"), _LYING.solid(kit.solid), "other"),)
            pages = cache(partial(_solids_preview, blade, Eye(-25, 35), printing))
            yield Output(key, units.say(title), pages, partial(stl_bytes, kit.solid))


def _assembly_files(machine: Machine, printing: Printing) -> Iterator[Output]:
    say, whole = printing.units.say, assembly_of(machine)
    parts = cache(partial(scene, machine))
    upper = cache(lambda: upper_part(machine, parts()))
    yield Output(
        "assembly.stl",
        say(msg("Solid of the assembled machine")),
        cache(lambda: _solids_preview(upper(), Eye(), printing)),
        lambda: stl_bytes(joined([part.solid for part in upper()])),
    )
    count = plural("{count} piece, in metres", "{count} pieces, in metres", len(whole.pieces))
    preview = cache(lambda: _solids_preview(parts(), Eye(), printing, count))
    yield Output(
        "assembly.glb", say(msg("Every piece, with the tower")), preview, partial(glb_bytes, whole)
    )
    yield Output("parts.json", say(msg("Pieces and joints")), preview, partial(parts_json, whole))


def _csv(table: Table, printing: Printing) -> Output:
    def preview() -> Sequence[Page]:
        flow = Flow(printing.paper, printing.units)
        flow.table(table)
        return flow.clippings()

    data = partial(table_csv, table, printing.units)
    return Output(f"{table.key}.csv", printing.units.say(table.title), cache(preview), data)


def _drawings_preview(pieces: Sequence[Drawing], note: Text, printing: Printing) -> Sequence[Page]:
    flow = Flow(printing.paper, printing.units)
    flow.paragraph(note)
    flow.figures([drawing_figure(each, flow.width, flow.units, flow.width) for each in pieces])
    return flow.clippings()


def _solids_preview(
    parts: Sequence[Shown], eye: Eye, printing: Printing, caption: Text = ""
) -> Sequence[Page]:
    flow = Flow(printing.paper, printing.units)
    faces = sum(len(part.solid.faces) for part in parts)
    caption = caption or plural(
        "{count} triangle, in millimetres", "{count} triangles, in millimetres", faces
    )
    flow.figures([scene_figure(parts, caption, 0.7 * flow.width, eye)])
    return flow.clippings()
