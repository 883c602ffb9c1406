"""Griffith's analysis of a sharp crack that opens node by node, along y = 0 toward greater x."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from arrays import Indices, Row
from case import Case
from mesh import Mesh
from plane_body import PlaneBody

# The last nodes of the path are never the tip, so that the two arms stay joined.
LIGAMENT_NODES = 4


def critical_loads(case: Case, group: str) -> Iterator[Row]:
    """Yields the load at which the energy release rate is Gc, for each length of the crack."""
    path = case.mesh.groups[group]
    path = path[np.argsort(case.mesh.points[path, 0])]
    x = case.mesh.points[path, 0]
    behind, energy = _energy(case, path[:0]), _energy(case, path[:1])
    for tip in range(1, len(path) - LIGAMENT_NODES - 1):
        ahead = _energy(case, path[: tip + 1])
        release_rate = (behind - ahead) / (x[tip + 1] - x[tip - 1])
        load = np.sqrt(case.material.toughness / release_rate)
        yield {"crack_length": x[tip] - x[0], "load": load, "force": 2 * energy * load}
        behind, energy = energy, ahead


def _energy(case: Case, released: Indices) -> float:
    """Returns the energy under a load of 1, once the upper elements have copies of some nodes."""
    mesh = case.mesh
    copies = np.arange(len(mesh.points))
    copies[released] = len(mesh.points) + np.arange(len(released))
    cells = np.where(mesh.centroids[:, 1:] > 0, copies[mesh.cells], mesh.cells)
    cut = Mesh(np.vstack([mesh.points, mesh.points[released]]), cells, mesh.groups)
    body = PlaneBody(replace(case, mesh=cut))
    sound = np.zeros(len(cells))
    return body.energy_and_forces(body.equilibrium(1, sound), sound)[0]
