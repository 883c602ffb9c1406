package org.lipfield.lib.meshreading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Domain;

class HangingNodesTest {
  /** A node is named by its coordinates, a digit each. A + makes it another node at that place. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          joined          | 00 20 22 02; 02 22 24 04                                     |
          one to two      | 00 20 22 02; 02 12 14 04; 12 22 24 14                        | 1 hanging node, at (1, 2).
          two to three    | 00 30 32 02; 30 60 62 32; 02 22 24 04; 22 42 44 24; 42 62 64 44 | 3 hanging nodes
          slit            | 00 20 22 02; 02+ 22 24 04                                    |
          uneven slit     | 00 30 32 02; 30 60 62 32; 02+ 22 24 04; 22 42 44 24; 42 62 64 44 |
          beyond a slit   | 00 20 22 02; 02+ 22 24 04; 20 40 42 22; 22 32 34 24; 32 42 44 34 | 1 hanging node, at (3, 2).
          joined solids   | 000 200 220 020 002 202 222 022; 002 202 222 022 114         |
          slit in a solid | 000 200 220 020 002 202 222 022; 002+ 202 222 022+ 114       |
          on an edge      | 002 402 042 000; 002 202 042 004; 202 402 042 004            | 1 hanging node, at (2, 0, 2).
          within a face   | 002 402 042 000; 002 402 112 004; 402 042 112 004; 042 002 112 004 | 1 hanging node, at (1, 1, 2).
          no pyramid      | 000 200 220 020 002 202 222 022; 002 202 222 114; 002 222 022 114 | 3 faces whose neighbours
          crossed halves  | 002 202 022 110; 202 222 022 110; 002 202 222 114; 002 222 022 114 | 4 faces whose neighbours
          """)
  void namesMismatchesButNoSlit(String name, String elements, String expected) {
    List<String> nodes = new ArrayList<>();
    IntList offsets = new IntList();
    IntList corners = new IntList();
    offsets.add(0);
    for (String element : elements.split("; ", -1)) {
      for (String node : element.split(" ", -1)) {
        if (!nodes.contains(node)) {
          nodes.add(node);
        }
        corners.add(nodes.indexOf(node));
      }
      offsets.add(corners.size());
    }
    double[] coordinates =
        String.join("", nodes).replace("+", "").chars().mapToDouble(c -> c - '0').toArray();
    Mesh mesh = Mesh.of(nodes.get(0).length(), coordinates, offsets.toArray(), corners.toArray());
    String warning = new HangingNodes(new Domain(mesh)).warning().orElse("");
    assertEquals(expected == null, warning.isEmpty(), name + ": " + warning);
    assertTrue(expected == null || warning.contains(expected), name + ": " + warning);
  }
}
