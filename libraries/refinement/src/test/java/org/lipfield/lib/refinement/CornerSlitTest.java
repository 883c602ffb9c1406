package org.lipfield.lib.refinement;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** A slit of one face, at each corner of the middle plane of a cube of eight hexahedra. */
class CornerSlitTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "0, 1", "1, 0", "1, 1"})
  void staysOpenWhenItsHexahedraAreCut(double x, double y) {
    Mesh cube = Meshes.grid(p -> p, 2, 2, 2);
    int mouth = Meshes.nodes(cube, p -> p.distance(new Point(x, y, 0.5)) == 0)[0];
    double[] coordinates = Arrays.copyOf(cube.coordinates(), 3 * cube.nodeCount() + 3);
    System.arraycopy(coordinates, 3 * mouth, coordinates, 3 * cube.nodeCount(), 3);
    int[] nodes = cube.nodes();
    Domain domain = new Domain(cube);
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = nodes[k] == mouth && domain.centre(k / 8).z() > 0.5 ? cube.nodeCount() : nodes[k];
    }
    Mesh cut = Meshes.simplices(Mesh.of(3, coordinates, cube.offsets(), nodes));

    // Two triangles for each of the 24 outer faces, and for both faces of the slit.
    assertEquals(2 * (24 + 2), Meshes.boundary(cut).size());
  }
}
