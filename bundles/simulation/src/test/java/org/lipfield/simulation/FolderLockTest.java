package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lipfield.simulation.Cases.SLIT;
import static org.lipfield.simulation.Cases.TEARING;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Cases.assertSameRows;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Cases.completed;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.InputException;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.RunOptions.Existing;
import org.lipfield.api.simulation.StepListener;

@Timeout(120)
class FolderLockTest {
  private static final String BUSY = "another run is writing";

  @TempDir Path folder;

  /**
   * A second process: it says what became of it, and stalls in writing step 3 until it is killed.
   */
  static final class Rival {
    private Rival() {}

    public static void main(String[] arguments) {
      Wiring wiring = new Wiring();
      StepListener stalling =
          (analysis, out, earlier) ->
              step -> {
                if (step.history().size() == 3) {
                  System.out.println("stalled");
                  System.exit(System.in.read());
                }
              };
      wiring.simulation.addListener(stalling, Wiring.named("stalling"));
      try {
        wiring.load(Path.of(arguments[0])).run(overwriting(Path.of(arguments[1])));
      } catch (InputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  /** The rival comes second, because closing a refused channel can drop the whole JVM's lock. */
  @Test
  void keepsOutARunOfThisJvmAndThenOneOfAnother() throws IOException {
    Path file = SLIT.write(folder, TEARING);
    Script script =
        new Script()
            .after(
                1,
                () -> {
                  assertRefused(
                      () -> new Wiring().load(file).run(overwriting(folder.resolve("."))), BUSY);
                  assertSays(firstLine(rival(file)), BUSY);
                });
    completed(new Wiring().load(file).run(script.into(folder)));
  }

  @Test
  void aKilledRunLeavesNoLockAndResumes() throws IOException, InterruptedException {
    Path file = SLIT.write(folder, TEARING);
    Analysis analysis = new Wiring().load(file);
    Process rival = rival(file);
    try {
      assertEquals("stalled", firstLine(rival));
      assertRefused(() -> analysis.run(RunOptions.into(folder)), BUSY);
    } finally {
      rival.destroyForcibly().waitFor();
    }
    Script script = new Script();
    Outcome resumed = completed(analysis.run(script.into(folder).withExisting(Existing.RESUME)));
    assertEquals(4, script.steps.size());
    assertSameRows(analysis.run(overwriting(folder)).history(), resumed.history());
  }

  private static RunOptions overwriting(Path out) {
    return RunOptions.into(out).withExisting(Existing.OVERWRITE);
  }

  private Process rival(Path file) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    try {
      return new ProcessBuilder(
              java,
              "-XX:TieredStopAtLevel=1",
              "-cp",
              System.getProperty("java.class.path"),
              Rival.class.getName(),
              file.toString(),
              folder.toString())
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String firstLine(Process process) {
    try (BufferedReader lines = process.inputReader()) {
      return String.valueOf(lines.readLine());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
