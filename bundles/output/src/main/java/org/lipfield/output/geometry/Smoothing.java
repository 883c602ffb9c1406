package org.lipfield.output.geometry;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;

/**
 * Takes the steps of single elements out of a surface, by moving each vertex toward the mean of its
 * neighbours (Laplacian smoothing).
 *
 * <p>A vertex heeds only neighbours that are at least as sharp as itself, so one on the body's skin
 * slides along the skin, and one on a crease along the crease. A leash keeps each within about an
 * element of where it began, so a crack's front stays where the elements put it.
 */
final class Smoothing {
  private static final int PASSES = 8;

  /** The leash holds a rim in its ragged shape, which a few passes without it even out. */
  private static final int FREE_PASSES = 2;

  /** The furthest that a vertex moves, as a share of the mean length of its edges. */
  private static final double LEASH = 0.4;

  private final int[] from;
  private final int[] to;
  private final double[] start;
  private final double[] leash;
  private final int[] sharpness;

  private Smoothing(Surface surface, int[] sharpnessOfNodes) {
    Mesh faces = surface.faces();
    from = surface.corners();
    to = new int[from.length];
    start = new double[3 * faces.nodeCount()];
    Arrays.setAll(start, k -> faces.coordinate(k / 3, k % 3));
    sharpness = Arrays.stream(surface.nodes()).map(node -> sharpnessOfNodes[node]).toArray();
    leash = new double[faces.nodeCount()];
    int[] edges = new int[leash.length];
    for (int face = 0, edge = 0; face < faces.elementCount(); face++) {
      for (int k = 0, size = faces.cornerCount(face); k < size; k++, edge++) {
        to[edge] = faces.node(face, (k + 1) % size);
        leash[from[edge]] += distance(start, from[edge], start, to[edge]);
        edges[from[edge]]++;
      }
    }
    Arrays.setAll(leash, vertex -> LEASH * leash[vertex] / edges[vertex]);
  }

  /** Smooths a closed surface, given the sharpness of each of the solid's nodes. */
  static Surface of(Surface surface, int[] sharpness) {
    Smoothing smoothing = new Smoothing(surface, sharpness);
    double[] xyz = smoothing.start;
    for (int pass = 0; pass < PASSES + FREE_PASSES; pass++) {
      xyz = smoothing.pass(xyz, pass < PASSES);
    }
    return surface.movedTo(xyz);
  }

  /** A closed surface has each edge in both directions, so each end sees the other. */
  private double[] pass(double[] xyz, boolean leashed) {
    double[] next = xyz.clone();
    int[] heeded = new int[leash.length];
    for (int edge = 0; edge < from.length; edge++) {
      if (sharpness[to[edge]] >= sharpness[from[edge]] && sharpness[from[edge]] < Solid.CORNER) {
        heeded[from[edge]]++;
        for (int axis = 0; axis < 3; axis++) {
          next[3 * from[edge] + axis] += xyz[3 * to[edge] + axis];
        }
      }
    }
    for (int vertex = 0; vertex < heeded.length; vertex++) {
      for (int k = 3 * vertex; k < 3 * vertex + 3; k++) {
        next[k] /= heeded[vertex] + 1;
      }
      double moved = distance(next, vertex, start, vertex);
      for (int k = 3 * vertex; leashed && moved > leash[vertex] && k < 3 * vertex + 3; k++) {
        next[k] = start[k] + (next[k] - start[k]) * leash[vertex] / moved;
      }
    }
    return next;
  }

  private static double distance(double[] these, int a, double[] those, int b) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double span = these[3 * a + axis] - those[3 * b + axis];
      squared += span * span;
    }
    return Math.sqrt(squared);
  }
}
