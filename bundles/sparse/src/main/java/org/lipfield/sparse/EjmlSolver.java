package org.lipfield.sparse;

import org.lipfield.api.Services;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.sparse.ordering.Graph;
import org.lipfield.sparse.ordering.NestedDissection;
import org.osgi.service.component.annotations.Component;

/** EJML's scalar up-looking Cholesky, after nested dissection, as EJML has no ordering. */
@Component(property = Services.NAME + "=ejml")
public final class EjmlSolver implements LinearSolver {
  @Override
  public Cholesky analyse(SparsePattern pattern) {
    Graph graph = Graph.of(pattern);
    int[] places = new int[pattern.size()];
    int next = 0;
    for (int vertex : NestedDissection.order(pattern, graph)) {
      for (int k = 0; k < graph.weight(vertex); k++) {
        places[graph.firstUnknown()[vertex] + k] = next++;
      }
    }
    return new EjmlCholesky(pattern, places);
  }
}
