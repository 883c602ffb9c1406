package org.lipfield.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.output.report.Report;
import org.lipfield.output.report.SavedSteps;

/** The page's size does not follow the run's. */
@Tag("slow")
class ReportSizeIT {
  @TempDir Path folder;

  /** The same fields at every step. Noise is the displacement that packs worst. */
  private record Noise(Mesh mesh, double[] damage, double[] displacement) implements SavedSteps {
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
      return mesh;
    }

    @Override
    public double[] damage(int step) {
      return damage;
    }

    @Override
    public double[] displacement(int step) {
      return displacement;
    }
  }

  private void assertFitsWithSteps(MadeUpCase analysis, int... steps) throws IOException {
    double[] damage = analysis.step(analysis.steps()).damage();
    double[] displacement = new Random(1).doubles(3L * analysis.mesh().nodeCount()).toArray();
    new Report(analysis, new Noise(analysis.mesh(), damage, displacement), folder)
        .finish(Run.ended(analysis, Outcome.Status.COMPLETED, analysis.steps()));

    Path page = folder.resolve("report.html");
    assertTrue(Files.size(page) < 10_000_000, Files.size(page) + " bytes");
    String text = Files.readString(page);
    for (int step : steps) {
      assertTrue(text.contains("\"step\": " + step + ","), "step " + step);
    }
  }

  @Test
  void millionTrianglesAndHundredsOfSteps() throws IOException {
    Plate plate = Plate.of(500, Plate.Cells.TRIANGLES, "top", 600);
    assertEquals(1_000_000, plate.mesh().elementCount());
    assertFitsWithSteps(plate, 1, 75, 150, 225, 300, 375, 450, 525, 600);
  }

  @Test
  void millionTetrahedra() throws IOException {
    Block block = Block.of(57, 64, Block.Filling.TETRAHEDRA);
    assertEquals(1_111_158, block.mesh().elementCount());
    assertFitsWithSteps(block, 1, 8, 16, 24, 32, 40, 48, 56, 64);
  }

  /** Each mesh takes several times the bytes of a step's fields, and has to be counted too. */
  @Test
  void aNewMeshAtEveryStep() throws IOException {
    int steps = 24;
    Refining run =
        new Refining(
            IntStream.range(0, steps)
                .<MadeUpCase>mapToObj(
                    k -> Plate.of(120 + 4 * k, Plate.Cells.TRIANGLES, "top", steps))
                .toList(),
            1);
    Path page = Run.whole(run, folder).resolve("report.html");
    assertTrue(Files.size(page) < 10_000_000, Files.size(page) + " bytes");
    long held =
        Files.readString(page).lines().filter(line -> line.contains("\"vertex\": ")).count();
    assertTrue(held >= 8 && held < steps, held + " steps");
  }

  @Test
  void hundredThousandSteps() throws IOException {
    assertFitsWithSteps(Plate.of(8, Plate.Cells.MIXED, "top", 100_000), 1, 50_000, 100_000);
  }
}
