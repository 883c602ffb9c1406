package org.lipfield.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;

/** Times whole processes of Lipfield and of a phase-field code, on the same mesh and steps. */
public final class AgainstPhaseField {
  /** A run is repeated, for a median of three, if it is shorter than so many seconds. */
  private static final double SHORT = 20;

  /** A form of the peer gets one of two signatures by chance, and both should be in its cache. */
  private static final int COMPILES = 5;

  private final Path root;
  private final Path work;

  private AgainstPhaseField(Path root) {
    this.root = root;
    work = root.resolve("target/benchmarks");
  }

  /** Takes the checkout, a specimen, and optionally the ratio at which to stop the peer. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    AgainstPhaseField benchmark = new AgainstPhaseField(Path.of(arguments[0]));
    double cap = arguments.length > 2 ? Double.parseDouble(arguments[2]) : 1e3;
    benchmark.compare(benchmark.specimen(arguments[1]), cap);
  }

  private void compare(Path caseFile, double cap) throws IOException, InterruptedException {
    Path launcher = root.resolve("lipfield");
    TimedRun.time(new ProcessBuilder(launcher.toString(), "--version"));
    for (int count = 0; count < COMPILES; count++) {
      TimedRun.time(peer(caseFile.toString(), "--compile"));
    }
    List<TimedRun> runs = new ArrayList<>();
    do {
      runs.add(TimedRun.of(launcher, caseFile, work.resolve("results"), ""));
    } while (runs.size() < 3 && runs.get(0).seconds() < SHORT);
    runs.sort(Comparator.comparingDouble(TimedRun::seconds));
    TimedRun ours = runs.get(runs.size() / 2);
    WholeProcesses.print("%8.1f s  Lipfield, in %d iterations", ours.seconds(), ours.iterations());

    List<PeerRun> peerRuns = new ArrayList<>();
    do {
      peerRuns.add(timePeer(caseFile, cap * ours.seconds()));
    } while (peerRuns.size() < 3 && peerRuns.get(0).seconds() < SHORT);
    peerRuns.sort(Comparator.comparingDouble(PeerRun::seconds));
    PeerRun theirs = peerRuns.get(peerRuns.size() / 2);
    WholeProcesses.print(
        "%8.1f s  phase field, %s %d steps and %d iterations",
        theirs.seconds(),
        theirs.ended() ? "in" : "stopped after",
        theirs.steps(),
        theirs.iterations());
    WholeProcesses.print(
        "%8.2f    times faster%s",
        theirs.seconds() / ours.seconds(), theirs.ended() ? "" : ", or more");
  }

  private record PeerRun(double seconds, boolean ended, int steps, int iterations) {}

  private PeerRun timePeer(Path caseFile, double mostSeconds)
      throws IOException, InterruptedException {
    Path curve = work.resolve("phase-field.csv");
    long start = System.nanoTime();
    Process process =
        peer(caseFile.toString())
            .redirectOutput(curve.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    boolean ended = process.waitFor((long) (1e3 * mostSeconds), TimeUnit.MILLISECONDS);
    double seconds = 1e-9 * (System.nanoTime() - start);
    if (process.destroyForcibly().waitFor() != 0 && ended) {
      throw new IOException("the phase-field code failed");
    }
    List<String> steps = Files.readAllLines(curve).stream().skip(1).toList();
    int iterations =
        steps.stream()
            .mapToInt(row -> Integer.parseInt(row.substring(row.lastIndexOf(',') + 1)))
            .sum();
    return new PeerRun(seconds, ended, steps.size(), iterations);
  }

  /** The peer is fastest on one thread, and with the kernel that OpenBLAS picks by itself. */
  private ProcessBuilder peer(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
            "-B",
            root.resolve("integration-tests/benchmarks/phase_field.py").toString());
    builder.command().addAll(List.of(arguments));
    Map<String, String> environment = builder.environment();
    environment.keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    environment.putAll(
        Map.of(
            "OPENBLAS_NUM_THREADS", "1",
            "OMP_THREAD_LIMIT", "1",
            "PYTHONHASHSEED", "0",
            "OMPI_MCA_btl", "self",
            "OMPI_MCA_ess_singleton_isolated", "1"));
    return builder;
  }

  private Path specimen(String name) throws IOException, InterruptedException {
    Path mesh = Files.createDirectories(work).resolve(name.replaceAll("\\W", "-") + ".msh");
    Path notch = root.resolve("examples/slanted-notch");
    switch (name) {
      case "plate-2", "plate-3" -> {
        Path packed = root.resolve("integration-tests/validation/meshes/" + name + ".msh.gz");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
          Files.write(mesh, in.readAllBytes());
        }
        return on(mesh, root.resolve("examples/plate-with-hole/case.toml"));
      }
      case "notch" -> {
        return notch.resolve("case.toml");
      }
      case "notch-fine" -> {
        String geometry = notch.resolve("slanted-notch.geo").toString();
        TimedRun.time(
            new ProcessBuilder(
                "gmsh", "-3", geometry, "-setnumber", "h", "0.5", "-o", mesh.toString()));
        return on(mesh, notch.resolve("case.toml"));
      }
      default -> {
        return Path.of(name);
      }
    }
  }

  private static Path on(Path mesh, Path caseFile) throws IOException {
    String text =
        Files.readString(caseFile)
            .replaceFirst("(?m)^file = .*", "file = \"" + mesh.getFileName() + "\"");
    return Files.writeString(mesh.resolveSibling(mesh.getFileName() + ".toml"), text);
  }
}
