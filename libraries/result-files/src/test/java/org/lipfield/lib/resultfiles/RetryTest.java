package org.lipfield.lib.resultfiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class RetryTest {
  private static final Path FILE = Path.of("history.csv");

  /** Makes a change that meets some failures first, and returns how many of them are left. */
  private static int change(IOException... failures) throws IOException {
    Queue<IOException> left = new ArrayDeque<>(List.of(failures));
    return Retry.whileInUse(
        FILE,
        () -> {
          if (!left.isEmpty()) {
            throw left.remove();
          }
          return left.size();
        });
  }

  @Test
  void waitsOutADenialAndASharingViolation() throws IOException {
    assertEquals(
        0, change(new AccessDeniedException("a"), new FileSystemException("a", "b", "in use")));
  }

  @Test
  void passesOtherFailuresOnAtOnce() {
    assertThrows(NoSuchFileException.class, () -> change(new NoSuchFileException("a")));
  }

  @Test
  void namesTheFileAndTheLikelyCauseInTheEnd() {
    Retry.Change<Path> denied =
        () -> {
          throw new AccessDeniedException("history.csv.part");
        };
    String message =
        assertThrows(IOException.class, () -> Retry.whileInUse(FILE, denied)).getMessage();
    assertTrue(message.matches("history.csv: .*another program has it open.*"), message);
  }
}
