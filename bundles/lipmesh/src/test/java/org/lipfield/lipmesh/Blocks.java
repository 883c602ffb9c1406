package org.lipfield.lipmesh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Point;

/** Squares and cubes of unit cells, each cut into elements. */
final class Blocks {
  /** The elements of a cell. A digit is a corner, by its bits x, y and z; 8 is the centre. */
  enum Cut {
    TRIANGLES(2, "013", "032"),
    QUADRILATERALS(2, "0132"),
    TETRAHEDRA(3, "0137", "0157", "0237", "0267", "0457", "0467"),
    HEXAHEDRA(3, "01324576"),
    WEDGES(3, "013457", "032476"),
    PYRAMIDS(3, "01328", "45768", "01548", "23768", "02648", "13758"),
    /** Hexahedra and pyramids, as on a chessboard. */
    MIXED(3);

    final int dimension;
    private final String elements;

    Cut(int dimension, String... elements) {
      this.dimension = dimension;
      this.elements = String.join(" ", elements);
    }

    List<String> at(int parity) {
      return List.of(
          (this != MIXED ? this : parity == 0 ? HEXAHEDRA : PYRAMIDS).elements.split(" "));
    }
  }

  private record Node(Point place, boolean upperLip) {}

  private Blocks() {}

  /**
   * Returns the cells whose centres are kept.
   *
   * @param shake how far each node may be moved along each axis
   * @param slit the length in x of a slit from x = 0, halfway up y
   */
  static Mesh of(Cut cut, int cells, double shake, int slit, Predicate<Point> kept) {
    SplittableRandom random = new SplittableRandom(cells);
    Map<Node, Integer> numbers = new HashMap<>();
    DoubleStream.Builder coordinates = DoubleStream.builder();
    IntList offsets = new IntList();
    IntList nodes = new IntList();
    offsets.add(0);
    for (int cell = 0; cell < Math.pow(cells, cut.dimension); cell++) {
      int i = cell % cells;
      int j = cell / cells % cells;
      int k = cell / cells / cells;
      Point centre = new Point(i + 0.5, j + 0.5, k + 0.5);
      for (String element : kept.test(centre) ? cut.at((i + j + k) % 2) : List.<String>of()) {
        for (int corner : element.chars().map(digit -> digit - '0').toArray()) {
          Point place =
              corner == 8
                  ? centre
                  : new Point(i + (corner & 1), j + (corner >> 1 & 1), k + (corner >> 2));
          Node node = new Node(place, j == cells / 2 && place.y() == j && place.x() < slit);
          if (numbers.putIfAbsent(node, numbers.size()) == null) {
            for (int axis = 0; axis < cut.dimension; axis++) {
              coordinates.add(place.along(axis) + shake * random.nextDouble(-1, 1));
            }
          }
          nodes.add(numbers.get(node));
        }
        offsets.add(nodes.size());
      }
    }
    return Mesh.of(
        cut.dimension, coordinates.build().toArray(), offsets.toArray(), nodes.toArray());
  }
}
