package org.lipfield.lib.analysis;

import java.util.Optional;
import java.util.OptionalInt;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.lib.fem.Fields;
import org.lipfield.lib.fem.Motion;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.IntList;

/**
 * The damage of a moving body. It is updated once in each time step, and only where it can grow:
 * where the energy falls as damage rises, and as far from there as the slope takes it.
 */
final class DamageFront {
  private static final int[] NONE = {};

  private final DamageSolver solver;
  private final double[][] driving;
  private final ZonePotentials potential;
  private final double[] previous;
  private final double[] damage;

  /** The slope of the potential at dₙ is resistance + Σ weight · driving. */
  private final double[] resistance;

  private final double[][] weights;

  /** For each kind of driving energy, whether any element has had a weight for it. */
  private final boolean[] matters;

  private final double[] slopes;
  private final double[] saved;

  /** The elements that the solver last knew with a falling energy, or with another dₙ. */
  private final IndexSet changed;

  private final IntList overdriven = new IntList();
  private OptionalInt origin = OptionalInt.empty();
  private int[] moved = NONE;

  /** Follows the driving energies of a {@link Motion}. */
  DamageFront(Materials materials, DamageSolver solver, double[][] driving) {
    this.solver = solver;
    this.driving = driving;
    potential = new ZonePotentials(materials, driving);
    previous = new double[potential.size()];
    damage = new double[previous.length];
    resistance = new double[previous.length];
    weights = new double[driving.length][previous.length];
    matters = new boolean[driving.length];
    slopes = new double[previous.length];
    saved = new double[driving.length];
    changed = new IndexSet(previous.length);
  }

  /** Starts from a damage, with nothing remembered but where the step's growth began. */
  void start(double[] given, OptionalInt began) {
    System.arraycopy(given, 0, previous, 0, given.length);
    System.arraycopy(given, 0, damage, 0, given.length);
    for (int element = 0; element < given.length; element++) {
      linearise(element);
    }
    changed.clear();
    origin = began;
    solver.reset();
  }

  /**
   * Minimises the energy at the body's strain, gives it the damage, and returns the most growth.
   */
  double grow(Motion motion) {
    findOverdriven();
    moved = NONE;
    if (overdriven.size() == 0) {
      return 0;
    }
    addOverdriven();
    moved = solver.revise(potential, previous, changed.drain(), 0, damage);
    addOverdriven();
    double most = 0;
    int leader = 0;
    for (int element : moved) {
      leader = damage[element] - previous[element] > most ? element : leader;
      most = Math.max(most, damage[element] - previous[element]);
      previous[element] = damage[element];
      motion.setDamage(element, damage[element]);
      linearise(element);
      changed.add(element);
    }
    origin = origin.isEmpty() && most > 0 ? OptionalInt.of(leader) : origin;
    return most;
  }

  /** Returns the last time step's damage, for a judgement of the mesh. */
  Adaptation.Survey survey(Materials materials, boolean whole, Optional<Fields> fields) {
    return new Adaptation.Survey(
        materials, damage, damage, moved, potential::utilisation, whole, fields);
  }

  double[] damage() {
    return damage;
  }

  /** Returns the element whose damage grew most in the first time step in which any grew. */
  OptionalInt origin() {
    return origin;
  }

  private void findOverdriven() {
    overdriven.clear();
    System.arraycopy(resistance, 0, slopes, 0, slopes.length);
    for (int kind = 0; kind < driving.length; kind++) {
      if (matters[kind]) {
        addProducts(weights[kind], driving[kind], slopes);
      }
    }
    for (int element = 0; element < slopes.length; element++) {
      if (slopes[element] < 0 && damage[element] < 1) {
        overdriven.add(element);
      }
    }
  }

  private static void addProducts(double[] a, double[] b, double[] sums) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += a[k] * b[k];
    }
  }

  private void addOverdriven() {
    for (int k = 0; k < overdriven.size(); k++) {
      changed.add(overdriven.get(k));
    }
  }

  /** The potential is affine in the driving energies, so a trial of each gives its weight. */
  private void linearise(int element) {
    for (int kind = 0; kind < driving.length; kind++) {
      saved[kind] = driving[kind][element];
      driving[kind][element] = 0;
    }
    resistance[element] = potential.slope(element, damage[element]);
    double trial = resistance[element] > 0 ? resistance[element] : 1;
    for (int kind = 0; kind < driving.length; kind++) {
      driving[kind][element] = trial;
      weights[kind][element] =
          (potential.slope(element, damage[element]) - resistance[element]) / trial;
      matters[kind] |= weights[kind][element] != 0;
      driving[kind][element] = 0;
    }
    for (int kind = 0; kind < driving.length; kind++) {
      driving[kind][element] = saved[kind];
    }
  }
}
