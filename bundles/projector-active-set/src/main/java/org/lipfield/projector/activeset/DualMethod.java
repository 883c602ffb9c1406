package org.lipfield.projector.activeset;

import java.util.Arrays;
import org.lipfield.api.projection.ConvexProjector.Status;
import org.lipfield.api.projection.LinkGraph;
import org.lipfield.api.projection.Problem;
import org.lipfield.lib.numerics.Parallel;

/**
 * Minimises the quadratic model under the links and the box. The forest always balances its forces
 * with flows that are not negative, so the first positions that violate nothing are the minimiser.
 * Only the constraints of vertices that have moved are checked.
 */
final class DualMethod {
  /** The share of its rise by which a link may be violated, whatever the tolerance. */
  private static final double SLACK = 2e-8;

  /**
   * A smaller violation is round-off. Ties, of which an old crack is full, stay out of the forest.
   */
  static final double TIE = 1e-13;

  /** Screening scans a quarter more links in all, so it pays only when there are many. */
  private static final long LINKS_PER_TASK = 100_000;

  private static final int CHECKS_BETWEEN_POLLS = 4096;

  /** Round-off could make the method cycle. It needs far fewer steps than this for each vertex. */
  private static final long STEPS_PER_VERTEX = 10_000;

  private final LinkGraph links;
  private final QuadraticModel model;
  private final Positions positions;
  private final Forest forest;
  private final Settling settling;
  private final Activation activation;
  private final int verticesPerTask;

  DualMethod(LinkGraph links, QuadraticModel model, Positions positions, int size) {
    this.links = links;
    this.model = model;
    this.positions = positions;
    forest = new Forest(size);
    settling = new Settling(forest, model, positions);
    activation = new Activation(forest, model, positions);
    verticesPerTask =
        (int) Math.min(size, LINKS_PER_TASK * size / ((size == 0 ? 0 : links.end(size - 1)) + 1))
            + 1;
  }

  /** Tells whether no active link holds a vertex. */
  boolean isAlone(int vertex) {
    return forest.firstArc(vertex) == Forest.NONE;
  }

  /**
   * Unless a vertex has a current model, fits those of its tree at a field, and settles the tree.
   */
  void refresh(Problem problem, int vertex, double[] field) {
    if (!model.isCurrent(vertex)) {
      Tree tree = settling.list(vertex);
      for (int k = 0; k < tree.size; k++) {
        if (!model.isCurrent(tree.vertices[k])) {
          model.fit(problem, tree.vertices[k], field[tree.vertices[k]]);
        }
        positions.touched().add(tree.vertices[k]);
      }
      settling.settle();
    }
  }

  /** Activates violated constraints until none is left. */
  Status solve(Problem problem, double[] field) {
    long steps = 0;
    int screened = 0;
    for (int checks = 0; ; checks++) {
      if (screened-- <= 0 && positions.suspectCount() >= 2 * verticesPerTask) {
        screened = screen();
      }
      if (checks % CHECKS_BETWEEN_POLLS == 0) {
        problem.checkCancelled();
      }
      int vertex = positions.nextSuspect();
      if (vertex == Forest.NONE) {
        return Status.SOLVED;
      }
      positions.touched().add(vertex);
      double value = positions.at(vertex);
      boolean satisfiable;
      if (value < model.lower(vertex) - TIE) {
        satisfiable = activation.enforce(Activation.GROUND, vertex, -model.lower(vertex));
      } else if (value > model.upper(vertex) + TIE) {
        satisfiable = activation.enforce(vertex, Activation.GROUND, model.upper(vertex));
      } else {
        int link = worstLink(vertex);
        if (link == Forest.NONE) {
          continue;
        }
        refresh(problem, links.neighbour(link), field);
        satisfiable = enforce(vertex, link);
      }
      positions.suspect(vertex);
      if (!satisfiable) {
        return Status.STALLED;
      } else if (++steps > STEPS_PER_VERTEX * positions.touched().size()) {
        return Status.ITERATION_LIMIT;
      }
    }
  }

  /**
   * Clears, on every thread, the suspects that violate nothing, and returns how many are left. Most
   * of the time goes to finding that out.
   */
  private int screen() {
    int[] suspects = new int[positions.suspectCount()];
    Arrays.setAll(suspects, k -> positions.nextSuspect());
    positions.touched().addAll(suspects);
    for (int vertex : Parallel.filter(suspects, verticesPerTask, this::violates)) {
      positions.suspect(vertex);
    }
    return positions.suspectCount();
  }

  private boolean violates(int vertex) {
    double value = positions.at(vertex);
    return value < model.lower(vertex) - TIE
        || value > model.upper(vertex) + TIE
        || worstLink(vertex) != Forest.NONE;
  }

  private int worstLink(int vertex) {
    double value = positions.at(vertex);
    double worst = TIE;
    int found = Forest.NONE;
    for (int k = links.start(vertex), end = links.end(vertex); k < end; k++) {
      double step = Math.abs(value - positions.at(links.neighbour(k)));
      if (excess(step, links.leastRise(k)) > worst && excess(step, links.rise(k)) > worst) {
        worst = excess(step, links.rise(k));
        found = k;
      }
    }
    return found;
  }

  private static double excess(double step, double rise) {
    return step - (1 + SLACK) * rise;
  }

  private boolean enforce(int vertex, int link) {
    int other = links.neighbour(link);
    if (excess(Math.abs(positions.at(vertex) - positions.at(other)), links.rise(link)) <= TIE) {
      return true; // The neighbour's tree has just been settled elsewhere.
    }
    return positions.at(vertex) > positions.at(other)
        ? activation.enforce(vertex, other, links.rise(link))
        : activation.enforce(other, vertex, links.rise(link));
  }
}
