package org.lipfield.api.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.Services;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.ParameterException;

/**
 * Compares a model with finite differences, along seeded paths of strain and damage. One mismatch
 * may be a kink, as at yield; two of a kind are a fault.
 */
final class ModelChecks {
  /** The sizes of strain along a path, over that at which an elastic material starts to damage. */
  private static final double[] SIZES = {0.01, 0.1, 0.5, 1.5, 0.3, 4};

  private static final double STEP = 1e-6;
  private static final double AGREEMENT = 1e-4;
  private final MaterialModel model;
  private final MaterialPoint point;
  private final MaterialPoint near;
  private final double[] history;
  private final int size;
  private final Random random = new Random(1);
  private final Set<String> seen = new HashSet<>();

  ModelChecks(MaterialModel model) {
    this.model = model;
    point = model.newPoint();
    near = model.newPoint();
    history = new double[point.state.length];
    size = point.strain.length;
  }

  void run(int paths) {
    Material material = model.material();
    double onset = Math.sqrt(material.yc() / material.waveModulus());
    for (int path = 0; path < paths; path++) {
      Arrays.fill(history, 0);
      for (double share : SIZES) {
        Arrays.setAll(point.strain, k -> share * onset * random.nextGaussian());
        point.damage = path % 2 == 0 ? 0 : random.nextDouble(0.9);
        near.damage = point.damage;
        respond(point);
        checkDerivatives(STEP * share * onset);
        checkLinearity();
        checkPotential();
        System.arraycopy(point.state, 0, history, 0, history.length);
      }
    }
  }

  private void respond(MaterialPoint at) {
    System.arraycopy(history, 0, at.state, 0, history.length);
    model.respond(at);
    double sum =
        Stream.of(at.stress, at.tangent, at.state, at.driving)
            .flatMapToDouble(Arrays::stream)
            .sum();
    if (!Double.isFinite(sum + at.energy + at.plasticWork)) {
      throw fault("it returns NaN or an infinite value", "Correct respond");
    } else if (Arrays.stream(at.driving).anyMatch(energy -> energy < 0)) {
      throw fault("a driving energy is negative", "Take its greater with 0");
    }
  }

  private void checkDerivatives(double step) {
    double stressError = 0;
    double tangentError = 0;
    double asymmetry = 0;
    for (int j = 0; j < size; j++) {
      double slope = 0;
      double[] column = new double[size];
      for (int sign = -1; sign <= 1; sign += 2) {
        System.arraycopy(point.strain, 0, near.strain, 0, size);
        near.strain[j] += sign * step;
        respond(near);
        slope += sign * (near.energy + near.plasticWork) / (2 * step);
        for (int i = 0; i < size; i++) {
          column[i] += sign * near.stress[i] / (2 * step);
        }
      }
      stressError = Math.max(stressError, Math.abs(slope - point.stress[j]));
      for (int i = 0; i < size; i++) {
        tangentError = Math.max(tangentError, Math.abs(column[i] - point.tangent[size * i + j]));
        asymmetry =
            Math.max(
                asymmetry, Math.abs(point.tangent[size * j + i] - point.tangent[size * i + j]));
      }
    }
    // A large plastic work leaves round-off in the differences of energy.
    double noise = 1e-14 * (point.energy + point.plasticWork) / step;
    require(
        stressError <= AGREEMENT * greatest(point.stress) + noise,
        "its stress is not the derivative of energy + plasticWork",
        "Correct either, and mind that a shear strain is twice the tensor's");
    require(
        tangentError <= AGREEMENT * greatest(point.tangent),
        "its tangent disagrees with finite differences of its stress",
        "Give the derivative of the stress as it is computed, row by row");
    require(
        asymmetry <= AGREEMENT * greatest(point.tangent),
        "its tangent is not symmetric",
        "Derive the stress from an energy");
  }

  /** The solver takes σ = D ε on trust, and skips the elements whose D cannot have changed. */
  private void checkLinearity() {
    Behaviour.Linearity claimed = model.linearity();
    if (claimed == Behaviour.Linearity.GENERAL) {
      return;
    }
    boolean holds = scales(2);
    for (int k = 0; k < point.driving.length; k++) {
      holds &=
          Math.abs(near.driving[k] - 4 * point.driving[k]) <= AGREEMENT * greatest(near.driving);
    }
    if (claimed == Behaviour.Linearity.LINEAR || point.damage == 0) {
      holds &= scales(-1);
    }
    require(holds, "it is not as linear as it says", "Return GENERAL from linearity()");
  }

  private boolean scales(double factor) {
    Arrays.setAll(near.strain, k -> factor * point.strain[k]);
    respond(near);
    return IntStream.range(0, size)
        .allMatch(
            k ->
                Math.abs(near.stress[k] - factor * point.stress[k])
                    <= AGREEMENT * greatest(point.stress));
  }

  private void checkPotential() {
    double[][] driving = new double[point.driving.length][];
    Arrays.setAll(driving, k -> new double[] {point.driving[k], 0, point.driving[k] / 2});
    Potential potential = model.potential(driving);
    double d = random.nextDouble(0.02, 0.9);
    double scale = Math.abs(potential.slope(0, d)) + Math.abs(potential.slope(1, d));
    double slope = (potential.value(0, d + STEP) - potential.value(0, d - STEP)) / (2 * STEP);
    double curvature = (potential.slope(0, d + STEP) - potential.slope(0, d - STEP)) / (2 * STEP);
    require(
        curvature >= -AGREEMENT * scale,
        "its potential is not convex in damage",
        "Correct potential");
    require(
        Math.abs(slope - potential.slope(0, d)) <= AGREEMENT * scale
            && Math.abs(curvature - potential.curvature(0, d))
                <= AGREEMENT * (scale + Math.abs(curvature)),
        "a derivative of its potential disagrees with finite differences",
        "Correct potential");
    require(
        Math.abs(potential.slope(0, d) + potential.slope(1, d) - 2 * potential.slope(2, d))
            <= AGREEMENT * scale,
        "its potential is not affine in the driving energies",
        "Do what is not affine in respond");
    double dissipation = model.material().dissipation(d);
    require(
        Math.abs(potential.value(1, d) - potential.value(1, 0) - dissipation)
            <= AGREEMENT * dissipation,
        "with nothing to drive it, its potential is not the law's Yc h(d)",
        "Give another h with a law, and scale a driving energy in place of Yc");
  }

  private void require(boolean holds, String problem, String cure) {
    if (!holds && !seen.add(problem)) {
      throw fault(problem, cure);
    }
  }

  private ParameterException fault(String problem, String cure) {
    String strain =
        Arrays.stream(point.strain)
            .mapToObj(e -> String.format(Locale.ROOT, "%.3g", e))
            .toList()
            .toString();
    return new ParameterException(
        Services.MODEL,
        String.format(
            Locale.ROOT, "%s, at the strain %s and the damage %.3g", problem, strain, point.damage),
        cure);
  }

  private static double greatest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
