package org.lipfield.simulation.checkpoint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.analysis.Field;
import org.lipfield.lib.analysis.State;

class CheckpointWriterTest {
  private final Random random = new Random(1);
  private History history = History.of(IntStream.range(0, 16).mapToObj(k -> "c" + k).toList());
  private Path file;
  private CheckpointWriter writer;

  @BeforeEach
  void start(@TempDir Path folder) {
    file = folder.resolve("checkpoint.bin");
    writer = new CheckpointWriter(file);
  }

  /** Saves one more step, whose material state has some length. */
  private Checkpoint next(int length) throws IOException {
    history = history.with(values(16));
    State state =
        State.of(history.size(), random.nextDouble(), values(6), values(1))
            .with(Field.VELOCITY, values(6))
            .with(Field.MATERIAL_STATE, values(length));
    Notes notes = new Notes(Map.of("law", "linear"), Map.of(), List.of("at " + history.size()));
    Checkpoint checkpoint =
        new Checkpoint(
            new Fingerprint(Map.of("a", "b")), Optional.empty(), state, values(4), history, notes);
    writer.save(checkpoint);
    return checkpoint;
  }

  private double[] values(int count) {
    return random.doubles(count).toArray();
  }

  private void assertHolds(Checkpoint expected) throws IOException {
    Checkpoint found = CheckpointReader.read(file);
    assertEquals(expected.fingerprint(), found.fingerprint());
    assertEquals(expected.notes(), found.notes());
    assertEquals(expected.state().instant(), found.state().instant());
    assertEquals(expected.state().fields().keySet(), found.state().fields().keySet());
    expected
        .state()
        .fields()
        .forEach((n, v) -> assertArrayEquals(v, found.state().fields().get(n)));
    assertArrayEquals(expected.forces(), found.forces());
    assertEquals(expected.history().size(), found.history().size());
    for (int row = 0; row < found.history().size(); row++) {
      assertArrayEquals(expected.history().row(row), found.history().row(row));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 300, 20_000})
  void everyStepReadsBack(int length) throws IOException {
    for (int step = 1; step <= 20; step++) {
      assertHolds(next(length));
    }
  }

  @Test
  void aKillInTheMiddleOfARecordLosesThatStepAlone() throws IOException {
    next(3);
    Checkpoint before = next(3);
    long start = Files.size(file);
    next(3);
    byte[] whole = Files.readAllBytes(file);
    for (int at = (int) start; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 1;
      for (byte[] bytes : List.of(flipped, Arrays.copyOf(whole, at))) {
        Files.write(file, bytes);
        assertHolds(before);
      }
    }
    assertHolds(next(3));
  }

  /** A file that was appended to cost its growth, and one that was replaced its size. */
  @ParameterizedTest
  @ValueSource(ints = {0, 300, 2000})
  void twiceTheStepsCostTwiceTheBytes(int length) throws IOException {
    long[] written = new long[301];
    long size = 0;
    for (int step = 1; step < written.length; step++) {
      next(length);
      written[step] = written[step - 1] + Files.size(file) - (writer.hasGrown() ? size : 0);
      size = Files.size(file);
    }
    for (int steps = 20; steps <= 150; steps++) {
      double ratio = (double) written[2 * steps] / written[steps];
      assertTrue(ratio <= 2.2, ratio + " at " + steps);
    }
  }
}
