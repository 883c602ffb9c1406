"""Lipfield's damage update for a DOLFINx mesh, on any number of MPI ranks.

Rank 0 runs Java, and knows only the crack zone: the cells within l of one that has been overloaded.
Damage falls by 1 over l at most, so it is zero in every other cell, and those never travel.
"""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import jpype
import numpy as np
from dolfinx.mesh import Mesh
from mpi4py import MPI
from numpy.typing import NDArray
from scipy.spatial import cKDTree

T = TypeVar("T")
Floats = NDArray[np.float64]
Integers = NDArray[np.int64]

# DOLFINx numbers the corners of a cell like a tensor product, and Lipfield goes round it.
CORNERS = {
    "triangle": [0, 1, 2],
    "quadrilateral": [0, 1, 3, 2],
    "tetrahedron": [0, 1, 2, 3],
    "hexahedron": [0, 1, 3, 2, 4, 5, 7, 6],
}


class LipfieldError(Exception):
    """A failure on rank 0, raised on every rank so that none is left waiting."""


def find_jar() -> Path:
    """Returns LIPFIELD_JAR, or else the jar of the archive or checkout that holds this file."""
    if "LIPFIELD_JAR" in os.environ:
        jars = [Path(os.environ["LIPFIELD_JAR"])]
    else:
        home = Path(__file__).resolve().parents[2]
        folders = ["repository/org/lipfield/lipfield-embedded/*", "features/embedded/target"]
        jars = [jar for folder in folders for jar in home.glob(f"{folder}/lipfield-*[0-9].jar")]
    if not jars or not jars[0].is_file():
        raise LipfieldError("lipfield-embedded's jar was not found. Set LIPFIELD_JAR to its path.")
    return jars[0]


def java(name: str) -> Any:
    return jpype.JClass("org.lipfield." + name)


class ZoneSolver:
    """The calls to Lipfield, with the whole crack zone in the order of the mesh file."""

    def __init__(self, dimension: int, law: str, values: dict[str, float]) -> None:
        if not jpype.isJVMStarted():
            jars = [str(find_jar())]
            if jpype.__file__.startswith("/usr/lib/"):  # Debian's JPype cannot find its own jar.
                jars.append("/usr/share/java/org.jpype.jar")
            jpype.startJVM("--enable-native-access=ALL-UNNAMED", classpath=jars)
        self.dimension = dimension
        self.lipfield = java("embedded.Lipfield").start()
        try:
            self.material = java("api.law.Material").of(
                self.lipfield.service(java("api.law.DamageLaw"), law),
                java("api.law.Hypothesis").valueOf("SOLID" if dimension == 3 else "PLANE_STRAIN"),
                {key: jpype.JObject(float(x), "java.lang.Double") for key, x in values.items()},
            )
        except jpype.JException:
            self.lipfield.close()
            raise

    def potential(self, energy: Floats) -> Any:
        doubles = jpype.JDouble[:]
        return self.material.potential(doubles(energy), doubles(len(energy)))

    def onset(self) -> float:
        """Returns the energy density psi at which g'(0) psi + Yc h'(0) turns negative."""
        potential = self.potential(np.array([0.0, 1.0]))
        return float(potential.slope(0, 0.0) / (potential.slope(0, 0.0) - potential.slope(1, 0.0)))

    def remesh(self, parts: list[tuple[Integers, Integers, Floats]]) -> None:
        """Takes each rank's cell numbers, their node numbers, and those nodes' positions."""
        cells, nodes, points = (np.concatenate(arrays) for arrays in zip(*parts))
        self.order = np.argsort(cells)
        self.ends = np.cumsum([len(part[0]) for part in parts])[:-1]
        _, first, corners = np.unique(nodes[self.order], return_index=True, return_inverse=True)
        mesh = java("api.mesh.Mesh").of(
            self.dimension,
            jpype.JDouble[:](points[self.order].reshape(-1, self.dimension)[first].ravel()),
            jpype.JInt[:](np.arange(0, nodes.size + 1, nodes.shape[1], dtype=np.int32)),
            jpype.JInt[:](corners.ravel().astype(np.int32)),
        )
        self.solver = self.lipfield.service(java("api.damage.DamageUpdate")).open(
            self.lipfield.service(java("api.mesh.LipMeshBuilder")).build(mesh),
            java("api.damage.DamageOptions").ofLength(self.material.length()),
        )

    def update(self, parts: list[Floats]) -> list[Floats]:
        """Takes each rank's rows of energy and previous damage, and returns each rank's damage."""
        energy, previous = np.concatenate(parts, axis=1)[:, self.order].copy()
        damage = np.empty(len(energy))
        damage[self.order] = self.solver.update(self.potential(energy), jpype.JDouble[:](previous))
        return np.split(damage, self.ends)


class DistributedDamage:
    """Every call is collective. An array has a value for each cell that this rank owns."""

    def __init__(self, mesh: Mesh, law: str, values: dict[str, float]) -> None:
        self.comm: MPI.Comm = mesh.comm
        dimension = mesh.topology.dim
        owned = mesh.topology.index_map(dimension).size_local
        order = CORNERS[mesh.topology.cell_name()]
        # A curved cell has more nodes, which come after its corners.
        corners = mesh.geometry.dofmap.array[mesh.geometry.dofmap.offsets[:owned, None] + order]
        self.cells = np.asarray(mesh.topology.original_cell_index, np.int64)[:owned]
        self.nodes = np.asarray(mesh.geometry.input_global_indices, np.int64)[corners]
        self.points = mesh.geometry.x[corners, :dimension]
        self.centroids = self.points.mean(axis=1)
        self.radii = np.linalg.norm(self.points - self.centroids[:, None], axis=2).max(axis=1)
        self.overloaded = np.zeros(owned, bool)
        self.zone = np.zeros(owned, bool)
        self.zone_size = 0
        self.root = self.on_root(lambda: ZoneSolver(dimension, law, values))
        self.onset: float = self.comm.bcast(self.on_root(lambda: self.root.onset()))
        self.length = values["length"]

    def update(self, energy: Floats, previous: Floats) -> Floats:
        """Returns damage, for the mean energy density of the sound material in each cell."""
        if not self.comm.allreduce(bool(np.isfinite(energy).all()), MPI.LAND):
            raise LipfieldError("the energy is not finite. Is the body held?")
        self.grow_zone((energy > self.onset) | ((previous > 0) & ~self.zone))
        damage = previous.copy()
        if self.zone_size > 0:
            parts = self.comm.gather(np.stack([energy[self.zone], previous[self.zone]]))
            damage[self.zone] = self.comm.scatter(self.on_root(lambda: self.root.update(parts)))
        return damage

    def grow_zone(self, overloaded: NDArray[np.bool_]) -> None:
        fresh = np.concatenate(self.comm.allgather(self.centroids[overloaded & ~self.overloaded]))
        self.overloaded |= overloaded
        if len(fresh) == 0:
            return
        # A rim of sound cells keeps the zone's Lip-mesh like the whole body's where damage is.
        gap = cKDTree(fresh).query(self.centroids)[0] - 2 * self.radii
        if self.comm.allreduce(bool(np.any((gap < self.length) & ~self.zone)), MPI.LOR):
            self.zone |= gap < 1.25 * self.length  # With room to spare, so that this is rare.
            self.zone_size = self.comm.allreduce(int(self.zone.sum()))
            mine = self.cells[self.zone], self.nodes[self.zone], self.points[self.zone]
            parts = self.comm.gather(mine)
            self.on_root(lambda: self.root.remesh(parts))

    def on_root(self, work: Callable[[], T]) -> T:
        """Does some work on rank 0. The other ranks get None, or its failure."""
        result: Any = None
        failure = None
        if self.comm.rank == 0:
            try:
                result = work()
            except Exception as error:
                failure = str(error.getMessage() if hasattr(error, "getMessage") else error)
        if (failure := self.comm.bcast(failure)) is not None:
            raise LipfieldError(failure)
        return result

    def close(self) -> None:
        self.on_root(lambda: self.root.lipfield.close())
