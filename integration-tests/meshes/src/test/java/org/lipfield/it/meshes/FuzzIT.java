package org.lipfield.it.meshes;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lipfield.api.InputException;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.topology.Shapes;
import org.lipfield.lipmesh.JtsLipMeshBuilder;

/** Every damaged file ends in a clear error, or in a mesh that has a usable Lip-mesh. */
@Tag("slow")
class FuzzIT {
  private static final int MUTANTS = Integer.getInteger("mutants", 400);
  private static final List<String> TOKENS =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "2",
          "3",
          "4",
          "9",
          "2000000000",
          "-2147483648",
          "49000000",
          "99999999999999999999",
          "1e308",
          "1e-300",
          "nan",
          ".",
          ",",
          "\"",
          "*",
          "**",
          "$",
          "=",
          "\n",
          "\0",
          "\u00FF\u00FF\u00FF\u007F");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.lipfield.it.meshes.Samples#all")
  void mutantsAreReadOrRefused(Path sample) throws IOException {
    String original = Files.readString(sample, StandardCharsets.ISO_8859_1);
    SplittableRandom random = new SplittableRandom(sample.getFileName().toString().hashCode());
    Path file = folder.resolve(sample.getFileName());
    int refused = 0;
    for (int mutant = 0; mutant < MUTANTS; mutant++) {
      StringBuilder text = new StringBuilder(original);
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        mutate(text, random);
      }
      replace(file, text.toString().getBytes(StandardCharsets.ISO_8859_1));
      try {
        Mesh mesh = Samples.read(file);
        SlopeConstraints.of(new JtsLipMeshBuilder().build(mesh), DamageOptions.ofLength(1));
        for (int element = 0; element < mesh.elementCount(); element++) {
          assertTrue(Shapes.signedMeasure(mesh, element) > 0, "mutant " + mutant);
        }
      } catch (InputException refusal) {
        String message = refusal.getMessage();
        assertTrue(message.startsWith(file.toString()) && message.lines().count() == 1, message);
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError("mutant " + mutant + ":\n" + text, crash);
      }
    }
    assertTrue(refused > 0 && refused < MUTANTS, "the mutants must reach both outcomes");
  }

  @ParameterizedTest
  @MethodSource("org.lipfield.it.meshes.Samples#all")
  void aTruncatedFileNeverPassesForTheWholeMesh(Path sample) throws IOException {
    byte[] bytes = Files.readAllBytes(sample);
    int elements = Samples.read(sample).elementCount();
    Path file = folder.resolve(sample.getFileName());
    int stride = bytes.length < 16_000 ? 7 : 199;
    for (int length = 0; length < bytes.length; length += stride) {
      replace(file, Arrays.copyOf(bytes, length));
      List<String> warnings = new ArrayList<>();
      try {
        boolean whole = Samples.read(file, warnings::add).elementCount() == elements;
        assertTrue(whole || warnings.toString().contains("truncated"), "cut at " + length);
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().startsWith(file.toString()), refusal.getMessage());
      }
    }
  }

  /** Some file systems wait for the disk when a file is overwritten, but not when it is new. */
  private static void replace(Path file, byte[] content) throws IOException {
    Files.deleteIfExists(file);
    Files.write(file, content);
  }

  private static void mutate(StringBuilder text, SplittableRandom random) {
    int at = random.nextInt(text.length());
    String token = TOKENS.get(random.nextInt(TOKENS.size()));
    int lineStart = text.lastIndexOf("\n", at) + 1;
    int lineEnd = Math.max(lineStart, text.indexOf("\n", lineStart) + 1);
    switch (random.nextInt(7)) {
      case 0 -> text.setCharAt(at, (char) random.nextInt(256));
      case 1 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
      case 2 -> text.insert(at, token);
      case 3 -> text.replace(at, at + token.length(), token);
      case 4 -> text.delete(lineStart, lineEnd);
      case 5 ->
          text.insert(
              text.lastIndexOf("\n", random.nextInt(text.length())) + 1,
              text.substring(lineStart, lineEnd));
      default ->
          text.replace(
              text.lastIndexOf(" ", at) + 1, Math.max(at + 1, text.indexOf(" ", at + 1)), token);
    }
  }
}
