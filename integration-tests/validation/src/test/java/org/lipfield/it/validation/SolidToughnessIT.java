package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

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
    block("Tetrahedra, with pyramids on one face", Map.of("recombined", 1.0));
    block("Cubes", Map.of("grid", 1.0, "recombined", 1.0, "layered", 2.0));
    block(
        "Hexahedra, extruded from irregular quadrilaterals",
        Map.of("recombined", 1.0, "layered", 2.0));
    block("Wedges", Map.of("layered", 2.0));
    Wake half = wake("block-half.toml", Map.of("bottom", 0.0));
    row("Tetrahedra, half of the block", half.toughness(LENGTH, x -> 2, x -> DEPTH));
    Wake disc = wake("block-round.toml", Map.of("depth", 0.0));
    row("Axisymmetric triangles", disc.toughness(LENGTH, x -> x, x -> x));
    table.publish();
  }

  private void block(String label, Map<String, Double> numbers) throws IOException {
    row(label, wake("block.toml", numbers).toughness(LENGTH, x -> 1, x -> DEPTH));
  }

  private void row(String label, double toughness) {
    table.row(label, Bound.within(5, 1), toughness);
  }

  private Wake wake(String file, Map<String, Double> numbers) throws IOException {
    Case block = Case.own(file).meshed(Folders.MODULE.resolve("cases/block.geo"), "", numbers);
    return new Wake(block.solve("block-" + ++runs), 7, 16);
  }
}
