package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.numerics.ReusableLoop;

/**
 * The forces ∫ Bᵀ σ dV of a moving body, and what drives its damage, from one pass over the
 * elements. Each element writes its own forces and each node sums them in a fixed order, so they do
 * not depend on the number of threads. Nothing is allocated.
 */
final class InternalForces {
  private static final int ELEMENTS_PER_TASK = 2048;

  /** For each kind of driving energy, its mean in each element. */
  final double[][] driving;

  /** −∫ α tr σ dV of each element, if the body is heated. */
  final double[] thermalForces;

  private final Body body;
  private final double[] displacement;

  /** Where each element's forces start in {@link #atCorners}. */
  private final int[] starts;

  private final double[] atCorners;

  /** For each node, where the force of each of its elements is. */
  private final Incidence sources;

  private final ElementValues[] cursors;
  private final ReusableLoop loop;
  private double[] reached;

  /** Follows an array with each component of the mesh's displacement. */
  InternalForces(Body body, double[] displacement) {
    this.body = body;
    this.displacement = displacement;
    driving = new double[body.drivingCount()][body.elementCount()];
    thermalForces = new double[body.loads.temperature.length];
    starts = new int[body.elementCount() + 1];
    IntList nodes = new IntList();
    for (int element = 0; element < body.elementCount(); element++) {
      for (int corner = 0; corner < body.mesh.cornerCount(element); corner++) {
        nodes.add(body.mesh.node(element, corner));
      }
      starts[element + 1] = body.dimension * nodes.size();
    }
    atCorners = new double[starts[body.elementCount()]];
    sources =
        new Incidence(
            body.mesh.nodeCount(), nodes.size(), corner -> 1, (corner, k) -> nodes.get(corner));
    loop = new ReusableLoop(body.elementCount(), ELEMENTS_PER_TASK, this::evaluate);
    cursors = new ElementValues[loop.parts()];
    reached = new double[body.states.size()];
  }

  /** Evaluates every element. */
  void evaluate() {
    loop.run();
  }

  /** Evaluates an element again, after its damage has changed. */
  void evaluate(int element) {
    evaluate(0, element, element + 1);
  }

  /** Makes the history that the points have reached the one that they start from. */
  void commit() {
    double[] free = body.states.values();
    body.states.set(reached);
    reached = free;
  }

  /** Writes the internal force on each component of a node. */
  void sum(int node, double[] forces) {
    int dimension = body.dimension;
    for (int axis = 0; axis < dimension; axis++) {
      double sum = 0;
      for (int k = sources.start(node); k < sources.end(node); k++) {
        sum += atCorners[dimension * sources.cell(k) + axis];
      }
      forces[dimension * node + axis] = sum;
    }
  }

  private void evaluate(int part, int from, int to) {
    if (cursors[part] == null) {
      // Made by the thread that uses it, so that no two threads write to one cache line.
      cursors[part] = new ElementValues(body, true);
    }
    ElementValues element = cursors[part];
    Arrays.fill(atCorners, starts[from], starts[to], 0);
    for (int index = from; index < to; index++) {
      element.selectDisplaced(index, displacement);
      MaterialPoint point = element.point;

      for (int number = 0; number < element.points(); number++) {
        double weight = element.moveTo(number);
        element.respond();
        element.addForces(atCorners, starts[index]);
        element.storeState(reached);
        element.addDriving(driving);
        if (thermalForces.length > 0) {
          double trace =
              point.stress[0] + point.stress[1] + element.model().transverseStress(point);
          thermalForces[index] =
              (number == 0 ? 0 : thermalForces[index])
                  - weight * body.zone(index).expansion() * trace;
        }
      }
    }
  }
}
