package org.lipfield.mesh.gmsh;

import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.CellType;

/** Gmsh's numbers for its element types, up to order ten. */
final class GmshElementTypes {
  private GmshElementTypes() {}

  /**
   * Returns the point, line or surface element that a number stands for.
   *
   * @throws InputException at the position of {@code values} if it is a solid, or unknown
   */
  static CellType of(int type, Values values) {
    return switch (type) {
      case 15 -> new CellType(1, 1);
      case 1 -> new CellType(2, 2);
      case 8 -> new CellType(2, 3);
      case 26, 27, 28 -> new CellType(2, type - 22);
      case 62, 63, 64, 65, 66 -> new CellType(2, type - 55);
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
      default -> throw refusal(type, values);
    };
  }

  private static CellType triangle(int order) {
    return new CellType(3, (order + 1) * (order + 2) / 2);
  }

  private static CellType quadrilateral(int order) {
    return new CellType(4, (order + 1) * (order + 1));
  }

  /** An incomplete element has nodes on its sides only. */
  private static CellType hollow(int corners, int order) {
    return new CellType(corners, corners * order);
  }

  private static InputException refusal(int type, Values values) {
    boolean solid =
        (type >= 4 && type <= 33)
            || (type >= 71 && type <= 83)
            || (type >= 90 && type <= 132)
            || type == 137;
    return solid
        ? CellType.solid(values.place(values.position()), String.valueOf(type))
        : values.error(
            "element type " + type + " is not supported",
            "Mesh the body with triangles or quadrilaterals");
  }
}
