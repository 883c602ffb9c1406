"""One rank of Lipfield's PETSc workers. The arrays are files beside this one.

Rank 0 reads requests "CHANGED RESET RELATIVE ENERGY" and answers "solved ITERATIONS", or with the
reason why PETSc stopped. When its input ends, all ranks do. The folder stays for any successors.
"""
import os
import sys
import time
from pathlib import Path

FOLDER = Path(__file__).parent


def answer(text: str) -> None:
    print("lipfield:", " ".join(text.split()), flush=True)


def fail(kind: type, error: BaseException, trace: object) -> None:
    """Leaves without MPI_Finalize, which would wait for the others. The launcher ends them."""
    try:
        answer(f"failed: {kind.__name__}: {error}")
    finally:  # No one reads the answer if Lipfield was killed.
        os._exit(1)


sys.excepthook = fail

import numpy as np
from petsc4py import PETSc
from mpi4py import MPI

WORLD = MPI.COMM_WORLD

# PETSC_OPTIONS overrides these.
OPTIONS = {
    "ksp_type": "cg",
    "ksp_norm_type": "natural",
    "pc_type": "gamg",
    "pc_gamg_threshold": 0.01,  # No aggregate spans a crack.
    "pc_gamg_reuse_interpolation": True,
    "pc_gamg_use_sa_esteig": False,  # The smoothers must follow the changing matrix.
    "mg_levels_esteig_ksp_type": "cg",
}

# The natural norm of the residual is below the energy norm of the error, by the square root of the
# smallest eigenvalue of the preconditioned matrix.
SAFETY = 5
ROUND_OFF = 1e-14

# The iterations after which an interpolation made for an earlier matrix is made anew.
PATIENCE = 30
MOST_ITERATIONS = 2000


def read(name: str, kind: str) -> np.ndarray:
    path = FOLDER / name
    return np.memmap(path, kind, "r") if path.stat().st_size else np.zeros(0, kind)


def bisect(points: np.ndarray, members: np.ndarray, parts: int) -> list[np.ndarray]:
    """Cuts points into equal parts, each time across their longest extent."""
    if parts == 1 or len(members) == 0:
        return [np.sort(members)] * parts
    along = points[members, np.ptp(points[members], axis=0).argmax()]
    members = members[np.argsort(along, kind="stable")]
    half = parts // 2
    cut = len(members) * half // parts
    return bisect(points, members[:cut], half) + bisect(points, members[cut:], parts - half)


class Partition:
    """PETSc's rows. Multigrid wants whole blocks, so a node that lacks an unknown is padded."""

    def __init__(self) -> None:
        nodes = read("nodes", "<i4")
        self.count = len(nodes)
        by_node = np.argsort(nodes, kind="stable")
        within = np.arange(self.count) - np.searchsorted(nodes[by_node], nodes[by_node])
        points = read("points", "<f8").reshape(self.count, -1)
        self.width = int(min(points.shape[1], within.max() + 1))
        first = within % self.width == 0
        parts = bisect(points[by_node[first]], np.arange(first.sum()), WORLD.size)
        blocks = np.argsort(np.concatenate(parts))
        self.row_of = np.empty(self.count, PETSc.IntType)
        self.row_of[by_node] = self.width * blocks[np.cumsum(first) - 1] + within % self.width
        self.start = self.width * sum(map(len, parts[: WORLD.rank]))
        self.size = self.width * len(parts[WORLD.rank])
        self.owned = (self.row_of >= self.start) & (self.row_of < self.start + self.size)
        self.rows = self.row_of[self.owned] - self.start

    def vector(self, values: np.ndarray) -> PETSc.Vec:
        vector = PETSc.Vec().createMPI((self.size, None), bsize=self.width)
        vector.array[self.rows] = values[self.owned]
        return vector

    def write(self, name: str, vector: PETSc.Vec) -> None:
        parts = WORLD.gather(vector.array_r.copy())
        if WORLD.rank == 0:
            np.concatenate(parts)[self.row_of].astype("<f8").tofile(FOLDER / name)


class Matrix:
    """This rank's rows of the symmetric matrix, of which the files have the lower triangle."""

    def __init__(self, partition: Partition) -> None:
        self.partition = partition
        rows = read("rows", "<i4")
        columns = np.repeat(np.arange(partition.count, dtype="i4"), np.diff(read("starts", "<i4")))
        lower = np.flatnonzero(partition.owned[rows])
        upper = np.flatnonzero(partition.owned[columns] & (rows != columns))
        padding = np.setdiff1d(np.arange(partition.size), partition.rows) + partition.start
        row_of = partition.row_of
        i = np.concatenate([row_of[rows[lower]], row_of[columns[upper]], padding])
        j = np.concatenate([row_of[columns[lower]], row_of[rows[upper]], padding])
        order = np.lexsort((j, i))
        # Padding takes the first diagonal entry, which is positive and in the right units.
        self.entries = np.concatenate([lower, upper, np.zeros_like(padding)])[order]
        bounds = partition.start + np.arange(partition.size + 1)
        self.starts = np.searchsorted(i[order], bounds).astype(PETSc.IntType)
        self.columns = j[order].astype(PETSc.IntType)
        size = (partition.size, None)
        self.petsc = PETSc.Mat().createAIJ(
            (size, size), bsize=partition.width, csr=(self.starts, self.columns)
        )
        self.petsc.setOption(PETSc.Mat.Option.SPD, True)
        self.petsc.setNearNullSpace(PETSc.NullSpace().create(vectors=self.orthonormal_modes()))

    def orthonormal_modes(self) -> list[PETSc.Vec]:
        modes = read("modes", "<f8").reshape(self.partition.count, -1)
        basis = np.linalg.qr(modes)[0]
        return [self.partition.vector(mode) for mode in basis.T]

    def load(self) -> None:
        self.petsc.setValuesCSR(self.starts, self.columns, read("values", "<f8")[self.entries])
        self.petsc.assemble()


class Solver:
    def __init__(self) -> None:
        self.partition = Partition()
        self.matrix = Matrix(self.partition)
        self.ksp: PETSc.KSP | None = None

    def solve(self, changed: bool, reset: bool, relative: float, energy: float) -> str:
        if changed or self.ksp is None:
            self.matrix.load()
        b = self.partition.vector(read("right-side", "<f8"))
        x = self.partition.vector(read("guess", "<f8"))
        size = x.dot(self.matrix.petsc.getDiagonal() * x)
        rtol = max(relative / SAFETY, ROUND_OFF)
        atol = max(np.sqrt(2 * energy) / SAFETY, ROUND_OFF * np.sqrt(size))
        residual = b - self.matrix.petsc * x
        step = x.duplicate()
        if reset or self.ksp is None or not self.iterate(residual, step, rtol, atol, PATIENCE):
            self.rebuild()
            if not self.iterate(residual, step, rtol, atol, MOST_ITERATIONS):
                names = {code: name for name, code in vars(PETSc.KSP.ConvergedReason).items()}
                return names[self.ksp.reason]
        self.partition.write("solution", x + step)
        return f"solved {self.ksp.its}"

    def rebuild(self) -> None:
        if self.ksp is not None:
            self.ksp.destroy()
        self.ksp = PETSc.KSP().create()
        self.ksp.setOperators(self.matrix.petsc)
        self.ksp.setFromOptions()

    def iterate(self, b: PETSc.Vec, x: PETSc.Vec, rtol: float, atol: float, limit: int) -> bool:
        self.ksp.setTolerances(rtol=rtol, atol=atol, divtol=np.inf, max_it=limit)
        self.ksp.solve(b, x)
        return self.ksp.reason > 0


def next_request() -> list[str]:
    """Waits asleep, where MPI would spin and take the cores from Lipfield's damage update."""
    line = sys.stdin.readline() if WORLD.rank == 0 else ""
    arrival = WORLD.Ibarrier()
    while not arrival.Test():
        time.sleep(0.001)
    return WORLD.bcast(line).split()


def main() -> None:
    options = PETSc.Options()
    for name, value in OPTIONS.items():
        if name not in options:
            options[name] = value
    solver = Solver() if len(read("nodes", "<i4")) else None
    outcome = "ready"
    while True:
        if WORLD.rank == 0:
            answer(outcome)
        request = next_request()
        if not request:
            return
        changed, reset, relative, energy = request
        outcome = solver.solve(changed == "true", reset == "true", float(relative), float(energy))
        PETSc.garbage_cleanup()


main()
