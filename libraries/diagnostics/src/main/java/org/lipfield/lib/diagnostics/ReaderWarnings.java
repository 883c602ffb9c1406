package org.lipfield.lib.diagnostics;

import java.util.List;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.meshreading.MeshFiles;

/** Passes on what a mesh reader has to say, but for advice that the case already follows. */
public final class ReaderWarnings {
  private ReaderWarnings() {}

  /** Returns those that hold under a hypothesis. A reader can give nothing but text. */
  public static List<String> under(Hypothesis hypothesis, List<String> warnings) {
    return warnings.stream()
        .filter(
            text -> !(hypothesis == Hypothesis.AXISYMMETRIC && MeshFiles.asksForAxisymmetry(text)))
        .toList();
  }
}
