package org.lipfield.output;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** The outside programs that some tests need. */
final class Programs {
  private Programs() {}

  /** Returns every program on the PATH that has one of some names. */
  static List<Path> find(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .toList();
  }

  /** Returns what skips a test, and logs why: Maven only counts skipped tests. */
  static TestAbortedException skip(String why) {
    System.err.println("SKIPPED: " + why);
    return new TestAbortedException(why);
  }
}
