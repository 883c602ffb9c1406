package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.lib.numerics.ReusableLoop;

/**
 * The forces ∫ Bᵀ σ dV of a moving body, and what drives its damage, from one pass over the
 * elements. Each of the {@link Tiles} sums its own forces, in its {@link NodeCopies}. Nothing is
 * allocated.
 */
final class InternalForces {
  private static final int ELEMENTS_PER_TASK = 8192;

  /** For each kind of driving energy, its mean in each element. */
  final double[][] driving;

  /** −∫ α tr σ dV of each element, if the body is heated. */
  final double[] thermalForces;

  private final Body body;
  private final int dimension;
  private final double[] displacement;
  private final Tiles tiles;
  private final LinearSimplices simplices;
  private final NodeCopies copies;
  private final Cursor[] cursors;
  private final ReusableLoop evaluating;
  private final ReusableLoop reordering;
  private double[] reached;

  /** What a thread needs to evaluate an element. */
  private record Cursor(ElementValues element, double[] forces, double[] strain) {}

  /** Follows an array with each component of the mesh's displacement. */
  InternalForces(Body body, double[] displacement) {
    this.body = body;
    this.displacement = displacement;
    dimension = body.dimension;
    driving = new double[body.drivingCount()][body.elementCount()];
    thermalForces = new double[body.loads.temperature.length];
    tiles = new Tiles(body.mesh);
    simplices = new LinearSimplices(body, tiles);
    copies = new NodeCopies(dimension, body.mesh.nodeCount(), tiles.nodes);
    evaluating = new ReusableLoop(tiles.count(), 2, this::evaluate);
    reordering =
        new ReusableLoop(
            body.elementCount(),
            ELEMENTS_PER_TASK,
            (part, from, to) -> simplices.copyDriving(from, to, driving));
    cursors = new Cursor[evaluating.parts()];
    reached = new double[body.states.size()];
    takeMaterials();
  }

  /** Takes the materials that the body has. */
  void takeMaterials() {
    Arrays.fill(cursors, null); // An idle one would keep a replaced law's bundle alive.
    for (int element = 0; element < body.elementCount(); element++) {
      simplices.update(element);
    }
  }

  /** Gives the body a damage. The forces are out of date until the next {@link #evaluate}. */
  void start(double[] damage) {
    for (int element = 0; element < damage.length; element++) {
      if (body.setDamage(element, damage[element])) {
        simplices.update(element);
      }
    }
  }

  /** Evaluates every element. */
  void evaluate() {
    evaluating.run();
    if (driving.length > 1) {
      reordering.run();
    }
  }

  /** Gives an element of the body a damage, and replaces its forces. */
  void setDamage(int element, double damage) {
    if (damage != body.damage(element)) {
      integrate(cursors[0], tiles.places[element], -1);
      body.setDamage(element, damage);
      simplices.update(element);
      integrate(cursors[0], tiles.places[element], 1);
    }
  }

  /** Makes the history that the points have reached the one that they start from. */
  void commit() {
    double[] free = body.states.values();
    body.states.set(reached);
    reached = free;
  }

  /** Writes the internal force on each component of a range of nodes. */
  void sum(int from, int to, double[] forces) {
    copies.sum(from, to, forces);
  }

  private void evaluate(int part, int from, int to) {
    if (cursors[part] == null) {
      // Made by the thread that uses it, so that no two threads write to one cache line.
      cursors[part] =
          new Cursor(
              new ElementValues(body, true),
              new double[ElementValues.MAX_DOFS],
              new double[body.components]);
    }
    for (int tile = from; tile < to; tile++) {
      copies.start(tiles.firstCopy(tile), tiles.firstCopy(tile + 1), displacement);
      addForces(cursors[part], tiles.firstPlace(tile), tiles.firstPlace(tile + 1));
    }
  }

  private void addForces(Cursor cursor, int from, int to) {
    for (int place = from; place < to; place++) {
      place = simplices.addForces(place, to, copies.displacement, copies.forces, cursor.strain());
      if (place < to) {
        integrate(cursor, place, 1);
      }
    }
  }

  /** Adds the forces of an element of any shape and material, with a sign. */
  private void integrate(Cursor cursor, int place, double sign) {
    int index = tiles.elements[place];
    ElementValues element = cursor.element();
    double[] forces = cursor.forces();
    element.selectDisplaced(index, displacement);
    Arrays.fill(forces, 0, element.dofs(), 0);
    MaterialPoint point = element.point;
    for (int number = 0; number < element.points(); number++) {
      double weight = element.moveTo(number);
      element.respond();
      element.addForces(forces);
      element.storeState(reached);
      element.addDriving(driving);
      if (thermalForces.length > 0) {
        double trace = point.stress[0] + point.stress[1] + element.model().transverseStress(point);
        thermalForces[index] =
            (number == 0 ? 0 : thermalForces[index])
                - weight * body.zone(index).expansion() * trace;
      }
    }
    for (int at = tiles.firstCorners[place], dof = 0; dof < element.dofs(); at++) {
      for (int axis = 0; axis < dimension; axis++) {
        copies.forces[dimension * tiles.corners[at] + axis] += sign * forces[dof++];
      }
    }
  }
}
