package org.lipfield.api.projection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.mesh.LipMesh;

class LinkGraphTest {
  private static final int VERTICES = 300;

  /** Links are stored by runs of one first end, which may come in any order and skip vertices. */
  @ParameterizedTest
  @CsvSource({"1, false", "5, false", "200, false", "5, true"})
  void everyLinkIsListedAtBothEndsWithItsRise(int longestRun, boolean storesRises) {
    SplittableRandom random = new SplittableRandom(longestRun);
    int[] ends = new int[2 * 1024];
    for (int k = 0, first = 0; k < ends.length; k += 2) {
      first = random.nextInt(longestRun) == 0 ? 2 * random.nextInt(VERTICES / 4) : first;
      ends[k] = first;
      ends[k + 1] = VERTICES / 2 + random.nextInt(VERTICES / 4);
    }
    double[] x = random.doubles(VERTICES).toArray();
    LipMesh mesh = LipMesh.ofLinks(1, x, random.doubles(VERTICES, 1, 2).toArray(), ends);
    LinkGraph graph =
        new LinkGraph(SlopeConstraints.of(mesh, DamageOptions.ofLengths(v -> 1 + v)), storesRises);

    int[] next = IntStream.range(0, VERTICES).map(graph::start).toArray();
    for (int k = 0; k < ends.length; k++) {
      assertEquals(ends[k], mesh.vertex(k / 2, k % 2));
      int position = next[ends[k]]++;
      int other = ends[k ^ 1];
      double rise = Math.abs(x[ends[k]] - x[other]) / (1 + Math.min(ends[k], other));
      assertEquals(other, graph.neighbour(position));
      assertEquals(rise, graph.rise(position), 1e-15 * rise);
      assertTrue(
          graph.leastRise(position) <= graph.rise(position)
              && graph.leastRise(position) > 0.99 * rise);
    }
    for (int vertex = 0; vertex < VERTICES; vertex++) {
      assertEquals(graph.end(vertex), next[vertex]);
    }
  }
}
