"""The paper's damage update: a local solve, bounds by Dijkstra, and a cone program on patches."""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import connected_components, dijkstra

from arrays import Flags, Floats, Indices
from case import Case
from cone_program import ConeProgram
from mesh import Mesh

SLOPE_TOLERANCE = 1e-6


class TriangleUpdate:
    """Minimises the energy in damage, under l |grad d| <= 1 on each triangle of a Lip-mesh."""

    def __init__(self, case: Case, lip_mesh: Mesh) -> None:
        self._material = case.material
        self._areas = case.mesh.measures
        self._triangles = lip_mesh.cells
        self._slope_operator = case.material.length * lip_mesh.gradients
        self._edges = lip_mesh.edges()
        spans = lip_mesh.points[self._edges[:, 0]] - lip_mesh.points[self._edges[:, 1]]
        self._rises = np.linalg.norm(spans, axis=1) / case.material.length

    def slopes(self, d: Floats) -> Floats:
        """Returns l |grad d| on each triangle."""
        gradients = np.einsum("tik,tk->ti", self._slope_operator, d[self._triangles])
        return np.linalg.norm(gradients, axis=1)

    def solve(self, drive: Floats, previous: Floats, guess: Floats | None = None) -> Floats:
        """Keeps the bound on more and more triangles, and needs no guess.

        Each round solves a relaxation, so the first admissible answer is the optimum.
        """
        d = self._material.local_damage(drive, previous)
        violated = self.slopes(d) > 1 + SLOPE_TOLERANCE
        if not violated.any():
            return d
        undecided = -self._lower_bound(-d) - self._lower_bound(d) > SLOPE_TOLERANCE
        kept = undecided[self._triangles].any(axis=1)
        while violated.any():
            kept |= np.isin(self._triangles, self._triangles[violated]).any(axis=1)
            for patch in self._patches(kept):
                if violated[patch].any():
                    d[np.unique(self._triangles[patch])] = self._solve_patch(patch, drive, previous)
            violated = (self.slopes(d) > 1 + SLOPE_TOLERANCE) & ~kept
        return d

    def _lower_bound(self, d: Floats) -> Floats:
        """Returns the least of d(y) + distance(x, y) / l, as a distance from one more vertex."""
        source = len(d)
        offset = 1 - d.min()  # Lengths must be positive.
        a, b = self._edges.T
        starts = np.concatenate([a, b, np.full(source, source)])
        ends = np.concatenate([b, a, np.arange(source)])
        lengths = np.concatenate([self._rises, self._rises, d + offset])
        graph = sp.csr_matrix((lengths, (starts, ends)), (source + 1, source + 1))
        return dijkstra(graph, indices=source)[:source] - offset

    def _patches(self, kept: Flags) -> list[Indices]:
        """Parts some triangles into sets that share no vertex."""
        triangles = np.flatnonzero(kept)
        a, b, c = self._triangles[triangles].T
        sides = (np.concatenate([a, a]), np.concatenate([b, c]))
        graph = sp.coo_matrix((np.ones(2 * len(a)), sides), (len(self._areas),) * 2)
        _, labels = connected_components(graph, directed=False)
        return [triangles[labels[a] == label] for label in np.unique(labels[a])]

    def _solve_patch(self, patch: Indices, drive: Floats, previous: Floats) -> Floats:
        """Returns the damage at the vertices of a patch. Those that are broken stay at 1."""
        vertices, corners = np.unique(self._triangles[patch], return_inverse=True)
        d = np.ones(len(vertices))
        free = previous[vertices] < 1 - 1e-9
        if not free.any():
            return d

        # Each triangle has a cone of three rows, which holds (1, l grad d).
        rows = np.repeat((3 * np.arange(len(patch))[:, None] + [1, 2]).ravel(), 3)
        columns = np.repeat(corners.reshape(-1, 3), 2, axis=0).ravel()
        slope = sp.csc_matrix(
            (self._slope_operator[patch].ravel(), (rows, columns)), (3 * len(patch), len(vertices))
        )
        constant = np.tile([1.0, 0, 0], len(patch)) + slope @ (~free).astype(float)
        unknown = vertices[free]
        weights = self._areas[unknown] / self._areas[unknown].mean()

        def derivatives(x: Floats) -> tuple[Floats, Floats]:
            first, second = self._material.derivatives(drive[unknown], x)
            return weights * first, weights * second

        low = previous[unknown]
        x = ConeProgram(derivatives, -slope[:, free].tocsr(), constant, low).solve()
        # An interior point never quite reaches a bound.
        d[free] = np.where(x > 1 - 1e-8, 1, np.where(x < low + 1e-8, low, x))
        return d
