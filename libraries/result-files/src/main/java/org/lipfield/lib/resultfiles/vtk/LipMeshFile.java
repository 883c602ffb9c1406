package org.lipfield.lib.resultfiles.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.resultfiles.ResultNames;

/** A Lip-mesh as a VTU file: point k is the centroid of element k, and a link is a line. */
public final class LipMeshFile {
  /** A Lip-mesh is thinned if it has more simplices than this, both in all and for each vertex. */
  private static final int MOST_SIMPLICES = 100_000;

  private static final int MOST_PER_VERTEX = 8;

  /** How many links each vertex keeps in a thinned Lip-mesh. */
  private static final int KEPT = 4;

  private LipMeshFile() {}

  /** Writes {@code lipmesh.vtu} into a folder that exists, atomically. */
  public static void write(LipMesh mesh, Path folder) throws IOException {
    int count = mesh.simplexCount();
    boolean dense = count > Math.max(MOST_SIMPLICES, (long) MOST_PER_VERTEX * mesh.vertexCount());
    int[] cells = dense ? shortestLinks(mesh) : IntStream.range(0, count).toArray();
    // meshio cannot open a file with no cell, so there each point is a cell of its own.
    Grid grid =
        count == 0
            ? grid(mesh, mesh.vertexCount(), cell -> 1, (cell, k) -> cell)
            : grid(
                mesh,
                cells.length,
                cell -> mesh.simplexSize(cells[cell]),
                (cell, k) -> mesh.vertex(cells[cell], k));
    grid.write(folder.resolve(ResultNames.LIP_MESH), List.of(), List.of());
  }

  private static Grid grid(
      LipMesh mesh, int cellCount, IntUnaryOperator size, IntBinaryOperator corner) {
    return new Grid(
        mesh.dimension(), mesh.vertexCount(), mesh::coordinate, cellCount, size, corner);
  }

  /** Returns the links that are among the shortest at either end, and all other simplices. */
  private static int[] shortestLinks(LipMesh mesh) {
    // For each vertex, in rising order: the bits of a link's squared length above its number.
    long[] shortest = new long[KEPT * mesh.vertexCount()];
    Arrays.fill(shortest, Long.MAX_VALUE);
    BitSet kept = new BitSet();
    for (int simplex = 0; simplex < mesh.simplexCount(); simplex++) {
      if (mesh.simplexSize(simplex) > 2) {
        kept.set(simplex);
        continue;
      }
      int a = mesh.vertex(simplex, 0);
      int b = mesh.vertex(simplex, 1);
      double squared = 0;
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        double span = mesh.coordinate(a, axis) - mesh.coordinate(b, axis);
        squared += span * span;
      }
      long key = ((long) Float.floatToIntBits((float) squared) << Integer.SIZE) | simplex;
      insert(shortest, KEPT * a, key);
      insert(shortest, KEPT * b, key);
    }
    Arrays.stream(shortest)
        .filter(key -> key != Long.MAX_VALUE)
        .forEach(key -> kept.set((int) key));
    return kept.stream().toArray();
  }

  private static void insert(long[] sorted, int start, long key) {
    for (int k = start + KEPT - 1; k >= start && key < sorted[k]; k--) {
      sorted[k] = k > start ? Math.max(key, sorted[k - 1]) : key;
    }
  }
}
