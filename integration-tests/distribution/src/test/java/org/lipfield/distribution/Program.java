package org.lipfield.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A running Java program, with a console to type at.
 *
 * <p>It cannot fetch anything: it knows no host name but this machine's, and its home folder has no
 * Maven repository. Whenever a test waits for it, its sockets are checked to be on loopback.
 */
final class Program {
  private static final Duration PATIENCE = Duration.ofMinutes(4);
  private static final long POLL_MILLIS = 100;

  private final Path log;
  private final Process process;
  private final Writer keyboard;
  private int commands;

  /** Starts a shell command in a folder. */
  Program(Path folder, String command) throws IOException {
    Path home = Files.createTempDirectory(folder, "home");
    String machine = Files.readString(Path.of("/proc/sys/kernel/hostname"));
    Files.writeString(home.resolve("hosts"), "127.0.0.1 localhost " + machine);
    log = home.resolve("console.log");

    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    String java = System.getProperty("java.home");
    builder.environment().put("JAVA_HOME", java);
    builder.environment().put("PATH", java + "/bin:" + System.getenv("PATH"));
    builder
        .environment()
        .put(
            "JAVA_TOOL_OPTIONS",
            "-Djdk.net.hosts.file='%s/hosts' -Duser.home='%s' -XX:TieredStopAtLevel=1"
                .formatted(home, home));
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    keyboard = process.outputWriter(UTF_8);
  }

  /** Types a Gogo command, and returns what the console printed until the command had ended. */
  String type(String command) throws IOException, InterruptedException {
    String lastMark = "end-of-command-" + commands;
    String mark = "end-of-command-" + ++commands;
    // The quotes tell the mark from a terminal's echo of the line that prints it.
    keyboard.write(command + "\necho '" + mark.replace("-of-", "-'of'-") + "'\n");
    keyboard.flush();
    await(() -> output().contains(mark));
    assertTrue(output().contains(mark), this::output);
    String output = output();
    return output.substring(Math.max(0, output.indexOf(lastMark)));
  }

  /** Types a command again and again, until its answer holds a text. */
  void repeat(String command, String expected) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!type(command).contains(expected)) {
      assertTrue(Instant.now().isBefore(deadline), this::output);
    }
  }

  /** Waits for the program to end by itself, and asserts that it succeeded. */
  void awaitSuccess() throws InterruptedException {
    await(() -> false);
    assertEquals(0, process.exitValue(), this::output);
  }

  /** Returns all that the program has printed, without colours and Karaf's redrawn prompts. */
  String output() {
    return read(log).replaceAll("\\e\\[[\\d;]*m", "").replaceAll("karaf@root\\(\\)> *", "");
  }

  /** Returns what a log holds so far, which may end in the middle of a character. */
  static String read(Path log) {
    try {
      return Files.exists(log) ? new String(Files.readAllBytes(log), UTF_8) : "";
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Ends the program at once. */
  void kill() {
    processes().forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  private List<ProcessHandle> processes() {
    return Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
  }

  /** Waits until something holds, or the program has ended. */
  void await(BooleanSupplier done) throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    do {
      if (Instant.now().isAfter(deadline)) {
        fail("The program hangs after printing:\n" + output());
      }
      Thread.sleep(POLL_MILLIS);
      for (ProcessHandle running : processes()) {
        for (InetAddress address : Sockets.of(running)) {
          assertTrue(address.isLoopbackAddress(), "The program has a socket on " + address);
        }
      }
    } while (process.isAlive() && !done.getAsBoolean());
  }
}
