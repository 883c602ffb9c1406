package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One specimen, saved in each format that is read. */
class MeshFormatsIT {
  private static final String CASE =
      """
      [mesh]
      file = "bar.%s"
      [material]
      young = 1.0
      poisson = 0.2
      length = 1.5
      Yc = 1.0
      [[region]]
      on = "stiff"
      young = 2.0
      [[boundary]]
      on = "left"
      ux = 0.0
      uy = 0.0
      uz = 0.0
      [[boundary]]
      on = "right"
      ux = 1.0
      [[boundary]]
      on = "top"
      pressure = 0.002
      [loading]
      to = 6.0
      steps = 3
      """;

  @TempDir Path folder;

  private Finished run(String format) throws Exception {
    String mesh = "bar." + format;
    Files.copy(Path.of("src/test/resources/specimen", mesh), folder.resolve(mesh));
    Files.writeString(folder.resolve(format + ".toml"), CASE.formatted(format));
    return Program.in(folder).run("run", format + ".toml", "--out", format).succeeds();
  }

  @Test
  void eachFormatGivesTheSameHistory() throws Exception {
    long said = run("msh").err().lines().count();
    Results expected = new Results(folder.resolve("msh"));
    double[] damage = expected.column("max_damage");
    assertTrue(damage[damage.length - 1] > 0.5, "the specimen must be damaged");
    for (String format : List.of("inp", "unv", "med", "e")) {
      Finished finished = run(format);
      assertEquals(said, finished.err().lines().count(), "no library may log: " + finished);
      Results results = new Results(folder.resolve(format));
      for (String name :
          List.of(
              "left.fx",
              "left.fz",
              "right.fx",
              "elastic_energy",
              "dissipated_energy",
              "max_damage")) {
        // The text formats round the coordinates.
        assertArrayEquals(expected.column(name), results.column(name), 1e-9, format + " " + name);
      }
    }
  }
}
