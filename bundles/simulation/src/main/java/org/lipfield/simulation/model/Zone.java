package org.lipfield.simulation.model;

import org.lipfield.api.law.Material;

/**
 * Elements of one material.
 *
 * @param law the name of the material's damage law
 * @param damages false if the zone stays elastic
 */
public record Zone(String name, String law, Material material, boolean damages) {}
