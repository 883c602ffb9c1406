package org.lipfield.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;

class SolversTest {
  private final Random random = new Random(1);

  static List<LinearSolver> solvers() {
    return List.of(new MultifrontalSolver(), new EjmlSolver());
  }

  @ParameterizedTest
  @EnumSource
  void bothAgreeWithADenseSolve(Sample.Shape shape) {
    for (int side : new int[] {1, 2, 3, 5, 9, 12}) {
      for (int perNode = 1; perNode <= (side < 9 ? 5 : 2); perNode++) {
        Sample sample = Sample.grid(shape, side, perNode, random);
        double[] expected = denseSolution(sample);
        for (LinearSolver solver : solvers()) {
          assertArrayEquals(expected, sample.solvedBy(sample.factoredBy(solver)), 1e-10);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theyAgreeOnLargerMeshes(Sample.Shape shape) {
    for (int perNode = 1; perNode <= 2; perNode++) {
      assertAgree(Sample.grid(shape, 47, perNode, random));
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aHugeDiagonalFixesItsUnknown(LinearSolver solver) {
    Sample sample = Sample.grid(Sample.Shape.PLAIN, 14, 1, random);
    int[] fixed = random.ints(120, 0, sample.size()).toArray();
    for (int unknown : fixed) {
      sample.values()[sample.pattern().start(unknown)] = 1e40;
    }
    double[] x = sample.solvedBy(sample.factoredBy(solver));
    assertArrayEquals(denseSolution(sample), x, 1e-12);
    for (int unknown : fixed) {
      assertEquals(0, x[unknown], 1e-37);
    }
  }

  /** Scaling row and column k by s divides unknown k by s, and should cost no accuracy. */
  @ParameterizedTest
  @MethodSource("solvers")
  void aStiffPartAndASoftOneAreSolvedEquallyWell(LinearSolver solver) {
    Sample sample = Sample.grid(Sample.Shape.PLAIN, 20, 2, random);
    double[] expected = sample.solvedBy(sample.factoredBy(solver));
    SparsePattern pattern = sample.pattern();
    double[] scales = random.doubles(sample.size()).map(u -> u < 0.3 ? 1e-5 : 1).toArray();
    double[] x = sample.rightHandSide();
    for (int column = 0; column < x.length; column++) {
      x[column] *= scales[column];
      for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
        sample.values()[entry] *= scales[column] * scales[pattern.row(entry)];
      }
    }
    sample.factoredBy(solver).solve(x);
    Arrays.setAll(x, k -> x[k] * scales[k]);
    assertArrayEquals(expected, x, 1e-10);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aBadMatrixIsRefusedAndLeavesNoTrace(LinearSolver solver) {
    Sample sample = Sample.grid(Sample.Shape.PLAIN, 30, 2, random);
    Cholesky cholesky = sample.factoredBy(solver);
    double[] expected = sample.solvedBy(cholesky);
    for (double bad : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      double[] values = sample.values().clone();
      values[sample.pattern().start(random.nextInt(sample.size()))] = bad;
      assertFalse(cholesky.factor(values));
      assertThrows(IllegalStateException.class, () -> sample.solvedBy(cholesky));
      assertTrue(cholesky.factor(sample.values()));
      assertArrayEquals(expected, sample.solvedBy(cholesky));
    }
  }

  @Test
  void theyAgreeOnGraphsThatAreNoMesh() {
    for (int round = 0; round < 12; round++) {
      int size = random.nextInt(1, 300);
      int dimension = 1 + round % 3;
      int blockSize = random.nextInt(2, 8);
      int blocks = random.nextInt(2 * size);
      int[] offsets = IntStream.rangeClosed(0, blocks).map(k -> k * blockSize).toArray();
      SparsePattern pattern =
          SparsePattern.ofBlocks(
              dimension,
              random.doubles((long) dimension * size).toArray(),
              offsets,
              random.ints(offsets[blocks], 0, size).toArray());
      assertAgree(Sample.on(pattern, random));
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aNanInOneRightHandSideDoesNotReachTheNext(LinearSolver solver) {
    Sample sample = Sample.grid(Sample.Shape.PLAIN, 9, 1, random);
    Cholesky cholesky = sample.factoredBy(solver);
    double[] expected = sample.solvedBy(cholesky);
    double[] spoilt = sample.rightHandSide();
    spoilt[0] = Double.NaN;
    cholesky.solve(spoilt);
    assertArrayEquals(expected, sample.solvedBy(cholesky));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void wrongLengthsAreRefused(LinearSolver solver) {
    Cholesky cholesky = Sample.grid(Sample.Shape.PLAIN, 3, 1, random).factoredBy(solver);
    assertThrows(IllegalArgumentException.class, () -> cholesky.factor(new double[3]));
    assertThrows(IllegalArgumentException.class, () -> cholesky.solve(new double[10]));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void thereMayBeNoUnknowns(LinearSolver solver) {
    Sample sample = Sample.grid(Sample.Shape.PLAIN, 0, 1, random);
    assertEquals(0, sample.solvedBy(sample.factoredBy(solver)).length);
  }

  private static void assertAgree(Sample sample) {
    assertArrayEquals(
        sample.solvedBy(sample.factoredBy(new EjmlSolver())),
        sample.solvedBy(sample.factoredBy(new MultifrontalSolver())),
        1e-10);
  }

  private static double[] denseSolution(Sample sample) {
    DMatrixRMaj matrix = new DMatrixRMaj(sample.size(), sample.size());
    for (int i = 0; i < sample.size(); i++) {
      for (int j = 0; j < sample.size(); j++) {
        matrix.set(i, j, sample.at(i, j));
      }
    }
    DMatrixRMaj x = new DMatrixRMaj(sample.size(), 1);
    assertTrue(CommonOps_DDRM.solve(matrix, new DMatrixRMaj(sample.rightHandSide()), x));
    return x.data;
  }
}
