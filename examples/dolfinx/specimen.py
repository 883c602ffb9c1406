"""The part of a Lipfield case file that this example follows, so that both can run the same one."""

import contextlib
import io
import tomllib
from pathlib import Path
from typing import Any

import meshio
import numpy as np
import ufl
from dolfinx import fem
from dolfinx.mesh import create_mesh
from mpi4py import MPI
from numpy.typing import NDArray

KEYS = {
    "mesh": {"file"},
    "material": {"young", "poisson", "length", "Yc", "Gc", "eta"},
    "boundary": {"on", "ux", "uy", "uz"},
    "loading": {"to", "steps"},
}

# For each of meshio's kinds: its dimension, DOLFINx's name, and DOLFINx's order of its corners.
SHAPES = {
    "triangle": (2, "triangle", [0, 1, 2]),
    "quad": (2, "quadrilateral", [0, 1, 3, 2]),
    "tetra": (3, "tetrahedron", [0, 1, 2, 3]),
    "hexahedron": (3, "hexahedron", [0, 1, 3, 2, 4, 5, 7, 6]),
}


class CaseError(Exception):
    """A case that this example cannot run."""


class Specimen:
    """A Gmsh mesh, a material, and displacements that grow with the load. Each rank reads them."""

    def __init__(self, path: Path, comm: MPI.Comm) -> None:
        try:
            case = tomllib.loads(path.read_text("utf-8"))
            refuse_unknown_keys(case)
            with contextlib.redirect_stdout(io.StringIO()):
                source = meshio.gmsh.read(path.parent / case["mesh"]["file"])
            self.values = {key: float(value) for key, value in case["material"].items()}
            self.loads = loads(case["loading"])
            self.distribute(source, comm)
            self.impose(source, case["boundary"])
        except KeyError as missing:
            raise CaseError(f"{path}: the key or group {missing} is missing") from None
        except (OSError, ValueError, meshio.ReadError) as error:
            reason = str(error) or "the mesh is not in the format of Gmsh"
            raise CaseError(f"{path}: {reason}") from None

    def distribute(self, source: meshio.Mesh, comm: MPI.Comm) -> None:
        highest = max(block.dim for block in source.cells)
        kinds = sorted({block.type for block in source.cells if block.dim == highest})
        if len(kinds) > 1 or kinds[0] not in SHAPES:
            raise ValueError(f"the mesh has {kinds}, but must have just one of {list(SHAPES)}")
        dimension, shape, order = SHAPES[kinds[0]]
        cells = source.cells_dict[kinds[0]][:, order]
        # Gmsh's format 2 repeats a cell for each group that it is in.
        first = np.unique(np.sort(cells, axis=1), axis=0, return_index=True)[1]
        self.used, corners = np.unique(cells[np.sort(first)], return_inverse=True)
        mine = slice(None) if comm.rank == 0 else slice(0)
        self.mesh = create_mesh(
            comm,
            corners.reshape(-1, len(order))[mine],
            source.points[self.used, :dimension][mine],
            ufl.Mesh(ufl.VectorElement("Lagrange", shape, 1)),
        )
        self.space = fem.VectorFunctionSpace(self.mesh, ("Lagrange", 1))

    def impose(self, source: meshio.Mesh, boundaries: list[dict[str, Any]]) -> None:
        """Sets the displacement at a load of 1, and marks the components that are held."""
        geometry = self.mesh.geometry
        self.pattern = fem.Function(self.space)
        pattern = self.pattern.x.array.reshape(-1, geometry.dim)
        self.held = np.zeros(pattern.shape, bool)
        # Nodes are matched by number, since the two faces of a slit have the same positions.
        nodes = np.empty(len(pattern), int)
        numbers = np.asarray(geometry.input_global_indices)[geometry.dofmap.array]
        nodes[self.space.dofmap.list.array] = self.used[numbers]
        for boundary in boundaries:
            on = np.isin(nodes, group_nodes(source, boundary["on"]))
            for axis, key in enumerate(["ux", "uy", "uz"][: geometry.dim]):
                if key in boundary:
                    pattern[on, axis] = float(boundary[key])
                    self.held[on, axis] = True

    def supports(self, imposed: fem.Function) -> list[fem.DirichletBCMetaClass]:
        """Returns the conditions that give the held components the values of a function."""
        dofs = np.flatnonzero(self.held).astype(np.int32)
        return [fem.dirichletbc(imposed, [dofs, dofs], self.space)]


def group_nodes(source: meshio.Mesh, name: str) -> NDArray[np.int64]:
    tag, dimension = source.field_data[name]
    # Gmsh's format 4 gives meshio a set for each group, and format 2 a tag for each cell.
    members = source.cell_sets.get(name) or [t == tag for t in source.cell_data["gmsh:physical"]]
    blocks = zip(source.cells, members)
    return np.concatenate([b.data[rows].ravel() for b, rows in blocks if b.dim == dimension])


def refuse_unknown_keys(case: dict[str, Any]) -> None:
    for name, content in case.items():
        for table in content if isinstance(content, list) else [content]:
            for key in sorted(set(table) - KEYS.get(name, set())):
                raise ValueError(f"this example does not follow {name}.{key}")
            if name == "boundary" and any(isinstance(table[k], str) for k in set(table) - {"on"}):
                raise ValueError("this example does not follow formulas")


def loads(loading: dict[str, Any]) -> list[float]:
    ends = np.atleast_1d(loading["to"])
    found = [0.0]
    for end, steps in zip(ends, np.broadcast_to(loading["steps"], ends.shape)):
        found += list(np.linspace(found[-1], end, steps + 1)[1:])
    return found[1:]
