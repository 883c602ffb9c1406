package org.example.plain;

import static org.lipfield.api.simulation.RunOptions.inMemory;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Simulation;
import org.lipfield.embedded.Lipfield;

/** Builds a plate of two squares in code, and pulls it past its peak. It writes no results. */
public final class PulledPlate {
  private PulledPlate() {}

  /** Prints the peak force, and the damage of each square at the end. */
  public static void main(String[] args) {
    double[] xy = {0, 0, 1, 0, 2, 0, 0, 1, 1, 1, 2, 1};
    Mesh mesh = Mesh.of(2, xy, new int[] {0, 4, 8}, new int[] {0, 1, 4, 3, 1, 2, 5, 4});
    var base = Map.of("name", "base", "where", Map.of("y", 0), "ux", 0, "uy", 0);
    var top = Map.of("name", "top", "where", Map.of("y", 1), "uy", 1);
    var material = Map.of("young", 1, "poisson", 0, "length", 3, "Yc", 2);
    var loading = Map.of("to", 4, "steps", 8);
    var keys = Map.of("material", material, "loading", loading, "boundary", List.of(base, top));
    try (Lipfield lipfield = Lipfield.start()) {
      Outcome outcome = lipfield.service(Simulation.class).load(mesh, keys).run(inMemory());
      double peak = Arrays.stream(outcome.history().column("top.fy")).max().orElseThrow();
      double[] damage = outcome.lastStep().orElseThrow().damage();
      System.out.printf(Locale.ROOT, "peak %.3f, damage %.3f %.3f%n", peak, damage[0], damage[1]);
    }
  }
}
