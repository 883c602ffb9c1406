package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a user's mesh to a report, whatever its groups are called. */
@Tag("slow")
class NewCaseIT {
  @TempDir Path folder;

  @Test
  void aCaseForAMeshWithNoGroupsBreaksIt() throws Exception {
    Strip.writeMesh(folder.resolve("bare.msh"));
    Program program = Program.in(folder);
    program.run("new", "my study", "--mesh", "bare.msh").succeeds();
    assertEquals("", program.run("check", "my study").succeeds().prints("held, pulled").err());
    program.run("run", "my study").succeeds();
    double[] force = new Results(folder.resolve("my study/results")).column("pulled.fx");
    assertTrue(force[force.length - 1] < 0.05 * Arrays.stream(force).max().orElseThrow());
  }

  /**
   * Each bar has a section of 1, or is a tube from r = 1 to 2, so its peak is near σc times that.
   */
  @ParameterizedTest
  @CsvSource({"3, solid, z, 1, volume", "2, axisymmetric, y, 9.42478, area"})
  void aCaseForASolidOrARingBreaksIt(
      int dimension, String body, String axis, double section, String measure) throws Exception {
    Files.writeString(folder.resolve("bar.inp"), bar(dimension));
    String option = dimension == 2 ? " --hypothesis axisymmetric" : "";
    Program program = Program.in(folder);
    program.script("lipfield new . --mesh bar.inp" + option).succeeds();
    program
        .start("shell")
        .type("inspect bar.inp --json", "check .", "run .")
        .finish()
        .succeeds()
        .prints("\"" + measure + "\":", "\"dimension\":" + dimension, body, "peak force");
    double[] force = new Results(folder.resolve("results")).column("pulled.f" + axis);
    double peak = Arrays.stream(force).max().orElseThrow();
    assertEquals(35 * section, peak, 0.1 * 35 * section);
    assertTrue(force[force.length - 1] < 0.05 * peak);
  }

  /**
   * Returns a row of six unit squares along y, or cubes along z, from x = 1 to 2. A waist shows the
   * crack where to start.
   */
  private static String bar(int dimension) {
    List<String> base =
        dimension == 2 ? List.of("1.", "2.") : List.of("1., 0.", "2., 0.", "2., 1.", "1., 1.");
    int[] corners = dimension == 2 ? new int[] {1, 2, 4, 3} : new int[] {1, 2, 3, 4, 5, 6, 7, 8};
    StringBuilder text = new StringBuilder("*Node\n");
    for (int node = 0; node < 7 * base.size(); node++) {
      int layer = node / base.size();
      String place = base.get(node % base.size()).replace("2.", layer == 3 ? "1.96" : "2.");
      text.append(node + 1 + ", " + place + ", " + layer + "\n");
    }
    text.append("*Element, type=").append(dimension == 2 ? "CPE4" : "C3D8");
    for (int element = 0; element < 6; element++) {
      text.append('\n').append(element + 1);
      for (int corner : corners) {
        text.append(", ").append(corner + element * base.size());
      }
    }
    return text.toString();
  }

  @Test
  void namesThatLookLikeCodeStayText() throws Exception {
    Results results = run("=1+1", "a,\"b\"<script>alert(1)</script>");
    String header = results.read("history.csv").lines().findFirst().orElseThrow();
    assertTrue(header.contains("=1+1.fx"), header);
    assertFalse(header.contains(",=1+1") || header.contains(",\"=1+1"), header);
    assertTrue(header.contains(",\"a,\"\"b\"\"<script>alert(1)</script>.fx\","), header);
    assertTrue(results.read("summary.json").contains("\"a,\\\"b\\\""));
    for (String page : List.of("report.html", "curve.svg")) {
      assertFalse(results.read(page).contains("<script>alert"), page);
    }
  }

  @Test
  void controlCharactersNeverReachTheTerminal() throws Exception {
    Strip.writeCase(folder);
    Strip.writeMesh(folder.resolve("strip.msh"), "left\033[2J", "right\007");
    Program program = Program.in(folder);
    for (Finished finished :
        List.of(
            program.run("inspect", "strip.msh").succeeds(), program.run("check", ".").exits(2))) {
      String shown = finished.out() + finished.err();
      assertTrue(shown.contains("left\\u001b[2J"), shown);
      assertTrue(shown.chars().noneMatch(c -> c != '\n' && Character.isISOControl(c)), shown);
    }
  }

  private Results run(String left, String right) throws Exception {
    Strip.writeMesh(folder.resolve("strip.msh"), left, right);
    Program program = Program.in(folder);
    program.run("new", ".", "--mesh", "strip.msh").succeeds();
    program.run("check", "case.toml").succeeds().prints(left + ", " + right);
    program.run("run", "case.toml").succeeds();
    return new Results(folder.resolve("results"));
  }
}
