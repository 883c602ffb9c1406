package org.lipfield.output.summary;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.resultfiles.Columns;
import org.lipfield.lib.resultfiles.LoadCurves;

/**
 * The estimated error in energy of the elastic field, where it bears on the answer. After the peak
 * little energy is left, and a share of that says little.
 */
final class ElasticError {
  private ElasticError() {}

  /** Returns the error in the first step and its greatest up to the peak, if a run estimated it. */
  static Optional<Map<String, Double>> of(Analysis analysis, History history) {
    if (history.size() == 0 || !history.columns().contains(Columns.ELASTIC_ERROR)) {
      return Optional.empty();
    }
    double[] errors = history.column(Columns.ELASTIC_ERROR);
    int peak = Math.max(1, LoadCurves.ranked(analysis, history).get(0).peakStep());
    double greatest =
        Arrays.stream(errors, 0, peak).filter(Double::isFinite).max().orElse(Double.NaN);
    return Optional.of(Map.of("first_step", errors[0], "up_to_peak", greatest));
  }
}
