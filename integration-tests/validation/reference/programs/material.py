"""The paper's material, whose energy is psi_spared + g(d) psi_damaged + Yc h(d)."""

import numpy as np

from arrays import Floats

# The share of its stiffness that a broken element keeps, so that a piece cannot float.
RESIDUAL_STIFFNESS = 1e-9


class Material:
    """The quadratic law. Its `drive` is psi_damaged / Yc."""

    def __init__(self, table: dict[str, float]) -> None:
        young, poisson = table["young"], table["poisson"]
        self.mu = young / (2 * (1 + poisson))
        self.lame = young * poisson / ((1 + poisson) * (1 - 2 * poisson))
        self.length = table["length"]
        self.eta = table.get("eta", 0.1)
        if table.get("beta", 1) not in (0, 1):
            raise ValueError("these programs cover beta = 0 and beta = 1 only")
        # Whether compression damages as tension does.
        self.symmetric = table.get("beta", 1) == 1
        if "Yc" in table:
            self.yc = table["Yc"]
        elif "Gc" in table:
            self.yc = table["Gc"] / (4 * self.length)
        else:
            self.yc = (1 - poisson**2) * table["KIc"] ** 2 / young / (4 * self.length)

    @property
    def toughness(self) -> float:
        return 4 * self.yc * self.length

    def degradation(self, d: Floats) -> Floats:
        """Returns g(d)."""
        return (1 - d) ** 2 + self.eta * (1 - d) * d**3

    def dissipation(self, d: Floats) -> Floats:
        """Returns Yc h(d)."""
        return self.yc * (2 * d + 3 * d**2)

    def derivatives(self, drive: Floats, d: Floats) -> tuple[Floats, Floats]:
        """Returns the slope and the curvature of drive g(d) + h(d)."""
        slope = drive * (2 * d - 2 + self.eta * (3 - 4 * d) * d**2) + 2 + 6 * d
        curvature = drive * (2.0 + self.eta * (6.0 - 12.0 * d) * d) + 6.0
        return slope, curvature

    def local_damage(self, drive: Floats, previous: Floats) -> Floats:
        """Returns the damage of least energy with no bound on its slope, by Newton's method."""
        d = previous.copy()
        growing = self.derivatives(drive, previous)[0] < 0
        for _ in range(12):
            slope, curvature = self.derivatives(drive[growing], d[growing])
            d[growing] = np.clip(d[growing] - slope / curvature, previous[growing], 1)
        return d

    def plane_moduli(self, strain: Floats) -> tuple[Floats, Floats]:
        """Returns the Hessians H of psi_spared and psi_damaged in plane strain.

        A strain e is (xx, yy, 2 xy), and each energy is e.H.e / 2.
        """
        volumetric = self.lame * np.array([[1.0, 1, 0], [1, 1, 0], [0, 0, 0]])
        whole = np.broadcast_to(volumetric + self.mu * np.diag([2, 2, 1]), (len(strain), 3, 3))
        if self.symmetric:
            return np.zeros_like(whole), whole

        # Mohr's circle gives the principal strains, and twice the angle of their axes.
        mean = strain[:, :2].mean(axis=1)
        half_difference, shear = (strain[:, 0] - strain[:, 1]) / 2, strain[:, 2] / 2
        radius, angle = np.hypot(half_difference, shear), np.arctan2(shear, half_difference)
        cos, sin = np.cos(angle), np.sin(angle)
        major, minor = mean + radius, mean - radius
        turning = np.where(minor >= 0, 1, np.clip(major / np.maximum(2 * radius, 1e-300), 0, 1))

        damaged = (mean >= 0)[:, None, None] * volumetric
        for weight, direction in (
            (2.0 * (major >= 0), [1 + cos, 1 - cos, sin]),
            (2.0 * (minor >= 0), [1 - cos, 1 + cos, -sin]),
            (4.0 * turning, [-sin, sin, cos]),
        ):
            mode = np.stack(direction, axis=1) / 2
            damaged = damaged + np.einsum("e,ei,ej->eij", self.mu * weight, mode, mode)
        return whole - damaged, damaged
