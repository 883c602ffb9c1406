"""Breaks a specimen, with equilibrium by DOLFINx and damage by Lipfield.

Usage: [mpirun -np RANKS] python3 fracture.py CASE.toml [DAMAGE.xdmf] > history.csv
"""

import contextlib
import logging
import sys
from pathlib import Path

import numpy as np
import ufl
from dolfinx import fem, io
from dolfinx.fem.petsc import LinearProblem, assemble_vector
from mpi4py import MPI

from distributed_damage import DistributedDamage, LipfieldError
from specimen import CaseError, Specimen

TOLERANCE = 1e-3
MOST_ITERATIONS = 5000
DIRECT = {"ksp_type": "preonly", "pc_type": "cholesky", "pc_factor_mat_solver_type": "mumps"}


def simulate(specimen: Specimen, lipfield: DistributedDamage) -> fem.Function:
    mesh, space, values = specimen.mesh, specimen.space, specimen.values
    cells = fem.FunctionSpace(mesh, ("DG", 0))
    u, d = fem.Function(space), fem.Function(cells, name="damage")
    owned = cells.dofmap.list.array[: cells.dofmap.index_map.size_local]

    young, poisson = values["young"], values["poisson"]
    lame = fem.Constant(mesh, young * poisson / (1 + poisson) / (1 - 2 * poisson))
    shear = fem.Constant(mesh, young / 2 / (1 + poisson))
    eta = fem.Constant(mesh, values.get("eta", 0.1))
    # The degradation of the law "quadratic". A little stiffness holds the broken pieces.
    g = ufl.max_value((1 - d) ** 2 + eta * (1 - d) * d**3, 1e-9)

    def work(a: ufl.core.expr.Expr, b: ufl.core.expr.Expr) -> ufl.core.expr.Expr:
        strains = ufl.inner(ufl.sym(ufl.grad(a)), ufl.sym(ufl.grad(b)))
        return lame * ufl.div(a) * ufl.div(b) + 2 * shear * strains

    v, w, q = ufl.TrialFunction(space), ufl.TestFunction(space), ufl.TestFunction(cells)
    no_force = ufl.inner(fem.Constant(mesh, np.zeros(mesh.geometry.dim)), w) * ufl.dx
    imposed = fem.Function(space)
    supports = specimen.supports(imposed)
    equilibrium = LinearProblem(g * work(v, w) * ufl.dx, no_force, supports, u, DIRECT)
    energy = fem.form(work(u, u) / 2 * q * ufl.dx)
    volumes = assemble_vector(fem.form(q * ufl.dx)).array[owned]
    # The force that works on the load, since the displacement is the load times a pattern.
    force = fem.form(g * work(u, specimen.pattern) * ufl.dx)

    report("load,force,max_damage,iterations,cells_sent")
    for load in specimen.loads:
        imposed.x.array[:] = load * specimen.pattern.x.array
        previous = d.x.array[owned]
        for iteration in range(1, MOST_ITERATIONS + 1):
            equilibrium.solve()
            damage = lipfield.update(assemble_vector(energy).array[owned] / volumes, previous)
            change = np.abs(damage - d.x.array[owned]).max(initial=0)
            d.x.array[owned] = damage
            d.x.scatter_forward()
            if mesh.comm.allreduce(change, MPI.MAX) < TOLERANCE:
                break
        else:
            raise LipfieldError(f"the step to the load {load:g} did not converge. Take more steps.")
        equilibrium.solve()
        reaction = mesh.comm.allreduce(fem.assemble_scalar(force))
        highest = mesh.comm.allreduce(damage.max(initial=0), MPI.MAX)
        report(f"{load:.6g},{reaction:.9g},{highest:.6g},{iteration},{lipfield.zone_size}")
    return d


def report(line: str) -> None:
    if MPI.COMM_WORLD.rank == 0:
        print(line, flush=True)


def main(arguments: list[str]) -> None:
    if len(arguments) not in (1, 2):
        raise CaseError(__doc__.splitlines()[-1])
    specimen = Specimen(Path(arguments[0]), MPI.COMM_WORLD)
    lipfield = DistributedDamage(specimen.mesh, "quadratic", specimen.values)
    with contextlib.closing(lipfield):
        damage = simulate(specimen, lipfield)
    for name in arguments[1:]:
        with io.XDMFFile(specimen.mesh.comm, name, "w") as file:
            file.write_mesh(specimen.mesh)
            file.write_function(damage)


if __name__ == "__main__":
    logging.disable(logging.INFO)  # The compiler of forms would print each of its commands.
    try:
        main(sys.argv[1:])
    except (CaseError, LipfieldError) as error:
        sys.exit(f"error: {error}" if MPI.COMM_WORLD.rank == 0 else 1)
