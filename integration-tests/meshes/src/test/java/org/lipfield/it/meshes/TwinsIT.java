package org.lipfield.it.meshes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;

/** A mesh that another format's own library wrote is the mesh that Gmsh wrote, with its groups. */
class TwinsIT {
  @ParameterizedTest
  @CsvSource({
    "unv, strip.unv, msh41.msh",
    "unv, strip-order2.unv, msh41-order2.msh",
    "unv, solid-order2.unv, solid-msh22-order2-frame.msh",
    "med, strip-bin-3.3.med, msh41.msh",
    "med, solid-bin-4.1.med, solid-msh41.msh",
    "med, solid-bin-order2.med, solid-msh22-order2-frame.msh",
    "exodus, strip-bin-classic.e, msh41.msh",
    "exodus, strip-bin-cdf5.e, msh41.msh",
    "exodus, solid-bin-netcdf4.e, solid-msh41.msh",
    "exodus, solid-bin-order2.g, solid-msh22-order2-frame.msh"
  })
  void elementsAndGroupsAreTheSame(String format, String name, String twin) {
    List<String> warnings = new ArrayList<>();
    Mesh mesh = Samples.read(sample(format, name), warnings::add);
    Mesh expected = Samples.read(sample("gmsh", twin));
    assertEquals(elements(expected, all(expected)), elements(mesh, all(mesh)));
    for (Group group : expected.groups()) {
      // Gmsh rewrites some names for UNV.
      String pattern = group.name().replace(" ", "[ _]").replace("#", "(#|PhysicalLine)");
      Group found =
          mesh.groups().stream().filter(g -> g.name().matches(pattern)).findFirst().orElseThrow();
      assertEquals(describe(expected, group), describe(mesh, found), group.name());
    }
    assertFalse(warnings.toString().matches(".*(inverted|left out).*"), warnings::toString);
  }

  /** The first bytes tell each format, whatever the file is called. */
  @ParameterizedTest
  @MethodSource("org.lipfield.it.meshes.Samples#all")
  void aFileNeedsNoExtension(Path sample, @TempDir Path folder) throws IOException {
    Path copy = Files.copy(sample, folder.resolve("mesh"));
    assertEquals(Samples.read(sample).elementCount(), Samples.read(copy).elementCount());
  }

  private static Path sample(String format, String name) {
    return Path.of("../../bundles/mesh-" + format, "src/test/resources", format, name);
  }

  private static int[] all(Mesh mesh) {
    return IntStream.range(0, mesh.elementCount()).toArray();
  }

  private static List<Object> describe(Mesh mesh, Group group) {
    int[] sides = group.sides();
    int stride = 2 * (mesh.dimension() - 1);
    Set<String> facets = new TreeSet<>();
    for (int k = 0; k < sides.length; k += stride) {
      facets.add(points(mesh, Arrays.stream(sides, k, k + stride)));
    }
    return List.of(
        points(mesh, Arrays.stream(group.nodes())), facets, elements(mesh, group.elements()));
  }

  private static List<String> elements(Mesh mesh, int[] elements) {
    return Arrays.stream(elements)
        .mapToObj(
            e -> points(mesh, IntStream.range(0, mesh.cornerCount(e)).map(k -> mesh.node(e, k))))
        .sorted()
        .toList();
  }

  /** Describes nodes by where they are, to the digits of single precision. */
  private static String points(Mesh mesh, IntStream nodes) {
    return nodes
        .mapToObj(
            node ->
                IntStream.range(0, mesh.dimension())
                    .mapToObj(axis -> Math.round(1e4 * mesh.coordinate(node, axis)))
                    .toList()
                    .toString())
        .distinct()
        .sorted()
        .collect(Collectors.joining());
  }
}
