package org.lipfield.lib.casefile.toml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lipfield.api.InputException;

class MapsTest {
  @Test
  void takesNumbersListsAndArraysOfAnyKind() {
    Map<String, Object> given =
        Map.of(
            "whole",
            List.of(1, 2L, (short) 3),
            "single",
            0.1f,
            "decimal",
            new BigDecimal("2.5"),
            "points",
            new double[][] {{0, 1}, {2, 3}},
            "steps",
            new int[] {4, 5},
            "mixed",
            new Object[] {0, "load"},
            "flag",
            true);
    assertEquals(
        Map.of(
            "whole", List.of(1L, 2L, 3L),
            "single", 0.1,
            "decimal", 2.5,
            "points", List.of(List.of(0.0, 1.0), List.of(2.0, 3.0)),
            "steps", List.of(4L, 5L),
            "mixed", List.of(0L, "load"),
            "flag", true),
        Maps.read(given).toMap());
    assertEquals(given.keySet().stream().sorted().toList(), Maps.read(given).keys());
  }

  @Test
  void thePlaceOfAValueIsItsPath() {
    Table top = Maps.read(Map.of("boundary", List.of(Map.of(), Map.of("uy", 1))));
    Places second = top.tables("boundary").get(1).places();
    assertEquals("boundary[2].uy", second.of("uy"));
    assertEquals("boundary[2]", second.of("ux"));
  }

  @Test
  void refusesWhatNoCaseFileCouldHold() {
    assertRefused(Collections.singletonMap("young", null), "material.young: the value is null");
    assertRefused(Map.of(1, 2), "material: the key 1 is not text");
    assertRefused(Map.of("young", Set.of(1)), "material.young: a case cannot hold a java.util.");
    List<Object> ring = new ArrayList<>();
    ring.add(ring);
    assertRefused(Map.of("young", ring), "material.young[1][1]");
  }

  private static void assertRefused(Map<?, ?> material, String start) {
    String message =
        assertThrows(InputException.class, () -> Maps.read(Map.of("material", material)))
            .getMessage();
    assertTrue(String.valueOf(message).startsWith(start), message);
  }
}
