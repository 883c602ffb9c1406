package org.lipfield.lib.meshreading;

/**
 * What a file puts in a group, by the indices of a {@link Listing}.
 *
 * @param nodes single nodes
 * @param cells whole points, lines and surface elements
 * @param sides sides of surface elements: 4c + k runs from corner k of cell c to the next
 * @param exposed surface elements, for those of their sides that lie on the boundary
 */
public record GroupMembers(Members nodes, Members cells, Members sides, Members exposed) {
  /** Adds everything in another selection. */
  public void addAll(GroupMembers other) {
    nodes.addAll(other.nodes);
    cells.addAll(other.cells);
    sides.addAll(other.sides);
    exposed.addAll(other.exposed);
  }
}
