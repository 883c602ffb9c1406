package org.lipfield.lib.refinement;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.numerics.Incidence;

/**
 * Carries damage to a finer mesh. A child starts from its parent's damage, clipped between the
 * cones of slope 1/l from the parent's neighbours, which rebuilds a flank as a plane. The result is
 * the nearest field to that, in L², that keeps the slope bound of the finer Lip-mesh.
 *
 * <p>The projection moves damage from one element to another, and adds some only where a floor
 * holds it: no element that was not cut, and no child of a broken one, loses any.
 *
 * <p>A coarse ridge has no faithful image. If it is clipped, it keeps its dissipated energy but
 * stiffens, since most of its children lie on the flanks. If it counts as broken, it keeps its
 * compliance, but the band widens by part of an element. So refine before the ridge is high.
 */
public final class DamageTransfer {
  /** A change this small is the round-off of the solver, and is undone. */
  private static final double UNCHANGED = 1e-13;

  private final Lineage lineage;
  private final Incidence children;
  private final LipMesh coarse;
  private final LipMesh fine;
  private final IntToDoubleFunction lengths;

  /**
   * Prepares for the Lip-meshes before and after one refinement.
   *
   * @param lengths the l that bounds the slope at each vertex of the finer one
   * @throws IllegalArgumentException unless each has a vertex for each element of its mesh
   */
  public DamageTransfer(
      Lineage lineage, LipMesh coarse, LipMesh fine, IntToDoubleFunction lengths) {
    int[] parents = lineage.parents();
    int before = parents.length == 0 ? 0 : parents[parents.length - 1] + 1;
    if (coarse.vertexCount() != before || fine.vertexCount() != parents.length) {
      throw new IllegalArgumentException(
          "the Lip-meshes have "
              + coarse.vertexCount()
              + " and "
              + fine.vertexCount()
              + " vertices, but the mesh went from "
              + before
              + " to "
              + parents.length
              + " elements");
    }
    this.lineage = lineage;
    this.coarse = coarse;
    this.fine = fine;
    this.lengths = lengths;
    children = lineage.children();
  }

  /**
   * Returns the damage on the finer mesh. An element that was not cut keeps its value to the last
   * bit, unless the slope bound raises it.
   *
   * @param broken the damage from which an element counts as broken
   * @param solver one that is open on the finer Lip-mesh. It is reset before and after
   * @throws IllegalArgumentException unless each element has a damage from 0 to 1
   */
  public double[] apply(double[] damage, double broken, DamageSolver solver) {
    double[] inherited = lineage.inherit(damage, 1);
    double[] floor = new double[inherited.length];
    for (int parent = 0; parent < damage.length; parent++) {
      if (!(damage[parent] >= 0 && damage[parent] <= 1)) {
        throw new IllegalArgumentException(
            "element " + parent + " has the damage " + damage[parent] + ", outside 0 to 1");
      } else if (!isCut(parent) || damage[parent] >= broken) {
        Arrays.fill(floor, children.start(parent), children.end(parent), damage[parent]);
      }
    }
    double[] target = clipped(damage, inherited);
    solver.reset();
    double[] result = solver.update(new Distance(target), floor);
    solver.reset();
    Arrays.setAll(
        result, k -> Math.abs(result[k] - inherited[k]) < UNCHANGED ? inherited[k] : result[k]);
    return result;
  }

  private double[] clipped(double[] damage, double[] inherited) {
    double[] lower = new double[inherited.length];
    double[] upper = new double[inherited.length];
    Arrays.fill(upper, 1);
    for (int simplex = 0; simplex < coarse.simplexCount(); simplex++) {
      int size = coarse.simplexSize(simplex);
      for (int j = 0; j < size; j++) {
        int parent = coarse.vertex(simplex, j);
        for (int k = 0; k < size && isCut(parent); k++) {
          int apex = coarse.vertex(simplex, k);
          for (int child = children.start(parent);
              damage[apex] != damage[parent] && child < children.end(parent);
              child++) {
            double rise = distance(apex, child) / lengths.applyAsDouble(child);
            lower[child] = Math.max(lower[child], damage[apex] - rise);
            upper[child] = Math.min(upper[child], damage[apex] + rise);
          }
        }
      }
    }
    double[] clipped = new double[inherited.length];
    // The cones may cross, since the coarser mesh bounded the slope only along its own simplices.
    Arrays.setAll(
        clipped,
        k ->
            lower[k] > upper[k]
                ? (lower[k] + upper[k]) / 2
                : Math.max(lower[k], Math.min(upper[k], inherited[k])));
    return clipped;
  }

  private boolean isCut(int parent) {
    return children.end(parent) - children.start(parent) > 1;
  }

  private double distance(int coarseVertex, int fineVertex) {
    double squared = 0;
    for (int axis = 0; axis < fine.dimension(); axis++) {
      double step = fine.coordinate(fineVertex, axis) - coarse.coordinate(coarseVertex, axis);
      squared += step * step;
    }
    return Math.sqrt(squared);
  }

  /** Half the squared distance from a field. */
  private static final class Distance implements Potential {
    private final double[] target;

    Distance(double[] target) {
      this.target = target;
    }

    @Override
    public int size() {
      return target.length;
    }

    @Override
    public double value(int vertex, double damage) {
      return (damage - target[vertex]) * (damage - target[vertex]) / 2;
    }

    @Override
    public double slope(int vertex, double damage) {
      return damage - target[vertex];
    }

    @Override
    public double curvature(int vertex, double damage) {
      return 1;
    }
  }
}
