package org.lipfield.launcher;

import java.io.File;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** Runs some small cases in one process, from which Java learns what to have ready at the start. */
public final class WarmUp {
  private WarmUp() {}

  /** Takes a folder of cases, and one for their results. */
  public static void main(String[] arguments) throws URISyntaxException {
    File[] cases = new File(arguments[0]).listFiles((folder, name) -> name.endsWith(".toml"));
    Locale.setDefault(Locale.ROOT);
    System.exit(
        Main.run(
            Arrays.stream(Objects.requireNonNull(cases))
                .sorted()
                .map(file -> run(file, new File(arguments[1], file.getName())))
                .toList()));
  }

  private static String[] run(File caseFile, File results) {
    return new String[] {"run", caseFile.getPath(), "--out", results.getPath()};
  }
}
