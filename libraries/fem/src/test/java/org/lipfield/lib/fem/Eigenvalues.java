package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of a dense symmetric matrix, by EJML. */
final class Eigenvalues {
  private Eigenvalues() {}

  /** Returns them in ascending order, given rows of so many values. */
  static double[] of(double[] matrix, int size) {
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(size, false, true);
    assertTrue(solver.decompose(DMatrixRMaj.wrap(size, size, Arrays.copyOf(matrix, size * size))));
    return IntStream.range(0, size)
        .mapToDouble(k -> solver.getEigenvalue(k).real)
        .sorted()
        .toArray();
  }
}
