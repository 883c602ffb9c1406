package org.lipfield.lib.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Prescribed;

/**
 * The force with which a body resists the load. Failure is judged by its fall from the peak.
 *
 * @param peakField where a state keeps the peak. The kinds of loading have other units
 * @param isTheLoad true if only forces grow, so that the body resists by as much as it is loaded
 */
record Resistance(double force, Field peakField, boolean isTheLoad) {
  /**
   * Finds it at a load. Under growing forces and no moving support it is the load. Otherwise it is
   * the work for a unit of load, in which a force counts as if it moved as far as the furthest
   * support.
   *
   * @param reaction the work that imposed displacements and heat do for a unit of load
   */
  static Resistance of(Loads loads, double load, double reaction) {
    List<Boundary> boundaries = loads.boundaries();
    double forces = rates(boundaries.stream().flatMap(b -> b.forces().stream())).sum();
    double travel =
        rates(boundaries.stream().flatMap(b -> b.imposed().stream()).flatMap(Optional::stream))
            .max()
            .orElse(0);
    if (forces == 0) {
      return new Resistance(Math.signum(load) * reaction, Field.PEAK_FORCE, false);
    } else if (travel == 0) {
      return new Resistance(Math.abs(load), Field.PEAK_FORCE, true);
    }
    return new Resistance(
        Math.abs(reaction) + Math.abs(load) * forces * travel, Field.PEAK_POWER, false);
  }

  private static DoubleStream rates(Stream<Prescribed> values) {
    return values.flatMapToDouble(each -> Arrays.stream(each.rate())).map(Math::abs);
  }
}
