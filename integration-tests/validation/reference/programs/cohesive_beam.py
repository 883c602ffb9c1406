"""The concrete beam with one sharp cohesive crack on its plane of symmetry, and no damage field.

The right half of the beam is condensed onto the opening of its ligament and the deflection of its
pad. Units are N and mm.
"""

from collections.abc import Callable, Iterator

import gmsh
import numpy as np
import scipy.sparse as sp
from scipy.sparse.linalg import splu

from arrays import Floats, Indices, Row
from matrices import assemble_matrix, strain_operator
from mesh import Mesh
from plane_body import motion

YOUNG = 20000.0
POISSON = 0.2
STRENGTH = 2.4
TOUGHNESS = 0.113
THICKNESS = 100.0
DEPTH = 100.0
SUPPORT_X = 225.0
PAD_X = 30.0
BEARING_WIDTH = 20.0

# The corners of the half beam: x, y and the size of the elements there. The notch ends at y = 50.
OUTLINE = [
    (2.5, 0, 2), (215, 0, 4), (235, 0, 4), (235, 100, 6), (40, 100, 2),
    (20, 100, 1), (0, 100, 0.5), (0, 50, 0.25), (2.5, 50, 0.25),
]

DEFLECTIONS = np.linspace(0, 1, 201)[1:]
STEPS_PER_ROW = 4

# The traction for a unit of opening, of the spring that stands for the closed crack.
CLOSED_STIFFNESS = 1e6

# From the opening in units of Gc / strength, to the share of the strength left and its slope.
Softening = Callable[[Floats], tuple[Floats, Floats]]


def linear(opening: Floats) -> tuple[Floats, Floats]:
    return np.maximum(1 - opening / 2, 0), np.where(opening < 2, -0.5, 0)


def exponential(opening: Floats) -> tuple[Floats, Floats]:
    return np.exp(-opening), -np.exp(-opening)


def curves() -> Iterator[Row]:
    """Yields the force on both supports against the deflection, for three kinds of beam."""
    mesh = _half_beam()
    heights = mesh.points[:, 1]
    ligament = np.flatnonzero(mesh.points[:, 0] < 1e-9)
    ligament = ligament[np.argsort(heights[ligament])]
    lengths = np.diff(heights[ligament])
    areas = THICKNESS * (np.pad(lengths, (0, 1)) + np.pad(lengths, (1, 0))) / 2
    in_strain = _condensed(mesh, ligament, YOUNG * POISSON / (1 + POISSON) / (1 - 2 * POISSON))
    in_stress = _condensed(mesh, ligament, YOUNG * POISSON / (1 + POISSON) / (1 - POISSON))
    beams = {
        "linear": _forces(in_strain, areas, linear),
        "exponential": _forces(in_strain, areas, exponential),
        "plane-stress": _forces(in_stress, areas, linear),
    }
    for step, deflection in enumerate(DEFLECTIONS, 1):
        forces = {name: round(next(beam), 1) for name, beam in beams.items()}
        if step % STEPS_PER_ROW == 0:
            yield {"load": deflection, **forces}


def _half_beam() -> Mesh:
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    geometry = gmsh.model.geo
    corners = [geometry.addPoint(x, y, 0, size) for x, y, size in OUTLINE]
    sides = [geometry.addLine(a, b) for a, b in zip(corners, corners[1:] + corners[:1])]
    geometry.addPlaneSurface([geometry.addCurveLoop(sides)])
    geometry.synchronize()
    gmsh.model.mesh.generate(2)
    tags, coordinates, _ = gmsh.model.mesh.getNodes()
    _, nodes = gmsh.model.mesh.getElementsByType(gmsh.model.mesh.getElementType("Triangle", 1))
    gmsh.finalize()
    points = coordinates.reshape(-1, 3)[np.argsort(tags), :2]
    return Mesh(points, nodes.reshape(-1, 3).astype(np.int64) - 1)


def _condensed(mesh: Mesh, ligament: Indices, lame: float) -> Floats:
    """Returns the stiffness for ux of each node of the ligament, and then for the deflection.

    The support and the pad are rigid, and free to slide and to turn.
    """
    mu = YOUNG / 2 / (1 + POISSON)
    moduli = np.array([[lame + 2 * mu, lame, 0], [lame, lame + 2 * mu, 0], [0, 0, mu]])
    operator = strain_operator(mesh)
    blocks = np.einsum("e,eki,kl,elj->eij", THICKNESS * mesh.measures, operator, moduli, operator)
    stiffness = assemble_matrix(mesh, blocks)

    x, y = mesh.points.T
    support = np.flatnonzero((y < 1e-9) & (abs(x - SUPPORT_X) < BEARING_WIDTH / 2 + 1e-9))
    pad = np.flatnonzero((y > DEPTH - 1e-9) & (abs(x - PAD_X) < BEARING_WIDTH / 2 + 1e-9))
    free = np.ones(mesh.points.shape, dtype=bool)
    free[support] = free[pad] = free[ligament, 0] = False
    along, up = np.eye(2)
    identity = sp.identity(mesh.points.size, format="csc")
    motions = [identity[:, free.ravel()]]
    for nodes, centre in ((support, SUPPORT_X), (pad, PAD_X)):
        turn = np.outer(x[nodes] - centre, up)
        motions += [motion(mesh.points, nodes, along), motion(mesh.points, nodes, turn)]
    inner = sp.hstack(motions)
    kept = sp.hstack([identity[:, 2 * ligament], motion(mesh.points, pad, -up)])

    coupling = (inner.T @ stiffness @ kept).toarray()
    relaxed = splu((inner.T @ stiffness @ inner).tocsc()).solve(coupling)
    return (kept.T @ stiffness @ kept).toarray() - coupling.T @ relaxed


def _forces(stiffness: Floats, areas: Floats, softening: Softening) -> Iterator[float]:
    """Yields the force at each deflection, by Newton's method. A face moves half the opening."""
    opening = np.zeros(len(areas))
    for deflection in DEFLECTIONS:
        for _ in range(2000):
            traction, slope = _cohesion(opening, softening)
            residual = stiffness[:-1] @ np.append(opening / 2, deflection) + areas * traction
            change = np.linalg.solve(stiffness[:-1, :-1] / 2 + np.diag(areas * slope), -residual)
            opening += change
            if abs(change).max() < 1e-11:
                break
        else:
            raise ArithmeticError(f"the cohesive crack did not converge at {deflection} mm")
        yield float(2 * stiffness[-1] @ np.append(opening / 2, deflection))


def _cohesion(opening: Floats, softening: Softening) -> tuple[Floats, Floats]:
    """Returns the traction and its slope."""
    share, slope = softening(np.maximum(opening, 0) * STRENGTH / TOUGHNESS)
    closed = CLOSED_STIFFNESS * opening <= STRENGTH
    return (
        np.where(closed, CLOSED_STIFFNESS * opening, STRENGTH * share),
        np.where(closed, CLOSED_STIFFNESS, slope * STRENGTH**2 / TOUGHNESS),
    )
