package org.lipfield.lib.meshreading;

/**
 * What a file puts in a group, by the indices of a {@link Listing}.
 *
 * @param nodes single nodes
 * @param cells whole cells of any dimension
 * @param sides facets of surface and solid elements, as {@link #addFacet} numbers them
 * @param exposed elements, for those of their facets that lie on the boundary
 */
public record GroupMembers(Members nodes, Members cells, Members sides, Members exposed) {
  /** The numbers set aside in {@code sides} for the facets of each cell. */
  static final int FACETS = 6;

  /** Adds a facet of a cell, by its number in the shape that the cell is listed with. */
  public void addFacet(int cell, int facet) {
    sides.add(FACETS * cell + facet);
  }

  /** Adds everything in another selection. */
  public void addAll(GroupMembers other) {
    nodes.addAll(other.nodes);
    cells.addAll(other.cells);
    sides.addAll(other.sides);
    exposed.addAll(other.exposed);
  }
}
