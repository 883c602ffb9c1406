package org.lipfield.simulation.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lipfield.internal.file.AtomicFile;

/** Tells the files that a run writes from whatever else a user keeps in its folder. */
final class ResultFiles {
  static final String CHECKPOINT = "checkpoint.bin";

  private static final List<String> NAMES =
      List.of(
          CHECKPOINT,
          "history.csv",
          "results.pvd",
          "lipmesh.vtu",
          "summary.json",
          "report.html",
          "damage.png",
          "curve.svg");
  private static final Pattern STEP =
      Pattern.compile("step_(\\d{4,9})\\.vtu(" + Pattern.quote(AtomicFile.UNFINISHED) + ")?");

  private ResultFiles() {}

  /** Returns the results in a folder, and the unfinished files that a crash left. */
  static List<Path> in(Path folder) throws IOException {
    Stream<Path> files =
        NAMES.stream()
            .flatMap(name -> Stream.of(name, name + AtomicFile.UNFINISHED))
            .map(folder::resolve)
            .filter(Files::isRegularFile);
    return Stream.concat(files, stepsAfter(folder, 0).stream()).toList();
  }

  /** Returns the files of the steps after a step. */
  static List<Path> stepsAfter(Path folder, int step) throws IOException {
    Path steps = folder.resolve("steps");
    if (!Files.isDirectory(steps)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(steps)) {
      return files.filter(file -> number(file) > step && Files.isRegularFile(file)).toList();
    }
  }

  static boolean isFinished(Path file) {
    return !file.toString().endsWith(AtomicFile.UNFINISHED);
  }

  private static int number(Path file) {
    Matcher name = STEP.matcher(file.getFileName().toString());
    return name.matches() ? Integer.parseInt(name.group(1)) : -1;
  }
}
