package org.lipfield.sparse.ordering;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VertexCutTest {
  private static final int SIZE = 11;

  @Test
  void itFindsASeparatorAsSmallAsBruteForceDoes() {
    Random random = new Random(4);
    for (int round = 0; round < 300; round++) {
      int[] links = new int[SIZE];
      for (int k = 0; k < 18; k++) {
        int a = random.nextInt(SIZE);
        int b = random.nextInt(SIZE);
        links[a] |= 1 << b;
        links[b] |= 1 << a;
      }
      int sources = random.nextInt(1 << 5);
      int sinks = random.nextInt(1 << 7) << 4;
      byte[] sides = cut(links, sources, sinks);
      int before = mask(sides, Side.BEFORE);
      int after = mask(sides, Side.AFTER);
      assertEquals(0, (sources | neighbours(links, before)) & after);
      assertEquals(0, sinks & before);
      int fewest =
          IntStream.range(0, 1 << SIZE)
              .filter(removed -> (reached(links, sources, removed) & sinks) == 0)
              .map(Integer::bitCount)
              .min()
              .orElseThrow();
      assertEquals(fewest, Integer.bitCount(mask(sides, Side.SEPARATOR)));
    }
  }

  private static byte[] cut(int[] links, int sources, int sinks) {
    int[] starts = new int[SIZE + 1];
    IntStream.Builder neighbours = IntStream.builder();
    for (int vertex = 0; vertex < SIZE; vertex++) {
      int closed = links[vertex] | 1 << vertex;
      members(closed).forEach(neighbours);
      starts[vertex + 1] = starts[vertex] + Integer.bitCount(closed);
    }
    return new VertexCut(starts, neighbours.build().toArray(), flags(sources), flags(sinks)).cut();
  }

  private static int reached(int[] links, int sources, int removed) {
    int reached = sources & ~removed;
    for (int old = 0; old != reached; ) {
      old = reached;
      reached |= neighbours(links, reached) & ~removed;
    }
    return reached;
  }

  private static int neighbours(int[] links, int set) {
    int union = 0;
    for (int vertex = 0; vertex < SIZE; vertex++) {
      union |= (set >> vertex & 1) * links[vertex];
    }
    return union;
  }

  private static IntStream members(int set) {
    return IntStream.range(0, SIZE).filter(vertex -> (set >> vertex & 1) == 1);
  }

  private static boolean[] flags(int set) {
    boolean[] flags = new boolean[SIZE];
    members(set).forEach(vertex -> flags[vertex] = true);
    return flags;
  }

  private static int mask(byte[] sides, byte side) {
    return IntStream.range(0, SIZE).filter(v -> sides[v] == side).map(v -> 1 << v).sum();
  }
}
