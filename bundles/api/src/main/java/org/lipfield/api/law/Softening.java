package org.lipfield.api.law;

/**
 * The two convex curves of a damage law, on damage from 0 to 1.
 *
 * @param degradation g, the share of stiffness left: it falls from 1 to 0
 * @param dissipation h, the energy dissipated over Yc: it rises from 0
 */
public record Softening(Curve degradation, Curve dissipation) {}
