package org.lipfield.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.lipfield.api.InputException;
import org.lipfield.api.SolveException;

/** What the user is told of each kind of failure. Only a bug earns a stack trace. */
final class Failures {
  private static final long MEBIBYTE = 1 << 20;

  private Failures() {}

  /** Explains a failure, and returns the exit status for it. */
  static int report(Throwable failure, Terminal terminal) {
    if (failure instanceof InputException) {
      terminal.error(String.valueOf(failure.getMessage()));
      return Command.BAD_INPUT;
    }
    if (failure instanceof SolveException || failure instanceof UncheckedIOException) {
      terminal.error(String.valueOf(failure.getMessage()));
    } else if (ranOutOfMemory(failure)) {
      terminal.error("Java ran out of memory. " + heapAdvice());
    } else {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.error(
          "this is a bug, in Lipfield or in a plugin: "
              + trace.toString().replace("\t", "    ").replace("\r", "").strip());
    }
    return Command.FAILED;
  }

  /** Returns how to give the program about four times its heap. */
  static String heapAdvice() {
    long heap = Runtime.getRuntime().maxMemory() / MEBIBYTE;
    return "The heap is " + heap + " MB; raise it, as in JAVA_OPTS=-Xmx" + (heap / 256 + 1) + "g.";
  }

  /** Returns the error for a folder that cannot be written: bad input, unless the disk failed. */
  static RuntimeException unwritable(Path folder, IOException failure) {
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    if (failure instanceof FileAlreadyExistsException) {
      reason = "a file is in the way";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (!(failure instanceof FileSystemException)) {
      return new UncheckedIOException(
          folder + ": cannot write there (" + reason + "). Make room, or name another folder.",
          failure);
    }
    return new InputException(
        folder.toString(),
        "cannot write there" + (reason == null ? "" : " (" + reason + ")"),
        "Name another folder");
  }

  /** Thread pools and class loaders hand the error on as the cause of another. */
  private static boolean ranOutOfMemory(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(10)
        .anyMatch(OutOfMemoryError.class::isInstance);
  }
}
