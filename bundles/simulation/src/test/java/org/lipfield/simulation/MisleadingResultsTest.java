package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lipfield.simulation.Cases.BAR;
import static org.lipfield.simulation.Cases.SLIT;
import static org.lipfield.simulation.Cases.TEARING;
import static org.lipfield.simulation.Cases.TENSION;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Trial.boundary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.Services;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;

/** Models whose answer would mislead are told so, once, and sound ones are not. */
class MisleadingResultsTest {
  private static final String PULLED = TEARING.replace("ux = 0.0\nuy = 1.0", "force = [0, 1]");
  private static final String DISSIPATING =
      "control = \"dissipation\"\nincrement = 0.1\nto = 30.0\nsteps = 200";

  @TempDir Path folder;

  @Test
  void soundModelHasNoWarning() throws IOException {
    assertEquals(List.of(), Trial.of(SLIT.write(folder, TEARING)).completed().outcome().warnings());
  }

  @Test
  void damageInCompressionNamesTheSplit() throws IOException {
    Trial run = Trial.of(SLIT.write(folder, TEARING), "loading.to=-3");

    assertEquals(1, run.warnings("mostly in compression").size());
    assertSays(run.warnings("mostly in compression").get(0), "rankine");
  }

  @Test
  void damageUnderAPointLoadNamesTheBoundary() throws IOException {
    String toml =
        TEARING.substring(0, TEARING.lastIndexOf("[["))
            + boundary("hook", "x = 0.5, y = 1", "uy = 1");
    Trial run = Trial.of(Grid.of(8, 8, 0.125).write(folder, toml));

    assertEquals(1, run.warnings("at a loaded or held node").size());
    assertSays(
        run.warnings("at a loaded or held node").get(0),
        "\"hook\"",
        "over a plate",
        "damage = false");
  }

  @Test
  void incrementBeyondAllThatCanBeDissipatedIsCut() throws IOException {
    Path file = SLIT.write(folder, PULLED.replace("to = 3.0\nsteps = 6", DISSIPATING));
    Trial sound = Trial.of(file);
    Trial huge = Trial.of(file, "loading.increment=500");

    assertEquals(sound.last("dissipated_energy"), huge.last("dissipated_energy"), 0.15);
    assertEquals(1, huge.warnings("exceeds all that the body can dissipate").size());
    assertEquals(List.of(), sound.warnings("exceeds"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.05, 5})
  void forceOnAPieceThatIsCutOffEndsTheRun(double load) throws IOException {
    Path file = SLIT.write(folder, PULLED + "[[crack]]\npoints = [[-1, 0.7], [2, 0.7]]");
    Outcome outcome = Trial.of(file, "loading.to=" + load).outcome();

    assertEquals(Outcome.Status.FAILED, outcome.status());
    assertSays(outcome.message(), "no path to a support");
  }

  @Test
  void tinyForceDoesNotChangeTheEnd() throws IOException {
    String toml = TEARING.replace("to = 3.0\nsteps = 6", DISSIPATING);
    Trial without = Trial.of(SLIT.write(folder, toml));
    Trial with =
        Trial.of(
            SLIT.write(folder, toml + boundary("tiny", "x = 1, y = 0.75", "force = [1e-9, 0]")));

    assertArrayEquals(without.column("load"), with.column("load"), 1e-3);
    assertEquals(without.outcome().message(), with.outcome().message());
  }

  @Test
  void lockingIsToldAndCuredByBBar() throws IOException {
    String loads =
        boundary("wall", "x = 0", "ux = 0;uy = 0")
            + boundary("tip", "x = 10", "force = [0, -1e-3]");
    Grid beam = Grid.of(80, 8, 0.125).ofQuads(true);
    Path file =
        beam.write(
            folder, TENSION.substring(0, TENSION.indexOf("[[")).replace("0.25", "0.499") + loads);
    Trial cured = Trial.of(file, "mesh.integration=b-bar");

    assertSays(Trial.of(file).warnings("lock").get(0), "b-bar");
    double theory = -1e-3 * 1000 * (1 - 0.499 * 0.499) / (3 * 100 / 12.0);
    assertEquals(1, cured.last("tip.uy") / theory, 0.05);
    assertEquals(List.of(), cured.outcome().warnings());
    beam.ofQuads(false).write(folder, Files.readString(file).split("\n", 3)[2]);
    assertSays(Trial.of(file, "mesh.integration=b-bar").warnings("lock").get(0), "quadrilaterals");
  }

  @Test
  void namedProjectorThatCannotDoTheWorkIsNotReplacedInSilence() throws IOException {
    Trial run = Trial.of(SLIT.write(folder, TEARING), "solver.projector=active-set");
    assertEquals(1, run.warnings("active-set cannot do this work").size());
  }

  @Test
  void forceOnInnerNodesNamesGravity() throws IOException {
    Path file =
        BAR.write(
            folder, TENSION + boundary("box", "x = [0.5, 1], y = [0.4, 1]", "force = [0, -1]"));
    assertSays(Trial.of(file).warnings("inner nodes").get(0), "gravity");
  }

  @Test
  void derivedValuesFollowASwappedLaw() throws IOException {
    Wiring wiring = new Wiring();
    Analysis analysis = wiring.load(SLIT.write(folder, TEARING));
    wiring.select(Services.LAW, "linear");
    Outcome outcome = analysis.run(RunOptions.into(folder.resolve("out")));

    assertEquals(4 * 0.3, analysis.derived().get("material").get("Gc"), 1e-12);
    assertEquals(2 * 0.3, outcome.derived().orElseThrow().get("material").get("Gc"), 1e-12);
  }

  @Test
  void lawThatTheMeshCorrectionDoesNotFitIsNotSwappedIn() throws IOException {
    Wiring wiring = new Wiring();
    Analysis analysis =
        wiring.load(
            SLIT.write(folder, TEARING), "material.mesh_correction=true", "material.length=0.5");
    wiring.select(Services.LAW, "linear");
    Outcome outcome = analysis.run(RunOptions.into(folder.resolve("out")));

    assertSays(outcome.warnings().toString(), "the law stays quadratic", "mesh_correction");
  }
}
