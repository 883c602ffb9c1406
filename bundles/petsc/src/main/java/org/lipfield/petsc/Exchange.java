package org.lipfield.petsc;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.lipfield.api.linear.NearNullSpace;
import org.lipfield.api.linear.SparsePattern;

/**
 * The folder that the workers read and write, with a file of little-endian numbers for each array.
 * It always holds the whole system, so that new workers can take over from dead ones.
 */
final class Exchange {
  private static final String SCRIPT = "worker.py";

  private final Path folder;
  private final Optional<Sweeper> sweeper;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  /** Makes a folder that only this user can open. */
  Exchange(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, "lipfield-petsc-").toAbsolutePath();
    sweeper = Sweeper.of(folder);
  }

  Path script() {
    return folder.resolve(SCRIPT);
  }

  /** Writes the workers' program, and all that stays the same from one matrix to the next. */
  void describe(SparsePattern pattern, NearNullSpace modes) throws IOException {
    try (InputStream script = Objects.requireNonNull(Exchange.class.getResourceAsStream(SCRIPT))) {
      Files.copy(script, script());
    }
    int size = pattern.size();
    int dimension = pattern.dimension();
    int count = modes.modeCount();
    writeInts("starts", size + 1, pattern::start);
    writeInts("rows", pattern.entryCount(), pattern::row);
    writeInts("nodes", size, modes::node);
    writeDoubles("points", dimension * size, k -> pattern.coordinate(k / dimension, k % dimension));
    writeDoubles("modes", count * size, k -> modes.value(k / count, k % count));
  }

  void write(String name, double[] values) throws IOException {
    writeDoubles(name, values.length, k -> values[k]);
  }

  void read(String name, double[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)));
    if (bytes.capacity() != (long) Double.BYTES * values.length) {
      throw new EOFException(folder.resolve(name) + " has the wrong length");
    }
    bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
  }

  void delete() {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException ignored) {
      // It is gone already, or stays as a temporary folder that no run reads.
    }
    sweeper.ifPresent(Sweeper::dismiss);
  }

  private void writeInts(String name, int count, IntUnaryOperator value) throws IOException {
    writeEach(name, count, (bytes, k) -> bytes.putInt(value.applyAsInt(k)));
  }

  private void writeDoubles(String name, int count, IntToDoubleFunction value) throws IOException {
    writeEach(name, count, (bytes, k) -> bytes.putDouble(value.applyAsDouble(k)));
  }

  private void writeEach(String name, int count, ObjIntConsumer<ByteBuffer> put)
      throws IOException {
    try (FileChannel file = FileChannel.open(folder.resolve(name), CREATE, WRITE)) {
      for (int k = 0; k < count; ) {
        buffer.clear();
        while (k < count && buffer.hasRemaining()) {
          put.accept(buffer, k++);
        }
        buffer.flip();
        while (buffer.hasRemaining()) {
          file.write(buffer);
        }
      }
    }
  }
}
