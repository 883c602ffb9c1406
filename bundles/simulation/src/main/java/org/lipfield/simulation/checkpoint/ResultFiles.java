package org.lipfield.simulation.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lipfield.lib.resultfiles.AtomicFile;
import org.lipfield.lib.resultfiles.ResultNames;

/** Tells the files that a run writes from whatever else a user keeps in its folder. */
final class ResultFiles {
  private ResultFiles() {}

  /** Returns the results in a folder, and the unfinished files that a crash left. */
  static List<Path> in(Path folder) throws IOException {
    Stream<Path> files =
        ResultNames.FILES.stream()
            .flatMap(name -> Stream.of(name, name + AtomicFile.UNFINISHED))
            .map(folder::resolve)
            .filter(Files::isRegularFile);
    return Stream.concat(files, stepsAfter(folder, 0).stream()).toList();
  }

  /** Returns the files of the steps after a step. */
  static List<Path> stepsAfter(Path folder, int step) throws IOException {
    Path steps = folder.resolve(ResultNames.STEPS);
    if (!Files.isDirectory(steps)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(steps)) {
      return files
          .filter(file -> ResultNames.stepOf(file) > step && Files.isRegularFile(file))
          .toList();
    }
  }
}
