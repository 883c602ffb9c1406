package org.lipfield.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.output.report.Report;
import org.lipfield.output.report.SavedSteps;

/** The page's size does not follow the run's. */
class ReportSizeIT {
  @Test
  void millionElementsAndHundredsOfStepsFitInTenMegabytes(@TempDir Path folder) throws IOException {
    Plate plate = Plate.of(500, Plate.Cells.TRIANGLES, "top", 600);
    assertEquals(1_000_000, plate.mesh().elementCount());
    double[] damage = plate.step(600).damage();
    // Noise is the displacement that packs worst.
    double[] displacement = new Random(1).doubles(3L * plate.mesh().nodeCount()).toArray();
    SavedSteps saved =
        new SavedSteps() {
          @Override
          public boolean isDue(int step) {
            return true;
          }

          @Override
          public int[] upTo(int last) {
            return IntStream.rangeClosed(1, last).toArray();
          }

          @Override
          public double[] damage(int step) {
            return damage;
          }

          @Override
          public double[] displacement(int step) {
            return displacement;
          }
        };

    new Report(plate, saved, folder).finish(Run.ended(plate, Outcome.Status.COMPLETED, 600));

    Path page = folder.resolve("report.html");
    assertTrue(Files.size(page) < 10_000_000, Files.size(page) + " bytes");
    String text = Files.readString(page);
    for (int step : List.of(1, 75, 150, 225, 300, 375, 450, 525, 600)) {
      assertTrue(text.contains("\"step\": " + step + ","), "step " + step);
    }
  }
}
