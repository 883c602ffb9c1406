"""The part of Lipfield's case file that these programs cover. Any other key is refused."""

import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from arrays import Floats, Row
from material import Material
from mesh import Mesh, read_mesh

COVERED_KEYS = {
    "mesh": {"file"},
    "material": {"young", "poisson", "length", "Yc", "Gc", "KIc", "eta", "beta"},
    "boundary": {"on", "rigid", "ux", "uy", "uz"},
    "loading": {"to", "steps"},
    "solver": {"tolerance"},
}


@dataclass(frozen=True)
class Boundary:
    """A group of nodes, with its displacement along some axes for a load of 1."""

    name: str
    imposed: dict[int, float]
    rigid: bool


@dataclass(frozen=True)
class Case:
    """One material under imposed displacements, in plane strain or as a solid."""

    mesh: Mesh
    material: Material
    boundaries: list[Boundary]
    loads: Floats
    # The change of damage below which the staggered iterations of a step end.
    tolerance: float

    def reactions(self, forces: Floats) -> Row:
        """Sums some nodal forces over each boundary."""
        by_node = forces.reshape(-1, self.mesh.dimension)
        return {
            f"{boundary.name}.f{axis}": total
            for boundary in self.boundaries
            for axis, total in zip("xyz", by_node[self.mesh.groups[boundary.name]].sum(axis=0))
        }

    def dissipated_energy(self, damage: Floats) -> float:
        return float(self.mesh.measures @ self.material.dissipation(damage))


def read_case(path: Path, mesh_file: Path | None = None) -> Case:
    """Reads a case with its own mesh, or with another."""
    tables = tomllib.loads(path.read_text(encoding="utf-8"))
    for name, content in tables.items():
        for table in content if isinstance(content, list) else [content]:
            for key in table:
                if key not in COVERED_KEYS.get(name, ()):
                    raise ValueError(f"{path}: these programs do not cover {name}.{key}")
    return Case(
        mesh=read_mesh(mesh_file or path.parent / tables["mesh"]["file"]),
        material=Material(tables["material"]),
        boundaries=[_boundary(table) for table in tables["boundary"]],
        loads=_loads(tables["loading"]),
        tolerance=tables.get("solver", {}).get("tolerance", 1e-3),
    )


def _boundary(table: dict[str, Any]) -> Boundary:
    imposed = {axis: table[key] for axis, key in enumerate(("ux", "uy", "uz")) if key in table}
    return Boundary(str(table["on"]), imposed, table.get("rigid", False))


def _loads(table: dict[str, Any]) -> Floats:
    ends = np.atleast_1d(table["to"])
    legs = zip([0, *ends], ends, np.atleast_1d(table["steps"]))
    return np.concatenate([np.linspace(start, end, steps + 1)[1:] for start, end, steps in legs])
