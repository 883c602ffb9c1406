package org.lipfield.lib.resultfiles;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.resultfiles.LoadCurve.Quantity;

/** Chooses the curves that tell how a body answered its load. */
public final class LoadCurves {
  /** Below this share of the largest, a force, a displacement or a work is not worth showing. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Displacements, or amounts of work, that differ by less than this share are the same. */
  private static final double ALIKE = 0.02;

  private final History history;
  private final double stored;

  private LoadCurves(History history) {
    this.history = history;
    stored = Columns.largest(history, Columns.ELASTIC);
  }

  /**
   * Returns the curves worth showing, the best first: that of the force that did the most work, if
   * any did. There is always one.
   */
  public static List<LoadCurve> ranked(Analysis analysis, History history) {
    boolean bodyLoads =
        analysis.settings().get("loading") instanceof Map<?, ?> loading
            && (loading.containsKey("gravity") || loading.containsKey("temperature"));
    return ranked(history, analysis.boundaries(), extent(analysis.mesh()), bodyLoads);
  }

  /**
   * Ranks the curves of a body.
   *
   * @param extent its size
   * @param bodyLoads whether weight or heat acts on it
   */
  static List<LoadCurve> ranked(
      History history, List<String> boundaries, double extent, boolean bodyLoads) {
    LoadCurves of = new LoadCurves(history);
    List<LoadCurve> forces = of.withTotal(of.forces(boundaries, extent));
    boolean driven = !forces.isEmpty() && of.work(forces.get(0)) > 0;
    boolean worked = Columns.largest(history, Columns.WORK) > NEGLIGIBLE * of.stored;
    List<LoadCurve> curves = new ArrayList<>();
    if (!driven && worked && !bodyLoads && !Columns.isDynamic(history)) {
      curves.add(of.loadAgainstItsDisplacement());
    }
    curves.addAll(of.alongTheLoading(forces));
    if (!driven || Columns.isDynamic(history)) {
      curves.add(of.progress());
    }
    return curves;
  }

  /**
   * Returns each force against its displacement, by falling work and then size, without those of
   * rounding.
   */
  private List<LoadCurve> forces(List<String> boundaries, double extent) {
    List<LoadCurve> all = new ArrayList<>();
    for (String boundary : boundaries) {
      for (String axis : List.of("x", "y", "z")) {
        if (history.columns().contains(boundary + ".f" + axis)) {
          all.add(
              new LoadCurve(
                  column("displacement", boundary + ".u" + axis),
                  column("force", boundary + ".f" + axis)));
        }
      }
    }
    // The forces that store an energy U in a body of size L are near U / (strain L), far above U /
    // L.
    double largest = all.stream().mapToDouble(LoadCurve::peak).max().orElse(0);
    double least = NEGLIGIBLE * Math.max(largest, stored / extent);
    return all.stream()
        .filter(curve -> curve.peak() >= least)
        .sorted(
            Comparator.comparingDouble(this::work).thenComparingDouble(LoadCurve::peak).reversed())
        .toList();
  }

  /** Returns the work of a force, or 0 if that is negligible. */
  private double work(LoadCurve force) {
    return force.area() > NEGLIGIBLE * stored ? force.area() : 0;
  }

  /**
   * Puts first the total force on the boundaries that move as one with the first, such as the two
   * pads of a beam. Boundaries that share nodes would count their force twice; they show by doing
   * more work than was done, and then there is no total.
   */
  private List<LoadCurve> withTotal(List<LoadCurve> forces) {
    List<LoadCurve> together = forces.stream().filter(f -> movesWith(forces.get(0), f)).toList();
    if (together.size() < 2) {
      return forces;
    }
    double[] u = together.get(0).x().values();
    double[] sum = new double[u.length];
    Arrays.setAll(sum, k -> together.stream().mapToDouble(f -> f.y().values()[k]).sum());
    double most = (1 + 2 * ALIKE) * Columns.largest(history, Columns.WORK);
    double work = 0;
    for (int k = 1; k < u.length; k++) {
      work += (sum[k] + sum[k - 1]) / 2 * (u[k] - u[k - 1]);
      if (work > most) {
        return forces;
      }
    }
    String name = together.stream().map(f -> f.y().name()).collect(joining(" + ", "(", ")"));
    LoadCurve total = new LoadCurve(together.get(0).x(), new Quantity("force", name, sum));
    return Stream.concat(Stream.of(total), forces.stream()).toList();
  }

  /** Tells whether a force does work, and through the same displacement as another. */
  private boolean movesWith(LoadCurve first, LoadCurve other) {
    String name = first.x().name();
    double[] u = first.x().values();
    double tolerance = ALIKE * reach(first);
    return work(other) > 0
        && other.x().name().endsWith(name.substring(name.lastIndexOf('.')))
        && IntStream.range(0, u.length)
            .allMatch(k -> Math.abs(other.x().values()[k] - u[k]) <= tolerance);
  }

  /** Turns each curve into the first quadrant. A force that does no work goes against the load. */
  private List<LoadCurve> alongTheLoading(List<LoadCurve> forces) {
    double least = 0;
    for (LoadCurve force : forces) {
      least = Math.max(least, NEGLIGIBLE * reach(force));
    }
    List<LoadCurve> curves = new ArrayList<>();
    for (LoadCurve force : forces) {
      boolean moves = reach(force) > least && reach(force) * force.peak() > NEGLIGIBLE * stored;
      boolean back = (moves ? force.x() : force.y()).pointsBack();
      Quantity x = moves && !Columns.isDynamic(history) ? force.x().reversedIf(back) : driver();
      curves.add(new LoadCurve(x, force.y().reversedIf(back)));
    }
    return curves;
  }

  /**
   * Returns the load against v = ∫ dW / load, so that the area under the curve is the external
   * work. Under a pressure equal to the load, v is the volume that the boundary has swept.
   */
  private LoadCurve loadAgainstItsDisplacement() {
    Quantity load = driver();
    double[] work = Columns.fromRest(history, Columns.WORK);
    double[] v = new double[work.length];
    for (int k = 1; k < v.length; k++) {
      double mean = (load.values()[k] + load.values()[k - 1]) / 2;
      v[k] = v[k - 1] + (mean == 0 ? 0 : (work[k] - work[k - 1]) / mean);
    }
    return new LoadCurve(new Quantity("displacement", "∫ d(work) / load", v), load);
  }

  /** Returns the dissipated energy if it grew, and otherwise the elastic energy. */
  private LoadCurve progress() {
    double[] dissipated = history.column(Columns.DISSIPATED);
    boolean grew = dissipated.length > 0 && dissipated[dissipated.length - 1] > dissipated[0];
    return new LoadCurve(
        driver(), Quantity.of(history, grew ? Columns.DISSIPATED : Columns.ELASTIC));
  }

  private Quantity driver() {
    Quantity driver = Quantity.of(history, Columns.driver(history));
    return driver.reversedIf(driver.pointsBack());
  }

  private Quantity column(String kind, String name) {
    return new Quantity(kind, name, Columns.fromRest(history, name));
  }

  private static double reach(LoadCurve curve) {
    double[] values = curve.x().values();
    return Math.abs(values[Columns.peak(values)]);
  }

  private static double extent(Mesh mesh) {
    double extent = 0;
    for (int axis = 0; axis < mesh.dimension(); axis++) {
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      for (int node = 0; node < mesh.nodeCount(); node++) {
        range.accept(mesh.coordinate(node, axis));
      }
      extent = Math.max(extent, range.getMax() - range.getMin());
    }
    return extent;
  }
}
