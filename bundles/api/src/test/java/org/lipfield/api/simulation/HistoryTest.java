package org.lipfield.api.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest {
  @Test
  void tablesThatGrowFromOneDoNotSeeEachOther() {
    History stem = History.of(List.of("a")).with(1).with(2);
    History first = stem.with(3);
    History second = stem.with(4).with(5);
    assertArrayEquals(new double[] {1, 2}, stem.column("a"));
    assertArrayEquals(new double[] {1, 2, 3}, first.column("a"));
    assertArrayEquals(new double[] {1, 2, 4, 5}, second.column("a"));
    assertThrows(IndexOutOfBoundsException.class, () -> stem.row(2));
  }
}
