package org.lipfield.lib.meshreading;

/**
 * A kind of point, line, surface element or solid element in a file.
 *
 * @param dimension 0 for a point, 1 for a line, 2 for a surface and 3 for a solid
 * @param corners the number of corners, which come in Gmsh's order
 * @param nodes the number of nodes, of which the corners come first
 */
public record CellType(int dimension, int corners, int nodes) {}
