package org.lipfield.lib.casefile;

import java.util.Optional;
import org.lipfield.lib.casefile.toml.Table;

/**
 * The keys of {@code [mesh]} that refine it during the run.
 *
 * @param resolution l/h along each crack
 * @param maxElements the most elements that the mesh may get
 */
public record Refinement(double resolution, int maxElements) {
  /** With fewer elements in l, a band is a staircase. */
  private static final double COARSEST = 2;

  /** Far more than any law needs, so that a size given in its place is noticed. */
  private static final double FINEST = 1000;

  static Optional<Refinement> read(Table table) {
    if (!table.has("resolution")) {
      if (table.has("max_elements")) {
        throw table.refusal(
            "max_elements",
            "max_elements limits refinement, which this case does not ask for",
            "Add resolution = 5, or remove max_elements");
      }
      return Optional.empty();
    }
    double resolution = table.get("resolution").number();
    if (resolution < COARSEST || resolution > FINEST) {
      throw table.refusal(
          "resolution",
          "resolution is the number of elements in the length l, and must be from 2 to 1000",
          "Take 5 in the plane, and 3 in a solid");
    }
    int most =
        table.byDefault("max_elements", 2_000_000L).get("max_elements").whole(1, 100_000_000);
    return Optional.of(new Refinement(resolution, most));
  }
}
