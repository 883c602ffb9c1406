package org.lipfield.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A square of side 2 with a slit to its centre, pulled open so that a crack grows stably. The zone
 * that the crack runs through has its own element size.
 *
 * @param length l, which is five elements of the crack zone
 * @param coarse the element size elsewhere
 * @param loading the case's {@code to} and {@code steps}
 */
record CompactTension(double length, double coarse, String loading) {
  private static final String CASE =
      """
      [mesh]
      file = "mesh.msh"

      [material]
      young = 1000.0
      poisson = 0.3
      length = %s
      Gc = 1.0

      [[boundary]]
      name = "upper"
      where = { x = -1.0, y = [0.2, 1.0] }
      rigid = true
      ux = 0.0
      uy = 1.0

      [[boundary]]
      name = "lower"
      where = { x = -1.0, y = [-1.0, -0.2] }
      rigid = true
      ux = 0.0
      uy = -1.0

      [loading]
      %s
      """;

  /** Returns the number of elements in the crack zone. */
  int elementsInZone() {
    return 2 * 80 * 24;
  }

  int elements() {
    return 2 * (xs().length - 1) * (ys().length - 1);
  }

  /** Writes the mesh and the case, and returns the case file. */
  Path write(Path folder) throws IOException {
    Files.createDirectories(folder);
    try (BufferedWriter out = Files.newBufferedWriter(folder.resolve("mesh.msh"))) {
      out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
      writeNodes(out, xs(), ys());
      writeElements(out, xs(), ys());
    }
    return Files.writeString(folder.resolve("case.toml"), CASE.formatted(length, loading));
  }

  private double[] xs() {
    return axis(10, 70);
  }

  private double[] ys() {
    return axis(12, 12);
  }

  /** Returns the grid lines, with so many fine cells before and after 0. */
  private double[] axis(int before, int after) {
    double fine = length / 5;
    DoubleStream zone = IntStream.rangeClosed(-before, after).mapToDouble(k -> k * fine);
    DoubleStream outside =
        DoubleStream.concat(beyond(before * fine).map(at -> -at), beyond(after * fine));
    return DoubleStream.concat(zone, outside).sorted().toArray();
  }

  private DoubleStream beyond(double start) {
    int cells = (int) Math.round((1 - start) / coarse);
    return IntStream.rangeClosed(1, cells).mapToDouble(k -> start + (1 - start) * k / cells);
  }

  /** Writes the grid, and then a second row of nodes along the slit. */
  private static void writeNodes(BufferedWriter out, double[] xs, double[] ys) throws IOException {
    int count = xs.length * ys.length;
    int slit = Arrays.binarySearch(xs, 0);
    out.write("$Nodes\n" + (count + slit) + "\n");
    for (int node = 0; node < count + slit; node++) {
      double y = node < count ? ys[node / xs.length] : 0;
      out.write((node + 1) + " " + xs[node % xs.length] + " " + y + " 0\n");
    }
    out.write("$EndNodes\n");
  }

  private void writeElements(BufferedWriter out, double[] xs, double[] ys) throws IOException {
    out.write("$Elements\n" + elements() + "\n");
    int tag = 0;
    for (int j = 0; j + 1 < ys.length; j++) {
      for (int i = 0; i + 1 < xs.length; i++) {
        int[] ring = new int[4];
        for (int corner = 0; corner < 4; corner++) {
          int column = i + (corner + 1) / 2 % 2;
          boolean aboveSlit = corner < 2 && ys[j] == 0 && xs[column] < 0;
          ring[corner] = 1 + column + xs.length * (aboveSlit ? ys.length : j + corner / 2);
        }
        for (int first = (i + j) % 2; first < 4; first += 2) {
          out.write(
              ++tag
                  + " 2 0 "
                  + ring[first]
                  + " "
                  + ring[(first + 1) % 4]
                  + " "
                  + ring[(first + 2) % 4]
                  + "\n");
        }
      }
    }
    out.write("$EndElements\n");
  }
}
