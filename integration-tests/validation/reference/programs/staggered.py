"""The paper's plain staggered scheme: equilibrium and damage by turns, until damage settles."""

from collections.abc import Iterator

import numpy as np

from arrays import Row
from case import Case
from link_update import LinkUpdate
from lip_mesh import build_lip_mesh
from plane_body import PlaneBody
from solid_body import SolidBody
from triangle_update import TriangleUpdate


def history(case: Case) -> Iterator[Row]:
    """Yields a row for each load."""
    plane = case.mesh.dimension == 2
    body: PlaneBody | SolidBody = PlaneBody(case) if plane else SolidBody(case)
    update: TriangleUpdate | LinkUpdate = (
        TriangleUpdate(case, build_lip_mesh(case.mesh)) if plane else LinkUpdate(case)
    )
    d = np.zeros(len(case.mesh.cells))
    u_per_load = None
    for step, load in enumerate(case.loads, 1):
        previous = d
        u = body.equilibrium(load, d, None if u_per_load is None else load * u_per_load)
        change, iterations = np.inf, 0
        while change > case.tolerance:
            updated = update.solve(body.drive(u), previous, d)
            change = abs(updated - d).max()
            d = updated
            u = body.equilibrium(load, d, u)
            iterations += 1
        u_per_load = u / load if load else None
        energy, forces = body.energy_and_forces(u, d)
        yield {
            "step": step,
            "load": load,
            **case.reactions(forces),
            "elastic_energy": energy,
            "dissipated_energy": case.dissipated_energy(d),
            "max_damage": d.max(),
            "iterations": iterations,
        }
