package org.lipfield.it.meshes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Shapes;

/** Files that claim or generate far more than they hold, in the small heap that the POM sets. */
class LimitsIT {
  private static final String TRIANGLE =
      "*Node, nset=S0\n1, 0., 0.\n2, 1., 0.\n3, 0., 1.\n*Element, type=CPE3\n1, 1, 2, 3\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertRefused(Path file, String expected) {
    String message = assertThrows(InputException.class, () -> Samples.read(file)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  /** A slash stands for a line break, and # for the claim. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "$NOD/#/1 0 0 0/",
        "$MeshFormat/2.2 0 8/$EndMeshFormat/$Nodes/#/1 0 0 0/",
        "$MeshFormat/2.2 0 8/$EndMeshFormat/$Elements/#/",
        "$MeshFormat/2.2 1 8/\1\0\0\0/$EndMeshFormat/$Nodes/#/",
        "$MeshFormat/4.1 0 8/$EndMeshFormat/$Elements/1 1 1 1/3 1 98 #/",
        "$MeshFormat/4.1 0 8/$EndMeshFormat/$Entities/0 0 0 #/",
        "$MeshFormat/4 0 8/$EndMeshFormat/$Nodes/1 #/",
        "$MeshFormat/4.1 0 8/$EndMeshFormat/$Nodes/1 1 1 1/2 1 0 #/",
        "$MeshFormat/4.1 0 8/$EndMeshFormat/$Entities/1 0 0 0/1 0 0 0 #/"
      })
  void aHeaderIsNotBelieved(String header) throws IOException {
    String text = header.replace('/', '\n');
    assertRefused(write("m.msh", text.replace("#", "2000000000")), "limits of 0 and 50000000");
    assertRefused(write("m.msh", text.replace("#", "49000000")), "truncated");
  }

  @Test
  void anIncludeCycleIsRefused() throws IOException {
    write("b.inp", "**\n*Include, input=./a.inp");
    assertRefused(write("a.inp", "*Include, input=b.inp"), "b.inp:2: this line includes");
  }

  @ParameterizedTest
  @CsvSource({"40, 1, 32 levels of included files", "30, 2, '10,000 includes'"})
  void includesAreBounded(int depth, int each, String limit) throws IOException {
    write(depth + ".inp", "** the end");
    for (int level = 0; level < depth; level++) {
      write(level + ".inp", ("*Include, input=" + (level + 1) + ".inp\n").repeat(each));
    }
    assertRefused(folder.resolve("0.inp"), limit);
  }

  @Test
  void instancesOfALargePartAreBounded() throws IOException {
    StringBuilder text = new StringBuilder("*Part, name=P\n*Node\n");
    IntStream.range(1, 50_000).forEach(node -> text.append(node).append(", 0.0, 0.0\n"));
    text.append("*End Part\n");
    for (int k = 0; k < 5000; k++) {
      text.append("*Instance, part=P, name=I").append(k).append("\n*End Instance\n");
    }
    assertRefused(write("m.inp", text.toString()), "1,024 MiB with each instance in full");
  }

  @Test
  void setsThatDoubleAndEndlessRangesCostWhatTheMeshCosts() throws IOException {
    StringBuilder text = new StringBuilder(TRIANGLE);
    for (int k = 0; k < 5000; k++) {
      text.append("*Nset, nset=S" + (k + 1) + "\nS" + k + ", S" + k + "\n");
    }
    text.append("*Nset, nset=All, generate\n1, 999999999999999999\n");
    for (Group group : Samples.read(write("m.inp", text.toString())).groups()) {
      assertArrayEquals(new int[] {0, 1, 2}, group.nodes());
    }
  }

  @Test
  void aSolidOfManyElementsFitsASmallHeap() throws IOException {
    int side = 26;
    Path file = folder.resolve("m.inp");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("*Node\n");
      for (int k = 0; k < side * side * side; k++) {
        out.write(
            k + 1 + ", " + k % side + "., " + k / side % side + "., " + k / side / side + ".\n");
      }
      out.write("*Element, type=C3D4\n");
      int label = 0;
      for (int k = 0; k < side * side * (side - 1); k++) {
        for (String corners : List.of("0137", "0175", "0273", "0267", "0457", "0476")) {
          if (k % side < side - 1 && k / side % side < side - 1) {
            out.write(String.valueOf(++label));
            for (int c : corners.chars().toArray()) {
              out.write(
                  ", " + (k + 1 + (c & 1) + (c >> 1 & 1) * side + (c >> 2 & 1) * side * side));
            }
            out.write("\n");
          }
        }
      }
    }
    Mesh mesh = Samples.read(file, Assertions::fail);
    assertEquals(6 * 25 * 25 * 25, mesh.elementCount());
    assertEquals(25 * 25 * 25, Arrays.stream(Shapes.measures(mesh)).sum(), 1e-6);
  }

  @Test
  void aFileOverTheSizeLimitIsNotLoaded() throws IOException {
    Path file = write("m.inp", TRIANGLE);
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertRefused(file, "larger than the limit of 1024 MiB");
  }
}
