package org.lipfield.lib.providers;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.NearNullSpace;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;

/**
 * A provider's factor, with each solution and each condensation checked. Any wrong one is a {@link
 * ProviderFault}. It may be refactored when there is no factor yet.
 */
public final class CheckedCholesky implements Cholesky {
  private final Cholesky provided;
  private final boolean iterative;
  private final Residuals residuals;

  /** The argument that a solve overwrites. */
  private final double[] saved;

  private boolean factored;
  private boolean closed;

  /** Has a provider analyse a pattern. */
  public CheckedCholesky(LinearSolver solver, SparsePattern pattern) {
    this(solver, pattern, () -> solver.analyse(pattern));
  }

  /** Has a provider analyse a pattern whose near-null space is known. */
  public CheckedCholesky(LinearSolver solver, SparsePattern pattern, NearNullSpace modes) {
    this(solver, pattern, () -> solver.analyse(pattern, modes));
  }

  private CheckedCholesky(LinearSolver solver, SparsePattern pattern, Supplier<Cholesky> analysis) {
    provided = guard(() -> Objects.requireNonNull(analysis.get()), ProviderFault::broken);
    iterative = LinearSolvers.isIterative(solver);
    residuals = new Residuals(pattern);
    saved = new double[pattern.size()];
  }

  /** Tells whether solves stop at their tolerance. If not, they are exact. */
  public boolean isIterative() {
    return iterative;
  }

  @Override
  public boolean factor(double[] values) {
    residuals.set(values);
    return confirmed(call(() -> provided.factor(values)));
  }

  @Override
  public boolean refactor(double[] values, int[] changed) {
    if (!factored) {
      return factor(values);
    }
    residuals.set(values, changed);
    return confirmed(call(() -> provided.refactor(values, changed)));
  }

  @Override
  public Optional<Border> condense(double[] values, int[] window) {
    return call(() -> provided.condense(values, window).map(border -> probed(border, window)));
  }

  @Override
  public void solve(double[] x) {
    System.arraycopy(x, 0, saved, 0, saved.length);
    run(() -> provided.solve(x));
    if (!residuals.solves(saved, x)) {
      throw wrongSolution(saved);
    }
  }

  /** Leaves the guess as it was if the provider fails, so that the next one can start from it. */
  @Override
  public int solve(double[] rightSide, double[] x, Tolerance tolerance) {
    requireFinite(rightSide, "right-hand side");
    System.arraycopy(x, 0, saved, 0, saved.length);
    try {
      int iterations = call(() -> provided.solve(rightSide, x, tolerance));
      if (iterative
          ? !residuals.meets(rightSide, saved, x, tolerance)
          : !residuals.solves(rightSide, x)) {
        throw wrongSolution(rightSide);
      }
      return iterations;
    } catch (ProviderFault fault) {
      System.arraycopy(saved, 0, x, 0, saved.length);
      requireFinite(x, "first guess");
      throw fault;
    }
  }

  @Override
  public void reset() {
    run(provided::reset);
  }

  /** Never throws, and may be called again. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      try {
        run(provided::close);
      } catch (ProviderFault ignored) {
        // Its work is done or has gone to another, so there is nothing to redo.
      }
    }
  }

  /** Passes a verdict on, unless it is a refusal by a solver that refuses the identity too. */
  private boolean confirmed(boolean definite) {
    factored = definite;
    if (!definite && !call(() -> provided.factor(residuals.setIdentity()))) {
      throw ProviderFault.broken(Services.LINEAR, "refused a positive definite matrix");
    }
    return definite;
  }

  /** Tries a condensation with random loads on its window, which costs one solve. */
  private Border probed(Border border, int[] window) {
    int size = border.unknowns().length;
    boolean sound = border.matrix().length == (long) size * size;
    for (int k = 0; k < size && sound; k++) {
      int unknown = border.unknowns()[k];
      sound =
          Arrays.binarySearch(window, unknown) >= 0
              && (k == 0 || border.unknowns()[k - 1] < unknown);
    }
    SplittableRandom random = new SplittableRandom(size);
    double[] loads = new double[saved.length];
    for (int unknown : window) {
      loads[unknown] = random.nextDouble(-1, 1) * Math.sqrt(residuals.diagonal(unknown));
    }
    double[] x = loads.clone();
    provided.solve(x);
    if (!sound || !residuals.condenses(window, border, loads, x)) {
      throw ProviderFault.broken(Services.LINEAR, "condensed to NaN or to a wrong matrix");
    }
    return border;
  }

  private static ProviderFault wrongSolution(double[] rightSide) {
    requireFinite(rightSide, "right-hand side");
    return ProviderFault.broken(Services.LINEAR, "returned NaN or a wrong solution");
  }

  /** Blames the caller, since the next provider would do no better. */
  private static void requireFinite(double[] vector, String name) {
    for (double value : vector) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("the " + name + " is not finite");
      }
    }
  }

  private static void run(Runnable action) {
    call(
        () -> {
          action.run();
          return true;
        });
  }

  private static <T> T call(Supplier<T> call) {
    return guard(call, ProviderFault::gaveUp);
  }

  /** A {@link SolveException} is a provider's way of giving up, with its reason. */
  private static <T> T guard(Supplier<T> call, BiFunction<String, String, ProviderFault> fault) {
    return ProviderFault.guard(
        Services.LINEAR,
        () -> {
          try {
            return call.get();
          } catch (SolveException e) {
            throw fault.apply(Services.LINEAR, "gave up: " + e.getMessage());
          }
        });
  }
}
