package org.lipfield.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FramesTest {
  @Test
  void everyStepIsWantedOnce() {
    for (int steps = 0; steps < 300; steps++) {
      assertEquals(
          IntStream.rangeClosed(1, steps).boxed().toList(),
          Frames.byImportance(steps, steps / 3).stream().sorted().toList());
    }
  }

  @Test
  void lastStepAndPeakComeFirstAndTheRestIsSpread() {
    assertEquals(List.of(400, 37, 1, 200, 100, 300), Frames.byImportance(400, 37).subList(0, 6));
  }
}
