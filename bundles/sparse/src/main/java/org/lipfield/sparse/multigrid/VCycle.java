package org.lipfield.sparse.multigrid;

/**
 * A forward sweep, a correction from the next level, and a backward sweep.
 *
 * <p>The matrix and its smoother may change under a cycle that keeps its coarse levels. It is then
 * a poorer inverse, but still a symmetric and positive one, which is all that conjugate gradients
 * need.
 */
final class VCycle implements Cycle {
  /** The most block rows of a level that is solved directly. */
  private static final int COARSEST = 80;

  private final GaussSeidel smoother;
  private final Prolongator prolongator;
  private final Cycle coarse;
  private final double[] residual;
  private final double[] coarseResidual;
  private final double[] correction;

  private VCycle(SymmetricMatrix matrix, GaussSeidel smoother, double[] modes, int modeCount) {
    this.smoother = smoother;
    Coarsening next = Coarsening.of(matrix, smoother, modes, modeCount);
    prolongator = next.prolongator();
    coarse = of(next.matrix(), new GaussSeidel(next.matrix()), next.modes(), modeCount);
    residual = new double[matrix.size()];
    coarseResidual = new double[next.matrix().size()];
    correction = new double[coarseResidual.length];
  }

  /** Builds all the levels below a matrix, given {@code modeCount} modes at each unknown. */
  static Cycle of(SymmetricMatrix matrix, GaussSeidel smoother, double[] modes, int modeCount) {
    return matrix.rowCount() <= COARSEST
        ? new CoarsestLevel(matrix)
        : new VCycle(matrix, smoother, modes, modeCount);
  }

  @Override
  public void apply(double[] b, double[] x) {
    smoother.forward(b, x, residual);
    prolongator.restrict(residual, coarseResidual);
    coarse.apply(coarseResidual, correction);
    prolongator.prolong(correction, x);
    smoother.backward(b, x, residual);
  }
}
