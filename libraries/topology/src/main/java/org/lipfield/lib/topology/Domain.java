package org.lipfield.lib.topology;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IndexSet;

/** A mesh of any dimension, with its neighbours, positions and sizes. Immutable. */
public final class Domain {
  private final Mesh mesh;
  private final Facets facets;
  private final double extent;

  /**
   * Finds the neighbours of a mesh's elements.
   *
   * @throws IllegalArgumentException if an element has no {@link Shape}
   */
  public Domain(Mesh mesh) {
    this(mesh, new Facets(mesh));
  }

  private Domain(Mesh mesh, Facets facets) {
    this.mesh = mesh;
    this.facets = facets;
    extent =
        IntStream.range(0, dimension()).mapToDouble(a -> greatest(a) - least(a)).max().orElse(0);
  }

  /**
   * Finds the neighbours in a mesh whose elements are all right-handed.
   *
   * @throws OverlapException if two lie on the same side of a facet
   */
  public static Domain ofRightHanded(Mesh mesh) {
    return new Domain(mesh, new Facets(mesh, true));
  }

  /** Returns the mesh. */
  public Mesh mesh() {
    return mesh;
  }

  /** Returns 2 or 3. */
  public int dimension() {
    return mesh.dimension();
  }

  /** Returns the facets of the elements. */
  public Facets facets() {
    return facets;
  }

  /** Returns the diagonal of the box round some nodes, of which there is at least one. */
  public double diagonal(int[] nodes) {
    double square = 0;
    for (int axis = 0; axis < dimension(); axis++) {
      int along = axis;
      DoubleSummaryStatistics span =
          Arrays.stream(nodes).mapToDouble(n -> node(n).along(along)).summaryStatistics();
      square += Math.pow(span.getMax() - span.getMin(), 2);
    }
    return Math.sqrt(square);
  }

  /** Returns the longest side of the box around the body. */
  public double extent() {
    return extent;
  }

  /** Returns the least coordinate along an axis; 0 across a plane mesh. */
  public double least(int axis) {
    return coordinates(axis).min().orElse(0);
  }

  /** Returns the greatest coordinate along an axis; 0 across a plane mesh. */
  public double greatest(int axis) {
    return coordinates(axis).max().orElse(0);
  }

  /** Returns the position of a node. */
  public Point node(int node) {
    return node(mesh, node);
  }

  /** Returns the position of a node of any mesh. */
  public static Point node(Mesh mesh, int node) {
    double z = mesh.dimension() == 3 ? mesh.coordinate(node, 2) : 0;
    return new Point(mesh.coordinate(node, 0), mesh.coordinate(node, 1), z);
  }

  /** Returns the mean of an element's corners. */
  public Point centre(int element) {
    Point sum = new Point(0, 0);
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      sum = sum.plus(node(mesh.node(element, corner)));
    }
    return sum.times(1.0 / mesh.cornerCount(element));
  }

  /** Returns where a node is, for a message. */
  public String placeOfNode(int node) {
    return node(node).text(dimension());
  }

  /** Returns where an element is, for a message. */
  public String placeOfElement(int element) {
    return centre(element).text(dimension());
  }

  /** Returns an element's size h: the mean length of its edges. */
  public double size(int element) {
    return size(mesh, element);
  }

  /** Returns the size h of an element of any mesh. */
  public static double size(Mesh mesh, int element) {
    // Going round every facet passes each edge twice, in the plane as in a solid.
    Shape shape = Shape.of(mesh, element);
    double sum = 0;
    int count = 0;
    for (int facet = 0; facet < shape.facetCount(); facet++) {
      int size = shape.facetSize(facet);
      for (int k = 0; k < size; k++, count++) {
        Point from = node(mesh, mesh.node(element, shape.facetCorner(facet, k)));
        sum +=
            from.distance(node(mesh, mesh.node(element, shape.facetCorner(facet, (k + 1) % size))));
      }
    }
    return sum / count;
  }

  /**
   * Adds to a set every element that can be reached from it across facets.
   *
   * @param passable the elements that may be entered
   */
  public void flood(IndexSet elements, IntPredicate passable) {
    for (int k = 0; k < elements.size(); k++) {
      int element = elements.get(k);
      for (int facet = facets.count(element) - 1; facet >= 0; facet--) {
        int neighbour = facets.across(element, facet);
        if (neighbour != Facets.NONE && passable.test(neighbour)) {
          elements.add(neighbour);
        }
      }
    }
  }

  private DoubleStream coordinates(int axis) {
    return IntStream.range(0, axis < dimension() ? mesh.nodeCount() : 0)
        .mapToDouble(node -> mesh.coordinate(node, axis));
  }
}
