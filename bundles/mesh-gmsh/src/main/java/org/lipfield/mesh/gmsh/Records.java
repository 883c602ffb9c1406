package org.lipfield.mesh.gmsh;

import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.Labels;
import org.lipfield.lib.meshreading.Listing;

/** Reads single nodes and elements into a listing, for every version of the format. */
final class Records {
  private static final int MOST_NODES = 1000;

  private final Values values;
  private final Listing listing;
  private final Labels tags = new Labels();
  private final double[] xyz = new double[3];
  private final int[] nodes = new int[MOST_NODES];

  Records(Values values, Listing listing) {
    this.values = values;
    this.listing = listing;
  }

  /** Reads the coordinates of a node. */
  void node(long tag) {
    for (int axis = 0; axis < 3; axis++) {
      xyz[axis] = values.real("a coordinate");
    }
    listing.defineNode(tags.add(tag), tag, xyz, values.position());
  }

  /** Skips the coordinates of a node on its curve or surface, and ends its line. */
  void endNode(int parameters) {
    for (int k = 0; k < parameters; k++) {
      values.real("a parametric coordinate");
    }
    values.endLine();
  }

  /**
   * Reads the nodes of an element, ends its line, and returns its cell.
   *
   * @param wide whether node tags are of the type {@code size_t}
   */
  int element(long tag, CellType type, boolean wide) {
    for (int k = 0; k < type.nodes(); k++) {
      long node = wide ? values.size("a node tag") : values.tag("a node tag");
      nodes[k] = tags.indexOf(node);
      if (nodes[k] == Labels.ABSENT) {
        throw values.error(
            "element " + tag + " uses node " + node + ", which is not defined", Cursor.DAMAGED);
      }
    }
    int cell = listing.addCell(type, nodes, tag, values.position());
    values.endLine();
    return cell;
  }
}
