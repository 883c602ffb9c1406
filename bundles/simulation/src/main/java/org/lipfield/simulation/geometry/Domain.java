package org.lipfield.simulation.geometry;

import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.internal.index.IndexSet;
import org.lipfield.internal.mesh.Sides;

/** A plane mesh, with what its checks share: neighbours, positions and sizes. Immutable. */
public final class Domain {
  private final Mesh mesh;
  private final Sides sides;
  private final double extent;

  /** Finds the neighbours of a mesh's elements. */
  public Domain(Mesh mesh) {
    this.mesh = mesh;
    sides = Sides.of(mesh);
    extent = Math.max(greatest(0) - least(0), greatest(1) - least(1));
  }

  /** Returns the mesh. */
  public Mesh mesh() {
    return mesh;
  }

  /** Returns the sides of the elements. */
  public Sides sides() {
    return sides;
  }

  /** Returns the longer side of the box around the body. */
  public double extent() {
    return extent;
  }

  /** Returns the least coordinate along an axis. */
  public double least(int axis) {
    return coordinates(axis).min().orElse(0);
  }

  /** Returns the greatest coordinate along an axis. */
  public double greatest(int axis) {
    return coordinates(axis).max().orElse(0);
  }

  /** Returns the position of a node. */
  public Point node(int node) {
    return new Point(mesh.coordinate(node, 0), mesh.coordinate(node, 1));
  }

  /** Returns the node after a corner, at the other end of that corner's side. */
  public int next(int element, int corner) {
    return mesh.node(element, (corner + 1) % mesh.cornerCount(element));
  }

  /** Returns the mean of an element's corners. */
  public Point centre(int element) {
    Point sum = new Point(0, 0);
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      sum = sum.plus(node(mesh.node(element, corner)));
    }
    return sum.times(1.0 / mesh.cornerCount(element));
  }

  /** Returns an element's size h: the mean length of its sides. */
  public double size(int element) {
    double perimeter = 0;
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      perimeter += node(mesh.node(element, corner)).distance(node(next(element, corner)));
    }
    return perimeter / mesh.cornerCount(element);
  }

  /**
   * Adds to a set every element that can be reached from it across sides.
   *
   * @param passable the elements that may be entered
   */
  public void flood(IndexSet elements, IntPredicate passable) {
    for (int k = 0; k < elements.size(); k++) {
      int first = Sides.STRIDE * elements.get(k);
      for (int side = first; side < first + Sides.STRIDE; side++) {
        int facing = sides.opposite(side);
        if (facing != Sides.NONE && passable.test(Sides.element(facing))) {
          elements.add(Sides.element(facing));
        }
      }
    }
  }

  private DoubleStream coordinates(int axis) {
    return IntStream.range(0, mesh.nodeCount()).mapToDouble(node -> mesh.coordinate(node, axis));
  }
}
