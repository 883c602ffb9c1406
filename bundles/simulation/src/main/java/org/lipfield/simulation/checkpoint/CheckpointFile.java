package org.lipfield.simulation.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.lipfield.api.InputException;
import org.lipfield.api.Swap;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.analysis.State;
import org.lipfield.lib.resultfiles.AtomicFile;

/**
 * The bytes of a {@link Checkpoint}: a signature, a version, the content, and the CRC-32C of all
 * those. Numbers are big-endian, and each text, array and list starts with its length.
 */
final class CheckpointFile {
  private static final String SIGNATURE = "LIPFIELD";
  private static final int VERSION = 1;
  private static final int DOUBLES_PER_WRITE = 8192;
  private static final String START_AGAIN = "Start again with --overwrite, or name another folder";

  private CheckpointFile() {}

  /** Replaces a file in one move. */
  static void write(Path file, Checkpoint checkpoint) throws IOException {
    AtomicFile.write(file, out -> write(out, checkpoint));
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is damaged, or of a later version
   */
  static Checkpoint read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int end = bytes.length - Integer.BYTES;
    if (end < SIGNATURE.length() + Integer.BYTES
        || !new String(bytes, 0, SIGNATURE.length(), US_ASCII).equals(SIGNATURE)) {
      throw damaged(file);
    }
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, end);
    ByteBuffer in = ByteBuffer.wrap(bytes).position(SIGNATURE.length());
    int version = in.getInt();
    if (version > VERSION) {
      throw new InputException(
          file.toString(),
          "the checkpoint has format version "
              + version
              + ", and this Lipfield reads up to "
              + VERSION,
          "Resume with the Lipfield that wrote it, or start again with --overwrite");
    } else if (in.getInt(end) != (int) checksum.getValue()) {
      throw damaged(file);
    }
    try {
      return content(in);
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw damaged(file);
    }
  }

  private static InputException damaged(Path file) {
    return new InputException(file.toString(), "the checkpoint is damaged", START_AGAIN);
  }

  private static void write(OutputStream stream, Checkpoint checkpoint) throws IOException {
    CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32C());
    DataOutputStream out = new DataOutputStream(checked);
    out.writeBytes(SIGNATURE);
    out.writeInt(VERSION);
    write(out, checkpoint.fingerprint().facts());
    State state = checkpoint.state();
    out.writeInt(state.step());
    out.writeDouble(state.load());
    write(out, state.displacement());
    write(out, state.damage());
    out.writeDouble(state.scalar(State.PEAK_FORCE));
    write(out, checkpoint.forces());
    write(out, checkpoint.history().columns());
    for (int row = 0; row < state.step(); row++) {
      write(out, checkpoint.history().row(row));
    }
    write(out, checkpoint.notes());
    out.writeInt((int) checked.getChecksum().getValue());
  }

  private static Checkpoint content(ByteBuffer in) {
    Fingerprint fingerprint = new Fingerprint(map(in));
    State state =
        State.of(in.getInt(), in.getDouble(), doubles(in), doubles(in))
            .with(State.PEAK_FORCE, in.getDouble());
    double[] forces = doubles(in);
    History history = History.of(texts(in));
    for (int row = 0; row < state.step(); row++) {
      history = history.with(doubles(in));
    }
    return new Checkpoint(fingerprint, state, forces, history, notes(in));
  }

  private static void write(DataOutputStream out, Notes notes) throws IOException {
    write(out, notes.providers());
    out.writeInt(notes.swaps().values().stream().mapToInt(List::size).sum());
    for (Map.Entry<Integer, List<Swap>> step : notes.swaps().entrySet()) {
      for (Swap swap : step.getValue()) {
        out.writeInt(step.getKey());
        write(out, List.of(swap.role(), swap.from(), swap.to(), swap.reason()));
      }
    }
    write(out, notes.warnings());
  }

  private static Notes notes(ByteBuffer in) {
    Map<String, String> providers = map(in);
    Map<Integer, List<Swap>> swaps = new TreeMap<>();
    for (int left = length(in); left > 0; left--) {
      List<Swap> during = swaps.computeIfAbsent(in.getInt(), step -> new ArrayList<>());
      List<String> parts = texts(in);
      during.add(new Swap(parts.get(0), parts.get(1), parts.get(2), parts.get(3)));
    }
    return new Notes(providers, swaps, texts(in));
  }

  private static void write(DataOutputStream out, Map<String, String> map) throws IOException {
    write(out, List.copyOf(map.keySet()));
    write(out, List.copyOf(map.values()));
  }

  private static Map<String, String> map(ByteBuffer in) {
    List<String> keys = texts(in);
    List<String> values = texts(in);
    Map<String, String> map = new LinkedHashMap<>();
    for (int k = 0; k < keys.size(); k++) {
      map.put(keys.get(k), values.get(k));
    }
    return map;
  }

  private static void write(DataOutputStream out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      byte[] bytes = text.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  private static List<String> texts(ByteBuffer in) {
    List<String> texts = new ArrayList<>();
    for (int left = length(in); left > 0; left--) {
      byte[] bytes = new byte[length(in)];
      in.get(bytes);
      texts.add(new String(bytes, UTF_8));
    }
    return texts;
  }

  private static void write(DataOutputStream out, double[] values) throws IOException {
    out.writeInt(values.length);
    byte[] block = new byte[Double.BYTES * Math.min(values.length, DOUBLES_PER_WRITE)];
    for (int from = 0; from < values.length; from += DOUBLES_PER_WRITE) {
      int count = Math.min(DOUBLES_PER_WRITE, values.length - from);
      ByteBuffer.wrap(block).asDoubleBuffer().put(values, from, count);
      out.write(block, 0, Double.BYTES * count);
    }
  }

  private static double[] doubles(ByteBuffer in) {
    double[] values = new double[length(in)];
    in.asDoubleBuffer().get(values);
    in.position(in.position() + Double.BYTES * values.length);
    return values;
  }

  private static int length(ByteBuffer in) {
    int length = in.getInt();
    if (length < 0 || length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    return length;
  }
}
