package org.lipfield.mesh.gmsh;

import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.CellType;

/** Gmsh's numbers for its element types, up to order ten. */
final class GmshElementTypes {
  private GmshElementTypes() {}

  /**
   * Returns the kind of cell that a number stands for.
   *
   * @throws InputException at the position of {@code values} if it is unknown
   */
  static CellType of(int type, Values values) {
    return switch (type) {
      case 15 -> new CellType(0, 1, 1);
      case 1 -> new CellType(1, 2, 2);
      case 8 -> new CellType(1, 2, 3);
      case 26, 27, 28 -> new CellType(1, 2, type - 22);
      case 62, 63, 64, 65, 66 -> new CellType(1, 2, type - 55);
      case 2 -> triangle(1);
      case 9 -> triangle(2);
      case 21, 23, 25 -> triangle((type - 15) / 2);
      case 42, 43, 44, 45, 46 -> triangle(type - 36);
      case 20, 22, 24 -> hollow(3, (type - 14) / 2);
      case 52, 53, 54, 55, 56 -> hollow(3, type - 46);
      case 3 -> quadrilateral(1);
      case 10 -> quadrilateral(2);
      case 36, 37, 38 -> quadrilateral(type - 33);
      case 47, 48, 49, 50, 51 -> quadrilateral(type - 41);
      case 16 -> hollow(4, 2);
      case 39, 40, 41 -> hollow(4, type - 36);
      case 57, 58, 59, 60, 61 -> hollow(4, type - 51);
      case 4 -> tetrahedron(1);
      case 11 -> tetrahedron(2);
      case 29, 30, 31 -> tetrahedron(type - 26);
      case 71, 72, 73, 74, 75 -> tetrahedron(type - 65);
      case 137 -> frame(4, 6, 3);
      case 32, 33 -> frame(4, 6, type - 28);
      case 79, 80, 81, 82, 83 -> frame(4, 6, type - 73);
      case 5 -> hexahedron(1);
      case 12 -> hexahedron(2);
      case 92, 93, 94, 95, 96, 97, 98 -> hexahedron(type - 89);
      case 17 -> frame(8, 12, 2);
      case 99, 100, 101, 102, 103, 104, 105 -> frame(8, 12, type - 96);
      case 6 -> wedge(1);
      case 13 -> wedge(2);
      case 90, 91 -> wedge(type - 87);
      case 106, 107, 108, 109, 110 -> wedge(type - 101);
      case 18 -> frame(6, 9, 2);
      case 111, 112, 113, 114, 115, 116, 117 -> frame(6, 9, type - 108);
      case 7 -> pyramid(1);
      case 14 -> pyramid(2);
      case 118, 119, 120, 121, 122, 123, 124 -> pyramid(type - 115);
      case 19 -> frame(5, 8, 2);
      case 125, 126, 127, 128, 129, 130, 131 -> frame(5, 8, type - 122);
      default ->
          throw values.error(
              "element type " + type + " is not supported",
              "Mesh the body with triangles or quadrilaterals, or with tetrahedra, hexahedra,"
                  + " wedges or pyramids");
    };
  }

  private static CellType triangle(int order) {
    return new CellType(2, 3, (order + 1) * (order + 2) / 2);
  }

  private static CellType quadrilateral(int order) {
    return new CellType(2, 4, (order + 1) * (order + 1));
  }

  /** An incomplete element has nodes on its sides only. */
  private static CellType hollow(int corners, int order) {
    return new CellType(2, corners, corners * order);
  }

  private static CellType tetrahedron(int order) {
    return new CellType(3, 4, (order + 1) * (order + 2) * (order + 3) / 6);
  }

  private static CellType hexahedron(int order) {
    return new CellType(3, 8, (order + 1) * quadrilateral(order).nodes());
  }

  private static CellType wedge(int order) {
    return new CellType(3, 6, (order + 1) * triangle(order).nodes());
  }

  private static CellType pyramid(int order) {
    return new CellType(3, 5, (order + 1) * (order + 2) * (2 * order + 3) / 6);
  }

  /** An incomplete solid has nodes on its edges only. */
  private static CellType frame(int corners, int edges, int order) {
    return new CellType(3, corners, corners + edges * (order - 1));
  }
}
