#!/usr/bin/python3
"""Writes the samples of the UNV, MED and Exodus II readers, with each format's own library.

Most hold the same mesh as a sample of the Gmsh reader, and TwinsIT compares the two. On Debian:
apt-get install python3-gmsh python3-meshio python3-med libexodusii-dev
"""
import ctypes as c
import itertools
import os
import tempfile
from pathlib import Path

import gmsh
import h5py
import meshio
import netCDF4
import numpy as np
from med import medenum, medfamily, medfile, medmesh

ROOT = Path(__file__).resolve().parents[2]
SPECIMEN = ROOT / "integration-tests/command-line/src/test/resources/specimen"

# By dimension and number of corners. Mid-side nodes follow the corners, on the edges listed.
MED = {  # Gmsh's corner at each of MED's, and the edges
    (0, 1): ("0", ""),
    (1, 2): ("01", "01"),
    (2, 3): ("012", "01 12 20"),
    (2, 4): ("0123", "01 12 23 30"),
    (3, 4): ("0213", "01 12 20 03 13 23"),
    (3, 5): ("03214", "01 12 23 30 04 14 24 34"),
    (3, 6): ("021354", "01 12 20 34 45 53 03 14 25"),
    (3, 8): ("03214765", "01 12 23 30 45 56 67 74 04 15 26 37"),
}
EXODUS = {  # The name, the number of sides, and the edges
    (2, 3): ("TRI", 3, "01 12 20"),
    (2, 4): ("QUAD", 4, "01 12 23 30"),
    (3, 4): ("TETRA", 4, "01 12 20 03 13 23"),
    (3, 5): ("PYRAMID", 5, "01 12 23 30 04 14 24 34"),
    (3, 6): ("WEDGE", 5, "01 12 20 03 14 25 34 45 53"),
    (3, 8): ("HEX", 6, "01 12 23 30 04 15 26 37 45 56 67 74"),
}


def sample(reader, name):
    return str(ROOT / f"bundles/mesh-{reader}/src/test/resources/{reader}/{name}")


class Model:
    """Gmsh's current mesh: points, cells as (shape, corners, order, groups), nodes from 0."""

    def __init__(self):
        tags, xyz, _ = gmsh.model.mesh.getNodes()
        self.points = xyz.reshape(-1, 3)
        index = {tag: k for k, tag in enumerate(tags)}
        self.cells = []
        for dim, entity in gmsh.model.getEntities():
            groups = tuple(
                (abs(int(tag)), gmsh.model.getPhysicalName(dim, abs(int(tag))))
                for tag in gmsh.model.getPhysicalGroupsForEntity(dim, entity))
            for kind, _, nodes in zip(*gmsh.model.mesh.getElements(dim, entity)):
                _, _, order, size, _, corners = gmsh.model.mesh.getElementProperties(kind)
                for row in nodes.reshape(-1, size) if groups else []:
                    self.cells.append(((dim, corners), [index[n] for n in row[:corners]], order, groups))
        self.cells.sort(key=lambda cell: cell[0])
        self.dim = self.cells[-1][0][0]

    def nodes(self, corners, order, edges):
        middles = [(self.points[corners[int(a)]] + self.points[corners[int(b)]]) / 2
                   for a, b in edges.split() if order == 2]
        return corners + [int(np.linalg.norm(self.points - m, axis=1).argmin()) for m in middles]


def write_med(path, model, version=(4, 1, 0), meshes=("Mesh_1",)):
    """Points become groups of nodes. The nodes' numbers run backward, as a reader must ignore them."""
    Path(path).unlink(missing_ok=True)
    file = medfile.MEDfileVersionOpen(path, medfile.MED_ACC_CREAT, *version)
    ints, text, step = medfile.MEDINT, medfile.MEDCHAR, (-1, -1, 0.0)
    for mesh in meshes:
        blank = " " * 16 * model.dim
        medmesh.MEDmeshCr(file, mesh, model.dim, model.dim, medenum.MED_UNSTRUCTURED_MESH, "", "",
                          medenum.MED_SORT_DTIT, medenum.MED_CARTESIAN, blank, blank)
        families = {}

        def family(shape, groups):
            if (shape[0], groups) not in families:
                number = (len(families) + 1) * (1 if shape[0] == 0 else -1)
                names = b"".join((name or f"#{tag}").encode().ljust(80) for tag, name in groups)
                medfamily.MEDfamilyCr(file, mesh, f"FAM_{number}", number, len(groups), text("x" * len(names)))
                families[shape[0], groups] = number, names
            return families[shape[0], groups][0]

        count = len(model.points)
        of_nodes = [0] * count
        for shape, cells in itertools.groupby(model.cells, lambda cell: cell[0]):
            cells = list(cells)
            if shape[0] == 0:
                for _, (node,), _, groups in cells:
                    of_nodes[node] = family(shape, groups)
                continue
            turn, edges = MED[shape]
            rows = [model.nodes([nodes[int(k)] for k in turn], order, edges) for _, nodes, order, _ in cells]
            medmesh.MEDmeshElementWr(
                file, mesh, *step, medenum.MED_CELL, 100 * shape[0] + len(rows[0]), medenum.MED_NODAL,
                medenum.MED_FULL_INTERLACE, len(rows), ints([n + 1 for row in rows for n in row]),
                False, text(""), False, ints([]), True, ints([family(shape, cell[3]) for cell in cells]))
        medmesh.MEDmeshNodeWr(
            file, mesh, *step, medenum.MED_FULL_INTERLACE, count,
            medfile.MEDFLOAT(model.points[:, :model.dim].ravel().tolist()),
            False, text(""), True, ints(list(range(count, 0, -1))), True, ints(of_nodes))
    medfile.MEDfileClose(file)
    with h5py.File(path, "r+") as stored:  # The Python binding of MED takes no accents.
        for number, names in families.values():
            folder = "NOEUD" if number > 0 else "ELEME"
            dataset = stored[f"FAS/{mesh}/{folder}/FAM_{number}/GRO/NOM"]
            dataset.id.write(h5py.h5s.ALL, h5py.h5s.ALL, np.frombuffer(names, "i1"), dataset.id.get_type())


exo = c.CDLL("libexoIIv2c.so")
CLASSIC, OFFSET_64, NETCDF_4, INT_64 = 0x10, 0x20, 0x40, 0x1E00
BLOCK, NODE_SET, SIDE_SET, ELEMENT_SET = 1, 2, 3, 10


def pointer(values, dtype="i4"):
    return np.ascontiguousarray(values, dtype).ctypes.data_as(c.c_void_p)


def put_exodus(path, points, blocks, sets, mode=CLASSIC, word=8, packed=False):
    """Takes blocks as (id, name, type, rows), and sets as (kind, id, name, entries, sides)."""
    long = c.c_int64
    file = exo.ex_create_int(path.encode(), 8 | mode, c.byref(c.c_int(8)), c.byref(c.c_int(word)), 602)
    if packed:
        exo.ex_set_option(file, 3, 4)
        exo.ex_set_option(file, 4, 1)
    total = sum(len(block[3]) for block in blocks)
    counts = [sum(entry[0] == kind for entry in sets) for kind in (NODE_SET, SIDE_SET, ELEMENT_SET)]
    sizes = [points.shape[1], len(points), 0, 0, 0, 0, total, len(blocks), counts[0], 0, 0, *counts[1:], 0, 0, 0, 0]
    assert exo.ex_put_init_ext(file, b"sample".ljust(88, b"\0") + np.array(sizes, "i8").tobytes()) == 0
    exo.ex_put_coord(file, *[pointer(x, "f8") for x in points.T], *[None] * (3 - points.shape[1]))
    exo.ex_put_id_map(file, 4, pointer(range(100 + total, 100, -1)))
    for number, name, kind, rows in blocks:
        exo.ex_put_block(file, BLOCK, long(number), kind.encode(), long(len(rows)), long(len(rows[0])), *[long(0)] * 3)
        exo.ex_put_conn(file, BLOCK, long(number), pointer(np.array(rows) + 1), None, None)
        exo.ex_put_name(file, BLOCK, long(number), name.encode())
    for kind, number, name, entries, sides in sets:
        exo.ex_put_set_param(file, kind, long(number), long(len(entries)), long(0))
        exo.ex_put_set(file, kind, long(number), pointer(np.array(entries) + 1), pointer(sides) if sides else None)
        exo.ex_put_name(file, kind, long(number), name.encode())
    exo.ex_close(file)


def side_nodes(points, kind, row, side):
    """Asks the Exodus library for the nodes on a side of an element."""
    with tempfile.NamedTemporaryFile() as draft:
        put_exodus(draft.name, points, [(1, "", kind, [row])], [(SIDE_SET, 1, "", [0], [side])])
        file = exo.ex_open_int(draft.name.encode(), 0, c.byref(c.c_int(8)), c.byref(c.c_int(0)), c.byref(c.c_float()), 602)
        count, nodes = (c.c_int * 1)(), (c.c_int * 9)()
        assert exo.ex_get_side_set_node_list(file, c.c_int64(1), count, nodes) == 0
        exo.ex_close(file)
    return [node - 1 for node in nodes[:count[0]]]


def write_exodus(path, model, axes=None, **options):
    """Each shape is a block. Groups become element sets, side sets, or else node sets."""
    points = model.points[:, :model.dim]
    body = [cell for cell in model.cells if cell[0][0] == model.dim]
    blocks, sides, sets = [], {}, {}
    for shape, cells in itertools.groupby(enumerate(body), lambda pair: pair[1][0]):
        kind, count, edges = EXODUS[shape]
        table = [side_nodes(np.zeros((8, model.dim)), kind, range(shape[1]), k + 1) for k in range(count)]
        rows = []
        for element, (_, corners, order, groups) in cells:
            rows.append(model.nodes(corners, order, edges))
            for k, local in enumerate(table):
                sides.setdefault(frozenset(corners[n] for n in local), (element, k + 1))
            for group in groups:
                sets.setdefault((ELEMENT_SET, *group), []).append((element, 0))
        blocks.append((10 * shape[1], "", f"{kind}{len(rows[0])}", rows))
    for (dim, _), corners, _, groups in model.cells:
        for tag, name in groups:
            if dim == model.dim - 1:
                sets.setdefault((SIDE_SET, tag, name), []).append(sides[frozenset(corners)])
            elif dim < model.dim:
                sets.setdefault((NODE_SET, 10 * dim + tag, name), []).extend((n, 0) for n in corners)
    listed = [(*key, [e for e, _ in pairs], [s for _, s in pairs if s]) for key, pairs in sets.items()]
    put_exodus(path, model.points[:, :axes or model.dim], blocks, listed, **options)


def write_sides(path, points, elements):
    """Gives each side of each element a side set, and a node set of that name from the library."""
    sets = []
    for element, (kind, row, sides) in enumerate(elements):
        for side in sides:
            number, name = 10 * element + side, f"{kind} {side}"
            sets.append((SIDE_SET, number, name, [element], [side]))
            sets.append((NODE_SET, number, name, side_nodes(points, kind, row, side), None))
    put_exodus(path, points, [(k + 1, kind, kind, [row]) for k, (kind, row, _) in enumerate(elements)], sets)


def copy_netcdf(source, path, form):
    with netCDF4.Dataset(source) as old, netCDF4.Dataset(path, "w", format=form) as new:
        new.setncatts(old.__dict__)
        for name, dimension in old.dimensions.items():
            new.createDimension(name, None if dimension.isunlimited() else len(dimension))
        old.set_auto_mask(False)
        for name, variable in old.variables.items():
            copy = new.createVariable(name, "i8" if variable.dtype == "i4" else variable.dtype, variable.dimensions)
            copy.setncatts(variable.__dict__)
            copy[:] = variable[:]


def add_salome_pyramids(path, model):
    """Gmsh writes no pyramid, so add them in Salome's way: the base, the sloping edges, the apex."""
    tags = gmsh.model.mesh.getNodes()[0]
    labels = gmsh.model.mesh.getElementsByType(19)[0]
    lines = ["  2412"]
    for label, (_, corners, _, _) in zip(labels, [cell for cell in model.cells if cell[0] == (3, 5)]):
        nodes = model.nodes(corners, 2, MED[3, 5][1])
        listed = [tags[nodes[k]] for k in (0, 5, 1, 6, 2, 7, 3, 8, 9, 10, 11, 12, 4)]
        lines += ["".join(f"{n:10}" for n in row) for row in ([label, 114, 2, 1, 7, 13], listed[:8], listed[8:])]
    Path(path).write_text(Path(path).read_text().replace("  2412", "\n".join(lines)))


def twin(name):
    gmsh.clear()
    gmsh.open(sample("gmsh", name))
    return Model()


gmsh.initialize()
gmsh.option.setNumber("General.Verbosity", 2)
gmsh.option.setNumber("Mesh.SaveGroupsOfNodes", 1)

strip = twin("msh41.msh")
gmsh.write(sample("unv", "strip.unv"))
write_med(sample("med", "strip-bin-3.3.med"), strip, (3, 3, 0))
write_med(sample("med", "../two-meshes.med"), strip, meshes=("Mesh_1", "Mesh_2"))
write_exodus(sample("exodus", "strip-bin-classic.e"), strip, word=4)
with tempfile.NamedTemporaryFile() as as_moose:
    write_exodus(as_moose.name, strip, axes=3, mode=OFFSET_64)
    copy_netcdf(as_moose.name, sample("exodus", "strip-bin-cdf5.e"), "NETCDF3_64BIT_DATA")
twin("msh41-order2.msh")
gmsh.write(sample("unv", "strip-order2.unv"))

solid = twin("solid-msh41.msh")
write_med(sample("med", "solid-bin-4.1.med"), solid)
write_exodus(sample("exodus", "solid-bin-netcdf4.e"), solid, mode=NETCDF_4 | INT_64, packed=True)
each = {shape: corners for shape, corners, _, _ in solid.cells if shape[0] == 3}
write_sides(sample("exodus", "../solid-sides.g"), solid.points,
            [(EXODUS[shape][0], row, range(1, EXODUS[shape][1] + 1)) for shape, row in each.items()])
plate = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0], [2, 0, 0]])
write_sides(sample("exodus", "../shell-sides.g"), plate,
            [("SHELL4", [0, 1, 2, 3], range(1, 7)), ("TRI3", [1, 4, 2], range(1, 6))])
write_sides(sample("exodus", "../doubtful-sides.g"), plate, [("TRI3", [1, 4, 2], [1, 2])])
write_sides(sample("exodus", "../moose-sides.g"), plate, [("TRI3", [1, 4, 2], [1, 2, 3])])

curved = twin("solid-msh22-order2-frame.msh")
gmsh.write(sample("unv", "solid-order2.unv"))
add_salome_pyramids(sample("unv", "solid-order2.unv"), curved)
write_med(sample("med", "solid-bin-order2.med"), curved)
write_exodus(sample("exodus", "solid-bin-order2.g"), curved, mode=OFFSET_64)

square = meshio.Mesh([[0.0, 0], [1, 0], [1, 1], [0, 1]], [("triangle", [[0, 1, 2], [0, 2, 3]])])
square.cell_data["cell_tags"] = [np.array([-1, -2])]
square.cell_tags = {-1: ["lower", "both"]}
square.write(sample("med", "meshio-bin.med"))
square.write(sample("med", "../layout-2.med"))
with h5py.File(sample("med", "../layout-2.med"), "r+") as old:  # No step, and the families inside
    (step,) = old["ENS_MAA/mesh"].values()
    moves = [(f"{step.name}/{name}", name) for name in step] + [("FAS/mesh", "FAS")]
    for source, name in moves:
        old.move(source, f"ENS_MAA/mesh/{name}")
    del old[step.name], old["FAS"]
square.cell_data, square.point_sets = {}, {"left": np.array([0, 3])}
square.write(sample("exodus", "meshio-bin.e"))

gmsh.clear()
gmsh.option.setNumber("Mesh.SaveGroupsOfNodes", 0)
gmsh.open(str(SPECIMEN / "bar.geo"))
gmsh.model.mesh.generate(3)
bar = Model()
os.chdir(SPECIMEN)  # Gmsh records the path that it is given.
for extension in ("msh", "inp", "unv"):
    gmsh.write(f"bar.{extension}")
write_med(str(SPECIMEN / "bar.med"), bar)
write_exodus(str(SPECIMEN / "bar.e"), bar, mode=NETCDF_4)
