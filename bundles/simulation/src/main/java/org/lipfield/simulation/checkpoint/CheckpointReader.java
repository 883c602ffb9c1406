package org.lipfield.simulation.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.lipfield.simulation.checkpoint.CheckpointWriter.SIGNATURE;
import static org.lipfield.simulation.checkpoint.CheckpointWriter.VERSION;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lipfield.api.InputException;
import org.lipfield.api.Swap;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.analysis.Field;
import org.lipfield.lib.analysis.State;

/** Reads a checkpoint of any version so far. {@code docs/results.md} lays them out. */
final class CheckpointReader {
  private final Decoder in;
  private final int version;

  private CheckpointReader(Decoder in, int version) {
    this.version = version;
    this.in = in;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is damaged, or of a later version
   */
  static Checkpoint read(Path file) throws IOException {
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      Decoder in = new Decoder(stream, Files.size(file));
      Decoder.require(new String(in.bytes(SIGNATURE.length()), US_ASCII).equals(SIGNATURE));
      int version = in.integer();
      if (version > VERSION) {
        throw new InputException(
            file.toString(),
            "the checkpoint has format version %s, and this Lipfield reads up to %s"
                .formatted(version, VERSION),
            "Resume with the Lipfield that wrote it, or start again with --overwrite");
      }
      CheckpointReader reader = new CheckpointReader(in, version);
      return version == 1 ? reader.version1() : reader.records();
    } catch (EOFException e) {
      throw new InputException(
          file.toString(),
          "the checkpoint is damaged",
          "Start again with --overwrite, or name another folder");
    }
  }

  private Checkpoint version1() throws IOException {
    Fingerprint fingerprint = new Fingerprint(in.map());
    State state =
        State.of(in.integer(), in.number(), in.numbers(), in.numbers())
            .with(Field.PEAK_FORCE, in.number());
    double[] forces = in.numbers();
    return endOfRecord(fingerprint, Optional.empty(), state, forces, History.of(in.texts()));
  }

  /** The first record was moved into place whole. A kill may have cut short one that follows. */
  private Checkpoint records() throws IOException {
    Fingerprint fingerprint = new Fingerprint(in.map());
    Checkpoint last = nextRecord(fingerprint, History.of(in.texts()));
    try {
      while (true) {
        last = nextRecord(fingerprint, last.history());
      }
    } catch (EOFException end) {
      return last;
    }
  }

  private Checkpoint nextRecord(Fingerprint fingerprint, History earlier) throws IOException {
    Optional<SavedMesh> mesh =
        version >= 3 && in.integer() != 0 ? Optional.of(SavedMesh.read(in)) : Optional.empty();
    int step = in.integer();
    double instant = in.number();
    Map<Field, double[]> fields = new EnumMap<>(Field.class);
    for (String name : in.texts()) {
      fields.put(Field.withKey(name).orElseThrow(EOFException::new), in.numbers());
    }
    return endOfRecord(fingerprint, mesh, new State(step, instant, fields), in.numbers(), earlier);
  }

  private Checkpoint endOfRecord(
      Fingerprint fingerprint,
      Optional<SavedMesh> mesh,
      State state,
      double[] forces,
      History earlier)
      throws IOException {
    Decoder.require(state.step() >= earlier.size());
    History history = earlier;
    while (history.size() < state.step()) {
      double[] row = in.numbers();
      Decoder.require(row.length == history.columns().size());
      history = history.with(row);
    }
    Notes notes = notes();
    in.checksum();
    return new Checkpoint(fingerprint, mesh, state, forces, history, notes);
  }

  private Notes notes() throws IOException {
    Map<String, String> providers = in.map();
    Map<Integer, List<Swap>> swaps = new TreeMap<>();
    for (int left = in.length(Integer.BYTES); left > 0; left--) {
      List<Swap> during = swaps.computeIfAbsent(in.integer(), step -> new ArrayList<>());
      List<String> parts = in.texts();
      Decoder.require(parts.size() == 4);
      during.add(new Swap(parts.get(0), parts.get(1), parts.get(2), parts.get(3)));
    }
    return new Notes(providers, swaps, in.texts());
  }
}
