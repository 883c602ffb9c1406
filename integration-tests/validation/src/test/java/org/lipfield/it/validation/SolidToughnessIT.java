package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Shape;

/** What a crack that has grown through a solid dissipates under the mesh correction, at l/h = 3. */
class SolidToughnessIT {
  private static final double LENGTH = 3;
  private static final double DEPTH = 6;

  private final Findings table = new Findings("corrected-solids", "Energy per unit area / Gc");
  private int runs;

  @Test
  void aCrackDissipatesGcPerUnitArea() throws IOException {
    assumeTrue(Size.CHOSEN == Size.FULL, "it needs Gmsh");
    block("Tetrahedra", Map.of());
    block("Tetrahedra, six to a cube", Map.of("grid", 1.0, "layered", 1.0));
    block("Cubes", Map.of("grid", 1.0, "recombined", 1.0, "layered", 2.0));
    block(
        "Hexahedra, extruded from irregular quadrilaterals",
        Map.of("recombined", 1.0, "layered", 2.0));
    block("Wedges", Map.of("layered", 2.0));
    Wake pyramids = wake(Case.own("block.toml").with("mesh.file=" + pyramids()));
    row("Pyramids, six to a cube", pyramids.toughness(LENGTH, x -> 1, x -> DEPTH));
    Wake half = wake("block-half.toml", Map.of("bottom", 0.0));
    row("Tetrahedra, half of the block", half.toughness(LENGTH, x -> 2, x -> DEPTH));
    Wake disc = wake("block-round.toml", Map.of("depth", 0.0));
    Wake section = wake("block-round.toml", Map.of("depth", 0.0), "mesh.hypothesis=plane-strain");
    double plane = section.toughness(LENGTH, x -> 1, x -> 1);
    table.row("The wedges' section, in plane strain", Bound.NONE, plane);
    table.row(
        "The same, axisymmetric", Bound.within(2, plane), disc.toughness(LENGTH, x -> x, x -> x));
    table.publish();
  }

  private void block(String label, Map<String, Double> numbers) throws IOException {
    row(label, wake("block.toml", numbers).toughness(LENGTH, x -> 1, x -> DEPTH));
  }

  private void row(String label, double toughness) {
    table.row(label, Bound.within(5, 1), toughness);
  }

  private Wake wake(String file, Map<String, Double> numbers, String... settings)
      throws IOException {
    return wake(
        Case.own(file)
            .with(settings)
            .meshed(Folders.MODULE.resolve("cases/block.geo"), "", numbers));
  }

  private Wake wake(Case block) {
    return new Wake(block.solve("block-" + ++runs), 7, 16);
  }

  /** Joins each face of the block's unit cubes to that cube's centre. */
  private static Path pyramids() throws IOException {
    List<List<Point>> cells = new ArrayList<>();
    for (int cube = 0; cube < 26 * 14 * DEPTH; cube++) {
      int row = cube / 26;
      int layer = row / 14;
      Point origin = new Point(cube % 26, row % 14 - 7, layer);
      for (int face = 0; face < Shape.HEXAHEDRON.facetCount(); face++) {
        List<Point> corners = new ArrayList<>();
        for (int k = 3; k >= 0; k--) {
          int corner = Shape.HEXAHEDRON.facetCorner(face, k);
          corners.add(
              origin.plus(new Point((corner ^ (corner >> 1)) & 1, (corner >> 1) & 1, corner >> 2)));
        }
        corners.add(origin.plus(new Point(0.5, 0.5, 0.5)));
        cells.add(corners);
      }
    }
    return Gmsh.write("pyramids", Gmsh.PYRAMID, cells);
  }
}
