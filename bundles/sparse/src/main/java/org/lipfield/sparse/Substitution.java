package org.lipfield.sparse;

import java.util.Arrays;

/** Solves with a factor, by a sweep down its panels and a sweep back. */
final class Substitution {
  private final int[] positions;
  private final Panel[] panels;
  private final double[] permuted;

  /** Takes the panels in the order of their positions. */
  Substitution(Layout layout, Panel[] panels) {
    this.panels = panels;
    positions = layout.positions();
    permuted = new double[layout.unknowns().length];
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] x) {
    // Blanks would otherwise carry a NaN from one right-hand side over to the next.
    Arrays.fill(permuted, 0);
    read(x);
    forward();
    backward();
    write(x);
  }

  private void read(double[] x) {
    for (int unknown = 0; unknown < x.length; unknown++) {
      permuted[positions[unknown]] = x[unknown];
    }
  }

  private void forward() {
    for (int k = panels.length - 1; k >= 0; k--) {
      panels[k].forward(permuted);
    }
  }

  private void backward() {
    for (Panel panel : panels) {
      panel.backward(permuted);
    }
  }

  private void write(double[] x) {
    for (int unknown = 0; unknown < x.length; unknown++) {
      x[unknown] = permuted[positions[unknown]];
    }
  }
}
