package org.lipfield.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.sparse.ordering.Graph;
import org.lipfield.sparse.ordering.NestedDissection;

class FillTest {
  private static final int SIDE = 100;

  /** A band ordering gives 100 entries for each unknown. */
  @ParameterizedTest
  @EnumSource(names = "DENSE_RIM", mode = EnumSource.Mode.EXCLUDE)
  void anAwkwardGridFillsFarLessThanABand(Sample.Shape shape) {
    EliminationTree tree = treeOf(Sample.grid(shape, SIDE, 1, new Random(5)).pattern());
    double perUnknown = Arrays.stream(tree.borders).average().orElseThrow();
    assertTrue(perUnknown < 33, perUnknown + " entries for each unknown");
  }

  @Test
  void aDenseBlockComesLast() {
    SparsePattern pattern = Sample.grid(Sample.Shape.DENSE_RIM, SIDE, 1, new Random(5)).pattern();
    int[] order = treeOf(pattern).vertices;
    for (int step = order.length - 4 * (SIDE - 1); step < order.length; step++) {
      assertTrue(pattern.entry(0, order[step]) >= 0);
    }
  }

  @Test
  void theUnknownsOfANodeAreOneVertex() {
    assertEquals(
        25, Graph.of(Sample.grid(Sample.Shape.PLAIN, 5, 2, new Random(5)).pattern()).size());
  }

  private static EliminationTree treeOf(SparsePattern pattern) {
    Graph graph = Graph.of(pattern);
    return new EliminationTree(graph, NestedDissection.order(pattern, graph));
  }
}
