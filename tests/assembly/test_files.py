"""The assembly's files, read back."""

import json
import struct

import numpy as np
import pytest
import trimesh

from tests.assembly.test_checks import windmill
from tests.workshop.designs import read_dxf
from windesigner.machine.members import Hole, Plate, disc
from windesigner.text.units import METRIC
from windesigner.workshop.formats.assembly_files import glb_bytes, parts_json
from windesigner.workshop.formats.dxf import dxf_bytes
from windesigner.workshop.parts.members import plate_drawing


def meshes_of(glb):
    """By the glTF specification, and not by the library that wrote it."""
    magic, version, length, text_length = struct.unpack_from("<4sIII", glb)
    assert (magic, version, length) == (b"glTF", 2, len(glb))
    tree, data = json.loads(glb[20 : 20 + text_length]), glb[28 + text_length :]

    def rows(index):
        accessor = tree["accessors"][index]
        start = tree["bufferViews"][accessor["bufferView"]].get("byteOffset", 0)
        count = accessor["count"] * {"SCALAR": 1, "VEC3": 3}[accessor["type"]]
        kind = {5125: "<u4", 5126: "<f4"}[accessor["componentType"]]
        return np.frombuffer(data, kind, count, start).reshape(-1, 3)

    found = {}
    for node in (each for each in tree["nodes"] if "mesh" in each):
        (part,) = tree["meshes"][node["mesh"]]["primitives"]
        found[node["name"]] = trimesh.Trimesh(
            rows(part["attributes"]["POSITION"]), rows(part["indices"])
        )
    return found


def test_each_piece_is_a_closed_mesh_with_its_listed_mass():
    whole = windmill()
    meshes, parts = meshes_of(glb_bytes(whole)), json.loads(parts_json(whole))
    assert [each["id"] for each in parts["pieces"]] == list(whole.by_id)
    assert meshes.keys() == whole.by_id.keys()
    for piece in parts["pieces"]:
        assert piece.keys() == {"id", "item", "mass_kg", "group", "step"}
        assert meshes[piece["id"]].is_volume
        assert 7850 * meshes[piece["id"]].volume == pytest.approx(piece["mass_kg"], rel=0.005)
    assert meshes["tower.pipe"].bounds[:, 1] == pytest.approx([-3, 0])
    steps = {each["id"]: each["step"] for each in parts["pieces"]}
    assert [steps[id] for id in ("tower.pipe", "head.cap", "rotor.hub", "head.boom")] == [
        1,
        2,
        3,
        4,
    ]
    assert {"kind": "thread", "pieces": ["head.axle", "head.collar"]} in parts["joints"]


def test_round_holes_are_circles_and_a_disc_s_outline_is_not():
    plate = Plate(disc(0.3), 0.01, (Hole(0, 0, 0.06), Hole(0.1, -0.02, 0.009)))
    space = read_dxf(dxf_bytes(plate_drawing("", plate), "", METRIC, for_cutting=True)).modelspace()
    circles = [(*each.dxf.center.vec2, each.dxf.radius) for each in space.query("CIRCLE")]
    assert circles == [(0, 0, 30), (100, -20, 4.5)]
    assert [each.dxftype() for each in space.query('*[layer=="CUT"]')].count("LWPOLYLINE") == 1
