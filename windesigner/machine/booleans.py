"""Solids to and from manifold3d, which is loaded only when one has to be cut or compared."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from windesigner.machine.places import Place
from windesigner.machine.solids import Solid

if TYPE_CHECKING:
    from manifold3d import Manifold


def manifold_of(solid: Solid) -> "Manifold":
    from manifold3d import Manifold, Mesh64

    vertices = np.array(solid.vertices_m, dtype=np.float64, order="C")
    return Manifold(Mesh64(vertices, np.array(solid.faces, dtype=np.uint64, order="C")))


def solid_of(manifold: "Manifold") -> Solid:
    mesh = manifold.to_mesh64()
    return Solid(np.array(mesh.vert_properties)[:, :3], np.array(mesh.tri_verts, dtype=np.int64))


def moved(manifold: "Manifold", place: Place) -> "Manifold":
    return manifold.transform(np.column_stack([place.axes.T, place.origin_m]))


def without(solid: Solid, tools: Iterable[Solid]) -> Solid:
    """What the tools leave of a solid."""
    if not (cutting := [manifold_of(tool) for tool in tools]):
        return solid
    from manifold3d import Manifold, OpType

    return solid_of(Manifold.batch_boolean([manifold_of(solid), *cutting], OpType.Subtract))


def united(solids: Iterable[Solid]) -> Solid:
    """Solids that touch or overlap, as one."""
    from manifold3d import Manifold, OpType

    return solid_of(Manifold.batch_boolean([manifold_of(each) for each in solids], OpType.Add))
