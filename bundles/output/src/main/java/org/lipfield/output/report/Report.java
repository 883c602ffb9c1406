package org.lipfield.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.internal.file.AtomicFile;
import org.lipfield.internal.text.Numbers;
import org.lipfield.output.summary.Summary;

/** The page and the two pictures of a run that has ended, after any number of steps. */
public final class Report {
  private static final String PAGE = "report.html";
  private static final String PICTURE = "damage.png";
  private static final String CURVE = "curve.svg";

  private Report() {}

  /** Deletes the files of an earlier run. */
  public static void delete(Path folder) throws IOException {
    for (String name : List.of(PAGE, PICTURE, CURVE)) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  /** Writes the files, each atomically. A step whose fields cannot be read is left out. */
  public static void write(Analysis analysis, Outcome outcome, SavedSteps saved, Path folder)
      throws IOException {
    Curves curves = new Curves(outcome.history(), analysis.boundaries());
    Body body = Body.of(analysis.mesh());
    Latest latest = Latest.of(saved, curves.steps(), analysis.mesh());
    Sketch sketch = new Sketch(body, analysis.lipMesh(), latest.damage());
    String title = title(analysis.file());
    write(
        folder.resolve(PAGE), Page.of(title, Summary.of(analysis, outcome), curves, sketch, saved));
    write(folder.resolve(CURVE), curves.chart(curves.responses().get(0)).svg());
    String load = Numbers.brief(curves.values("load")[latest.step()]);
    String caption = "step " + latest.step() + ", load " + load;
    AtomicFile.write(
        folder.resolve(PICTURE), DamagePicture.of(body, latest.damage(), caption)::writePng);
  }

  private static void write(Path file, String text) throws IOException {
    AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** A file called {@code case.toml} is known by its folder. */
  private static String title(Path caseFile) {
    Path path = caseFile.toAbsolutePath().normalize();
    String name = String.valueOf(path.getFileName());
    if (name.equals("case.toml") && path.getNameCount() > 1) {
      return path.getName(path.getNameCount() - 2).toString();
    }
    return name.endsWith(".toml") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The last step that can be read, or else the undamaged body as step 0. */
  private record Latest(int step, double[] damage) {
    static Latest of(SavedSteps saved, int steps, Mesh mesh) {
      for (int step = steps; step > 0; step--) {
        try {
          return new Latest(step, saved.damage(step));
        } catch (IOException e) {
          // The page counts the steps that are lost, and says so.
        }
      }
      return new Latest(0, new double[mesh.elementCount()]);
    }
  }
}
