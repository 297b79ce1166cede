"""Every file that a design gives, each with its preview."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial

from windesigner.analysis.results import Results
from windesigner.machine.places import X, Y, pointing
from windesigner.machine.scene import Shown, scene
from windesigner.machine.solids import joined
from windesigner.text.units import Units
from windesigner.views.build.picture import Eye
from windesigner.views.build.words import name_of
from windesigner.views.drawing import Drawing
from windesigner.views.table import Table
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
    title: str
    pages: Callable[[], Sequence[Page]]
    data: Callable[[], bytes]

    @property
    def kind(self) -> str:
        """PDF, DXF, STL or CSV."""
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
    kits = kits_of(results, units)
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
                    _pdf(template.key, f"{template.title}, with sizes", sheet, printing)
                )
        elif pages := template_pages(template, printing):
            printed[template.key] = len(pages)
            templates.append(
                _pdf(template.key, f"{template.title}, 1:1", partial(tuple, pages), printing)
            )
        else:
            remarks.append(
                f"{template.title}: there is no 1:1 PDF, as it would take over {MOST_PAGES} "
                "pages. Mark it out from the build book, or have its DXF plotted."
            )
    report = partial(report_pages, results, kits, remarks, paper, units)
    book = partial(book_pages, results, kits, printed, paper, units)
    drawings = partial(drawing_pages, results, kits, paper, units)
    documents = (
        _pdf("report", "Design report", report, printing),
        _pdf("build-book", "Build book", book, printing),
        _pdf("drawings", "Drawings and cut list", drawings, printing),
    )
    to_buy = shopping_table(things_to_buy(kits, project.workshop), results, units)
    tables = (to_buy, cut_list(kits), *(table for kit in kits for table in kit.tables))
    files = (
        *documents,
        *templates,
        *_cad_files(kits, printing),
        _assembly(results, printing),
        *(_csv(table, printing) for table in tables),
    )
    return Outputs(
        results,
        file_stem(name),
        files,
        tuple(map(units.say, remarks)),
        unused_settings(kits),
    )


def _pdf(key: str, title: str, lay_out: Callable[[], Sequence[Page]], printing: Printing) -> Output:
    pages = cache(lay_out)
    full_title = f"{printing.design_name}: {title}"
    return Output(
        f"{key}.pdf", title, pages, lambda: pdf_bytes(pages(), printing.paper, full_title)
    )


def _cad_files(kits: Sequence[Kit], printing: Printing) -> Iterator[Output]:
    for kit in kits:
        for template in kit.templates:
            drawing, note = (
                stacked(template.pieces),
                f"{printing.units.say(template.note)} {printing.caution}",
            )
            preview = partial(_drawings_preview, template.pieces, note, printing)
            data = partial(dxf_bytes, drawing, note, for_cutting=True)
            yield Output(f"{template.key}.dxf", template.title, cache(preview), data)
        for key, view in kit.cad_views:
            preview = partial(_drawings_preview, (view,), printing.caution, printing)
            data = partial(dxf_bytes, view, printing.caution, for_cutting=False)
            yield Output(f"{key}.dxf", view.title, cache(preview), data)
        if kit.solid:
            key, title = "blade.stl", "Solid of one blade"
            if kit.stand_in:
                key, title = "blade-stand-in.stl", f"{title}, with a stand-in section"
            blade = (Shown("Blade", _LYING.solid(kit.solid), "other"),)
            pages = cache(partial(_solids_preview, blade, Eye(-25, 35), printing))
            yield Output(key, title, pages, partial(stl_bytes, kit.solid))


def _assembly(results: Results, printing: Printing) -> Output:
    parts = cache(partial(scene, results.machine))
    return Output(
        "assembly.stl",
        "Solid of the assembled machine",
        cache(lambda: _solids_preview(parts(), Eye(), printing)),
        lambda: stl_bytes(joined([part.solid for part in parts()])),
    )


def _csv(table: Table, printing: Printing) -> Output:
    def preview() -> Sequence[Page]:
        flow = Flow(printing.paper, printing.units)
        flow.table(table)
        return flow.clippings()

    data = partial(table_csv, table, printing.units)
    return Output(f"{table.key}.csv", table.title, cache(preview), data)


def _drawings_preview(pieces: Sequence[Drawing], note: str, printing: Printing) -> Sequence[Page]:
    flow = Flow(printing.paper, printing.units)
    flow.paragraph(note)
    flow.figures([drawing_figure(each, flow.width, flow.units, flow.width) for each in pieces])
    return flow.clippings()


def _solids_preview(parts: Sequence[Shown], eye: Eye, printing: Printing) -> Sequence[Page]:
    flow = Flow(printing.paper, printing.units)
    caption = f"{sum(len(part.solid.faces) for part in parts)} triangles, in millimetres"
    flow.figures([scene_figure(parts, caption, 0.7 * flow.width, eye)])
    return flow.clippings()
