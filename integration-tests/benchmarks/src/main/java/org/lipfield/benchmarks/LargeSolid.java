package org.lipfield.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cracks a cube of 100,000 tetrahedra and one of a million right through, each with l/h = 3. */
public final class LargeSolid {
  /** The corners of the six tetrahedra of a cell, each as the bits z y x. */
  private static final List<String> TETRAHEDRA =
      List.of("0137", "0327", "0267", "0647", "0457", "0517");

  private static final String CASE =
      """
      [mesh]
      file = "cube.msh"
      [material]
      young = 3000.0
      poisson = 0.35
      length = %s
      Gc = 0.5
      [[crack]]
      points = [[-1, 25.01, -1], [30, 25.01, -1], [30, 25.01, 51], [-1, 25.01, 51]]
      [[boundary]]
      name = "bottom"
      where = { y = 0.0 }
      ux = 0.0
      uy = 0.0
      uz = 0.0
      [[boundary]]
      name = "top"
      where = { y = 50.0 }
      ux = 0.0
      uy = 1.0
      uz = 0.0
      [loading]
      to = [0.01, 0.25]
      steps = [1, 1]
      """;

  private LargeSolid() {}

  /** Takes the checkout. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path root = Path.of(arguments[0]);
    TimedRun.time(new ProcessBuilder(root.resolve("lipfield").toString(), "--version"));
    double[] tenth = crack(root, 26);
    double[] whole = crack(root, 56);
    WholeProcesses.print(
        "%8.1f    times the elements: an iteration takes %.1f times as long, and the heap %.1f times as much",
        Math.pow(56 / 26.0, 3), whole[0] / tenth[0], whole[1] / tenth[1]);
  }

  /** Returns the seconds of an iteration, and the megabytes in use after a full collection. */
  private static double[] crack(Path root, int cells) throws IOException, InterruptedException {
    Path work = Files.createDirectories(root.resolve("target/benchmarks"));
    writeMesh(work.resolve("cube.msh"), cells);
    // The mean edge of these tetrahedra is 1.26 sides of a cell.
    Path caseFile =
        Files.writeString(work.resolve("cube.toml"), CASE.formatted(3 * 1.26 * 50 / cells));
    Path history = work.resolve("results/history.csv");
    Files.deleteIfExists(history);
    double[] megabytes = new double[1];
    Thread probe = new Thread(() -> megabytes[0] = liveHeap(history));
    probe.setDaemon(true);
    probe.start();
    TimedRun run =
        TimedRun.of(root.resolve("lipfield"), caseFile, work.resolve("results"), "-Xmx8g");
    probe.join();
    WholeProcesses.print(
        "%8.1f s  for %d tetrahedra in an 8 GB heap: %d iterations of %.2f s, %.0f MB in use, a crack of %.0f mm² in 2,500",
        run.seconds(),
        6 * cells * cells * cells,
        run.iterations(),
        run.secondsPerIteration(),
        megabytes[0],
        run.greatest("crack_area"));
    return new double[] {run.secondsPerIteration(), megabytes[0]};
  }

  /** Waits for the first step, and counts the run's live objects while it solves the second. */
  private static double liveHeap(Path history) {
    try {
      while (!Files.exists(history) || Files.readAllLines(history).size() < 2) {
        Thread.sleep(200);
      }
      long run = ProcessHandle.current().children().findFirst().orElseThrow().pid();
      String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
      Process count = new ProcessBuilder(jcmd, String.valueOf(run), "GC.class_histogram").start();
      String table = new String(count.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      Matcher total = Pattern.compile("Total\\s+\\d+\\s+(\\d+)").matcher(table);
      return total.find() ? Long.parseLong(total.group(1)) / 1e6 : Double.NaN;
    } catch (IOException | InterruptedException e) {
      return Double.NaN;
    }
  }

  private static void writeMesh(Path file, int cells) throws IOException {
    int row = cells + 1;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + row * row * row + "\n");
      for (int node = 0; node < row * row * row; node++) {
        out.write(String.valueOf(node + 1));
        for (int index : new int[] {node % row, node / row % row, node / (row * row)}) {
          out.write(" " + 50.0 * index / cells);
        }
        out.write('\n');
      }
      out.write("$EndNodes\n$Elements\n" + 6 * cells * cells * cells + "\n");
      for (int element = 0; element < 6 * cells * cells * cells; element++) {
        int cell = element / 6;
        int first =
            1 + cell % cells + row * (cell / cells % cells) + row * row * (cell / (cells * cells));
        out.write((element + 1) + " 4 2 1 1");
        for (int corner = 0; corner < 4; corner++) {
          int bits = TETRAHEDRA.get(element % 6).charAt(corner) - '0';
          out.write(" " + (first + (bits & 1) + row * (bits >> 1 & 1) + row * row * (bits >> 2)));
        }
        out.write('\n');
      }
      out.write("$EndElements\n");
    }
  }
}
