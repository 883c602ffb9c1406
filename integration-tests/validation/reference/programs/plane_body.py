"""Equilibrium at fixed damage, on linear triangles in plane strain."""

import numpy as np
import scipy.sparse as sp

from arrays import Floats, Indices, Sparse
from case import Case
from material import RESIDUAL_STIFFNESS
from matrices import Cholesky, assemble_matrix, assemble_vector, strain_operator


class PlaneBody:
    """A body whose admissible displacements are load * imposed + basis @ q, for any q."""

    def __init__(self, case: Case) -> None:
        self._mesh = case.mesh
        self._material = case.material
        self._operator = strain_operator(case.mesh)
        self._cholesky = Cholesky()
        self.imposed, self.basis = _kinematics(case)

    def drive(self, u: Floats) -> Floats:
        """Returns psi_damaged / Yc in each element."""
        strain = self._strain(u)
        _, damaged = self._material.plane_moduli(strain)
        return np.einsum("ei,eij,ej->e", strain, damaged, strain) / 2 / self._material.yc

    def energy_and_forces(self, u: Floats, d: Floats) -> tuple[float, Floats]:
        strain = self._strain(u)
        stress = np.einsum("eij,ej->ei", self._moduli(strain, d), strain)
        forces = assemble_vector(self._mesh, np.einsum("eij,ei->ej", self._operator, stress))
        return (stress * strain).sum() / 2, forces

    def equilibrium(self, load: float, d: Floats, guess: Floats | None = None) -> Floats:
        """Newton's method with a line search, from an admissible guess.

        A symmetric material is linear, and takes one step.
        """
        u = load * self.imposed if guess is None else guess
        for _ in range(200):
            energy, forces = self.energy_and_forces(u, d)
            self._cholesky.factor(self.basis.T @ self._stiffness(u, d) @ self.basis)
            change = -self.basis @ self._cholesky.solve(self.basis.T @ forces)
            descent = -forces @ change
            if self._material.symmetric or descent <= 1e-10 * energy:
                return u + change
            step = 1.0
            while step > 1e-12 and (
                self.energy_and_forces(u + step * change, d)[0] > energy - 1e-4 * step * descent
            ):
                step /= 2
            u = u + step * change
        raise ArithmeticError("equilibrium did not converge")

    def _strain(self, u: Floats) -> Floats:
        return np.einsum("eij,ej->ei", self._operator, u[self._mesh.unknowns])

    def _moduli(self, strain: Floats, d: Floats) -> Floats:
        """Returns each element's tangent, times its area."""
        spared, damaged = self._material.plane_moduli(strain)
        kept = np.maximum(self._material.degradation(d), RESIDUAL_STIFFNESS)
        return (spared + kept[:, None, None] * damaged) * self._mesh.measures[:, None, None]

    def _stiffness(self, u: Floats, d: Floats) -> Sparse:
        moduli = self._moduli(self._strain(u), d)
        blocks = self._operator.transpose(0, 2, 1) @ moduli @ self._operator
        blocks[blocks == 0] = 1e-200  # SciPy would drop a zero from the pattern that was analysed.
        return assemble_matrix(self._mesh, blocks)


def motion(points: Floats, nodes: Indices, displacement: Floats) -> Sparse:
    """Returns the column that moves some nodes, and no other."""
    u = np.zeros_like(points)
    u[nodes] = displacement
    return sp.csc_matrix(u.reshape(-1, 1))


def _kinematics(case: Case) -> tuple[Floats, Sparse]:
    """A rigid boundary turns about its centre, and slides along each axis that is not imposed."""
    points = case.mesh.points
    imposed = np.zeros_like(points)
    free = np.isin(np.arange(points.size), case.mesh.unknowns).reshape(points.shape)
    rigid_motions = []
    for boundary in case.boundaries:
        nodes = case.mesh.groups[boundary.name]
        for axis, value in boundary.imposed.items():
            imposed[nodes, axis] = value
            free[nodes, axis] = False
        if boundary.rigid:
            free[nodes] = False
            slides = [np.eye(2)[axis] for axis in (0, 1) if axis not in boundary.imposed]
            turn = (points[nodes] - points[nodes].mean(axis=0))[:, ::-1] * [-1, 1]
            rigid_motions += [motion(points, nodes, each) for each in (*slides, turn)]
    single = sp.identity(points.size, format="csc")[:, free.ravel()]
    return imposed.ravel(), sp.hstack([single, *rigid_motions]).tocsr()
