package org.lipfield.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The commands of docs/installing.md, so that the tests run what users read. */
final class Manual {
  private Manual() {}

  /** Returns the one command that holds a text. */
  static String command(String text) throws IOException {
    String[] pieces = Files.readString(Path.of("../../docs/installing.md")).split("```", -1);
    List<String> found =
        IntStream.range(0, pieces.length)
            .filter(piece -> piece % 2 == 1)
            .boxed()
            .flatMap(block -> pieces[block].replace("\\\n", "").lines())
            .filter(line -> line.contains(text))
            .distinct()
            .toList();
    assertEquals(1, found.size(), "Commands with '" + text + "' in the manual: " + found);
    return found.get(0);
  }
}
