package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.numerics.ReusableLoop;

/**
 * Central differences with lumped mass: M a = f_ext(t) − f_int(u, d). A time step is {@link #move},
 * any change of damage, and {@link #accelerate}. It allocates nothing.
 */
public final class Motion {
  /** Enough work to outweigh the cost of a task. No answer depends on it. */
  private static final int NODES_PER_TASK = 4096;

  private final Body body;
  private final AppliedLoads loads;
  private final double thickness;
  private final int dimension;
  private final double[] masses;

  /** For each component: 1/m, or 0 where displacement is imposed. */
  private final double[] mobility;

  private final double[] displacement;
  private final double[] velocity;
  private final double[] internal;
  private final InternalForces forces;
  private final ReusableLoop moving;
  private final ReusableLoop accelerating;
  private final int[] imposed;

  /** For each imposed component, the force m a that its motion took in the last time step. */
  private final double[] inertia;

  /** The components on which work is done. */
  private final int[] worked;

  /** What acted a time step ago, and room for what acts now. */
  private Actions past;

  private Actions present;
  private double step;
  private double work;

  /** Prepares a model with no rigid boundary. */
  public Motion(Model model) {
    body = new Body(model);
    loads = body.unloaded.at(0);
    thickness = model.thickness();
    dimension = body.dimension;
    masses = body.masses();
    int components = body.dofs.components();
    mobility = new double[components];
    Arrays.setAll(mobility, k -> body.dofs.isImposed(k) ? 0 : 1 / masses[k / dimension]);
    displacement = new double[components];
    velocity = new double[components];
    internal = new double[components];
    forces = new InternalForces(body, displacement);
    moving = new ReusableLoop(components, 4 * NODES_PER_TASK, (part, from, to) -> move(from, to));
    accelerating =
        new ReusableLoop(masses.length, NODES_PER_TASK, (part, from, to) -> accelerate(from, to));
    imposed = IntStream.range(0, components).filter(body.dofs::isImposed).toArray();
    inertia = new double[imposed.length];
    worked =
        IntStream.concat(Arrays.stream(loads.pushed), Arrays.stream(imposed).filter(loads::moves))
            .sorted()
            .distinct()
            .toArray();
    past = Actions.none(worked.length, loads.temperature.length);
    present = Actions.none(worked.length, loads.temperature.length);
  }

  /** Replaces the materials, before a {@link #start}. */
  public void setMaterials(Materials materials) {
    body.setMaterials(materials);
    forces.bulk.takeMaterials();
  }

  /** Returns the longest time step that is stable, whatever damage does. */
  public StableStep stableStep() {
    return StableStep.of(body);
  }

  /**
   * Starts from a state, on which alone what follows depends. Imposed components take their values.
   *
   * @param states the history of every term, or no numbers
   * @throws IllegalArgumentException if the history is that of another model
   */
  public void start(double time, double[] u, double[] v, double[] damage, double[] states) {
    System.arraycopy(u, 0, displacement, 0, u.length);
    System.arraycopy(v, 0, velocity, 0, v.length);
    body.setHistory(states.clone());
    loads.moveTo(time);
    for (int component : imposed) {
      displacement[component] = loads.imposed[component];
      velocity[component] = loads.moves(component) ? velocity[component] : 0;
    }
    step = 0;
    forces.bulk.start(damage);
    forces.evaluate(loads);
    accelerate();
    work = 0;
  }

  /** Moves on by a time step, to a time, and finds what drives damage there. */
  public void move(double timeStep, double time) {
    step = timeStep;
    moving.run();
    loads.moveTo(time);
    for (int k = 0; k < imposed.length; k++) {
      int component = imposed[k];
      double before = velocity[component];
      double change = (loads.imposed[component] - displacement[component]) / step;
      displacement[component] = loads.imposed[component];
      velocity[component] = before + change;
      inertia[k] = masses[component / dimension] * change / step;
      work += inertia[k] * step * (before + change / 2);
    }
    forces.evaluate(loads);
  }

  /**
   * Returns, for each kind of driving energy, its mean in each element. The arrays stay current.
   */
  public double[][] driving() {
    return forces.bulk.driving;
  }

  /** Takes the damage of an element. */
  public void setDamage(int element, double damage) {
    forces.bulk.setDamage(element, damage);
  }

  /** Ends the time step, with the damage as it now is. */
  public void accelerate() {
    forces.commit();
    accelerating.run();
    Actions now = present;
    for (int k = 0; k < worked.length; k++) {
      int component = worked[k];
      now.forces()[k] = mobility[component] == 0 ? internal[component] : loads.forces[component];
      now.displacement()[k] = displacement[component];
    }
    System.arraycopy(
        forces.bulk.thermalForces, 0, now.thermalForces(), 0, loads.temperature.length);
    System.arraycopy(loads.temperature, 0, now.temperature(), 0, loads.temperature.length);
    work += now.workSince(past);
    present = past;
    past = now;
  }

  /** Returns the work of supports, loads, weight and heat since the start. */
  public double work() {
    return thickness * work;
  }

  /** Returns Σ m v² / 2. */
  public double kineticEnergy() {
    double sum = 0;
    for (int component = 0; component < velocity.length; component++) {
      sum += masses[component / dimension] * velocity[component] * velocity[component];
    }
    return thickness * sum / 2;
  }

  /** Returns a copy of each component of each node's velocity. */
  public double[] velocity() {
    return velocity.clone();
  }

  /** Returns the fields. Their forces are those applied, and the reactions with their inertia. */
  public Fields fields() {
    Fields fields = new Fields(body, displacement.clone(), loads);
    double[] applied = fields.forces();
    for (int component = 0; component < applied.length; component++) {
      if (mobility[component] > 0) {
        applied[component] = thickness * (loads.forces[component] - body.weight[component]);
      }
    }
    for (int k = 0; k < imposed.length; k++) {
      applied[imposed[k]] += thickness * inertia[k];
    }
    return fields;
  }

  /** v += a Δt / 2, and then u += v Δt. */
  private void move(int from, int to) {
    double[] applied = loads.forces;
    for (int k = from; k < to; k++) {
      velocity[k] += step / 2 * mobility[k] * (applied[k] - internal[k]);
      displacement[k] += step * velocity[k];
    }
  }

  /** v += a Δt / 2, with the new forces. */
  private void accelerate(int from, int to) {
    double[] applied = loads.forces;
    forces.sum(from, to, internal);
    for (int k = dimension * from; k < dimension * to; k++) {
      velocity[k] += step / 2 * mobility[k] * (applied[k] - internal[k]);
    }
  }
}
