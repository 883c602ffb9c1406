package org.lipfield.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ResultsFolderTest {
  private final Plate plate = Plate.small("top");

  @TempDir Path folder;

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        contents.put(name, Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }

  static void assertSameFiles(Path expected, Path actual) throws IOException {
    Map<String, String> found = contents(actual);
    assertEquals(contents(expected).keySet(), found.keySet());
    contents(expected).forEach((name, bytes) -> assertTrue(bytes.equals(found.get(name)), name));
  }

  private Element xml(String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve(name).toFile())
        .getDocumentElement();
  }

  @Test
  void historyReadsBackToTheLastBit() throws IOException {
    List<String> lines = Files.readAllLines(Run.whole(plate, folder).resolve("history.csv"));
    History history = plate.history(6);
    assertEquals(String.join(",", history.columns()), lines.get(0));
    assertEquals(7, lines.size());
    for (int row = 0; row < 6; row++) {
      String[] cells = lines.get(row + 1).split(",", -1);
      assertEquals(String.valueOf(row + 1), cells[0]);
      assertArrayEquals(history.row(row), Stream.of(cells).mapToDouble(Double::valueOf).toArray());
    }
  }

  @Test
  void timeRisesWhileTheLoadFalls() throws Exception {
    Run.whole(plate, folder);
    NodeList entries = xml("results.pvd").getElementsByTagName("DataSet");
    assertEquals(6, entries.getLength());
    for (int k = 0; k < 6; k++) {
      Element entry = (Element) entries.item(k);
      assertEquals(String.valueOf(k + 1), entry.getAttribute("timestep"));
      assertEquals("steps/step_000" + (k + 1) + ".vtu", entry.getAttribute("file"));
      assertTrue(Files.exists(folder.resolve(entry.getAttribute("file"))));
    }
  }

  @Test
  void dynamicRunIsListedAndDrawnByItsTime() throws Exception {
    Run.whole(Block.of(1, 3, Block.Filling.HEXAHEDRA), folder);
    Element last = (Element) xml("results.pvd").getElementsByTagName("DataSet").item(2);
    assertEquals(3 * Block.TIME_STEP, Double.parseDouble(last.getAttribute("timestep")));
    assertTrue(xml("curve.svg").getTextContent().contains("time (× 10⁻⁶)"));
  }

  @Test
  void summaryTellsHowTheRunEnded() throws IOException {
    new Run(plate, folder, 0).upTo(3).finish(Outcome.Status.INTERRUPTED, 3);
    JsonTree summary = JsonTree.parse(Files.readString(folder.resolve("summary.json")));
    assertEquals("interrupted", summary.at("status"));
    assertEquals(3.0, summary.at("steps"));
    assertEquals(3500.0, summary.at("case", "material", "young"));
    assertEquals(true, summary.at("case", "boundary", 0, "rigid"));
    assertNull(summary.at("derived", "material", "l/h"));
    assertEquals(Runtime.version().toString(), summary.at("versions", "java"));
    assertEquals("warm-start", summary.at("providers", "projector"));
    assertEquals(
        Map.of(
            "step",
            2.0,
            "role",
            "projector",
            "from",
            "top",
            "to",
            "warm-start",
            "reason",
            "it left"),
        summary.at("swaps", 0));
    assertEquals(plate.warnings(), summary.at("warnings"));
    assertEquals(1.25, summary.at("timings", "damage"));
  }

  @Test
  void resumedRunLeavesTheFilesOfAnUnbrokenOne() throws IOException {
    Path resumed = folder.resolve("resumed");
    new Run(plate, resumed, 0).upTo(5).finish(Outcome.Status.INTERRUPTED, 5);
    Files.writeString(resumed.resolve("steps/step_0009.vtu.part"), "cut off");

    Run run = new Run(plate, resumed, 2);
    assertEquals(
        Set.of(
            "history.csv",
            "lipmesh.vtu",
            "results.pvd",
            "steps/step_0001.vtu",
            "steps/step_0002.vtu"),
        contents(resumed).keySet());
    assertEquals(3, Files.readAllLines(resumed.resolve("history.csv")).size());

    run.upTo(6).finish(Outcome.Status.COMPLETED, 6);
    assertSameFiles(Run.whole(plate, folder.resolve("unbroken")), resumed);
  }

  @Test
  void stepThatWasWrittenButNotSavedIsTakenBack() throws IOException {
    new Run(plate, folder.resolve("three"), 0).upTo(3).finish(Outcome.Status.FAILED, 3);
    new Run(plate, folder.resolve("four"), 0).upTo(4).finish(Outcome.Status.FAILED, 3);
    assertSameFiles(folder.resolve("three"), folder.resolve("four"));
  }

  @Test
  void usersOwnFilesAreLeftAlone() throws IOException {
    Path own = Files.createDirectory(folder.resolve("steps")).resolve("step_0009.vtu.png");
    Files.writeString(own, "mine");
    Run.whole(plate, folder);
    assertEquals("mine", Files.readString(own));
  }

  @Test
  void reportLeavesOutStepsThatAreLost() throws IOException {
    Run.whole(plate, folder);
    Files.delete(folder.resolve("steps/step_0001.vtu"));
    Path last = folder.resolve("steps/step_0006.vtu");
    Files.write(last, Arrays.copyOf(Files.readAllBytes(last), 3000));
    new Run(plate, folder, 6).finish(Outcome.Status.COMPLETED, 6);
    assertTrue(Files.readString(folder.resolve("report.html")).contains("\"unreadable\": 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1     | '=1+1.fx",
        "-x       | '-x.fx",
        "` @x`    | ' @x.fx",
        "a,\"b\"  | \"a,\"\"b\"\".fx\"",
        "+a;b     | \"'+a;b.fx\"",
        "<script> | <script>.fx",
        "é&😀     | é&😀.fx"
      })
  void namesStayText(String name, String column) throws Exception {
    Run.whole(Plate.small(name), folder);
    String history = Files.readString(folder.resolve("history.csv"));
    assertTrue(history.startsWith("step,load,bottom.fx,bottom.fy," + column + ","), history);
    JsonTree summary = JsonTree.parse(Files.readString(folder.resolve("summary.json")));
    assertEquals(name, summary.at("case", "boundary", 0, "on"));
    assertTrue(xml("curve.svg").getTextContent().contains("force, " + name + ".fy"));
    assertEquals(0, xml("curve.svg").getElementsByTagName("script").getLength());
  }

  @Test
  void charactersThatXmlForbidsDoNotBreakTheCurve() throws Exception {
    Run.whole(Plate.small("a\0b"), folder);
    assertTrue(xml("curve.svg").getTextContent().contains("a\uFFFDb.fy"));
  }

  @Test
  void curveIsOfTheForceThatWorksAndFollowsTheSnapBack() throws Exception {
    Run.whole(plate, folder);
    Element line = (Element) xml("curve.svg").getElementsByTagName("polyline").item(0);
    double[] xy =
        Stream.of(line.getAttribute("points").split("[ ,]")).mapToDouble(Double::valueOf).toArray();
    double[] u = plate.history(6).column("top.uy");
    double[] f = plate.history(6).column("top.fy");
    for (int step = 1; step <= 6; step++) {
      assertEquals(u[step - 1] / u[0], (xy[2 * step] - xy[0]) / (xy[2] - xy[0]), 1e-3);
      assertEquals(f[step - 1] / f[0], (xy[2 * step + 1] - xy[1]) / (xy[3] - xy[1]), 1e-3);
    }
  }
}
