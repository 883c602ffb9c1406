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
  private static final int NODES_PER_TASK = 4096;
  private final Body body;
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

  /** The components on which work is done, and their force and displacement a time step ago. */
  private final int[] worked;

  private final Trapezoids mechanical;
  private final Trapezoids thermal;
  private double step;
  private double work;

  /** Sums ∫ f du by the trapezoid rule, for which central differences balance energy. */
  private record Trapezoids(double[] force, double[] position) {
    Trapezoids(int size) {
      this(new double[size], new double[size]);
    }

    double advance(int k, double nextForce, double nextPosition) {
      double area = (force[k] + nextForce) / 2 * (nextPosition - position[k]);
      force[k] = nextForce;
      position[k] = nextPosition;
      return area;
    }
  }

  /** Prepares a model with no rigid boundary. */
  public Motion(Model model) {
    body = new Body(model);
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
        IntStream.concat(
                Arrays.stream(body.loads.pushed), Arrays.stream(imposed).filter(body.loads::moves))
            .sorted()
            .distinct()
            .toArray();
    mechanical = new Trapezoids(worked.length);
    thermal = new Trapezoids(body.loads.temperature.length);
  }

  /** Replaces the materials, before a {@link #start}. */
  public void setMaterials(Materials materials) {
    body.setMaterials(materials);
    forces.takeMaterials();
  }

  /** Returns the longest time step that is stable, whatever damage does. */
  public StableStep stableStep() {
    return StableStep.of(body);
  }

  /**
   * Starts from a state, on which alone what follows depends. Imposed components take their values.
   *
   * @param states the history of each integration point, or no numbers
   */
  public void start(double time, double[] u, double[] v, double[] damage, double[] states) {
    System.arraycopy(u, 0, displacement, 0, u.length);
    System.arraycopy(v, 0, velocity, 0, v.length);
    body.states.set(states.clone());
    body.loads.moveTo(time);
    for (int component : imposed) {
      displacement[component] = body.loads.imposed[component];
      velocity[component] = body.loads.moves(component) ? velocity[component] : 0;
    }
    step = 0;
    forces.start(damage);
    forces.evaluate();
    accelerate();
    work = 0;
  }

  /** Moves on by a time step, to a time, and finds what drives damage there. */
  public void move(double timeStep, double time) {
    step = timeStep;
    moving.run();
    body.loads.moveTo(time);
    for (int k = 0; k < imposed.length; k++) {
      int component = imposed[k];
      double before = velocity[component];
      double change = (body.loads.imposed[component] - displacement[component]) / step;
      displacement[component] = body.loads.imposed[component];
      velocity[component] = before + change;
      inertia[k] = masses[component / dimension] * change / step;
      work += inertia[k] * step * (before + change / 2);
    }
    forces.evaluate();
  }

  /**
   * Returns, for each kind of driving energy, its mean in each element. The arrays stay current.
   */
  public double[][] driving() {
    return forces.driving;
  }

  /** Takes the damage of an element. */
  public void setDamage(int element, double damage) {
    forces.setDamage(element, damage);
  }

  /** Ends the time step, with the damage as it now is. */
  public void accelerate() {
    forces.commit();
    accelerating.run();
    for (int k = 0; k < worked.length; k++) {
      int component = worked[k];
      double force = mobility[component] == 0 ? internal[component] : body.loads.forces[component];
      work += mechanical.advance(k, force, displacement[component]);
    }
    for (int element = 0; element < forces.thermalForces.length; element++) {
      work +=
          thermal.advance(element, forces.thermalForces[element], body.loads.temperature[element]);
    }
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
    Fields fields = new Fields(body, thickness, displacement.clone());
    double[] applied = fields.forces();
    for (int component = 0; component < applied.length; component++) {
      if (mobility[component] > 0) {
        applied[component] = thickness * (body.loads.forces[component] - body.weight[component]);
      }
    }
    for (int k = 0; k < imposed.length; k++) {
      applied[imposed[k]] += thickness * inertia[k];
    }
    return fields;
  }

  /** v += a Δt / 2, and then u += v Δt. */
  private void move(int from, int to) {
    double[] applied = body.loads.forces;
    for (int k = from; k < to; k++) {
      velocity[k] += step / 2 * mobility[k] * (applied[k] - internal[k]);
      displacement[k] += step * velocity[k];
    }
  }

  /** v += a Δt / 2, with the new forces. */
  private void accelerate(int from, int to) {
    double[] applied = body.loads.forces;
    forces.sum(from, to, internal);
    for (int k = dimension * from; k < dimension * to; k++) {
      velocity[k] += step / 2 * mobility[k] * (applied[k] - internal[k]);
    }
  }
}
