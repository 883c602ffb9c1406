package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each block of Java in README.md and docs/ is a run of lines from an example or a test, give or
 * take its indentation. So the manual shows no code that is not compiled and run.
 */
final class ManualCodeIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\n(.*?)^ *```");

  @Test
  void everyBlockOfJavaIsQuotedFromCodeThatRuns() throws IOException {
    List<String> sources = new ArrayList<>();
    for (Path file :
        files(
            ".*/(examples/.*/src|src/test)/.*[.]java",
            "examples",
            "integration-tests",
            "bundles")) {
      sources.add(unindented(Files.readString(file)));
    }
    int blocks = 0;
    for (Path page : files(".*[.]md", "README.md", "docs", "examples")) {
      for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
        String lines = unindented(block.group(1));
        assertTrue(
            sources.stream().anyMatch(source -> source.contains(lines)),
            page + " shows Java that is in no example and no test:\n" + block.group(1));
        blocks++;
      }
    }
    assertTrue(blocks > 0, "no block of Java was found");
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
  }

  private static List<Path> files(String pattern, String... roots) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path root : Stream.of(roots).map(Build.CHECKOUT::resolve).filter(Files::exists).toList()) {
      try (Stream<Path> tree = Files.walk(root)) {
        tree.filter(file -> file.toUri().getPath().matches(pattern)).forEach(files::add);
      }
    }
    return files;
  }
}
