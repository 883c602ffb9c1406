package org.lipfield.lib.meshreading;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 16, 1000})
  void agreesWithAMapAfterARunOfConsecutiveLabels(int run) {
    SplittableRandom random = new SplittableRandom(run);
    Labels labels = new Labels();
    Map<Long, Integer> expected = new HashMap<>();
    for (int k = 0; k < 5000; k++) {
      long label = k < run ? 7 + k : random.nextLong(-50, 3000) << (k % 2 * 40);
      assertEquals(expected.getOrDefault(label, Labels.ABSENT), labels.indexOf(label));
      expected.putIfAbsent(label, expected.size());
      assertEquals(expected.get(label), labels.add(label));
    }
  }
}
