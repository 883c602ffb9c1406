"""Equilibrium at fixed damage, on linear tetrahedra of a symmetric material."""

import numpy as np

from arrays import Floats
from case import Case
from material import RESIDUAL_STIFFNESS
from matrices import Cholesky, assemble_matrix, assemble_vector


class SolidBody:
    """A body under imposed displacements."""

    def __init__(self, case: Case) -> None:
        if not case.material.symmetric or any(each.rigid for each in case.boundaries):
            raise ValueError("in a solid, these programs cover no split and no rigid boundary")
        self._mesh = mesh = case.mesh
        self._material = material = case.material
        self._cholesky = Cholesky()

        # K[a i, b j] = lambda Na,i Nb,j + mu Na,j Nb,i + mu Na,k Nb,k delta_ij, in a unit volume.
        gradients = mesh.gradients
        self._sound_stiffness = (
            material.lame * np.einsum("eia,ejb->eaibj", gradients, gradients)
            + material.mu * np.einsum("eja,eib->eaibj", gradients, gradients)
            + material.mu * np.einsum("eka,ekb,ij->eaibj", gradients, gradients, np.eye(3))
        ).reshape(-1, 12, 12)

        imposed = np.full(mesh.points.shape, np.nan)
        for boundary in case.boundaries:
            for axis, value in boundary.imposed.items():
                imposed[mesh.groups[boundary.name], axis] = value
        self._free = np.flatnonzero(np.isnan(imposed))
        self._imposed = np.nan_to_num(imposed).ravel()

    def drive(self, u: Floats) -> Floats:
        """Returns psi / Yc in each element."""
        return self._sound_state(u)[0] / self._material.yc

    def energy_and_forces(self, u: Floats, d: Floats) -> tuple[float, Floats]:
        energies, forces = self._sound_state(u)
        weights = self._weights(d)
        return float(weights @ energies), assemble_vector(self._mesh, weights[:, None] * forces)

    def equilibrium(self, load: float, d: Floats, guess: Floats | None = None) -> Floats:
        """The problem is linear, so it needs no guess."""
        blocks = self._weights(d)[:, None, None] * self._sound_stiffness
        rows = assemble_matrix(self._mesh, blocks)[self._free]
        self._cholesky.factor(rows[:, self._free])
        u = self._imposed.copy()
        u[self._free] = self._cholesky.solve(-(rows @ self._imposed))
        return load * u

    def _weights(self, d: Floats) -> Floats:
        return self._mesh.measures * (self._material.degradation(d) + RESIDUAL_STIFFNESS)

    def _sound_state(self, u: Floats) -> tuple[Floats, Floats]:
        """Returns each element's energy and nodal forces, in a unit volume with no damage."""
        local = u[self._mesh.unknowns]
        forces = np.einsum("eij,ej->ei", self._sound_stiffness, local)
        return np.einsum("ei,ei->e", forces, local) / 2, forces
