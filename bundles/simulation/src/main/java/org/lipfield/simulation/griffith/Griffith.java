package org.lipfield.simulation.griffith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.casefile.Case;
import org.lipfield.lib.casefile.Groups;
import org.lipfield.lib.casefile.MaterialDefinition;
import org.lipfield.lib.fem.Elastic;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.numerics.Parallel;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderRegistry;

/**
 * The load at which a sharp crack of each length grows (Chevaugeon and Moës, "Comparison with a
 * Griffith analysis").
 *
 * <p>With e(a) the energy stored at a load of 1, the release rate is G = (e(a − h) − e(a + h)) /
 * 2h, which the paper prints with the wrong sign, and the critical load is √(Gc / G). Under applied
 * forces the sign is the other.
 */
public final class Griffith {
  /** The last sides of a path stay closed: so short a ligament has no crack-tip field. */
  private static final int LIGAMENT = 4;

  private Griffith() {}

  /**
   * Returns the columns {@code crack_length}, {@code load} and {@code force}.
   *
   * @throws InputException if the group is no path, or the case is not one that this can analyse
   * @throws SolveException if a provider that it needs is gone or fails
   */
  public static History along(String group, Case checked, InstalledProviders providers) {
    String place = checked.file().toString();
    CrackPath path =
        new CrackPath(checked.domain(), Groups.find(checked.mesh(), group, false, place), place);
    if (path.sideCount() < LIGAMENT + 2) {
      throw new InputException(
          place,
          "the path \"" + group + "\" has fewer than " + (LIGAMENT + 2) + " sides",
          "Refine the mesh along it");
    }
    boolean byForce = isLoadedByForce(checked);
    Model intact =
        checked.model(
            materials(checked, providers.laws()), new double[checked.mesh().elementCount()]);
    Optional<String> preferred =
        Optional.ofNullable(checked.solver().providers().get(Services.LINEAR));
    LinearSolver linear =
        providers.linearSolvers().selector(preferred, swap -> {}).select().service();
    double[] energies = new double[path.sideCount() - LIGAMENT + 1];
    Parallel.forRanges(
        energies.length,
        1,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            energies[k] = Elastic.energy(NodeRelease.open(intact, path, k), linear);
          }
        });
    History table = History.of(List.of("crack_length", "load", "force"));
    double length = 0;
    for (int k = 1; k + 1 < energies.length; k++) {
      length += path.length(k - 1);
      double area = checked.thickness() * (path.length(k - 1) + path.length(k));
      double rate = (byForce ? -1 : 1) * (energies[k - 1] - energies[k + 1]) / area;
      double toughness =
          path.elementsAt(k)
              .mapToDouble(e -> intact.materials().of(e).material().gc())
              .min()
              .orElseThrow();
      double load = rate > 0 ? Math.sqrt(toughness / rate) : Double.POSITIVE_INFINITY;
      table =
          table.with(length, load, load * (byForce ? largestResultant(checked) : 2 * energies[k]));
    }
    return table;
  }

  private static boolean isLoadedByForce(Case checked) {
    String place = checked.file().toString();
    boolean byForce = checked.boundaries().stream().anyMatch(Boundary::pushes);
    if (checked.cracked().length > 0) {
      throw new InputException(
          place,
          "a Griffith analysis of a case with a [[crack]] is not supported",
          "Remove the crack, and let the path run along it");
    } else if (byForce && checked.boundaries().stream().anyMatch(Boundary::moves)) {
      throw new InputException(
          place,
          "a Griffith analysis under both imposed displacements and forces is not supported",
          "Load the body in one way");
    }
    return byForce;
  }

  private static Materials materials(Case checked, ProviderRegistry<DamageLaw> laws) {
    List<Zone> zones = new ArrayList<>();
    for (MaterialDefinition definition : checked.definitions()) {
      Provider<DamageLaw> law =
          laws.named(definition.law())
              .orElseThrow(
                  () ->
                      new SolveException(
                          "the law \""
                              + definition.law()
                              + "\" is gone. Install a bundle that provides it."));
      zones.add(definition.with(law, checked.hypothesis()));
    }
    return new Materials(zones, checked.zoneIndex());
  }

  private static double largestResultant(Case checked) {
    double largest = 0;
    for (Boundary boundary : checked.boundaries()) {
      double[] sum =
          boundary.forces().stream().mapToDouble(f -> Arrays.stream(f.rate()).sum()).toArray();
      largest = Math.max(largest, Math.hypot(sum[0], sum[1]));
    }
    return checked.thickness() * largest;
  }
}
