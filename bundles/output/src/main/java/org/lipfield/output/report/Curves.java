package org.lipfield.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.resultfiles.Columns;
import org.lipfield.lib.resultfiles.LoadCurve;
import org.lipfield.lib.resultfiles.LoadCurves;
import org.lipfield.lib.text.Numbers;
import org.lipfield.output.drawing.Chart;

/** The charts and the readouts of a history. Each chart starts from the unloaded state. */
final class Curves {
  private static final int MOST_CURVES = 8;

  /**
   * A longer run is cut into at most so many stretches, of which the charts show three steps each.
   */
  private static final int MOST_STRETCHES = 3000;

  private final History history;
  private final List<LoadCurve> curves;

  /** The step at each vertex of a chart. */
  private final int[] shown;

  Curves(Analysis analysis, History history) {
    this.history = history;
    curves = LoadCurves.ranked(analysis, history).stream().limit(MOST_CURVES).toList();
    shown = extremes(curves.get(0).y().values());
  }

  /** Returns the ends, and the first, lowest and highest step of each stretch. */
  private static int[] extremes(double[] values) {
    BitSet steps = new BitSet();
    steps.set(values.length - 1);
    int stretch = (values.length + MOST_STRETCHES - 1) / MOST_STRETCHES;
    for (int first = 0; first < values.length; first += stretch) {
      int low = first;
      int high = first;
      for (int k = first; k < Math.min(values.length, first + stretch); k++) {
        low = values[k] < values[low] ? k : low;
        high = values[k] > values[high] ? k : high;
      }
      steps.set(first);
      steps.set(low);
      steps.set(high);
    }
    return steps.stream().toArray();
  }

  int steps() {
    return history.size();
  }

  /** Returns the curves worth a chart, the best first. */
  List<LoadCurve> curves() {
    return curves;
  }

  /** Returns the heading of their charts. */
  String title() {
    boolean moves = curves.get(0).x().kind().equals("displacement");
    return moves ? "Load–displacement curve" : "Response";
  }

  /** Returns the step at which the first curve peaks, or 0 if there is no step. */
  int peakStep() {
    return curves.get(0).peakStep();
  }

  /** Returns the vertex of every chart that stands for a step. */
  int vertex(int step) {
    int place = Arrays.binarySearch(shown, step);
    return place < 0 ? -place - 2 : place;
  }

  Chart chart(LoadCurve curve) {
    String label = curve.y().label();
    return new Chart(
        curve.x().label(),
        thinned(curve.x().values()),
        false,
        label,
        List.of(new Chart.Series(label, thinned(curve.y().values()))));
  }

  /** In statics the energies are drawn by step, since the load may come back on itself. */
  Chart energies() {
    boolean dynamic = Columns.isDynamic(history);
    List<Chart.Series> series = new ArrayList<>();
    series.add(new Chart.Series("elastic", energy(Columns.ELASTIC)));
    series.add(new Chart.Series("dissipated", energy(Columns.DISSIPATED)));
    series.add(new Chart.Series("external work", energy(Columns.WORK)));
    for (String column : List.of(Columns.KINETIC, Columns.PLASTIC)) {
      if (history.columns().contains(column)) {
        series.add(new Chart.Series(column.substring(0, column.indexOf('_')), energy(column)));
      }
    }
    String across = dynamic ? Columns.TIME : "step";
    return new Chart(across, energy(across), !dynamic, "energy", series);
  }

  /** Returns the figures that go with a step's fields, each with a value for every step. */
  Map<String, double[]> readouts() {
    Map<String, double[]> readouts = new LinkedHashMap<>();
    readouts.put(Columns.driver(history), values(Columns.driver(history)));
    LoadCurve.Quantity first = curves.get(0).y();
    if (first.kind().equals("force")) {
      readouts.put(first.name(), first.values());
    }
    readouts.put("max damage", values("max_damage"));
    readouts.put(Columns.crack(history).replace('_', ' '), values(Columns.crack(history)));
    readouts.put("dissipated", values(Columns.DISSIPATED));
    if (Columns.isDynamic(history)) {
      readouts.put("kinetic", values(Columns.KINETIC));
    } else {
      readouts.put("iterations", values("iterations"));
    }
    if (history.columns().contains(Columns.ELEMENTS)) {
      readouts.put("elements", values(Columns.ELEMENTS));
    }
    return readouts;
  }

  /** Returns the words for a step under a picture. */
  String caption(int step) {
    String driver = Columns.driver(history);
    return "step " + step + ", " + driver + " " + Numbers.brief(values(driver)[step]);
  }

  /** A dynamic run may start in motion, so its energies are drawn from its first step. */
  private double[] energy(String column) {
    double[] values = values(column);
    if (Columns.isDynamic(history) && steps() > 0) {
      values[0] = values[1];
    }
    return thinned(values);
  }

  private double[] values(String column) {
    return Columns.fromRest(history, column);
  }

  private double[] thinned(double[] values) {
    return Arrays.stream(shown).mapToDouble(step -> values[step]).toArray();
  }
}
