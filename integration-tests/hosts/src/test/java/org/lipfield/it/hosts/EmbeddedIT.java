package org.lipfield.it.hosts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.simulation.Simulation;
import org.lipfield.embedded.Lipfield;

/** Lipfield in this JVM, which runs no OSGi. */
class EmbeddedIT {
  @TempDir Path folder;

  @Test
  void twoLiveSideBySideAndLeaveNothing() throws Exception {
    Path plugins = Files.createDirectory(folder.resolve("my plugins, v2"));
    Path early = LawPlugin.write(plugins, "early");
    Files.writeString(plugins.resolve(Services.SELECTION + ".cfg"), "projector = interior-point\n");
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    Set<Path> temporary = temporaryFolders();
    try (Lipfield plain = Lipfield.start()) {
      try (Lipfield extended = Lipfield.start(plugins)) {
        assertEquals(temporary.size() + 2, temporaryFolders().size());
        assertEquals("active-set", projectorOf(plain));
        assertEquals("interior-point", projectorOf(extended));
        assertFalse(plain.names(DamageLaw.class).contains("early"));
        assertTrue(extended.names(DamageLaw.class).contains("early"));

        LawPlugin.write(plugins, "late");
        await(() -> extended.names(DamageLaw.class).contains("late"));
        Files.delete(early);
        await(() -> !extended.names(DamageLaw.class).contains("early"));
      }
      swapsAProjectorOfItsOwn(plain);
      refusesWhatIsNotThere(plain);
    }
    assertEquals(temporary, temporaryFolders());
    await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .allMatch(t -> threads.contains(t) || t.getName().contains("commonPool")));
  }

  private static void swapsAProjectorOfItsOwn(Lipfield lipfield) {
    ConvexProjector mine = lipfield.service(ConvexProjector.class, "interior-point");
    Lipfield.Registration registration = lipfield.register(ConvexProjector.class, "mine", mine);
    lipfield.choose(Services.PROJECTOR, "mine");
    assertEquals("mine", projectorOf(lipfield));
    registration.close();
    assertEquals("active-set", projectorOf(lipfield));
    registration.close();
  }

  private static void refusesWhatIsNotThere(Lipfield lipfield) {
    Class<IllegalArgumentException> bad = IllegalArgumentException.class;
    assertSays(bad, "quadratic", () -> lipfield.service(DamageLaw.class, "quadratik"));
    assertSays(bad, "warm-start", () -> lipfield.choose(Services.PROJECTOR, "warm"));
    assertSays(bad, "pruner", () -> lipfield.choose("prunner", "none"));
    MeshReader reader = lipfield.service(MeshReader.class, "gmsh");
    assertSays(bad, "its own", () -> lipfield.register(MeshReader.class, "gmsh", reader));
    Simulation simulation = lipfield.service(Simulation.class);
    assertSays(InputException.class, "none", () -> simulation.load(Path.of("none"), List.of()));

    Thread.currentThread().interrupt();
    lipfield.close();
    assertTrue(Thread.interrupted());
    assertSays(IllegalStateException.class, "closed", () -> lipfield.service(Simulation.class));
  }

  @Test
  void aBadFolderIsRefusedWithItsCause() throws IOException {
    Set<Path> temporary = temporaryFolders();
    Class<InputException> bad = InputException.class;
    assertSays(bad, "not a folder", () -> Lipfield.start(folder.resolve("absent")));
    Path corrupt = Files.writeString(folder.resolve("corrupt.jar"), "not a zip");
    assertSays(bad, "corrupt.jar", () -> Lipfield.start(folder));
    Files.delete(corrupt);

    Path faulty = LawPlugin.write(folder, "faulty");
    Throwable refusal = assertSays(bad, "faulty.jar", () -> Lipfield.start(folder));
    assertEquals("out of order", refusal.getCause().getCause().getMessage());
    Files.delete(faulty);

    Files.writeString(folder.resolve(Services.SELECTION + ".cfg"), "pruner = dijkstar\n");
    assertSays(bad, "dijkstra", () -> Lipfield.start(folder));
    assertEquals(temporary, temporaryFolders());
  }

  /** Projects a step of 1 onto a slope of 1/2, and returns the projector that did it. */
  private static String projectorOf(Lipfield lipfield) {
    List<String> names = new ArrayList<>();
    DamageOptions options =
        DamageOptions.ofLength(2)
            .withSwapListener(
                swap -> {
                  if (swap.role().equals(Services.PROJECTOR)) {
                    names.add(swap.to());
                  }
                });
    LipMesh link = LipMesh.ofLinks(1, new double[] {0, 1}, new double[] {1, 1}, new int[] {0, 1});
    assertArrayEquals(
        new double[] {0.25, 0.75},
        lipfield.service(DamageUpdate.class).project(link, new double[] {0, 1}, options),
        1e-5);
    return String.join(", ", names);
  }

  private static Throwable assertSays(
      Class<? extends Throwable> type, String text, Executable call) {
    Throwable thrown = assertThrows(type, call);
    assertTrue(thrown.getMessage().contains(text), thrown::getMessage);
    return thrown;
  }

  /** Returns only those of this process, since another may start or end a Lipfield meanwhile. */
  private static Set<Path> temporaryFolders() throws IOException {
    String prefix = "lipfield-embedded-" + ProcessHandle.current().pid() + "-";
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return new HashSet<>(files.filter(f -> f.toString().contains(prefix)).toList());
    }
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertTrue(tries < 3000, () -> "waited in vain, with " + Thread.getAllStackTraces().keySet());
      Thread.sleep(20);
    }
  }
}
