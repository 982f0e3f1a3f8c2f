"""ezdxf's view of DXF files, as JSON on standard output: judge.py audit|geometry FILE..."""
import json
import logging
import sys

import ezdxf
from ezdxf import path, recover
from ezdxf.math import Matrix44

SIMPLE = {"LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "SOLID", "TRACE", "3DFACE"}


def load(name):
    try:
        return ezdxf.readfile(name)
    except (ezdxf.DXFError, ValueError):
        return recover.readfile(name)[0]


def audit(name):
    doc = load(name)
    try:
        auditor = doc.audit()
        findings = [str(int(entry.code)) for entry in auditor.errors + auditor.fixes]
    except AssertionError:
        findings = ["the audit itself failed"]
    return {
        "findings": findings,
        "entities": [f"{e.dxftype()} {e.dxf.layer}" for e in doc.modelspace() if e.dxf.is_supported("layer")],
    }


def sample(curve):
    return list(curve.flattening(1e9, segments=24))


def chains(entity):
    kind = entity.dxftype()
    if kind == "POLYLINE":
        if entity.is_polygon_mesh or entity.is_poly_face_mesh:
            return []
        entity.vertices[:] = [v for v in entity.vertices if not v.dxf.flags & 16]
    if kind in SIMPLE:
        return [sample(path.make_path(entity))]
    if kind == "ELLIPSE":
        return [list(entity.vertices(entity.params(400)))]
    if kind == "SPLINE":
        spline = entity.construction_tool()
        knots = spline.knots()
        first, last, count = knots[spline.degree], knots[spline.count], 40 * spline.count
        return [[spline.point(min(last, first + (last - first) * i / count)) for i in range(count + 1)]]
    if kind == "HATCH":
        ocs, height = entity.ocs(), entity.dxf.elevation.z
        loops = [path.from_hatch_boundary_path(p, ocs, height) for p in entity.paths if not p.path_type_flags & 8]
        return [sample(loop) for loop in loops]
    if kind == "MLINE":
        rows = [[v.location + v.miter_direction * p[0] for p in v.line_params] for v in entity.vertices]
        return [list(line) for line in zip(*(rows + rows[:1] if entity.is_closed else rows))]
    return []


def walk(entities, matrix, layer):
    for entity in entities:
        if not entity.dxf.is_supported("invisible") or entity.dxf.invisible:
            continue
        own = layer if layer and entity.dxf.layer == "0" else entity.dxf.layer
        if entity.dxftype() == "INSERT":
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from walk(entity.block() or [], copy.matrix44() @ matrix, own)
        elif found := [[[p.x, p.y] for p in matrix.transform_vertices(c)] for c in chains(entity) if c]:
            yield {"type": entity.dxftype(), "layer": ezdxf.decode_dxf_unicode(own), "chains": found}


def geometry(name):
    return list(walk(load(name).modelspace(), Matrix44(), None))


logging.disable()
json.dump({name: {"audit": audit, "geometry": geometry}[sys.argv[1]](name) for name in sys.argv[2:]}, sys.stdout)
