package org.lipfield.output.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.output.Block;

class SolidTest {
  /** The divergence theorem gives the volume inside faces that all point outward. */
  private static double volume(Surface surface) {
    Mesh faces = surface.faces();
    return IntStream.range(0, faces.elementCount())
        .mapToDouble(f -> surface.normal(f).dot(Domain.node(faces, faces.node(f, 0))) / 6)
        .sum();
  }

  private static double creaseLength(Surface surface) {
    int[] ends = surface.creases();
    double length = 0;
    for (int k = 0; k < ends.length; k += 2) {
      length +=
          Domain.node(surface.faces(), ends[k]).distance(Domain.node(surface.faces(), ends[k + 1]));
    }
    return length;
  }

  /** Cells of pyramids are left out, since their faces do not match. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PYRAMIDS")
  void skinOfACubeKeepsItsVolumeAndEdgesWhenSimplified(Block.Filling filling) {
    Solid solid = new Solid(Block.of(11, 2, filling).mesh());
    for (int most : new int[] {10_000, 300}) {
      Surface skin = solid.skin(most);
      assertTrue(skin.elements().length <= most && skin.elements().length > 50);
      assertEquals(1, volume(skin), 1e-12);
      assertEquals(12, creaseLength(skin), 1e-12);
    }
  }

  /** The elements that a plane cuts make a staircase, whose steps are up to a cell high. */
  @Test
  void slantedCrackIsSmoothAndReachesTheSkin() {
    int rows = 21;
    Domain cube = new Domain(Block.of(rows, 2, Block.Filling.TETRAHEDRA).mesh());
    Point across = new Point(0.36, 0.928, 0.096);
    Point middle = new Point(0.5, 0.5, 0.5);
    Surface crack =
        new Solid(cube.mesh())
            .around(e -> Math.abs(cube.centre(e).minus(middle).dot(across)) < 0.4 / rows, 100_000);
    double area = 0;
    for (int face = 0; face < crack.elements().length; face++) {
      area += crack.normal(face).norm() / 2;
    }
    assertEquals(2 / across.y(), area, 0.1 * area);
    BoundingBox box = BoundingBox.of(crack.faces());
    assertEquals(1, box.extent()[0], 1e-12);
    assertEquals(1, box.extent()[2], 1e-12);
  }
}
