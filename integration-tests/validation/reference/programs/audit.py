#!/usr/bin/env -S OPENBLAS_NUM_THREADS=1 OMP_THREAD_LIMIT=1 /usr/bin/python3 -B
"""Checks Lipfield's results of a plane case: Lip-mesh, admissibility, equilibrium, optimality."""

import argparse
import csv
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import meshio
import numpy as np
from shapely.geometry import Polygon
from shapely.ops import unary_union

from arrays import Floats, Row
from case import Case, read_case
from mesh import Mesh
from plane_body import PlaneBody
from triangle_update import TriangleUpdate


class Finding(NamedTuple):
    what: str
    error: float
    allowed: float


class Step(NamedTuple):
    row: Row
    displacement: Floats
    damage: Floats


def audit(case: Case, folder: Path, samples: int) -> Iterator[Finding]:
    """Checks the damage of every step, and solves some in which it grew again."""
    if case.mesh.dimension != 2:
        raise ValueError("the audit covers plane cases only")
    rows = csv.DictReader((folder / "history.csv").read_text(encoding="utf-8").splitlines())
    steps = [_read_step(case.mesh, folder, {k: float(v) for k, v in row.items()}) for row in rows]
    yield Finding("missing steps", abs(len(case.loads) - len(steps)), 0)
    if not steps:
        return

    triangles = meshio.read(folder / "lipmesh.vtu").cells_dict["triangle"]
    lip_mesh = Mesh(case.mesh.centroids, triangles.astype(np.int64))
    yield from _of_lip_mesh(case.mesh, lip_mesh)

    update = TriangleUpdate(case, lip_mesh)
    damage = np.array([np.zeros(len(case.mesh.cells)), *(step.damage for step in steps)])
    growth = np.diff(damage, axis=0)
    yield Finding("slope above 1/l", max(update.slopes(d).max() for d in damage) - 1, 1e-5)
    yield Finding("healing", -growth.min(), 0)
    yield Finding("damage above 1", damage.max() - 1, 0)

    growing = np.flatnonzero(growth.max(axis=1) > 0)
    yield Finding("no damage grew", int(len(growing) == 0), 0)
    body = PlaneBody(case)
    forces = case.reactions(np.zeros(case.mesh.points.size))
    peak = max(abs(step.row[name]) for step in steps for name in forces)
    spread = np.linspace(0, len(growing) - 1, min(samples, len(growing))).astype(int)
    for k in growing[spread]:
        yield from _of_step(case, body, update, steps[k], damage[k], peak)


def _of_lip_mesh(mesh: Mesh, lip_mesh: Mesh) -> Iterator[Finding]:
    def euler_characteristic(of: Mesh) -> int:
        return len(np.unique(of.cells)) - len(of.edges()) + len(of.cells)

    def union(of: Mesh) -> Polygon:
        return unary_union([Polygon(corners) for corners in of.points[of.cells]])

    body, cover = union(mesh), union(lip_mesh)
    holes = abs(euler_characteristic(lip_mesh) - euler_characteristic(mesh))
    yield Finding("Lip-mesh topology", holes, 0)
    yield Finding("Lip-mesh outside the body", cover.difference(body).area / body.area, 1e-9)
    yield Finding("Lip-mesh overlap", lip_mesh.measures.sum() / cover.area - 1, 1e-9)


def _of_step(
    case: Case, body: PlaneBody, update: TriangleUpdate, step: Step, previous: Floats, peak: float
) -> Iterator[Finding]:
    row, d = step.row, step.damage
    name = f"step {row['step']:.0f}"
    # The stored displacement is only a guess, once it is projected onto the admissible ones.
    imposed = row["load"] * body.imposed
    squares = (body.basis.T @ body.basis).diagonal()
    guess = imposed + body.basis @ (body.basis.T @ (step.displacement - imposed) / squares)
    u = body.equilibrium(row["load"], d, guess)

    reactions = case.reactions(body.energy_and_forces(u, d)[1])
    miss = max(abs(force - row[column]) for column, force in reactions.items())
    yield Finding(f"{name} reactions", miss / peak, 5e-3)
    ratio = row["dissipated_energy"] / case.dissipated_energy(d)
    yield Finding(f"{name} dissipated energy", abs(ratio - 1), 1e-5)
    again = update.solve(body.drive(u), previous)
    yield Finding(f"{name} one more pass", abs(again - d).max(), 3 * case.tolerance)


def _read_step(mesh: Mesh, folder: Path, row: Row) -> Step:
    """The file keeps the order of elements, but not that of nodes, so corners are matched."""
    path = folder / "steps" / f"step_{row['step']:04.0f}.vtu"
    if not path.exists():
        raise ValueError(f"{path} is missing, and the audit needs every step")
    file = meshio.read(path)
    cells = file.cells_dict["triangle"]
    if cells.shape != mesh.cells.shape:
        raise ValueError(f"{path} is not on the mesh of the case")
    spans = mesh.points[mesh.cells][:, :, None] - file.points[cells][:, None, :, :2]
    nodes = np.take_along_axis(cells, np.linalg.norm(spans, axis=3).argmin(axis=2), axis=1)
    displacement = np.zeros_like(mesh.points)
    displacement[mesh.cells] = file.point_data["displacement"][nodes, :2]
    return Step(row, displacement.ravel(), np.concatenate(file.cell_data["damage"]).ravel())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", type=Path)
    parser.add_argument("results", type=Path)
    parser.add_argument("--samples", type=int, default=8, help="how many steps to solve again")
    arguments = parser.parse_args()
    failed = []
    try:
        case = read_case(arguments.case)
        for what, error, allowed in audit(case, arguments.results, arguments.samples):
            holds = error <= allowed
            print(f"{'ok  ' if holds else 'FAIL'} {what}: {error:.2e} (at most {allowed:g})")
            if not holds:
                failed.append(what)
    except (OSError, ValueError) as problem:
        sys.exit(f"error: {problem}")
    if failed:
        sys.exit("failed: " + ", ".join(failed))
    print("all checks hold")


if __name__ == "__main__":
    main()
