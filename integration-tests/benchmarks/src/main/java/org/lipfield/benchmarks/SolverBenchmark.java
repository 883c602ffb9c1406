package org.lipfield.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.sparse.EjmlSolver;
import org.lipfield.sparse.MultifrontalSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each operation of each linear solver, on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls prepare.
public class SolverBenchmark {
  private static final double ZONE_SHARE = 0.01;

  /** The name of the provider. */
  @Param({"multifrontal", "ejml"})
  public String solver;

  /** A projector's patch or a stiffness, and about how many unknowns it has. */
  @Param({"patch-1000", "stiffness-40000"})
  public String matrix;

  private LinearSolver linear;
  private Matrix system;
  private Cholesky cholesky;
  private int[] zone;

  /** Assembles and factors the matrix, and picks a process zone in it. */
  @Setup
  public void prepare() {
    linear =
        switch (solver) {
          case "multifrontal" -> new MultifrontalSolver();
          case "ejml" -> new EjmlSolver();
          default -> throw new IllegalArgumentException("solver is multifrontal or ejml");
        };
    if (!matrix.matches("(patch|stiffness)-\\d+")) {
      throw new IllegalArgumentException("matrix is patch-UNKNOWNS or stiffness-UNKNOWNS");
    }
    int size = Integer.parseInt(matrix.substring(matrix.indexOf('-') + 1));
    system =
        matrix.startsWith("patch")
            ? Matrix.laplacian(Square.withNodes(size))
            : Matrix.stiffness(Square.withNodes(size / 2));
    cholesky = system.factoredBy(linear);
    SparsePattern pattern = system.pattern();
    double radius = Math.sqrt(ZONE_SHARE / Math.PI);
    zone =
        IntStream.range(0, pattern.size())
            .filter(
                k ->
                    Math.hypot(pattern.coordinate(k, 0) - 0.5, pattern.coordinate(k, 1) - 0.7)
                        < radius)
            .toArray();
  }

  /** The fill-reducing ordering, and what else the solver does once for a pattern. */
  @Benchmark
  public Cholesky analyse() {
    return linear.analyse(system.pattern());
  }

  /** A full numeric factorisation. */
  @Benchmark
  public boolean factor() {
    return cholesky.factor(system.values());
  }

  /** A factorisation after a change in the process zone. */
  @Benchmark
  public boolean refactor() {
    return cholesky.refactor(system.values(), zone);
  }

  /** The two triangular solves. */
  @Benchmark
  public double[] solve() {
    return system.solvedBy(cholesky);
  }
}
