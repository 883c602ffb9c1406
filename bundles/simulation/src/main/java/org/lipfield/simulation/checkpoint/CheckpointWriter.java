package org.lipfield.simulation.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lipfield.api.Swap;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.analysis.Field;
import org.lipfield.lib.analysis.State;
import org.lipfield.lib.resultfiles.GrowingFile;

/**
 * Keeps a checkpoint in a file of version 3, as {@code docs/results.md} lays it out: a header, and
 * records that each hold a state and the rows of the history that lead to it.
 *
 * <p>A file of one record holds every row, so to replace it at each step would cost the square of
 * the steps. Records are appended instead, until they are large beside the rows. Replacing the file
 * then adds only a small share to what has been written. A large mesh always replaces.
 */
final class CheckpointWriter {
  static final String SIGNATURE = "LIPFIELD";
  static final int VERSION = 3;

  /** How many times the size of the rows the appended records may take. */
  private static final int MOST_GROWTH = 8;

  /** An appended record is built in memory. */
  private static final int LARGEST_APPENDED = 1 << 26;

  private final GrowingFile file;
  private long appended;
  private int rows;

  CheckpointWriter(Path file) {
    this.file = new GrowingFile(file, "");
  }

  /** Saves a checkpoint that follows the last. If that fails, the last one stands. */
  void save(Checkpoint checkpoint) throws IOException {
    History history = checkpoint.history();
    long room = (long) MOST_GROWTH * Double.BYTES * history.columns().size() * history.size();
    long values = checkpoint.state().fields().values().stream().mapToLong(f -> f.length).sum();
    long size = Double.BYTES * values + checkpoint.mesh().map(SavedMesh::bytes).orElse(0L);
    if (size < Math.min(LARGEST_APPENDED, room - appended)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      writeRecord(new Encoder(bytes), checkpoint, rows);
      if (file.append(bytes.toByteArray(), true)) {
        appended += bytes.size();
        rows = history.size();
        return;
      }
    }
    replace(checkpoint);
  }

  /** Replaces the file, in one move, by one of a single record. */
  void replace(Checkpoint checkpoint) throws IOException {
    file.replace(
        stream -> {
          Encoder out = new Encoder(stream);
          out.bytes(SIGNATURE.getBytes(US_ASCII));
          out.integer(VERSION);
          out.map(checkpoint.fingerprint().facts());
          out.texts(checkpoint.history().columns());
          writeRecord(out, checkpoint, 0);
        });
    appended = 0;
    rows = checkpoint.history().size();
  }

  /** Tells whether records have been appended since the file was last replaced. */
  boolean hasGrown() {
    return appended > 0;
  }

  private static void writeRecord(Encoder out, Checkpoint checkpoint, int firstRow)
      throws IOException {
    State state = checkpoint.state();
    out.integer(checkpoint.mesh().isPresent() ? 1 : 0);
    if (checkpoint.mesh().isPresent()) {
      checkpoint.mesh().get().write(out);
    }
    out.integer(state.step());
    out.number(state.instant());
    out.texts(state.fields().keySet().stream().map(Field::key).toList());
    for (double[] field : state.fields().values()) {
      out.numbers(field);
    }
    out.numbers(checkpoint.forces());
    for (int row = firstRow; row < state.step(); row++) {
      out.numbers(checkpoint.history().row(row));
    }
    writeNotes(out, checkpoint.notes());
    out.checksum();
  }

  private static void writeNotes(Encoder out, Notes notes) throws IOException {
    out.map(notes.providers());
    out.integer(notes.swaps().values().stream().mapToInt(List::size).sum());
    for (Map.Entry<Integer, List<Swap>> step : notes.swaps().entrySet()) {
      for (Swap swap : step.getValue()) {
        out.integer(step.getKey());
        out.texts(List.of(swap.role(), swap.from(), swap.to(), swap.reason()));
      }
    }
    out.texts(notes.warnings());
  }
}
