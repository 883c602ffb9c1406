package org.lipfield.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.lib.resultfiles.AtomicFile;
import org.lipfield.lib.resultfiles.ResultNames;
import org.lipfield.lib.resultfiles.Retry;
import org.lipfield.output.geometry.FramedMesh;
import org.lipfield.output.geometry.RecentMeshes;
import org.lipfield.output.geometry.RecentMeshes.Meshes;
import org.lipfield.output.summary.Summary;

/**
 * Writes the page and the pictures when a run ends, after any number of steps.
 *
 * <p>The page is prepared during the run, where the user is not waiting for it. That of a large
 * plane mesh has to wait for the last step, which says where the detail belongs, and so has that of
 * a mesh that changes.
 */
public final class Report implements StepListener.Recorder {
  private final Analysis analysis;
  private final SavedSteps saved;
  private final Path folder;
  private final RecentMeshes meshes;
  private final CrackGrowth growth;

  /** The portrait of the case's own mesh, and its page if that can be prepared. */
  private final Portrait first;

  private final @Nullable Page prepared;

  /** Starts a report, and deletes that of an earlier run. */
  public Report(Analysis analysis, SavedSteps saved, Path folder) throws IOException {
    this.analysis = analysis;
    this.saved = saved;
    this.folder = folder;
    for (String stale :
        List.of(
            ResultNames.REPORT,
            ResultNames.DAMAGE_PICTURE,
            ResultNames.MESH_PICTURE,
            ResultNames.CURVE)) {
      Retry.delete(folder.resolve(stale));
    }
    Mesh mesh = analysis.mesh();
    meshes = new RecentMeshes(analysis);
    growth = new CrackGrowth(mesh, saved);
    first = portrait(mesh, analysis.lipMesh());
    prepared = first.followsDamage() ? null : page(first, new double[mesh.elementCount()]);
  }

  @Override
  public void resume(Mesh mesh, LipMesh lipMesh, double[] displacement, double[] damage) {
    meshes.resume(mesh, lipMesh);
  }

  @Override
  public void record(Step step) throws IOException {
    meshes.record(step);
    if (prepared != null
        && step.mesh().equals(analysis.mesh())
        && saved.isDue(step.history().size())) {
      prepared.offer(step);
    }
  }

  @Override
  public void finish(Outcome outcome) throws IOException {
    Curves curves = new Curves(analysis, outcome.history());
    Meshes last = meshes.atEnd(outcome);
    Latest latest = latest(curves.steps(), last);
    boolean unchanged = latest.mesh().equals(analysis.mesh());
    Portrait portrait = unchanged ? first : portrait(latest.mesh(), latest.lipMesh());
    Page page = unchanged && prepared != null ? prepared : page(portrait, latest.damage());
    write(ResultNames.REPORT, page.html(Summary.of(analysis, outcome, last.mesh()), curves));
    write(ResultNames.CURVE, curves.chart(curves.curves().get(0)).svg());
    String caption = curves.caption(latest.step());
    draw(ResultNames.DAMAGE_PICTURE, portrait.panels(latest.step(), latest.damage()), caption);
    int elements = latest.mesh().elementCount();
    if (elements != analysis.mesh().elementCount()) {
      List<Portrait.Panel> panels = portrait.meshPanels(latest.step(), latest.damage());
      draw(ResultNames.MESH_PICTURE, panels, caption + ", " + elements + " elements");
    }
  }

  private Portrait portrait(Mesh mesh, @Nullable LipMesh lipMesh) {
    return mesh.dimension() == 3
        ? new SolidPortrait(mesh, growth)
        : new PlanePortrait(FramedMesh.of(mesh), lipMesh);
  }

  private Page page(Portrait portrait, double[] damage) throws IOException {
    Sketch sketch = portrait.sketch(damage);
    Frames frames = new Frames(sketch, (mesh, own) -> portrait(mesh, null).sketch(own), saved);
    return new Page(title(analysis.file()), sketch, frames);
  }

  private record Latest(int step, Mesh mesh, @Nullable LipMesh lipMesh, double[] damage) {}

  /** Returns the last step that can be read, or else the undamaged body as step 0. */
  private Latest latest(int lastStep, Meshes last) throws IOException {
    int elements = last.mesh().elementCount();
    int[] steps = saved.upTo(lastStep);
    for (int k = steps.length - 1; k >= 0; k--) {
      try {
        double[] damage = saved.damage(steps[k]);
        return damage.length == elements
            ? new Latest(steps[k], last.mesh(), last.lipMesh(), damage)
            : new Latest(steps[k], saved.mesh(steps[k]), null, damage);
      } catch (IOException e) {
        // An earlier step will do, since the picture's caption names it.
      }
    }
    return new Latest(0, last.mesh(), last.lipMesh(), new double[elements]);
  }

  private void draw(String name, List<Portrait.Panel> panels, String caption) throws IOException {
    AtomicFile.write(folder.resolve(name), DamagePicture.of(panels, caption)::writePng);
  }

  private void write(String name, String text) throws IOException {
    AtomicFile.write(folder.resolve(name), out -> out.write(text.getBytes(UTF_8)));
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
