package org.lipfield.petsc;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A shell that removes a folder if this process ends without having done so, as when it is killed.
 *
 * <p>The workers cannot do that: their input also ends when one of them dies, and their successors
 * need the folder. The input of this shell comes straight from this process, and ends only with it.
 */
final class Sweeper {
  /**
   * It ignores the signals that a terminal or a batch system sends to a whole job. It tries twice,
   * since a worker may be writing its last solution.
   */
  private static final String SCRIPT =
      "trap '' HUP INT TERM; read -r end; rm -rf \"$1\" || rm -rf \"$1\"";

  private final Process shell;

  private Sweeper(Process shell) {
    this.shell = shell;
  }

  /** Starts one, unless the system has no shell. A kill then leaves the folder behind. */
  static Optional<Sweeper> of(Path folder) {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", SCRIPT, "lipfield-sweeper", folder.toString())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    try {
      return Optional.of(new Sweeper(builder.start()));
    } catch (IOException noShell) {
      return Optional.empty();
    }
  }

  void dismiss() {
    shell.destroyForcibly().onExit().join();
  }
}
