package org.lipfield.mesh.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Writes one triangle of area 3, in the physical group 9, in the binary layouts that today's Gmsh
 * does not write. Its tags are the codes of a line feed, a carriage return and a blank.
 */
final class BinaryTriangle {
  private static final int[] TAGS = {10, 13, 32};
  private static final double[][] POINTS = {{1, 1, 0}, {4, 1, 0}, {1, 3, 0}};

  private final ByteBuffer out = ByteBuffer.allocate(1000);
  private final int size;

  private BinaryTriangle(int size) {
    this.size = size;
  }

  static byte[] bytes(String version, int size, boolean bigEndian) {
    BinaryTriangle file = new BinaryTriangle(size);
    file.out.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    file.text("$MeshFormat\n" + version + " 1 " + size + "\n").ints(1).text("\n$EndMeshFormat\n");
    switch (version) {
      case "2.2" -> file.version22();
      case "4" -> file.version40();
      default -> file.version41();
    }
    file.text("\n$EndElements\n");
    return Arrays.copyOf(file.out.array(), file.out.position());
  }

  private void version22() {
    text("$Nodes\n3\n").taggedPoints();
    text("\n$EndNodes\n$Elements\n1\n").ints(2, 1, 2, 1, 9, 5).ints(TAGS);
  }

  private void version40() {
    entities(6).text("$Nodes\n").sizes(1, 3).ints(5, 2, 0).sizes(3).taggedPoints();
    text("\n$EndNodes\n$Elements\n").sizes(1, 1).ints(5, 2, 2).sizes(1).ints(1).ints(TAGS);
  }

  private void version41() {
    entities(3).text("$Nodes\n").sizes(1, 3, 10, 32).ints(2, 5, 0).sizes(3).sizes(TAGS);
    Arrays.stream(POINTS).forEach(this::reals);
    text("\n$EndNodes\n$Elements\n").sizes(1, 1, 1, 1).ints(2, 5, 2).sizes(1, 1).sizes(TAGS);
  }

  private BinaryTriangle entities(int pointReals) {
    text("$Entities\n").sizes(1, 0, 1, 0).ints(1).reals(new double[pointReals]).sizes(0);
    return ints(5).reals(new double[6]).sizes(1).ints(9).sizes(0).text("\n$EndEntities\n");
  }

  private void taggedPoints() {
    for (int k = 0; k < TAGS.length; k++) {
      ints(TAGS[k]).reals(POINTS[k]);
    }
  }

  private BinaryTriangle text(String text) {
    out.put(text.getBytes(StandardCharsets.US_ASCII));
    return this;
  }

  private BinaryTriangle ints(int... values) {
    Arrays.stream(values).forEach(out::putInt);
    return this;
  }

  private BinaryTriangle sizes(int... values) {
    Arrays.stream(values).forEach(size == Long.BYTES ? out::putLong : out::putInt);
    return this;
  }

  private BinaryTriangle reals(double... values) {
    Arrays.stream(values).forEach(out::putDouble);
    return this;
  }
}
