"""AT1 phase-field fracture on a Lipfield case, as a peer to time against (DOLFINx 0.5, CHOLMOD).

Usage: phase_field.py CASE.toml [--compile] > curve.csv

It takes linear triangles in plane strain or linear tetrahedra, imposed displacements on named
groups, and no split. The energy density is

    ((1 - d)^2 + 1e-9) psi(u) + 3 Gc / (8 ell) (d + ell^2 |grad d|^2)

and the band's half-width 2 ell is the case's `length`. With --compile it only compiles its forms,
so that a timed run finds them in the cache.
"""

import contextlib
import sys
import tomllib
from pathlib import Path

import meshio
import numpy as np
import ufl
from dolfinx import fem
from dolfinx.fem.petsc import assemble_matrix, assemble_vector, create_matrix, create_vector
from dolfinx.mesh import create_mesh
from mpi4py import MPI
from petsc4py import PETSc

MAX_ITERATIONS = 10_000


def read_spaces(file):
    """Returns the Gmsh mesh, the spaces of u and d, and the number of each node in them."""
    with contextlib.redirect_stdout(sys.stderr):
        gmsh = meshio.read(file, "gmsh")
    solid = "tetra" in gmsh.cells_dict
    dimension, kind, cell = (3, "tetra", ufl.tetrahedron) if solid else (2, "triangle", ufl.triangle)
    used, cells = np.unique(gmsh.cells_dict[kind], return_inverse=True)
    domain = ufl.Mesh(ufl.VectorElement("Lagrange", cell, 1))
    mesh = create_mesh(MPI.COMM_SELF, cells.reshape(-1, dimension + 1), gmsh.points[used, :dimension], domain)
    vectors = fem.VectorFunctionSpace(mesh, ("Lagrange", 1))
    # Nodes are matched by number, never by position, since the two faces of a slit coincide.
    numbers = np.full(len(gmsh.points), -1)
    given = np.asarray(mesh.geometry.input_global_indices)[mesh.geometry.dofmap.array]
    numbers[used[given]] = vectors.dofmap.list.array
    return gmsh, vectors, fem.FunctionSpace(mesh, ("Lagrange", 1)), numbers


def imposed(boundaries, gmsh, numbers, dimension):
    """Returns the components that are held, and their values at a load of 1."""
    values = {}
    for boundary in boundaries:
        tag, rank = gmsh.field_data[boundary["on"]]
        blocks = zip(gmsh.cells, gmsh.cell_data["gmsh:physical"])
        nodes = np.unique(np.concatenate([c.data[tags == tag].ravel() for c, tags in blocks if c.dim == rank]))
        for axis, key in enumerate(("ux", "uy", "uz")[:dimension]):
            if key in boundary:
                values.update(dict.fromkeys(dimension * numbers[nodes] + axis, boundary[key]))
    return np.array(list(values), PETSc.IntType), np.array(list(values.values()))


def compile_forms(u, d, material, toughness, ell):
    """Returns the stiffness, and the Hessian and right-hand side of the damage problem."""
    young, poisson = material["young"], material["poisson"]
    lame, shear = young * poisson / (1 + poisson) / (1 - 2 * poisson), young / 2 / (1 + poisson)
    resistance = 3 * toughness / 8 / ell

    def work(a, b):
        return lame * ufl.div(a) * ufl.div(b) + 2 * shear * ufl.inner(ufl.sym(ufl.grad(a)), ufl.sym(ufl.grad(b)))

    v, w = ufl.TrialFunction(u.function_space), ufl.TestFunction(u.function_space)
    p, q = ufl.TrialFunction(d.function_space), ufl.TestFunction(d.function_space)
    integrands = (
        ((1 - d) ** 2 + 1e-9) * work(v, w),
        work(u, u) * p * q + 2 * resistance * ell**2 * ufl.inner(ufl.grad(p), ufl.grad(q)),
        (work(u, u) - resistance) * q,
    )
    return [fem.form(f * ufl.dx, jit_params={"cffi_extra_compile_args": ["-O3"]}) for f in integrands]


def use_cholmod(ksp):
    ksp.setType("preonly")
    ksp.pc.setType("cholesky")
    ksp.pc.setFactorSolverType("cholmod")


def assemble(matrix, form):
    matrix.zeroEntries()
    assemble_matrix(matrix, form)
    matrix.assemble()


def bounded_solver(hessian, drive, tolerance):
    """Returns an active-set Newton solver for H d = f between bounds."""

    def residual(_, x, r):
        hessian.mult(x, r)
        r.axpy(-1, drive)

    snes = PETSc.SNES().create(MPI.COMM_SELF)
    snes.setType("vinewtonrsls")
    use_cholmod(snes.ksp)
    snes.setFunction(residual, drive.duplicate())
    snes.setJacobian(lambda *_: None, hessian)
    snes.setTolerances(atol=tolerance, rtol=1e-8, max_it=200)
    PETSc.Options()["d_snes_linesearch_type"] = "basic"
    snes.setOptionsPrefix("d_")
    snes.setFromOptions()
    return snes


def loads(loading):
    values = [0.0]
    for to, steps in zip(np.atleast_1d(loading["to"]), np.atleast_1d(loading["steps"])):
        values += list(np.linspace(values[-1], to, steps + 1)[1:])
    return values[1:]


def main(path, only_compile):
    case = tomllib.loads(path.read_text())
    material = case["material"]
    young, ell = material["young"], material["length"] / 2
    toughness = material["Gc"] if "Gc" in material else 4 * material["Yc"] * material["length"]
    tolerance = case.get("solver", {}).get("tolerance", 1e-3)
    gmsh, vectors, scalars, numbers = read_spaces(path.parent / case["mesh"]["file"])
    dimension = vectors.mesh.geometry.dim
    u, d = fem.Function(vectors), fem.Function(scalars)
    stiffness, hessian, drive = compile_forms(u, d, material, toughness, ell)
    if only_compile:
        return

    held, pattern = imposed(case["boundary"], gmsh, numbers, dimension)
    K, H, f = create_matrix(stiffness), create_matrix(hessian), create_vector(drive)
    K.setOption(PETSc.Mat.Option.KEEP_NONZERO_PATTERN, True)  # So that K is ordered and analysed once.
    rhs, lift, lifted = K.createVecRight(), K.createVecRight(), K.createVecRight()
    lift.set(0)
    lift.array[held] = pattern
    elastic = PETSc.KSP().create(MPI.COMM_SELF)
    elastic.setOperators(K)
    use_cholmod(elastic)
    damage = bounded_solver(H, f, 1e-9 * toughness * ell ** (dimension - 1))
    lower, upper = d.vector.copy(), d.vector.copy()
    upper.set(1)
    damage.setVariableBounds(lower, upper)

    print("step,load,reaction,iterations")
    change = 1.0
    for step, load in enumerate(loads(case["loading"]), 1):
        d.vector.copy(lower)
        for iteration in range(1, MAX_ITERATIONS + 1):
            if change > 0:  # While nothing breaks, the factor is kept.
                assemble(K, stiffness)
                K.mult(lift, lifted)
                K.zeroRowsColumns(held, young)
            rhs.array[:] = -load * lifted.array
            rhs.array[held] = young * load * pattern
            elastic.solve(rhs, u.vector)
            assemble(H, hessian)
            f.set(0)
            assemble_vector(f, drive)
            before = d.x.array.copy()
            damage.solve(None, d.vector)
            if damage.reason < 0 or elastic.reason < 0:
                sys.exit(f"step {step} failed: SNES {damage.reason}, KSP {elastic.reason}")
            change = np.abs(d.x.array - before).max()
            if change < tolerance:
                break
        else:
            sys.exit(f"step {step} did not converge")
        print(f"{step},{load:.6g},{lifted.dot(u.vector):.6g},{iteration}", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), "--compile" in sys.argv[2:])
