package org.lipfield.output.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Shapes;
import org.lipfield.output.Block;
import org.lipfield.output.geometry.Solid;

class CrackGrowthTest {
  /** Each mesh is nested in the one before, and step k breaks the k-th third of a layer along x. */
  private record Thirds(List<Mesh> meshes) implements SavedSteps {
    @Override
    public boolean isDue(int step) {
      return true;
    }

    @Override
    public int[] upTo(int last) {
      return IntStream.rangeClosed(1, last).toArray();
    }

    @Override
    public Mesh mesh(int step) {
      return meshes.get(step - 1);
    }

    @Override
    public double[] damage(int step) {
      double[] xyz = Shapes.centroids(mesh(step));
      double[] damage = new double[xyz.length / 3];
      Arrays.setAll(damage, e -> 3 * xyz[3 * e] < step && (int) (3 * xyz[3 * e + 1]) == 1 ? 1 : 0);
      return damage;
    }

    @Override
    public double[] displacement(int step) {
      return new double[3 * mesh(step).nodeCount()];
    }
  }

  private final Thirds saved =
      new Thirds(
          List.of(
              Block.of(3, 3, Block.Filling.HEXAHEDRA).mesh(),
              Block.of(3, 3, Block.Filling.TETRAHEDRA).mesh(),
              Block.of(9, 3, Block.Filling.TETRAHEDRA).mesh()));

  private CrackGrowth.Surfaces at(CrackGrowth growth, int step) {
    return growth.at(step, new Solid(saved.mesh(step)), saved.damage(step));
  }

  @Test
  void aPlaceKeepsTheStepAtWhichItBrokeOnAnEarlierMesh() {
    CrackGrowth.Surfaces last = at(new CrackGrowth(saved.mesh(1), saved), 3);
    assertTrue(last.steps().length > 100);
    for (int vertex = 0; vertex < last.steps().length; vertex++) {
      double x = saved.mesh(3).coordinate(last.crack().nodes()[vertex], 0);
      assertEquals(Math.max(1, Math.ceil(3 * x - 1e-9)), last.steps()[vertex], "at x = " + x);
    }
  }

  @Test
  void theOrderOfTheQuestionsDoesNotMatter() {
    CrackGrowth forward = new CrackGrowth(saved.mesh(1), saved);
    List<int[]> expected =
        IntStream.of(1, 2, 3).mapToObj(step -> at(forward, step).steps()).toList();
    CrackGrowth backward = new CrackGrowth(saved.mesh(1), saved);
    for (int step = 3; step >= 1; step--) {
      assertArrayEquals(expected.get(step - 1), at(backward, step).steps());
    }
  }
}
