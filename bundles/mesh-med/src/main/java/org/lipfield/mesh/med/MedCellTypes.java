package org.lipfield.mesh.med;

import java.util.Arrays;
import java.util.List;
import org.lipfield.api.InputException;
import org.lipfield.lib.arrayfiles.Hdf5Node;
import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Cursor;

/** The types of cell, by the names of their groups in the file. */
final class MedCellTypes {
  /** In the order of MED's own numbers for them: 100 times the dimension, plus the nodes. */
  private static final List<String> NAMES =
      List.of(
          "PO1", "SE2", "SE3", "SE4", "TR3", "QU4", "TR6", "TR7", "QU8", "QU9", "TE4", "PY5", "PE6",
          "HE8", "T10", "P13", "P15", "P18", "H20", "H27");

  private MedCellTypes() {}

  /** Returns the place of a type among the others, which is where MED numbers its cells. */
  static int rank(Hdf5Node cells) {
    return NAMES.indexOf(cells.name());
  }

  /**
   * Returns the type of a group of cells.
   *
   * @throws InputException if it is none that can be solved
   */
  static CellType of(Hdf5Node cells) {
    String name = cells.name();
    if (!NAMES.contains(name)) {
      String what =
          switch (name) {
            case "POG", "PO2" -> "polygons";
            case "POE" -> "polyhedra";
            case "O12" -> "hexagonal prisms";
            default -> "cells of the type " + Cursor.quote(name);
          };
      throw new InputException(
          cells.place(),
          what + " are not read",
          "Mesh with triangles, quadrilaterals, tetrahedra, pyramids, wedges or hexahedra");
    }
    int nodes = Integer.parseInt(name.substring(Character.isDigit(name.charAt(1)) ? 1 : 2));
    return switch (name) {
      case "PO1" -> new CellType(0, 1, nodes);
      case "SE2", "SE3", "SE4" -> new CellType(1, 2, nodes);
      case "TR3", "TR6", "TR7" -> new CellType(2, 3, nodes);
      case "QU4", "QU8", "QU9" -> new CellType(2, 4, nodes);
      case "TE4", "T10" -> new CellType(3, 4, nodes);
      case "PY5", "P13" -> new CellType(3, 5, nodes);
      case "PE6", "P15", "P18" -> new CellType(3, 6, nodes);
      default -> new CellType(3, 8, nodes);
    };
  }

  /**
   * Returns where the file lists each node, with the corners in Gmsh's order. MED turns the base of
   * a solid the other way: clockwise, as seen from the other corners.
   */
  static int[] order(CellType type) {
    String corners =
        switch (type.dimension() == 3 ? type.corners() : 0) {
          case 4 -> "0213";
          case 5 -> "03214";
          case 6 -> "021354";
          case 8 -> "03214765";
          default -> "";
        };
    int[] order = new int[type.nodes()];
    Arrays.setAll(order, k -> k < corners.length() ? corners.charAt(k) - '0' : k);
    return order;
  }
}
