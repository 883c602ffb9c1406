package org.lipfield.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import org.lipfield.api.InputException;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.lib.meshreading.MeshFiles;
import org.lipfield.mesh.abaqus.AbaqusReader;
import org.lipfield.mesh.gmsh.GmshReader;
import org.lipfield.sparse.MultifrontalSolver;

/**
 * Times the full numeric factorisation of a mesh's stiffness, ours and CHOLMOD's, on one thread
 * each. Both report their best of many repeats, with the analysis done beforehand.
 */
public final class AgainstCholmod {
  private static final double SECONDS = 3;
  private static final double AGREEMENT = 1e-6;

  private AgainstCholmod() {}

  /**
   * What one side achieved.
   *
   * @param sum that of the solution for a right-hand side of ones
   */
  private record Result(String name, double seconds, double sum) {}

  /**
   * Takes a plane mesh or the unknowns of a cube, a Python interpreter with cvxopt, and the script
   * that times CHOLMOD.
   */
  public static void main(String[] arguments) throws InterruptedException {
    try {
      Matrix matrix = stiffness(arguments[0]);
      Result ours = new ForkJoinPool(1).submit(() -> ours(matrix)).join();
      report(matrix, ours, cholmod(matrix, arguments[1], arguments[2]));
    } catch (InputException | IOException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static Matrix stiffness(String body) {
    if (body.matches("\\d+")) {
      Cube cube = Cube.withUnknowns(Integer.parseInt(body));
      return new Matrix(cube.block().pattern(), cube.stiffness(0));
    }
    return Matrix.stiffness(
        MeshFiles.read(
            Path.of(body), List.of(new GmshReader(), new AbaqusReader()), System.err::println));
  }

  private static void report(Matrix matrix, Result ours, Result theirs) {
    if (!(Math.abs(ours.sum - theirs.sum) <= AGREEMENT * Math.abs(theirs.sum))) {
      throw new IllegalStateException("the solutions differ: " + ours + " and " + theirs);
    }
    System.out.printf(Locale.ROOT, "%10d     unknowns%n", matrix.pattern().size());
    for (Result result : List.of(ours, theirs)) {
      System.out.printf(Locale.ROOT, "%10.2f ms  %s%n", 1e3 * result.seconds, result.name);
    }
    System.out.printf(Locale.ROOT, "%10.2f     ours / CHOLMOD%n", ours.seconds / theirs.seconds);
  }

  private static Result ours(Matrix matrix) {
    Cholesky cholesky = matrix.factoredBy(new MultifrontalSolver());
    double best = Double.POSITIVE_INFINITY;
    double total = 0;
    for (int repeat = 0; total < SECONDS || repeat < 3; repeat++) {
      long start = System.nanoTime();
      cholesky.factor(matrix.values());
      double seconds = 1e-9 * (System.nanoTime() - start);
      best = Math.min(best, seconds);
      total += seconds;
    }
    return new Result("multifrontal", best, Arrays.stream(matrix.solvedBy(cholesky)).sum());
  }

  private static Result cholmod(Matrix matrix, String python, String script)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("stiffness", ".txt");
    try {
      write(matrix, file);
      Process process =
          new ProcessBuilder(python, script, file.toString(), Double.toString(SECONDS))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String[] words = new String(process.getInputStream().readAllBytes(), UTF_8).split(" ", 3);
      if (process.waitFor() != 0) {
        throw new IOException("CHOLMOD could not be timed");
      }
      return new Result(
          "CHOLMOD on " + words[2].strip(),
          Double.parseDouble(words[0]),
          Double.parseDouble(words[1]));
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Matrix matrix, Path file) throws IOException {
    SparsePattern pattern = matrix.pattern();
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      for (int column = 0; column < pattern.size(); column++) {
        for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
          out.write(pattern.row(entry) + " " + column + " " + matrix.values()[entry] + "\n");
        }
      }
    }
  }
}
