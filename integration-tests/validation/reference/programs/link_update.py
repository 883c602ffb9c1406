"""The damage update of a solid, under links between all the elements that share a node.

It keeps links that leave the body, so it suits holes and notches, and slits only roughly.
"""

import ctypes
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import scipy.sparse as sp
from numpy.typing import NDArray

from arrays import Floats, Sparse
from case import Case

# The weight of the vertices that stand for the bounds, against about 10 for an element.
ANCHOR_WEIGHT = 1e11


class LinkUpdate:
    """Minimises the energy in damage, under |d[i] - d[j]| <= distance / l on each link."""

    def __init__(self, case: Case) -> None:
        count = len(case.mesh.cells)
        self._material = case.material
        self._measures = case.mesh.measures / case.mesh.measures.mean()
        self._library = _compile_forest()
        # The forest points into these arrays, so they must live as long as it does.
        self._gaps = _gaps(case)
        self._x, self._weight, self._target = np.zeros((3, 3 * count))
        links = (self._gaps.indptr, self._gaps.indices, self._gaps.data)
        self._forest = ctypes.c_void_p(self._library.forest(count, *map(_pointer, links)))

    def solve(self, drive: Floats, previous: Floats, guess: Floats | None = None) -> Floats:
        """Newton's method, in which each step is a weighted projection onto the links."""
        d = previous if guess is None else guess
        for _ in range(30):
            slope, curvature = self._material.derivatives(drive, d)
            x = self._project(self._measures * curvature, d - slope / curvature, previous)
            updated = np.where(x < previous + 1e-7, previous, np.minimum(x, 1))
            if abs(updated - d).max() < 1e-4:
                return updated
            d = updated
        raise ArithmeticError("the damage update did not converge")

    def _project(self, weight: Floats, target: Floats, low: Floats) -> Floats:
        count = len(low)
        weight = np.concatenate([weight, np.full(2 * count, ANCHOR_WEIGHT)])
        target = np.concatenate([target, low, np.ones(count)])
        changed = np.flatnonzero((weight != self._weight) | (target != self._target))
        self._weight, self._target = weight, target
        arrays = (weight, target, self._x, changed.astype(np.int32))
        self._library.solve(self._forest, *(_pointer(each) for each in arrays), len(changed))
        return self._x[:count]


def _gaps(case: Case) -> Sparse:
    """Returns the most that damage may differ along each link, as a symmetric matrix."""
    cells, centroids = case.mesh.cells, case.mesh.centroids
    owners = np.repeat(np.arange(len(cells)), cells.shape[1])
    corners = sp.csr_matrix((np.ones(cells.size), (owners, cells.ravel())))
    links = sp.triu(corners @ corners.T, 1).tocoo()
    rises = np.linalg.norm(centroids[links.row] - centroids[links.col], axis=1)
    upper = sp.csr_matrix((rises / case.material.length, (links.row, links.col)), links.shape)
    return (upper + upper.T).tocsr()


def _compile_forest() -> ctypes.CDLL:
    source = Path(__file__).with_name("forest.cpp")
    with tempfile.TemporaryDirectory() as folder:
        binary = str(Path(folder, "forest.so"))
        subprocess.run(["g++", "-O2", "-shared", "-fPIC", str(source), "-o", binary], check=True)
        library = ctypes.CDLL(binary)
    library.forest.restype = ctypes.c_void_p
    return library


def _pointer(array: NDArray[Any]) -> ctypes.c_void_p:
    return array.ctypes.data_as(ctypes.c_void_p)
