package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A process under way. Closing it kills it, so that a failed test leaves none behind. */
final class Running implements AutoCloseable {
  /** Only a hang takes this long. */
  static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Path out = Files.createTempFile("lipfield", ".out");
  private final Path err = Files.createTempFile("lipfield", ".err");
  private final Process process;

  Running(ProcessBuilder builder) throws IOException {
    out.toFile().deleteOnExit();
    err.toFile().deleteOnExit();
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  Running type(String... lines) throws IOException {
    process
        .getOutputStream()
        .write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
    return this;
  }

  /** Waits until stdout or stderr holds some text. */
  void await(String text) throws Exception {
    await(() -> (read(out) + read(err)).contains(text));
  }

  /** Waits for a condition, and fails if the process ends before it holds. */
  void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      boolean ended = process.waitFor(5, TimeUnit.MILLISECONDS);
      if ((ended && !condition.call()) || System.nanoTime() - deadline > 0) {
        throw new AssertionError("waited in vain:\n" + read(out) + read(err));
      }
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Sends what Ctrl-C sends; or TERM, which Java treats alike, to a build that ignores INT. */
  void pressCtrlC() throws Exception {
    boolean ignored = new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0;
    String kill = "kill -" + (ignored ? "TERM " : "INT ") + process.pid();
    new ProcessBuilder("sh", "-c", kill).start().waitFor();
  }

  /** Closes stdin, and waits for the end. */
  Finished finish() throws Exception {
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "the process hangs");
      return new Finished(process.exitValue(), read(out), read(err));
    } finally {
      close();
    }
  }

  /** Does what {@code kill -9} does. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
