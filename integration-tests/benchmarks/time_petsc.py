"""Times the set-up and solve of PETSc's conjugate gradients with GAMG, on one thread.

usage: time_petsc.py SYSTEM TOLERANCE

SYSTEM is big-endian: the number of unknowns; the node and six rigid-body modes of each; and the row,
column and value of each entry of a lower triangle. The load is the third mode. The one line of
output has the seconds, the iterations, the load times the solution, and PETSc's version.
"""
import os
import sys
import time

os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")
os.environ.update(OMPI_MCA_ess_singleton_isolated="1", OMPI_MCA_btl="self")
try:
    import numpy as np
    from petsc4py import PETSc
    from scipy import sparse
except ImportError as error:
    sys.exit(f"{sys.executable}: {error}. Install it, or set PYTHON to one that has it.")


def read(path: str) -> tuple[PETSc.Mat, PETSc.Vec]:
    """Returns the matrix and the load, padded to the whole 3 x 3 blocks that GAMG wants."""
    with open(path, "rb") as file:
        count = np.fromfile(file, ">i4", 1)[0]
        unknowns = np.fromfile(file, [("node", ">i4"), ("modes", ">f8", 6)], count)
        entries = np.fromfile(file, [("row", ">i4"), ("column", ">i4"), ("value", ">f8")])
    nodes, blocks = np.unique(unknowns["node"], return_inverse=True)
    rows = 3 * blocks + unknowns["modes"][:, :3].argmax(axis=1)
    size = 3 * len(nodes)
    places = (rows[entries["row"]], rows[entries["column"]])
    lower = sparse.csr_matrix((entries["value"].astype(float), places), (size, size))
    diagonal = lower.diagonal()
    full = (lower + lower.T + sparse.diags(np.where(diagonal == 0, 1, -diagonal))).tocsr()
    matrix = PETSc.Mat().createAIJ(full.shape, 3, csr=(full.indptr, full.indices, full.data))
    matrix.setOption(PETSc.Mat.Option.SPD, True)
    modes = np.zeros((size, 6))
    modes[rows] = unknowns["modes"]
    vectors = [PETSc.Vec().createWithArray(mode.copy()) for mode in np.linalg.qr(modes)[0].T]
    matrix.setNearNullSpace(PETSc.NullSpace().create(vectors=vectors))
    return matrix, PETSc.Vec().createWithArray(modes[:, 2].copy())


def trial(matrix: PETSc.Mat, load: PETSc.Vec, tolerance: float) -> tuple[float, int, float]:
    ksp = PETSc.KSP().create()
    ksp.setOperators(matrix)
    ksp.setType("cg")
    ksp.getPC().setType("gamg")
    ksp.setNormType(PETSc.KSP.NormType.NATURAL)
    ksp.setTolerances(rtol=tolerance)
    ksp.setFromOptions()
    solution = load.duplicate()
    start = time.perf_counter()
    ksp.solve(load, solution)
    return time.perf_counter() - start, ksp.its, load.dot(solution)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    system = read(sys.argv[1])
    best = min(trial(*system, float(sys.argv[2])) for _ in range(2))
    print(*best, "PETSc %d.%d.%d" % PETSc.Sys.getVersion())
