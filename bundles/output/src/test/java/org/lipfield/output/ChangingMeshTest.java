package org.lipfield.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.output.ResultsFolderTest.assertSameFiles;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.simulation.Outcome.Status;
import org.lipfield.api.simulation.Step;
import org.lipfield.lib.resultfiles.vtk.GridReader;
import org.lipfield.lib.topology.Shapes;

/** The results of a run whose mesh changes. */
class ChangingMeshTest {
  private final Refining plate = Refining.plate(1);

  @TempDir Path folder;

  private JsonTree summary() throws IOException {
    return JsonTree.parse(Files.readString(folder.resolve("summary.json")));
  }

  private JsonTree stepsOfPage() throws IOException {
    String page = Files.readString(folder.resolve("report.html"));
    int start = page.indexOf('{', page.indexOf("id=\"steps-data\""));
    return JsonTree.parse(page.substring(start, page.indexOf("</script>", start)));
  }

  private void assertEndsOnTheMeshOf(Step step) throws IOException {
    int elements = step.mesh().elementCount();
    assertEquals((double) elements, summary().at("mesh", "elements"));
    double[] points = GridReader.read(folder.resolve("lipmesh.vtu"), "points", 3 * elements);
    assertEquals(step.lipMesh().coordinate(elements - 1, 0), points[3 * elements - 3]);
  }

  @Test
  void eachFileAndEachFrameHasTheMeshOfItsStep() throws IOException {
    StepFiles files = new StepFiles(Run.whole(plate, folder), plate);
    for (int number = 1; number <= 6; number++) {
      Step step = plate.step(number);
      assertArrayEquals(Shapes.centroids(step.mesh()), Shapes.centroids(files.mesh(number)));
      assertArrayEquals(step.damage(), files.damage(number));
    }
    JsonTree page = stepsOfPage();
    for (int frame = 0; frame < 4; frame++) {
      int mesh = ((Double) page.at("frames", frame, "mesh")).intValue();
      assertEquals(
          (double) plate.step(frame + 1).damage().length, page.at("meshes", mesh, "elements"));
    }
    assertEquals(page.at("frames", 1, "mesh"), page.at("frames", 2, "mesh"));
    assertNull(page.at("frames", 4, "mesh"), "the page has the last mesh anyway");
    assertEndsOnTheMeshOf(plate.step(6));
    assertEquals(64.0, summary().at("initial_mesh", "elements"));
    assertEquals(Map.of("first_step", 0.02, "up_to_peak", 0.06), summary().at("elastic_error"));
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 3", "2, 4, 6", "3, 1, 2"})
  void killedRunResumesToTheSameFiles(int dimension, int every, int killedAfter)
      throws IOException {
    Refining run = dimension == 2 ? Refining.plate(every) : Refining.block(every);
    Path resumed = folder.resolve("resumed");
    new Run(run, resumed, 0).upTo(killedAfter);
    new Run(run, resumed, killedAfter).upTo(run.steps()).finish(Status.COMPLETED, run.steps());
    Path unbroken = Run.whole(run, folder.resolve("unbroken"));
    if (killedAfter == run.steps()) { // Its last file, made from the checkpoint, has fewer fields.
      Files.delete(resumed.resolve("steps/step_0006.vtu"));
      Files.delete(unbroken.resolve("steps/step_0006.vtu"));
    }
    assertSameFiles(unbroken, resumed);
  }

  @Test
  void aMeshWhoseStepWasNotSavedIsTakenBack() throws IOException {
    new Run(plate, folder, 0).upTo(4).finish(Status.FAILED, 3);
    assertEndsOnTheMeshOf(plate.step(3));
  }

  @Test
  void picturesFallBackOnAnEarlierMeshIfTheLastFilesAreLost() throws IOException {
    new Run(plate, folder, 0).upTo(5);
    Path last = folder.resolve("steps/step_0005.vtu");
    Files.write(last, Arrays.copyOf(Files.readAllBytes(last), 3000));
    new Run(plate, folder, 5).finish(Status.FAILED, 5);
    assertEquals(1.0, stepsOfPage().at("unreadable"));
    assertEquals(4.0, stepsOfPage().at("frames", 3, "step"));
    assertTrue(Files.exists(folder.resolve("mesh.png")));
    assertEndsOnTheMeshOf(plate.step(5));
  }

  /** A line along the undamaged foot of the plate crosses two sides in each of its 80 columns. */
  @Test
  void onlyARefinedRunHasAPictureOfItsMesh() throws IOException {
    BufferedImage image = ImageIO.read(Run.whole(plate, folder).resolve("mesh.png").toFile());
    int crossings = 0;
    for (int x = 44, y = 682; x < 1336; x++) {
      boolean inked = (image.getRGB(x, y) & 0xFF) < 0xD0;
      crossings += inked && (image.getRGB(x - 1, y) & 0xFF) >= 0xD0 ? 1 : 0;
    }
    assertEquals(159, crossings, 1);

    Run.whole(Plate.small("top"), folder);
    assertFalse(Files.exists(folder.resolve("mesh.png")));
    assertNull(summary().at("initial_mesh"));
    assertNull(summary().at("elastic_error"));
  }
}
