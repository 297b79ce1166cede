"""Designs whose sizes are known in closed form, and readers for what is made of them."""

import csv
import io
from functools import lru_cache
from itertools import pairwise

import ezdxf
import numpy as np
import pymupdf
import trimesh

from windesigner import solve
from windesigner.model.airfoil import Airfoil, Outline, Polar
from windesigner.model.project import Project
from windesigner.model.rotor import HorizontalRotor, Station, StationBlade
from windesigner.physics.airfoils.sections import naca_four_digit
from windesigner.text.units import METRIC
from windesigner.workshop.outputs import outputs_of
from windesigner.workshop.parts.kits import kits_of

POINTS_PER_MM = 72 / 25.4
# The integral of the four-digit thickness polynomial: area over thickness × chord.
NACA_AREA = 10 * (0.2969 * 2 / 3 - 0.1260 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1015 / 5)
POLAR = Polar(alpha_deg=(-8, 0, 10, 14), cl=(-0.5, 0.3, 1.2, 1.1), cd=(0.03, 0.01, 0.02, 0.06))


def airfoil(name="mine", camber=0.0, thickness=0.12, outline=True):
    x, y = naca_four_digit(camber, 0.4, thickness)
    shape = Outline(x=tuple(x.tolist()), y=tuple(y.tolist())) if outline else None
    return Airfoil(name=name, polars=(POLAR,), outline=shape)


def carved(stations=((0.2, 0.2, 20), (1.0, 0.1, 4)), section=None, name="Carved", **rotor):
    section = section or airfoil()
    rows = tuple(Station(r_m=r, chord_m=c, twist_deg=t) for r, c, t in stations)
    blade = StationBlade(stations=rows)
    return Project(
        name=name, airfoils=(section,), rotor=HorizontalRotor(radius_m=1.0, blade=blade, **rotor)
    )


@lru_cache(maxsize=16)
def made_of(project, paper="A4", units=METRIC, whole=False):
    return {
        each.key: each
        for each in outputs_of(solve(project, only=None if whole else "rotor"), paper, units).files
    }


def read_pdf(data):
    return pymupdf.open(stream=data, filetype="pdf")


def words_of(data):
    return " ".join(" ".join(page.get_text() for page in read_pdf(data)).split())


def lines_of(page):
    """Every straight line on a page of a PDF, in millimetres."""
    items = [item for path in page.get_drawings() for item in path["items"]]
    lines = [item[1:] for item in items if item[0] == "l"]
    for quad in (item[1] for item in items if item[0] == "qu"):
        lines += pairwise((quad.ul, quad.ur, quad.lr, quad.ll, quad.ul))
    return np.array([[*start, *end] for start, end in lines]) / POINTS_PER_MM


def read_dxf(data):
    return ezdxf.read(io.StringIO(data.decode()))


def cuts_of(data):
    """The points of each, in millimetres."""
    found = read_dxf(data).modelspace().query('*[layer=="CUT"]')
    return [
        np.array(list(each.vertices(range(0, 360, 3))))[:, :2]
        if each.dxftype() == "CIRCLE"
        else np.array(each.get_points("xy"))
        for each in found
    ]


def _is_hole(points, others):
    """A circle that is not the largest cut."""
    radii = np.linalg.norm(points - points.mean(axis=0), axis=1)
    is_round = len(points) > 8 and np.ptp(radii) < 1e-3
    return is_round and any(np.ptp(each) > np.ptp(points) + 1e-6 for each in others)


def outlines_of(data):
    """The outlines, without the holes."""
    cuts = cuts_of(data)
    centred = [each - each.mean(axis=0) for each in cuts]
    return [cut for cut, own in zip(cuts, centred, strict=True) if not _is_hole(own, centred)]


def holes_of(data):
    """Rows of x, y and diameter."""
    cuts = cuts_of(data)
    centred = [each - each.mean(axis=0) for each in cuts]
    pairs = zip(cuts, centred, strict=True)
    return np.array(
        [(*cut.mean(axis=0), np.ptp(own)) for cut, own in pairs if _is_hole(own, centred)]
    )


def read_csv(data):
    """Columns by their headings, as numbers where they are numbers."""
    headings, *rows = csv.reader(io.StringIO(data.decode("utf-8-sig")))
    columns = {}
    for heading, cells in zip(headings, zip(*rows, strict=True), strict=True):
        try:
            columns[heading] = np.array([float(cell or "nan") for cell in cells])
        except ValueError:
            columns[heading] = list(cells)
    return columns


def read_stl(data):
    return trimesh.load(io.BytesIO(data), file_type="stl")


def kits_for(project):
    return kits_of(solve(project, only="rotor"))
