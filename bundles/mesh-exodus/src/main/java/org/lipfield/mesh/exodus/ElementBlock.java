package org.lipfield.mesh.exodus;

import java.util.Locale;
import java.util.Set;
import org.lipfield.api.InputException;
import org.lipfield.lib.arrayfiles.Hdf5Node;
import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Cursor;

/**
 * A run of elements of one type, and how a side set numbers their sides.
 *
 * @param first the index of its first element
 * @param sides for side 1, 2 and so on, the facet as {@code Shape} numbers it, or {@link #WHOLE}
 */
record ElementBlock(int first, CellType type, String sides) {
  /** Stands for a side that is the element itself, as are the two faces of a shell. */
  static final char WHOLE = '*';

  /** The sides of a triangle in three coordinates, which writers number in two ways. */
  static final String EITHER_WAY = "?";

  private static final int MOST_NODES = 1000;

  /**
   * Returns a block. Exodus II tells a type by its first three letters, in either case.
   *
   * @param axes the number of coordinates that a node has
   * @throws InputException if the type is unknown, or has too few nodes
   */
  static ElementBlock of(String place, String name, int nodes, int axes, int first) {
    String upper = name.toUpperCase(Locale.ROOT);
    String stem = upper.substring(0, Math.min(3, upper.length()));
    if (stem.equals("SHE") && (nodes == 2 || (nodes == 3 && axes == 2))) {
      stem = "BAR";
    } else if (upper.startsWith("TRISHELL")
        || (stem.equals("SHE") && Set.of(3, 6, 7).contains(nodes))) {
      stem = "TRISHELL";
    }
    ElementBlock block =
        switch (stem) {
          case "SPH", "CIR" -> new ElementBlock(first, new CellType(0, 1, nodes), "*");
          case "BAR", "BEA", "TRU", "ROD", "EDG" ->
              new ElementBlock(first, new CellType(1, 2, nodes), "**");
          case "TRI" ->
              new ElementBlock(first, new CellType(2, 3, nodes), axes == 3 ? EITHER_WAY : "012");
          case "TRISHELL" -> new ElementBlock(first, new CellType(2, 3, nodes), "**012");
          case "QUA" -> new ElementBlock(first, new CellType(2, 4, nodes), "0123");
          case "SHE" -> new ElementBlock(first, new CellType(2, 4, nodes), "**0123");
          case "TET" -> new ElementBlock(first, new CellType(3, 4, nodes), "1230");
          case "PYR" -> new ElementBlock(first, new CellType(3, 5, nodes), "12340");
          case "WED" -> new ElementBlock(first, new CellType(3, 6, nodes), "23401");
          case "HEX" -> new ElementBlock(first, new CellType(3, 8, nodes), "234501");
          default ->
              throw new InputException(
                  place,
                  "elements of the type " + Cursor.quote(name) + " are not read",
                  "Mesh with triangles, quadrilaterals, tetrahedra, pyramids, wedges or hexahedra");
        };
    if (nodes < block.type.corners() || nodes > MOST_NODES) {
      throw new InputException(
          place, "a " + Cursor.quote(name) + " cannot have " + nodes + " nodes", Hdf5Node.DAMAGED);
    }
    return block;
  }
}
