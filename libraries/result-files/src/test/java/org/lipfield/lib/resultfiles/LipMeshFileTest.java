package org.lipfield.lib.resultfiles;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.resultfiles.vtk.LipMeshFile;

class LipMeshFileTest {
  /** Each point of a ring is linked to the next 35, so its four shortest links make two a point. */
  @ParameterizedTest
  @CsvSource({"1000, 35000", "4000, 8000"})
  void manyLinksAreThinnedToTheShortest(int points, int cells, @TempDir Path folder)
      throws IOException {
    double[] xyz = new double[3 * points];
    for (int k = 0; k < points; k++) {
      xyz[3 * k] = Math.cos(2 * Math.PI * k / points);
      xyz[3 * k + 1] = Math.sin(2 * Math.PI * k / points);
    }
    double[] volumes = new double[points];
    Arrays.fill(volumes, 1);
    int[] ends = new int[2 * 35 * points];
    Arrays.setAll(ends, k -> (k / 70 + (k % 2) * (35 - k / 2 % 35)) % points);
    int[] offsets = IntStream.rangeClosed(0, 35 * points).map(link -> 2 * link).toArray();
    LipMeshFile.write(LipMesh.of(3, xyz, volumes, offsets, ends), folder);
    String text = Files.readString(folder.resolve("lipmesh.vtu"), ISO_8859_1);
    assertTrue(text.contains("NumberOfCells=\"" + cells + "\""), text.substring(0, 250));
  }
}
