"""The assembly and the factorisation of sparse matrices."""

import cvxopt
import cvxopt.cholmod
import numpy as np
import scipy.sparse as sp

from arrays import Floats, Sparse
from mesh import Mesh


def strain_operator(mesh: Mesh) -> Floats:
    """Returns B of each triangle, which takes its displacements to (xx, yy, 2 xy)."""
    operator = np.zeros((len(mesh.cells), 3, 6))
    operator[:, 0, 0::2] = operator[:, 2, 1::2] = mesh.gradients[:, 0]
    operator[:, 1, 1::2] = operator[:, 2, 0::2] = mesh.gradients[:, 1]
    return operator


def assemble_vector(mesh: Mesh, by_cell: Floats) -> Floats:
    return np.bincount(mesh.unknowns.ravel(), by_cell.ravel(), mesh.points.size).astype(float)


def assemble_matrix(mesh: Mesh, by_cell: Floats) -> Sparse:
    width = mesh.unknowns.shape[1]
    rows = np.repeat(mesh.unknowns, width, axis=1).ravel()
    columns = np.tile(mesh.unknowns, width).ravel()
    return sp.csr_matrix((by_cell.ravel(), (rows, columns)), (mesh.points.size,) * 2)


class Cholesky:
    """CHOLMOD. The pattern is analysed once, so each matrix must store the first one's entries."""

    def __init__(self) -> None:
        self._factor: object = None

    def factor(self, matrix: Sparse) -> None:
        """Raises ArithmeticError if the matrix is not positive definite."""
        half = sp.tril(matrix).tocoo()
        lower = cvxopt.spmatrix(half.data, half.row.astype(int), half.col.astype(int), half.shape)
        if self._factor is None:
            self._factor = cvxopt.cholmod.symbolic(lower)
        cvxopt.cholmod.numeric(lower, self._factor)

    def solve(self, right: Floats) -> Floats:
        answer = cvxopt.matrix(right)
        cvxopt.cholmod.solve(self._factor, answer)
        return np.array(answer).ravel()
