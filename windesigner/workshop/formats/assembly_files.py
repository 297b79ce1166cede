"""The whole assembly for other programs: its solids as GLB, and its pieces and joints as JSON."""

import json

import numpy as np

from windesigner.machine.pieces.assembly import Assembly, Piece
from windesigner.machine.places import Place
from windesigner.text.units import english

_Y_UP = Place(axes=np.array([(1.0, 0, 0), (0, 0, -1), (0, 1, 0)]))  # as glTF has it
_STAGES = ("ground", "tower", "head", "cable", "mount", "rotor", "tail")


def glb_bytes(assembly: Assembly) -> bytes:
    """In metres and at rest, with a node for each piece that is named by its id."""
    from trimesh import Scene, Trimesh

    scene = Scene()
    for piece in assembly.pieces:
        solid = _Y_UP.solid(piece.solid)
        mesh = Trimesh(solid.vertices_m, solid.faces, process=False)
        mesh.remove_unreferenced_vertices()
        scene.add_geometry(mesh, node_name=piece.id, geom_name=piece.id)
    data: bytes = scene.export(file_type="glb", include_normals=False)
    return data


def parts_json(assembly: Assembly) -> bytes:
    """The items are in English whatever the language, as this is for programs."""
    stages = sorted({_stage(piece) for piece in assembly.pieces})
    pieces = [
        {
            "id": piece.id,
            "item": english(piece.name),
            "mass_kg": float(f"{piece.mass_kg:.6g}"),
            "group": piece.group,
            "step": stages.index(_stage(piece)) + 1,
        }
        for piece in assembly.pieces
    ]
    pairs = dict.fromkeys((joint.kind, *sorted(joint.pieces)) for joint in assembly.joints)
    joints = [{"kind": kind, "pieces": ids} for kind, *ids in pairs]
    return json.dumps({"pieces": pieces, "joints": joints}, indent=1, ensure_ascii=False).encode()


def _stage(piece: Piece) -> int:
    """From the ground up, each sub-assembly on the one that carries it, and the tail last."""
    own = piece.group in ("ground", "tail")
    return _STAGES.index(piece.group if own else piece.id.partition(".")[0])
