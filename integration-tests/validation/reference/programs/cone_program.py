"""Mehrotra's predictor-corrector with Nesterov-Todd scaling, run to a small gap."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

import cones
from arrays import Floats, Sparse
from matrices import Cholesky

MEAN_GAP = 1e-10

# Rounding may end the iterations early. Their answer is taken if it has come this near.
STALLED_GAP = 1e-7


@dataclass(frozen=True)
class Direction:
    """A change of each variable. Those of s and z are scaled."""

    x: Floats
    s: Floats
    z: Floats
    room: Floats
    y: Floats
    # The inverse of the longest step along it that stays feasible.
    overshoot: float


class ConeProgram:
    """Minimises a sum of convex functions of one x each, with low <= x <= 1 and h - G x in cones.

    The slack s stands for h - G x, and `room` for the distances to both bounds. Their multipliers
    are z and y.
    """

    def __init__(
        self,
        derivatives: Callable[[Floats], tuple[Floats, Floats]],
        g: Sparse,
        h: Floats,
        low: Floats,
    ) -> None:
        self._derivatives = derivatives
        self._g = g
        self._h = h
        self._x = (low + 1) / 2
        self._s: Floats = np.tile([1.0, 0, 0], (len(h) // 3, 1))
        self._z = self._s.copy()
        self._room: Floats = np.concatenate([self._x - low, 1 - self._x])
        slope, _ = derivatives(self._x)
        self._y: Floats = np.maximum(np.concatenate([slope, -slope]), 0) + 1 / (1e-3 + self._room)

    def solve(self) -> Floats:
        for _ in range(100):
            products = (self._s * self._z).sum() + self._room @ self._y
            gap = products / (len(self._s) + len(self._room))
            primal = self._g @ self._x + self._s.ravel() - self._h
            if gap < MEAN_GAP and abs(primal).max() < 1e-9:
                break
            try:
                self._step(gap, primal)
            except ArithmeticError:
                break
            if min(cones.margin(self._s).min(), cones.margin(self._z).min()) <= 0:
                break
        if gap > STALLED_GAP:
            raise ArithmeticError(f"the cone program stalled at a mean gap of {gap:.1e}")
        return self._x

    def _step(self, gap: float, primal: Floats) -> None:
        room, y, n = self._room, self._y, len(self._x)
        slope, curvature = self._derivatives(self._x)
        dual = slope - y[:n] + y[n:] + self._g.T @ self._z.ravel()
        inverse = cones.inverse_scaling(self._s, self._z)
        point = (inverse @ self._s.ravel()).reshape(-1, 3)
        scaled = inverse @ self._g
        ratio = y / room
        cholesky = Cholesky()
        cholesky.factor(sp.diags(curvature + ratio[:n] + ratio[n:]) + scaled.T @ scaled)

        def newton(cone_target: Floats, bound_target: Floats) -> Direction:
            """Returns the direction that changes the products s z and room y by so much."""
            shift = cones.quotient(cone_target, point)
            pull = bound_target / room
            right = inverse @ primal + shift.ravel()
            dx = cholesky.solve(pull[:n] - pull[n:] - dual - scaled.T @ right)
            dz = (scaled @ dx + right).reshape(-1, 3)
            ds = shift - dz
            droom = np.concatenate([dx, -dx])
            dy = pull - ratio * droom
            in_cones = max(cones.overshoot(point, ds), cones.overshoot(point, dz))
            in_bounds = max((-droom / room).max(), (-dy / y).max())
            return Direction(dx, ds, dz, droom, dy, max(in_cones, in_bounds))

        square = cones.product(point, point)
        predictor = newton(-square, -room * y)
        centre = gap * (1 - 1 / max(1, predictor.overshoot)) ** 3
        corrector = newton(
            np.array([centre, 0, 0]) - square - cones.product(predictor.s, predictor.z),
            centre - room * y - predictor.room * predictor.y,
        )
        step = 1 / max(1, corrector.overshoot / 0.98)
        self._x = self._x + step * corrector.x
        self._room = room + step * corrector.room
        self._y = y + step * corrector.y
        self._s = self._s - step * (primal + self._g @ corrector.x).reshape(-1, 3)
        self._z = self._z + step * (inverse @ corrector.z.ravel()).reshape(-1, 3)
