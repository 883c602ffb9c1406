package org.lipfield.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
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

  /** In natural order, each of these unknowns would have 200 entries. */
  @Test
  void aWideStencilAmongLooseUnknownsIsStillDissected() {
    double[] coordinates = new double[3 * SIDE * SIDE];
    Arrays.setAll(coordinates, k -> k % 2 == 0 ? k / 2 % SIDE : Math.floorDiv(k, 2 * SIDE));
    int[] unknowns =
        IntStream.range(0, SIDE * (SIDE - 2))
            .filter(node -> node % SIDE < SIDE - 2)
            .flatMap(node -> IntStream.range(0, 9).map(k -> node + k % 3 + SIDE * (k / 3)))
            .toArray();
    int[] offsets = IntStream.rangeClosed(0, unknowns.length / 9).map(k -> 9 * k).toArray();
    EliminationTree tree = treeOf(SparsePattern.ofBlocks(2, coordinates, offsets, unknowns));
    assertTrue(Arrays.stream(tree.borders).sum() < 120 * SIDE * SIDE);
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
