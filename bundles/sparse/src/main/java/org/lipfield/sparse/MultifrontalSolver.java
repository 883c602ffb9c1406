package org.lipfield.sparse;

import org.lipfield.api.Services;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.sparse.ordering.Graph;
import org.lipfield.sparse.ordering.NestedDissection;
import org.osgi.service.component.annotations.Component;

/**
 * The multifrontal method (Duff and Reid, 1983) after nested dissection. It refactors only what
 * lies above a change, and condenses. Its results do not depend on the number of threads.
 */
@Component(property = {Services.NAME + "=multifrontal", "service.ranking:Integer=100"})
public final class MultifrontalSolver implements LinearSolver {
  private final VectorTrial trial = new VectorTrial();

  @Override
  public Cholesky analyse(SparsePattern pattern) {
    return analyse(pattern, new Scheduler(trial::favoursTiles));
  }

  static Cholesky analyse(SparsePattern pattern, Scheduler scheduler) {
    Graph graph = Graph.of(pattern);
    EliminationTree tree = new EliminationTree(graph, NestedDissection.order(pattern, graph));
    return new MultifrontalCholesky(pattern, Amalgamation.layOut(graph, tree), scheduler);
  }
}
