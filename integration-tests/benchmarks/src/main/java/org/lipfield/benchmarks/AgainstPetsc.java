package org.lipfield.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;
import org.lipfield.sparse.MultigridSolver;

/**
 * Times the set-up and solve of a cube's stiffness to 1e-8, ours and PETSc's, on one thread each.
 * Ours is a first call in a cold JVM, and includes the change to its own storage. PETSc's is the
 * better of two, from an assembled matrix.
 */
public final class AgainstPetsc {
  private static final double TOLERANCE = 1e-8;

  private AgainstPetsc() {}

  /**
   * What one side achieved.
   *
   * @param work the load times the solution
   */
  private record Timing(String name, double seconds, int iterations, double work) {}

  /** Takes a number of unknowns, a Python with petsc4py, and the script that times PETSc. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Cube cube = Cube.withUnknowns(Integer.parseInt(arguments[0]));
    double[] values = cube.stiffness(0);
    Timing ours = new ForkJoinPool(1).submit(() -> ours(cube, values)).join();
    Timing theirs = petsc(cube, values, arguments[1], arguments[2]);
    if (!(Math.abs(ours.work - theirs.work) <= TOLERANCE * theirs.work)) {
      throw new IllegalStateException("the solutions differ: " + ours + " and " + theirs);
    }
    System.out.printf(Locale.ROOT, "%10d    unknowns%n", cube.size());
    for (Timing timing : List.of(ours, theirs)) {
      System.out.printf(
          Locale.ROOT,
          "%10.2f s  %s, %d iterations%n",
          timing.seconds,
          timing.name,
          timing.iterations);
    }
    System.out.printf(Locale.ROOT, "%10.2f    ours / PETSc%n", ours.seconds / theirs.seconds);
  }

  private static Timing ours(Cube cube, double[] values) {
    double[] load = cube.weight();
    double[] x = new double[load.length];
    long start = System.nanoTime();
    Cholesky multigrid = cube.analysedBy(new MultigridSolver());
    multigrid.factor(values);
    int iterations = multigrid.solve(load, x, Tolerance.of(TOLERANCE));
    double seconds = 1e-9 * (System.nanoTime() - start);
    double work = IntStream.range(0, x.length).mapToDouble(k -> load[k] * x[k]).sum();
    return new Timing("multigrid", seconds, iterations, work);
  }

  private static Timing petsc(Cube cube, double[] values, String python, String script)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("cube", ".bin");
    try {
      write(cube, values, file);
      Process process =
          new ProcessBuilder(python, script, file.toString(), Double.toString(TOLERANCE))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String[] words = new String(process.getInputStream().readAllBytes(), UTF_8).split(" ", 4);
      if (process.waitFor() != 0) {
        throw new IOException("PETSc could not be timed");
      }
      return new Timing(
          words[3].strip(),
          Double.parseDouble(words[0]),
          Integer.parseInt(words[1]),
          Double.parseDouble(words[2]));
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Cube cube, double[] values, Path file) throws IOException {
    SparsePattern pattern = cube.block().pattern();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeInt(cube.size());
      for (int unknown = 0; unknown < cube.size(); unknown++) {
        out.writeInt(cube.block().modes().node(unknown));
        for (int mode = 0; mode < 6; mode++) {
          out.writeDouble(cube.block().modes().value(unknown, mode));
        }
      }
      for (int column = 0; column < cube.size(); column++) {
        for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
          out.writeInt(pattern.row(entry));
          out.writeInt(column);
          out.writeDouble(values[entry]);
        }
      }
    }
  }
}
