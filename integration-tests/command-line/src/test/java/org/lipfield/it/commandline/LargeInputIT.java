package org.lipfield.it.commandline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inputs far larger than any model needs get a clear answer in a small heap. */
@Tag("slow")
class LargeInputIT {
  private static final String TRIANGLE =
      "*Node\n1, 0., 0.\n2, 1., 0.\n3, 0., 1.\n*Element, type=CPE3\n1, 1, 2, 3\n";

  @TempDir Path folder;

  @Test
  void eachIsReadOrRefusedByName() throws Exception {
    Strip.writeCase(folder);
    extendCase("line.toml", "x " + "=a ".repeat(100_000) + "\"");
    extendCase("array.toml", "x = [" + "1,".repeat(500_000) + "1]");
    extendCase(
        "crack.toml", "[[crack]]\npoints = [" + repeat(70_000, k -> "[2," + k + "e-6],") + "]");
    Files.writeString(folder.resolve("keywords.inp"), TRIANGLE + "*Step\n".repeat(2_100_000));
    Files.writeString(
        folder.resolve("instances.inp"),
        "*Part, name=P\n"
            + TRIANGLE
            + "*End Part\n"
            + repeat(250_000, k -> "*Instance, part=P, name=I" + k + "\n*End Instance\n"));
    Program.in(folder)
        .with("JAVA_OPTS", "-Xmx256m -XX:TieredStopAtLevel=1")
        .start("shell")
        .type(
            "check line.toml",
            "check array.toml",
            "check crack.toml",
            "inspect keywords.inp",
            "inspect instances.inp")
        .finish()
        .exits(2)
        .says(
            "is not valid TOML", "do not fit a heap", "2,000,000 keyword lines", "100,000 parts or")
        .prints("crack.toml is valid");
  }

  private void extendCase(String name, String text) throws IOException {
    Path file = Files.copy(folder.resolve("case.toml"), folder.resolve(name));
    Files.writeString(file, text, StandardOpenOption.APPEND);
  }

  private static String repeat(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }
}
