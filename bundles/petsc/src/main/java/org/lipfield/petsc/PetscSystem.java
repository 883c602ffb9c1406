package org.lipfield.petsc;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lipfield.api.SolveException;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.NearNullSpace;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;

/** The systems of one pattern, and their workers. Workers that die are replaced, once a solve. */
final class PetscSystem implements Cholesky {
  private static final String SOLVED = "solved ";

  private final SparsePattern pattern;
  private final WorkerSettings settings;
  private final Consumer<PetscSystem> onClose;
  private final Exchange exchange;

  // Another thread closes the system when the bundle stops.
  private volatile Workers workers;
  private volatile boolean closed;

  private boolean usable;
  private boolean changed;
  private boolean wasReset;

  /**
   * Starts the workers.
   *
   * @throws SolveException if they do not start
   */
  PetscSystem(
      SparsePattern pattern,
      NearNullSpace modes,
      WorkerSettings settings,
      Consumer<PetscSystem> onClose) {
    this.pattern = pattern;
    this.settings = settings;
    this.onClose = onClose;
    try {
      exchange = new Exchange(settings.folder());
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    try {
      exchange.describe(pattern, modes);
    } catch (IOException e) {
      exchange.delete();
      throw cannotWrite(e);
    }
    try {
      workers = Workers.start(settings, exchange.script());
    } catch (IOException e) {
      exchange.delete();
      throw new SolveException(
          ("PETSc's workers did not start (%s). They need MPI, and petsc4py and mpi4py for %s: on"
                  + " Debian, install python3-petsc4py, libpetsc-real-dev and python3-mpi4py."
                  + " LIPFIELD_MPIRUN and LIPFIELD_PYTHON say how to start them")
              .formatted(e.getMessage(), settings.python()));
    }
  }

  @Override
  public boolean factor(double[] values) {
    reset();
    return refactor(values, new int[0]);
  }

  @Override
  public boolean refactor(double[] values, int[] unknowns) {
    if (values.length != pattern.entryCount()) {
      throw new IllegalArgumentException(
          values.length + " values do not fit a pattern of " + pattern.entryCount());
    }
    usable = false;
    if (Arrays.stream(values).allMatch(Double::isFinite)
        && IntStream.range(0, pattern.size()).allMatch(k -> values[pattern.start(k)] > 0)) {
      write("values", values);
      changed = true;
      usable = true;
    }
    return usable;
  }

  @Override
  public void solve(double[] x) {
    double[] solution = new double[x.length];
    solve(x, solution, Tolerance.of(0));
    System.arraycopy(solution, 0, x, 0, x.length);
  }

  @Override
  public int solve(double[] rightSide, double[] x, Tolerance tolerance) {
    if (!usable) {
      throw new IllegalStateException("factor a positive definite matrix first");
    } else if (x.length != pattern.size() || rightSide.length != x.length) {
      throw new IllegalArgumentException("each vector needs " + pattern.size() + " values");
    } else if (x.length == 0) {
      return 0;
    }
    write("right-side", rightSide);
    write("guess", x);
    String request =
        "%s %s %s %s".formatted(changed, wasReset, tolerance.relative(), tolerance.energy());
    try {
      String answer = ask(request);
      changed = false;
      wasReset = false;
      if (!answer.startsWith(SOLVED)) {
        throw new SolveException("PETSc stopped with " + answer);
      }
      exchange.read("solution", x);
      return Integer.parseInt(answer.substring(SOLVED.length()));
    } catch (IOException e) {
      workers.kill();
      throw new SolveException("PETSc's workers failed again (" + e.getMessage() + ")");
    }
  }

  @Override
  public void reset() {
    wasReset = true;
  }

  @Override
  public void close() {
    closed = true;
    workers.end();
    exchange.delete();
    onClose.accept(this);
  }

  private String ask(String request) throws IOException {
    try {
      return workers.ask(request);
    } catch (IOException death) {
      if (closed) {
        throw death;
      }
      workers.kill();
      workers = Workers.start(settings, exchange.script());
      return workers.ask(request);
    }
  }

  private void write(String name, double[] values) {
    try {
      exchange.write(name, values);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private SolveException cannotWrite(IOException cause) {
    return new SolveException(
        "the files for PETSc cannot be written in %s (%s). Set LIPFIELD_PETSC_FOLDER to another folder"
            .formatted(settings.folder(), cause));
  }
}
