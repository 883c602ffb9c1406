package org.lipfield.output.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Shapes;
import org.lipfield.output.geometry.BoundingBox;
import org.lipfield.output.geometry.Clusters;
import org.lipfield.output.geometry.FramedMesh;

/**
 * A plane mesh for the page. A small mesh is whole. Of a large one, the most damaged elements are
 * exact and the rest is simplified, so that the page's size does not follow the mesh's.
 *
 * <p>Elements are in Z order and nodes in order of first use. Neighbours in an array are then
 * neighbours in the body, which is what {@link Packer} needs.
 */
final class PlaneSketch implements Sketch {
  static final int MOST_ELEMENTS = 120_000;
  private static final int MOST_EXACT = 70_000;
  private static final int TICKS_PER_ELEMENT = 128;
  private static final int MOST_TICKS = 1 << 24;
  private static final int MOST_DISPLACEMENT = 4095;

  private final FramedMesh body;
  private final @Nullable LipMesh lipMesh;
  private final boolean[] exact;
  private final int[] leaders;
  private final double tick;

  /** The mesh's element, and node, behind each of the sketch's. */
  private final int[] elements;

  private final int[] nodes;

  /** The sketch's number for each of the mesh's nodes, or -1. */
  private final int[] numbers;

  private final int[] sizes;
  private final int[] corners;

  /** Sketches a mesh, with the detail where a damage field is highest. */
  PlaneSketch(FramedMesh body, @Nullable LipMesh lipMesh, double[] damage) {
    this.body = body;
    this.lipMesh = lipMesh;
    Mesh mesh = body.mesh();
    double smallest = Math.sqrt(Arrays.stream(Shapes.areas(mesh)).min().orElseThrow());
    tick = Math.max(smallest / TICKS_PER_ELEMENT, body.box().size() / MOST_TICKS);
    exact = exact(damage);
    leaders =
        damage.length <= MOST_ELEMENTS
            ? IntStream.range(0, mesh.nodeCount()).toArray()
            : Clusters.leaders(
                mesh, body.sharpness(), exact, MOST_ELEMENTS, 2 * TICKS_PER_ELEMENT * tick);
    elements = survivors();

    numbers = new int[mesh.nodeCount()];
    Arrays.fill(numbers, -1);
    sizes = new int[elements.length];
    int[] used = new int[Math.min(numbers.length, 4 * elements.length)];
    int[] all = new int[4 * elements.length];
    int[] own = new int[4];
    int nodeCount = 0;
    int cornerCount = 0;
    for (int k = 0; k < elements.length; k++) {
      sizes[k] = Clusters.corners(mesh, leaders, elements[k], own);
      for (int corner = 0; corner < sizes[k]; corner++) {
        if (numbers[own[corner]] < 0) {
          numbers[own[corner]] = nodeCount;
          used[nodeCount++] = own[corner];
        }
        all[cornerCount++] = numbers[own[corner]];
      }
    }
    nodes = Arrays.copyOf(used, nodeCount);
    corners = Arrays.copyOf(all, cornerCount);
  }

  private static boolean[] exact(double[] damage) {
    double threshold = Double.NEGATIVE_INFINITY;
    if (damage.length > MOST_ELEMENTS) {
      double[] sorted = damage.clone();
      Arrays.sort(sorted);
      threshold = sorted[sorted.length - 1 - MOST_EXACT];
    }
    boolean[] exact = new boolean[damage.length];
    for (int element = 0; element < damage.length; element++) {
      exact[element] = damage[element] > threshold;
    }
    return exact;
  }

  /** The exact elements come last, so that they are drawn over any that stretch onto them. */
  private int[] survivors() {
    long[] keys = new long[exact.length];
    int[] own = new int[4];
    int count = 0;
    for (int element = 0; element < exact.length; element++) {
      if (Clusters.corners(body.mesh(), leaders, element, own) >= 3) {
        long order =
            (exact[element] ? 1L << BoundingBox.KEY_BITS : 0)
                | body.box().zOrder(body.mesh(), own[0]);
        keys[count++] = (order << 32) | element;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] survivors = new int[count];
    Arrays.setAll(survivors, k -> (int) keys[k]);
    return survivors;
  }

  @Override
  public List<String> scripts() {
    return List.of("plane-model.js", "plane-raster.js", "plane-viewer.js");
  }

  @Override
  public int elementCount() {
    return exact.length;
  }

  /** Returns the mesh, its outline and the Lip-mesh. */
  @Override
  public Map<String, Object> geometry() throws IOException {
    int[] x = new int[nodes.length];
    int[] y = new int[nodes.length];
    Arrays.setAll(x, k -> (int) Math.round(body.x(nodes[k]) / tick));
    Arrays.setAll(y, k -> (int) Math.round(body.y(nodes[k]) / tick));
    Edges outline = new Edges(nodes.length);
    int[] sides = body.outline();
    for (int k = 0; k < sides.length; k += 2) {
      outline.add(numbers[leaders[sides[k]]], numbers[leaders[sides[k + 1]]]);
    }
    return Map.of(
        "origin",
        Arrays.stream(body.box().origin()).boxed().toList(),
        "extent",
        Arrays.stream(body.box().extent()).boxed().toList(),
        "tick",
        tick,
        "exact",
        Arrays.stream(elements).filter(element -> exact[element]).count(),
        "elements",
        exact.length,
        "cells",
        Packer.pack(x, y, sizes, corners),
        "outline",
        outline.pack(),
        "lipMesh",
        lipEdges().pack());
  }

  private Edges lipEdges() {
    int[] places = new int[exact.length];
    Arrays.fill(places, -1);
    for (int k = 0; k < elements.length; k++) {
      places[elements[k]] = exact[elements[k]] ? k : -1;
    }
    Edges edges = new Edges(elements.length);
    for (int simplex = 0; lipMesh != null && simplex < lipMesh.simplexCount(); simplex++) {
      for (int b = 1; b < lipMesh.simplexSize(simplex); b++) {
        for (int a = 0; a < b; a++) {
          edges.add(places[lipMesh.vertex(simplex, a)], places[lipMesh.vertex(simplex, b)]);
        }
      }
    }
    return edges;
  }

  /** Packs damage to 8 bits, and displacement to 13. */
  @Override
  public Fields fields(int step, double[] damage, double[] displacement) throws IOException {
    int[] levels = new int[elements.length];
    for (int k = 0; k < levels.length; k++) {
      levels[k] = Palette.level(damage[elements[k]]);
    }
    int stride = displacement.length / numbers.length;
    double reach = Double.MIN_NORMAL;
    for (int node : nodes) {
      reach = Math.max(reach, Math.abs(displacement[stride * node]));
      reach = Math.max(reach, Math.abs(displacement[stride * node + 1]));
    }
    int[][] moves = new int[2][nodes.length];
    for (int axis = 0; axis < 2; axis++) {
      for (int k = 0; k < nodes.length; k++) {
        moves[axis][k] =
            (int) Math.rint(displacement[stride * nodes[k] + axis] / reach * MOST_DISPLACEMENT);
      }
    }
    return new Fields(reach, reach / MOST_DISPLACEMENT, Packer.pack(levels, moves[0], moves[1]));
  }
}
