package org.lipfield.petsc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * One MPI job. Its first rank reads a request from each line of its input, and answers in a line.
 * The job ends when that input does, so it cannot outlive this process, even a killed one.
 */
final class Workers {
  /** What tells an answer from all else that MPI, Python and PETSc may print. */
  private static final String ANSWER = "lipfield: ";

  private static final String FAILURE = "failed: ";
  private static final int MOST_QUOTED = 300;
  private static final int SECONDS_TO_END = 5;

  private final Process process;
  private final BufferedWriter requests;
  private final BufferedReader answers;

  private Workers(Process process) {
    this.process = process;
    requests = process.outputWriter(UTF_8);
    answers = process.inputReader(UTF_8);
  }

  /** Starts the workers, and waits until they have read the pattern. */
  static Workers start(WorkerSettings settings, Path script) throws IOException {
    List<String> command = new ArrayList<>(settings.mpirun());
    command.addAll(List.of(settings.python(), script.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // The ranks are the parallelism.
    builder.environment().putIfAbsent("OMP_NUM_THREADS", "1");
    // Open MPI would start a daemon, and listen on a port, even for one process with no launcher.
    builder.environment().putIfAbsent("OMPI_MCA_ess_singleton_isolated", "1");
    if (settings.mpirun().isEmpty()) {
      builder.environment().putIfAbsent("OMPI_MCA_btl", "self");
    }
    Workers workers = new Workers(builder.start());
    try {
      workers.answer();
      return workers;
    } catch (IOException e) {
      workers.kill();
      throw e;
    }
  }

  /**
   * Returns the answer to a request.
   *
   * @throws IOException if a worker has died
   */
  String ask(String request) throws IOException {
    requests.write(request + "\n");
    requests.flush();
    return answer();
  }

  /** Lets the workers end by themselves, and kills those that do not. */
  void end() {
    try {
      process.getOutputStream().close();
      process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
    } catch (IOException ignored) {
      // They are dead already.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
  }

  /** Kills the ranks first, since they cannot be found once their launcher is gone. */
  void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private String answer() throws IOException {
    StringBuilder printed = new StringBuilder();
    for (String line; (line = answers.readLine()) != null; ) {
      int at = line.indexOf(ANSWER);
      if (at >= 0) {
        String answer = line.substring(at + ANSWER.length()).strip();
        if (answer.startsWith(FAILURE)) {
          throw new IOException(answer.substring(FAILURE.length()));
        }
        return answer;
      } else if (printed.length() < MOST_QUOTED && line.chars().anyMatch(Character::isLetter)) {
        printed.append(' ').append(line.strip());
      }
    }
    throw new IOException(printed.isEmpty() ? "they ended with no message" : printed.substring(1));
  }
}
