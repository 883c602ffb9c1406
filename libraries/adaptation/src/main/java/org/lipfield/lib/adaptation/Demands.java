package org.lipfield.lib.adaptation;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.lipfield.lib.refinement.SimplexSize;
import org.lipfield.lib.refinement.SizeField;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;

/** The sizes that are asked of a mesh: for single elements, and round points. */
final class Demands implements SizeField {
  /** Sizes grow by this share of the distance, which is about what bisection needs to conform. */
  static final double GRADING = 0.5;

  /** An element reaches about this share of its size from its centre. */
  private static final double RADIUS = 0.4;

  private final Elements elements;
  private final double[] sizes;
  private final @Nullable Cone[] cones;
  private final double[] heights;
  private final PriorityQueue<Visit> queue = new PriorityQueue<>();

  /** Asks for a size within a reach of a point, and for sizes that grow from there. */
  private record Cone(Point apex, double size, double reach) {
    /** Returns the size at a distance. Within the reach it is less, so that near cones win. */
    double at(double distance) {
      return size + (distance < reach ? 1e-6 : GRADING) * (distance - reach);
    }
  }

  private record Visit(double height, int element) implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      int order = Double.compare(height, other.height);
      return order != 0 ? order : Integer.compare(element, other.element);
    }
  }

  Demands(Elements elements) {
    this.elements = elements;
    sizes = new double[elements.count()];
    Arrays.fill(sizes, Double.POSITIVE_INFINITY);
    heights = sizes.clone();
    cones = new Cone[sizes.length];
  }

  /** Asks for a size of one element's children. */
  void in(int element, double size) {
    sizes[element] = Math.min(sizes[element], size);
  }

  /** Asks for a size within a reach of an element's centre. */
  void around(int element, double size, double reach) {
    offer(element, new Cone(elements.centre(element), size, reach));
  }

  /** Hands each cone on through the body, for as far as it is the lowest and can matter. */
  SizeField spread() {
    Facets facets = elements.facets();
    for (Visit visit = queue.poll(); visit != null; visit = queue.poll()) {
      int element = visit.element();
      Cone cone = cones[element];
      if (cone != null
          && visit.height() == heights[element]
          && visit.height() < 2 * Math.max(elements.size(element), cone.size())) {
        for (int facet = 0; facet <= elements.dimension(); facet++) {
          if (facets.across(element, facet) != Facets.NONE) {
            offer(facets.across(element, facet), cone);
          }
        }
      }
    }
    return this;
  }

  @Override
  public double largest(int parent, double[] corners) {
    if (cones[parent] == null && sizes[parent] == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    int dimension = elements.dimension();
    SimplexSize child = SimplexSize.of(dimension, corners);
    double wanted = sizes[parent];
    for (int facet = -1; facet <= dimension; facet++) {
      int element = facet < 0 ? parent : elements.facets().across(parent, facet);
      Cone cone = element == Facets.NONE ? null : cones[element];
      if (cone != null) {
        double distance = child.centre().distance(cone.apex()) - RADIUS * child.size();
        wanted = Math.min(wanted, Math.max(cone.size(), cone.at(distance)));
      }
    }
    return child.largestEdge(wanted);
  }

  private void offer(int element, Cone cone) {
    double height =
        cone.at(elements.centre(element).distance(cone.apex()) - RADIUS * elements.size(element));
    if (height < heights[element]) {
      heights[element] = height;
      cones[element] = cone;
      queue.add(new Visit(height, element));
    }
  }
}
