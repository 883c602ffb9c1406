package org.lipfield.lib.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.lipfield.api.InputException;

/** Reads a file that a user named, and explains each way in which that can fail. */
public final class InputFile {
  private InputFile() {}

  /**
   * Returns the bytes of a file.
   *
   * @throws InputException if the file cannot be read, or is larger than {@code mostMebibytes}
   */
  public static byte[] read(Path file, int mostMebibytes) {
    requireRegular(file);
    try {
      if (Files.size(file) > (long) mostMebibytes << 20) {
        throw new InputException(
            file.toString(),
            "the file is larger than the limit of " + mostMebibytes + " MiB",
            "Check that this is the right file");
      }
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  /**
   * Returns the first bytes of a file.
   *
   * @throws InputException if the file cannot be read
   */
  public static byte[] head(Path file, int length) {
    requireRegular(file);
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(length);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  /** Returns the error to show for a failure to read a file. */
  public static InputException unreadable(Path file, IOException failure) {
    String place = file.toString();
    if (failure instanceof NoSuchFileException) {
      return new InputException(place, "no such file", "Check the path");
    }
    if (failure instanceof AccessDeniedException) {
      return new InputException(place, "the file may not be read", "Check its permissions");
    }
    return new InputException(
        place,
        "the file cannot be read (" + failure.getMessage() + ")",
        "Check the path and the disk");
  }

  private static void requireRegular(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder", "Name a file");
    }
    // A pipe or a device may never end, and cannot be read twice.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          file.toString(), "this is not a regular file", "Save the data to a file first");
    }
  }
}
