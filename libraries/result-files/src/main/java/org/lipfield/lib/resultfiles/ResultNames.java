package org.lipfield.lib.resultfiles;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names in a results folder: those that a run writes, and so those that it may delete. */
public final class ResultNames {
  public static final String CHECKPOINT = "checkpoint.bin";
  public static final String HISTORY = "history.csv";
  public static final String STEP_INDEX = "results.pvd";
  public static final String LIP_MESH = "lipmesh.vtu";
  public static final String SUMMARY = "summary.json";
  public static final String REPORT = "report.html";
  public static final String DAMAGE_PICTURE = "damage.png";
  public static final String MESH_PICTURE = "mesh.png";
  public static final String CURVE = "curve.svg";

  /** Every file but those of the steps. */
  public static final List<String> FILES =
      List.of(
          CHECKPOINT,
          HISTORY,
          STEP_INDEX,
          LIP_MESH,
          SUMMARY,
          REPORT,
          DAMAGE_PICTURE,
          MESH_PICTURE,
          CURVE);

  /** The folder of the steps' files. */
  public static final String STEPS = "steps";

  private static final Pattern STEP =
      Pattern.compile("step_(\\d{4,9})\\.vtu(?:" + Pattern.quote(AtomicFile.UNFINISHED) + ")?");

  private ResultNames() {}

  /**
   * Returns the path of a step's file within a results folder, as in {@code steps/step_0001.vtu}.
   */
  public static String ofStep(int step) {
    String digits = Integer.toString(step);
    return STEPS + "/step_" + "0".repeat(Math.max(0, 4 - digits.length())) + digits + ".vtu";
  }

  /** Returns the step that a file holds, finished or not, or -1 for any other file. */
  public static int stepOf(Path file) {
    Matcher name = STEP.matcher(file.getFileName().toString());
    return name.matches() ? Integer.parseInt(name.group(1)) : -1;
  }
}
