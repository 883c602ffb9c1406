package org.lipfield.damage;

import java.util.Arrays;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;

/** The answer so far on the whole Lip-mesh, and which of its constraints need checking. */
final class Iterate {
  private final SlopeConstraints constraints;
  private final Incidence incidence;
  private final double[] localDamage;
  private final double[] damage;
  private final double[] shown;
  private final double[] growth;
  private final double[] multipliers;
  private final boolean[] kept;
  private final IndexSet moved;

  /** The constraints that may be violated, though no patch has them. */
  private final IndexSet suspects;

  Iterate(SlopeConstraints constraints, Incidence incidence) {
    this.constraints = constraints;
    this.incidence = incidence;
    localDamage = new double[constraints.vertexCount()];
    damage = new double[localDamage.length];
    shown = new double[damage.length];
    growth = new double[damage.length];
    multipliers = new double[constraints.count() * constraints.rows()];
    kept = new boolean[constraints.count()];
    moved = new IndexSet(damage.length);
    suspects = new IndexSet(kept.length);
  }

  /** Returns the minimiser with no slope constraint. */
  double[] localDamage() {
    return localDamage;
  }

  /** Returns the local damage outside patches, and the projector's answer inside. */
  double[] damage() {
    return damage;
  }

  /**
   * Returns a lasting copy of {@link #damage}, so that a pruner that writes to it spoils nothing.
   */
  double[] shownDamage() {
    return shown;
  }

  /** Returns the multipliers of every constraint, in the host's unit of energy. */
  double[] multipliers() {
    return multipliers;
  }

  void clear() {
    Arrays.fill(damage, 0);
    Arrays.fill(shown, 0);
    Arrays.fill(growth, 0);
    Arrays.fill(multipliers, 0);
    Arrays.fill(kept, false);
    moved.clear();
    suspects.clear();
  }

  /** Tells whether a patch has a constraint. */
  boolean keeps(int constraint) {
    return kept[constraint];
  }

  void keep(int constraint) {
    kept[constraint] = true;
  }

  void release(int constraint) {
    kept[constraint] = false;
    Arrays.fill(
        multipliers, constraints.rows() * constraint, constraints.rows() * (constraint + 1), 0);
    suspects.add(constraint);
  }

  /** Returns how far patches have raised a vertex since that was last forgotten. */
  double growth(int vertex) {
    return growth[vertex];
  }

  void forgetGrowth(int[] vertices) {
    for (int vertex : vertices) {
      growth[vertex] = 0;
    }
  }

  /** Takes a patch's answer at a vertex. */
  void advance(int vertex, double value) {
    growth[vertex] += value - damage[vertex];
    move(vertex, value);
  }

  void move(int vertex, double value) {
    if (damage[vertex] != value) {
      shown[vertex] = damage[vertex] = value;
      moved.add(vertex);
      for (int k = incidence.start(vertex); k < incidence.end(vertex); k++) {
        if (!kept[incidence.cell(k)]) {
          suspects.add(incidence.cell(k));
        }
      }
    }
  }

  /** Returns the vertices that have moved since this was last called. */
  int[] drainMoved() {
    return moved.drain();
  }

  /** Returns the violated suspects. Those that only a rough tolerance excuses stay suspects. */
  int[] violated(double tolerance) {
    int[] checked = suspects.drain();
    int count = 0;
    for (int constraint : checked) {
      double excess = kept[constraint] ? 0 : constraints.slope(constraint, damage) - 1;
      if (excess > tolerance) {
        checked[count++] = constraint;
      } else if (excess > DamageSolver.SLOPE_TOLERANCE) {
        suspects.add(constraint);
      }
    }
    return Arrays.copyOf(checked, count);
  }
}
