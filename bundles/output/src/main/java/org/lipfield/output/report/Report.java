package org.lipfield.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.lib.resultfiles.AtomicFile;
import org.lipfield.lib.resultfiles.ResultNames;
import org.lipfield.lib.resultfiles.Retry;
import org.lipfield.output.geometry.FramedMesh;
import org.lipfield.output.summary.Summary;

/**
 * Writes the page and the two pictures when a run ends, after any number of steps.
 *
 * <p>The page is prepared during the run, where the user is not waiting for it. That of a large
 * plane mesh has to wait for the last step, which says where the detail belongs.
 */
public final class Report implements StepListener.Recorder {
  private final Analysis analysis;
  private final SavedSteps saved;
  private final Path pageFile;
  private final Path pictureFile;
  private final Path curveFile;
  private final Portrait portrait;
  private final @Nullable Page prepared;

  /** Starts a report, and deletes that of an earlier run. */
  public Report(Analysis analysis, SavedSteps saved, Path folder) throws IOException {
    this.analysis = analysis;
    this.saved = saved;
    pageFile = folder.resolve(ResultNames.REPORT);
    pictureFile = folder.resolve(ResultNames.DAMAGE_PICTURE);
    curveFile = folder.resolve(ResultNames.CURVE);
    for (Path stale : List.of(pageFile, pictureFile, curveFile)) {
      Retry.delete(stale);
    }
    Mesh mesh = analysis.mesh();
    portrait =
        mesh.dimension() == 3
            ? new SolidPortrait(mesh, saved)
            : new PlanePortrait(FramedMesh.of(mesh), analysis.lipMesh());
    prepared = portrait.followsDamage() ? null : page(new double[mesh.elementCount()]);
  }

  @Override
  public void record(Step step) throws IOException {
    if (prepared != null && saved.isDue(step.history().size())) {
      prepared.offer(step);
    }
  }

  @Override
  public void finish(Outcome outcome) throws IOException {
    Curves curves = new Curves(analysis, outcome.history());
    Latest latest = latest(curves.steps());
    Page page = prepared != null ? prepared : page(latest.damage());
    write(pageFile, page.html(Summary.of(analysis, outcome), curves));
    write(curveFile, curves.chart(curves.curves().get(0)).svg());
    String caption = curves.caption(latest.step());
    List<Portrait.Panel> panels = portrait.panels(latest.step(), latest.damage());
    AtomicFile.write(pictureFile, DamagePicture.of(panels, caption)::writePng);
  }

  private Page page(double[] damage) throws IOException {
    return new Page(title(analysis.file()), portrait.sketch(damage), saved);
  }

  private record Latest(int step, double[] damage) {}

  /** Returns the last step that can be read, or else the undamaged body as step 0. */
  private Latest latest(int last) throws IOException {
    int[] steps = saved.upTo(last);
    for (int k = steps.length - 1; k >= 0; k--) {
      try {
        return new Latest(steps[k], saved.damage(steps[k]));
      } catch (IOException e) {
        // An earlier step will do, since the picture's caption names it.
      }
    }
    return new Latest(0, new double[analysis.mesh().elementCount()]);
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
}
