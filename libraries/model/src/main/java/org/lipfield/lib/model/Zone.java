package org.lipfield.lib.model;

import org.lipfield.api.law.Material;

/**
 * Elements of one material.
 *
 * @param law the name of the material's damage law
 * @param damages false if the zone stays elastic
 * @param density the mass of a unit of volume, or 0 if none was given
 * @param expansion the coefficient of linear thermal expansion, or 0 if none was given
 */
public record Zone(
    String name,
    String law,
    Material material,
    boolean damages,
    double density,
    double expansion) {}
