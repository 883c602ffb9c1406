"""The algebra of second-order cones. Each row of an array is one point (head, tail, tail)."""

import numpy as np
import scipy.sparse as sp

from arrays import Floats, Sparse

SIGNS = np.array([1.0, -1.0, -1.0])


def margin(u: Floats) -> Floats:
    """Returns head - |tail|, which is positive inside a cone."""
    return u[:, 0] - np.hypot(u[:, 1], u[:, 2])


def norm(u: Floats) -> Floats:
    return np.sqrt(margin(u) * (u[:, 0] + np.hypot(u[:, 1], u[:, 2])))


def product(u: Floats, v: Floats) -> Floats:
    """Returns the Jordan product."""
    return np.column_stack([(u * v).sum(axis=1), u[:, :1] * v[:, 1:] + v[:, :1] * u[:, 1:]])


def quotient(v: Floats, u: Floats) -> Floats:
    """Returns the point whose product with u is v."""
    head = (u * v * SIGNS).sum(axis=1) / norm(u) ** 2
    return np.column_stack([head, (v[:, 1:] - head[:, None] * u[:, 1:]) / u[:, :1]])


def overshoot(u: Floats, change: Floats) -> float:
    """Returns the inverse of the longest step from u that stays inside every cone."""
    scale = norm(u)[:, None]
    u, change = u / scale, change / scale
    head = (u * change * SIGNS).sum(axis=1)
    tail = change[:, 1:] - ((head + change[:, 0]) / (u[:, 0] + 1))[:, None] * u[:, 1:]
    return float((np.linalg.norm(tail, axis=1) - head).max())


def inverse_scaling(s: Floats, z: Floats) -> Sparse:
    """Returns the inverse of the Nesterov-Todd scaling W, for which W z = inverse(W) s."""
    s_unit, z_unit = s / norm(s)[:, None], z / norm(z)[:, None]
    middle = (s_unit + z_unit * SIGNS) / np.sqrt(2 + 2 * (s_unit * z_unit).sum(axis=1))[:, None]
    middle[:, 0] += 1
    axis = middle / np.sqrt(2 * middle[:, :1]) * SIGNS
    reflections = 2 * axis[:, :, None] * axis[:, None, :] - np.diag(SIGNS)
    blocks = reflections / np.sqrt(norm(s) / norm(z))[:, None, None]
    return sp.bsr_matrix((blocks, np.arange(len(s)), np.arange(len(s) + 1))).tocsr()
