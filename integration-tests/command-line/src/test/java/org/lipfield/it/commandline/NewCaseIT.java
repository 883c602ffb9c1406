package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a user's mesh to a report, whatever its groups are called. */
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
