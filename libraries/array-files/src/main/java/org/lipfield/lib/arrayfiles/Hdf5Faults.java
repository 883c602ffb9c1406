package org.lipfield.lib.arrayfiles;

import io.jhdf.Superblock;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Supplier;
import org.lipfield.api.InputException;

/** Turns the many ways in which jHDF fails on a damaged file into one refusal. */
final class Hdf5Faults {
  /** A superblock of any version fits in this. */
  private static final int SUPERBLOCK_BYTES = 128;

  private Hdf5Faults() {}

  /** Returns the length that a file had when it was written, or at least that of a superblock. */
  static long claimedLength(byte[] content) {
    return content.length < SUPERBLOCK_BYTES
        ? SUPERBLOCK_BYTES
        : Superblock.readSuperblock(ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN))
            .getEndOfFileAddress();
  }

  /**
   * Reads from the file's headers and indices. They are small, but jHDF believes every length and
   * address in them: so here a full heap means a false length, and a full stack means a cycle.
   */
  static <T> T inHeaders(String place, Supplier<T> reading) {
    try {
      return inValues(place, reading);
    } catch (OutOfMemoryError | StackOverflowError falseClaim) {
      throw unreadable(place);
    }
  }

  /** Reads values whose size was checked, so that a full heap is not the file's fault. */
  static <T> T inValues(String place, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException refusal) {
      throw refusal;
    } catch (RuntimeException failure) {
      throw unreadable(place);
    }
  }

  private static InputException unreadable(String place) {
    return new InputException(
        place,
        "its HDF5 structure cannot be read",
        "Copy or export the file again; if other programs open it, rewrite it with h5repack");
  }
}
