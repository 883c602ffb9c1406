package org.lipfield.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.simulation.Outcome.Status;
import org.lipfield.lib.text.Csv;

/** What many steps cost, and {@code [output] every}. */
class LongRunTest {
  private static final Path COUNTERS = Path.of("/proc/thread-self/io");

  private final Plate plate = Plate.of(4, Plate.Cells.MIXED, "top", 11).savingEvery(4);

  @TempDir Path folder;

  private List<Integer> numbers(String file, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(folder.resolve(file)))
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .toList();
  }

  private void assertFieldsAt(Integer... steps) throws IOException {
    StepFiles files = new StepFiles(folder, plate);
    assertEquals(List.of(steps), List.copyOf(files.present()));
    assertEquals(List.of(steps), numbers("results.pvd", "step_(\\d+)"));
    assertEquals(List.of(steps), numbers("report.html", "\"vertex\": (\\d+)"));
    assertEquals(List.of(0), numbers("report.html", "\"unreadable\": (\\d+)"));
    int last = steps[steps.length - 1];
    assertArrayEquals(plate.step(last).damage(), files.damage(last));
    assertEquals(Csv.of(plate.history(last)), Files.readString(folder.resolve("history.csv")));
  }

  @Test
  void fieldsAreSavedEverySoManyStepsAndAtTheLast() throws IOException {
    Run.whole(plate, folder);
    assertFieldsAt(4, 8, 11);
  }

  @ParameterizedTest
  @CsvSource({"6, 6", "7, 6", "8, 7"})
  void theLastSavedStepOfAStoppedRunHasItsFields(int written, int saved) throws IOException {
    new Run(plate, folder, 0).upTo(written).finish(Status.FAILED, saved);
    assertFieldsAt(4, saved);
    new Run(plate, folder, saved).upTo(11).finish(Status.COMPLETED, 11);
    assertFieldsAt(4, saved, 8, 11);
  }

  @Test
  void aKilledRunThatGetsNoFurtherStillHasItsLastFields() throws IOException {
    new Run(plate, folder, 0).upTo(6);
    new Run(plate, folder, 6).finish(Status.FAILED, 6);
    assertFieldsAt(4, 6);
  }

  @Test
  void filesThatAnotherProgramChangedAreWrittenAnew() throws IOException {
    Run run = new Run(plate, folder, 0).upTo(5);
    Files.writeString(folder.resolve("history.csv"), "saved by a spreadsheet");
    Files.delete(folder.resolve("results.pvd"));
    run.upTo(11).finish(Status.COMPLETED, 11);
    assertFieldsAt(4, 8, 11);
  }

  @Test
  void twiceTheStepsWriteTwiceTheBytes() throws IOException {
    assumeTrue(Files.exists(COUNTERS), "only Linux counts the bytes that a thread writes");
    Run run = new Run(Plate.of(4, Plate.Cells.QUADRILATERALS, "top", 300), folder, 0);
    long start = bytesWritten();
    run.upTo(150);
    long half = bytesWritten() - start;
    run.upTo(300);
    long whole = bytesWritten() - start;
    assertTrue(half > 150_000 && whole <= 2.2 * half, half + " and then " + whole);
  }

  private static long bytesWritten() throws IOException {
    return Long.parseLong(Files.readAllLines(COUNTERS).get(1).substring("wchar: ".length()));
  }
}
