package org.lipfield.lib.refinement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Point;

class NodeSetsTest {
  /** Checks that a set of nodes is, after two refinements, all those where it was. */
  private static void assertFollows(Mesh mesh, String kind, Predicate<Point> where) {
    RefinableMesh once =
        RefinableMesh.of(mesh.withGroups(List.of(Meshes.nodeSet(mesh, kind, where))))
            .mesh()
            .refine((parent, corners) -> 0.25, 99_999)
            .mesh();
    Mesh twice = once.refine((parent, corners) -> 0.15, 99_999).mesh().mesh();
    assertArrayEquals(Meshes.nodes(twice, where), twice.groups().get(0).nodes());
  }

  private static Predicate<Point> at(Point... points) {
    return p -> Arrays.stream(points).anyMatch(point -> point.distance(p) == 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void setsOfAPlaneMeshGrowAlongTheirLinesAndAreas(boolean cutFirst) {
    Mesh grid = Meshes.grid(p -> p, 4, 4);
    Mesh mesh = cutFirst ? Meshes.simplices(grid) : grid;
    assertFollows(mesh, "nset", p -> p.x() == 0 || p.y() == 0 || p.y() == 1);
    assertFollows(mesh, "nset", p -> p.x() == 0.5);
    assertFollows(mesh, "nset", p -> p.x() <= 0.25);
    assertFollows(mesh, "nset", p -> p.y() == 1 && p.x() <= 0.25);
    assertFollows(mesh, "nset", at(new Point(0.25, 0), new Point(0.25, 0.25)));
    assertFollows(mesh, "0D", at(new Point(0, 0), new Point(0.25, 0)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void setsOfASolidGrowAlongTheirLinesFacesAndVolumes(boolean cutFirst) {
    Mesh grid = Meshes.grid(p -> p, 4, 4, 2);
    Mesh mesh = cutFirst ? Meshes.simplices(grid) : grid;
    assertFollows(mesh, "nset", p -> p.x() == 0 || p.y() == 1 || p.y() == 0);
    assertFollows(mesh, "nset", p -> p.x() == 0.5);
    assertFollows(mesh, "nset", p -> p.x() <= 0.5);
    assertFollows(mesh, "nset", p -> p.y() == 1 && p.x() == 0.5);
    assertFollows(mesh, "nset", p -> p.z() == 0 && (p.x() % 1 == 0 || p.y() % 1 == 0));
    assertFollows(mesh, "nset", at(new Point(0.5, 0.5, 0), new Point(0.5, 0.5, 0.5)));
    assertFollows(mesh, "1D", p -> p.y() == 1 && (p.x() == 0.25 || p.x() == 0.75));
  }

  @Test
  void pinsOnBothSidesOfOneLayerStayTwo() {
    assertFollows(Meshes.grid(p -> p, 4, 1), "nset", at(new Point(0.5, 0), new Point(0.5, 1)));
  }
}
