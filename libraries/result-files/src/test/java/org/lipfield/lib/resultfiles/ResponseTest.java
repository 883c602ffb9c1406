package org.lipfield.lib.resultfiles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lipfield.api.simulation.History;

class ResponseTest {
  @Test
  void theForceThatWorksComesBeforeALargerReaction() {
    History history =
        History.of(List.of("top.fx", "top.fy", "top.ux", "top.uy"))
            .with(4, 1, 1, 0)
            .with(5, 3, 2, 0)
            .with(3, 9, 3, 0);
    List<Response> ranked = Response.ranked(history, List.of("top"));
    assertEquals(
        List.of(new Response("top", "x", true, 10.5), new Response("top", "y", false, 0)), ranked);
    assertEquals(2, ranked.get(0).peakStep(history));
  }
}
