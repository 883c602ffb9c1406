package org.lipfield.lib.fem;

import org.lipfield.lib.numerics.ReusableLoop;

/**
 * The forces ∫ Bᵀ σ dV of a moving body, and what drives its damage, from one pass over the
 * elements. Each of the {@link Tiles} sums its own forces, in its {@link NodeCopies}. Nothing is
 * allocated.
 */
final class BulkForces {
  /** Enough work to outweigh the cost of a task. No answer depends on it. */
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

  // The arguments of the last evaluation, for its threads and for a change of damage after it.
  private AppliedLoads loads;
  private double[] reached = new double[0];

  /** What a thread needs to evaluate an element. */
  private record Cursor(TermCursor elements, double[] forces, double[] strain) {}

  /** Follows an array with each component of the mesh's displacement. */
  BulkForces(Body body, double[] displacement) {
    this.body = body;
    this.displacement = displacement;
    dimension = body.dimension;
    driving = new double[body.bulk.drivingCount()][body.elementCount()];
    thermalForces = new double[body.unloaded.temperature.length];
    loads = body.unloaded;
    tiles = new Tiles(body.mesh);
    simplices = new LinearSimplices(body.bulk, tiles);
    copies = new NodeCopies(dimension, body.mesh.nodeCount(), tiles.nodes);
    evaluating = new ReusableLoop(tiles.count(), 2, this::evaluateTiles);
    reordering =
        new ReusableLoop(
            body.elementCount(),
            ELEMENTS_PER_TASK,
            (part, from, to) -> simplices.copyDriving(from, to, driving));
    cursors = new Cursor[evaluating.parts()];
    takeMaterials();
  }

  /** Takes the materials that the body has. */
  void takeMaterials() {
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

  /** Evaluates every element, and writes the history that it reaches into an array. */
  void evaluate(AppliedLoads loads, double[] reached) {
    this.loads = loads;
    this.reached = reached;
    evaluating.run();
    if (driving.length > 1) {
      reordering.run();
    }
  }

  /** Gives an element of the body a damage, and replaces its forces. */
  void setDamage(int element, double damage) {
    if (damage != body.bulk.damage(element)) {
      integrate(cursors[0], tiles.places[element], -1);
      body.setDamage(element, damage);
      simplices.update(element);
      integrate(cursors[0], tiles.places[element], 1);
    }
  }

  /** Writes the internal force on each component of a range of nodes. */
  void sum(int from, int to, double[] forces) {
    copies.sum(from, to, forces);
  }

  private void evaluateTiles(int part, int from, int to) {
    if (cursors[part] == null) {
      // Made by the thread that uses it, so that no two threads write to one cache line.
      TermCursor elements = new TermCursor(body, true);
      cursors[part] = new Cursor(elements, elements.newVector(), new double[body.bulk.components]);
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
    double[] forces = cursor.forces();
    PieceValues values = cursor.elements().evaluateDisplaced(index, displacement, loads);
    values.force(forces);
    values.writeDriving(driving);
    if (reached.length > 0) {
      values.storeState(reached);
    }
    if (thermalForces.length > 0) {
      thermalForces[index] = values.thermalForce();
    }
    for (int at = tiles.firstCorners[place], dof = 0; at < tiles.firstCorners[place + 1]; at++) {
      for (int axis = 0; axis < dimension; axis++) {
        copies.forces[dimension * tiles.corners[at] + axis] += sign * forces[dof++];
      }
    }
  }
}
