"""Meshes of linear triangles or tetrahedra, and the Gmsh files that hold them."""

import gzip
import math
import tempfile
from collections import defaultdict
from pathlib import Path

import meshio
import numpy as np

from arrays import Floats, Indices


class Mesh:
    """Simplices, with the nodes of each named group."""

    def __init__(
        self, points: Floats, cells: Indices, groups: dict[str, Indices] | None = None
    ) -> None:
        self.points = points
        self.cells = cells
        self.groups = groups or {}
        self.dimension: int = points.shape[1]
        self.centroids: Floats = points[cells].mean(axis=1)
        edges = _edges_from_first_corner(points, cells)
        self.measures: Floats = abs(np.linalg.det(edges)) / math.factorial(self.dimension)
        others = np.linalg.inv(edges)
        first = -others.sum(axis=2, keepdims=True)
        # Of the shape functions, by cell, axis and corner.
        self.gradients: Floats = np.concatenate([first, others], axis=2)
        # The numbers of each cell's components of displacement, corner after corner.
        self.unknowns: Indices = (
            self.dimension * cells[:, :, None] + np.arange(self.dimension)
        ).reshape(len(cells), -1)

    def edges(self) -> Indices:
        """Returns the two ends of each edge, once."""
        corners = range(self.dimension + 1)
        pairs = np.vstack([self.cells[:, [a, b]] for b in corners for a in range(b)])
        return np.unique(np.sort(pairs, axis=1), axis=0)


def read_mesh(path: Path) -> Mesh:
    """Reads a .msh or .msh.gz file. Triangles come out counter-clockwise."""
    if path.suffix == ".gz":
        with tempfile.TemporaryDirectory() as folder:
            plain = Path(folder, path.stem)
            plain.write_bytes(gzip.decompress(path.read_bytes()))
            return read_mesh(plain)
    file = meshio.read(path, file_format="gmsh")
    kinds = set(file.cells_dict)
    if not kinds <= {"vertex", "line", "triangle", "tetra"}:
        raise ValueError(f"{path} has {sorted(kinds)}; only linear simplices are covered")
    kind, dimension = ("tetra", 3) if "tetra" in kinds else ("triangle", 2)
    points = file.points[:, :dimension]
    cells = file.cells_dict[kind].astype(np.int64)
    if dimension == 2:
        clockwise = np.linalg.det(_edges_from_first_corner(points, cells)) < 0
        cells[clockwise] = cells[clockwise, ::-1]
    return Mesh(points, cells, _groups(file))


def _edges_from_first_corner(points: Floats, cells: Indices) -> Floats:
    return points[cells[:, 1:]] - points[cells[:, :1]]


def _groups(file: meshio.Mesh) -> dict[str, Indices]:
    names = {(int(tag), int(rank)): name for name, (tag, rank) in file.field_data.items()}
    groups: dict[str, set[int]] = defaultdict(set)
    for block, tags in zip(file.cells, file.cell_data["gmsh:physical"]):
        for tag in np.unique(tags):
            name = names.get((int(tag), block.dim), str(tag))
            groups[name].update(block.data[tags == tag].ravel())
    return {name: np.array(sorted(nodes)) for name, nodes in groups.items()}
