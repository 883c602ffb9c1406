package org.lipfield.lib.analysis;

/**
 * A converged step. Energies and forces are for the whole thickness. The arrays are never changed.
 *
 * @param forces the internal force at each node, x then y: what supports and loads apply there
 * @param strain the mean of each element: xx, yy, zz, xy, yz, xz
 * @param stress likewise
 * @param iterations the staggered iterations, those of cut attempts included
 */
public record Solution(
    State state,
    double[] forces,
    double[] strain,
    double[] stress,
    double elasticEnergy,
    double dissipatedEnergy,
    int iterations) {}
