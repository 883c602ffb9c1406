package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The commands in README.md and docs/.
 *
 * <p>A block fenced as <code>```sh test</code> is run by {@code sh -e}. The blocks of a page run in
 * order, in a scratch folder that holds {@code ./lipfield} and a copy of {@code examples/}. Every
 * other {@code ./lipfield} line in a block fenced as <code>```sh</code> is not run, but its command
 * and its options must exist.
 */
@Tag("slow")
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```sh( test)?\\n(.*?)^ *```");
  private static final Pattern CALL = Pattern.compile("(?m)\\./lipfield ([a-z]+)([^#|\\n]*)");
  private static final Pattern OPTION = Pattern.compile("(?<= )--[a-z]+");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Program.CHECKOUT.resolve("docs"))) {
      return Stream.concat(Stream.of(Program.CHECKOUT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  static Stream<Path> pagesWithTests() throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path page : pages()) {
      if (!blocks(page, true).isEmpty()) {
        found.add(page);
      }
    }
    return found.stream();
  }

  @ParameterizedTest
  @MethodSource("pagesWithTests")
  void markedBlocksRun(Path page) throws Exception {
    Program program = Program.in(folder);
    Path link = Files.createSymbolicLink(folder.resolve("lipfield"), program.launcher());
    Results examples = new Results(Program.CHECKOUT.resolve("examples"));
    for (Path file : examples.files()) {
      if (!file.toString().matches("(.*[/-])?(results|target)/.*")) {
        Path copy = folder.resolve("examples").resolve(file);
        Files.createDirectories(copy.getParent());
        Files.copy(examples.folder().resolve(file), copy);
      }
    }
    for (String block : blocks(page, true)) {
      program.script(block).succeeds();
    }
    Files.delete(link);
  }

  @Test
  void otherBlocksNameRealCommandsAndOptions() throws Exception {
    Map<String, Finished> helps = new HashMap<>();
    for (Path page : pages()) {
      for (Matcher call = CALL.matcher(String.join("", blocks(page, false))); call.find(); ) {
        String command = call.group(1);
        if (!helps.containsKey(command)) {
          helps.put(command, Program.in(folder).run(command, "--help").succeeds());
        }
        for (Matcher option = OPTION.matcher(call.group(2)); option.find(); ) {
          assertTrue(
              helps.get(command).out().matches("(?s).* " + option.group() + "\\b.*"),
              page + ": " + call.group());
        }
      }
    }
  }

  private static List<String> blocks(Path page, boolean marked) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .filter(block -> (block.group(1) != null) == marked)
        .map(block -> block.group(2))
        .toList();
  }
}
