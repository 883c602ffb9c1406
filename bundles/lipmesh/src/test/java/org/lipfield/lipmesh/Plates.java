package org.lipfield.lipmesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/** Seeded plates on a grid, with every feature that a Lip-mesh must respect. */
final class Plates {
  private final SplittableRandom random;
  private final int cells;
  private final double[] coordinates;
  private final List<int[]> elements = new ArrayList<>();

  /** The nodes of the middle row that lie left of this column are doubled, to make a slit. */
  private final int slitTip;

  /**
   * Cuts a grid into elements that turn either way.
   *
   * @param holes the share of cells to leave out, which also makes ligaments, pinches and islands
   * @param quadrilaterals the share of cells to keep whole
   */
  Plates(long seed, int cells, double holes, double quadrilaterals) {
    this.random = new SplittableRandom(seed);
    this.cells = cells;
    slitTip = random.nextInt(cells);
    coordinates = new double[2 * (cells + 2) * (cells + 1)];
    for (int node = 0; node < coordinates.length / 2; node++) {
      int row = node / (cells + 1);
      coordinates[2 * node] = node % (cells + 1);
      coordinates[2 * node + 1] = row > cells ? cells >> 1 : row;
    }
    for (int j = 0; j < cells; j++) {
      for (int i = 0; i < cells; i++) {
        if (random.nextDouble() >= holes) {
          cut(
              new int[] {
                node(i, j, true),
                node(i + 1, j, true),
                node(i + 1, j + 1, false),
                node(i, j + 1, false)
              },
              random.nextDouble() < quadrilaterals);
        }
      }
    }
  }

  private int node(int i, int j, boolean fromAbove) {
    boolean upperLip = fromAbove && j == cells / 2 && i < slitTip;
    return (upperLip ? cells + 1 : j) * (cells + 1) + i;
  }

  private void cut(int[] corners, boolean whole) {
    int k = random.nextInt(2);
    if (whole) {
      elements.add(corners);
    } else {
      elements.add(new int[] {corners[k], corners[k + 1], corners[k + 2]});
      elements.add(new int[] {corners[k + 2], corners[(k + 3) % 4], corners[k]});
    }
  }

  /** Moves the interior nodes at random, as long as no corner's area falls below {@code least}. */
  Plates shaken(double reach, int rounds, double least) {
    Mesh mesh = mesh(1);
    Incidence elementsAt = Incidence.of(mesh);
    BitSet fixed = new BitSet();
    Arrays.stream(Outline.of(mesh).sides()).forEach(fixed::set);
    for (int move = 0; move < rounds * mesh.nodeCount(); move++) {
      int at = 2 * (move % mesh.nodeCount()) + random.nextInt(2);
      double before = coordinates[at];
      coordinates[at] += fixed.get(at / 2) ? 0 : random.nextDouble(-reach, reach);
      for (int k = elementsAt.start(at / 2); k < elementsAt.end(at / 2); k++) {
        if (leastCorner(elements.get(elementsAt.cell(k))) < least) {
          coordinates[at] = before;
        }
      }
    }
    return this;
  }

  private double leastCorner(int[] nodes) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < nodes.length; k++) {
      least =
          Math.min(
              least,
              Triangle.signedArea(
                  point(nodes[(k + 2) % nodes.length]),
                  point(nodes[(k + 1) % nodes.length]),
                  point(nodes[k])));
    }
    return least;
  }

  private Coordinate point(int node) {
    return new Coordinate(coordinates[2 * node], coordinates[2 * node + 1]);
  }

  /** Returns the mesh in some unit of length. Every third element turns clockwise. */
  Mesh mesh(double scale) {
    int[] offsets = new int[elements.size() + 1];
    IntList nodes = new IntList();
    for (int e = 0; e < elements.size(); e++) {
      int[] corners = elements.get(e);
      for (int k = 0; k < corners.length; k++) {
        nodes.add(corners[e % 3 == 0 ? corners.length - 1 - k : k]);
      }
      offsets[e + 1] = nodes.size();
    }
    return Mesh.of(
        2, Arrays.stream(coordinates).map(x -> scale * x).toArray(), offsets, nodes.toArray());
  }
}
