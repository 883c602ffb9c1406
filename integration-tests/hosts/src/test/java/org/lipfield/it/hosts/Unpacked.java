package org.lipfield.it.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The stand-alone archive, unpacked far from the checkout. */
record Unpacked(Path home) {
  static final String VERSION = System.getProperty("lipfield.version");

  /** What a process printed. */
  record Printed(int status, String out, String err) {
    Printed succeeds() {
      assertEquals(0, status, this::toString);
      return this;
    }
  }

  static Unpacked into(Path folder) throws IOException {
    Path home = folder.resolve("my lipfield");
    try (FileSystem zip =
        FileSystems.newFileSystem(Path.of(System.getProperty("lipfield.archive")))) {
      copy(zip.getPath("lipfield-" + VERSION), home);
    }
    return new Unpacked(home);
  }

  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path path : tree.toList()) {
        Files.copy(path, to.resolve(from.relativize(path).toString()));
      }
    }
  }

  /** Skips a test aloud, since Maven prints only how many were skipped. */
  static void skipUnless(boolean condition, String why) {
    if (!condition) {
      System.out.println("Skipped: " + why);
      abort(why);
    }
  }

  static void requireSlowTests(String what) {
    skipUnless(Boolean.getBoolean("lipfield.slow"), what + " is tested only with -Pdistribution.");
  }

  /** Runs a shell script in the archive's folder, with the Java and the Maven of this build. */
  Printed run(String script) throws IOException, InterruptedException {
    Path out = Files.createTempFile(home.getParent(), "out", "");
    Path err = Files.createTempFile(home.getParent(), "err", "");
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script).directory(home.toFile());
    String java = System.getProperty("java.home");
    List<String> path =
        List.of(java + "/bin", System.getProperty("maven.home") + "/bin", System.getenv("PATH"));
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_.*OPT(ION)?S"));
    builder.environment().put("JAVA_HOME", java);
    builder.environment().put("PATH", String.join(":", path));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(15, TimeUnit.MINUTES), script + " hangs");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Printed(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Returns the first fenced block of a page of the manual that holds some words. */
  String block(String page, String words) throws IOException {
    return Pattern.compile("(?ms)^```[a-z]*\\n(.*?)^```")
        .matcher(Files.readString(home.resolve("docs").resolve(page)))
        .results()
        .map(block -> block.group(1))
        .filter(text -> text.contains(words))
        .findFirst()
        .orElseThrow(() -> new AssertionError(page + " has no block with " + words));
  }
}
