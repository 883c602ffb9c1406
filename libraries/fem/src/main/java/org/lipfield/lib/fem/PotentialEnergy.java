package org.lipfield.lib.fem;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.function.Supplier;

/** The energy of all the terms and the work of the applied forces, as last measured. */
final class PotentialEnergy {
  /**
   * A displacement that is so many times the greatest imposed one is that of a loose part. A part
   * held only by the billionth of stiffness that a crack keeps moves far more, and a sound specimen
   * far less.
   */
  private static final double LOOSE = 1e3;

  /**
   * The least share of the work that open cracks store if they alone carry a force. By Clapeyron's
   * theorem they store half if nothing else gives way.
   */
  private static final double IN_CRACKS = 0.1;

  final Energies energies;
  private final Body body;
  private final int[] everyPiece;

  /** The window for which {@link #storedOutside} was measured. It may not keep a provider alive. */
  private WeakReference<Window> measured = new WeakReference<>(null);

  private double storedOutside;
  private double stored;
  private double work;

  PotentialEnergy(Body body) {
    this.body = body;
    energies = new Energies(body);
    everyPiece = body.terms.everyPiece();
  }

  /** Forgets the stored energy, so that a step does not depend on the one before. */
  void reset() {
    stored = 0;
  }

  /** Measures the whole body. */
  void measure(double[] state, AppliedLoads loads) {
    stored = energies.measure(everyPiece, state, loads);
    work = body.workOf(loads, state);
  }

  /** Measures the whole body, but visits what is outside a window only once. */
  void measure(Window window, double[] state, AppliedLoads loads) {
    double touched = energies.measure(window.touched(), state, loads);
    if (window != measured.get()) {
      storedOutside = energies.measure(everyPiece, state, loads) - touched;
      measured = new WeakReference<>(window);
    }
    stored = storedOutside + touched + window.outside().energy(state);
    work = body.workOf(loads, state);
  }

  double stored() {
    return stored;
  }

  /** Returns the stored energy less the work f · u of the applied forces. */
  double total() {
    return stored - work;
  }

  /**
   * Tells whether a force pulls at a part that is cut off. The state is asked for only if needed.
   */
  boolean isSevered(Supplier<double[]> state, AppliedLoads loads) {
    return work > 0
        && energies.storedInCracks() > IN_CRACKS * work
        && greatest(body.dofs.displacements(state.get(), loads.imposed))
            > LOOSE * greatest(loads.imposed);
  }

  private static double greatest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
