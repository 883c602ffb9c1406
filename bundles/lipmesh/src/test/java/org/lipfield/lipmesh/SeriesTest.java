package org.lipfield.lipmesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lipmesh.Blocks.Cut;

/** A builder for a series gives what a new one gives, link for link, whatever came before. */
class SeriesTest {
  private final LipMeshBuilder fresh = new NeighbourLipMeshBuilder();
  private final LipMeshBuilder series = fresh.series();

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLES", "TETRAHEDRA"})
  void asElementsAreCutDroppedAndMoved(Cut cut) {
    SplittableRandom random = new SplittableRandom(1);
    Mesh mesh = Blocks.of(cut, cut.dimension == 2 ? 14 : 6, 0.15, 3, centre -> true);
    for (int round = 0; round < (cut.dimension == 2 ? 150 : 18); round++) {
      assertAlike(mesh);
      int element = random.nextInt(mesh.elementCount());
      mesh =
          switch (round % 3) {
            case 0 -> withCut(mesh, element);
            case 1 -> without(mesh, element);
            default -> withMoved(mesh, mesh.node(element, 0));
          };
    }
  }

  @Test
  void whenTheMeshesHaveNothingInCommon() {
    for (Cut cut : Cut.values()) {
      assertAlike(Blocks.of(cut, 4, 0, 2, centre -> true));
      assertAlike(Blocks.of(cut, 3, 0, 0, centre -> true));
    }
  }

  @Test
  void mostLinksOutliveOneCut() {
    Mesh mesh = Blocks.of(Cut.TRIANGLES, 20, 0.15, 0, centre -> true);
    Mesh finer = withCut(mesh, 420);
    KeptLinks kept =
        new KeptLinks(
            new Linking(mesh).link(Optional.empty()), finer, Incidence.of(finer), new BitSet());
    long linkedAgain =
        IntStream.range(0, finer.elementCount()).filter(e -> !kept.copy(e, new IntList())).count();
    assertTrue(linkedAgain > 3 && linkedAgain < 50, linkedAgain + " were linked again");
  }

  private void assertAlike(Mesh mesh) {
    LipMesh found = series.build(mesh);
    assertEquals(mesh.elementCount(), found.vertexCount());
    assertArrayEquals(ends(fresh.build(mesh)), ends(found));
  }

  private static int[] ends(LipMesh lip) {
    return IntStream.range(0, 2 * lip.simplexCount()).map(k -> lip.vertex(k / 2, k % 2)).toArray();
  }

  /** Cuts a simplex into a fan about its centre. */
  private static Mesh withCut(Mesh mesh, int element) {
    int dimension = mesh.dimension();
    int size = dimension + 1;
    double[] coordinates = Arrays.copyOf(mesh.coordinates(), dimension * (mesh.nodeCount() + 1));
    int[] fan = new int[size * size];
    Arrays.setAll(fan, k -> k / size == k % size ? mesh.nodeCount() : mesh.node(element, k % size));
    for (int k = 0; k < size * dimension; k++) {
      coordinates[dimension * mesh.nodeCount() + k / size] +=
          mesh.coordinate(mesh.node(element, k % size), k / size) / size;
    }
    return replaced(mesh, coordinates, element, fan);
  }

  private static Mesh without(Mesh mesh, int element) {
    return replaced(mesh, mesh.coordinates(), element, new int[0]);
  }

  private static Mesh withMoved(Mesh mesh, int node) {
    double[] coordinates = mesh.coordinates();
    coordinates[mesh.dimension() * node] += 0.05;
    return Mesh.of(mesh.dimension(), coordinates, mesh.offsets(), mesh.nodes());
  }

  private static Mesh replaced(Mesh mesh, double[] coordinates, int element, int[] simplices) {
    int size = mesh.dimension() + 1;
    int[] old = mesh.nodes();
    int[] nodes =
        IntStream.concat(
                IntStream.concat(Arrays.stream(old, 0, size * element), Arrays.stream(simplices)),
                Arrays.stream(old, size * (element + 1), old.length))
            .toArray();
    int[] offsets = IntStream.rangeClosed(0, nodes.length / size).map(k -> size * k).toArray();
    return Mesh.of(mesh.dimension(), coordinates, offsets, nodes);
  }
}
