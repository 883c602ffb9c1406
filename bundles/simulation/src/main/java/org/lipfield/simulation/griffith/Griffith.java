package org.lipfield.simulation.griffith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.binding.Groups;
import org.lipfield.lib.casefile.MaterialDefinition;
import org.lipfield.lib.fem.Elastic;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Prescribed;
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
 * forces the sign is the other. Half of a body holds half of the energy, so along a symmetry line G
 * is twice that.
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
  public static History along(String group, BoundCase bound, InstalledProviders providers) {
    String place = bound.definition().file().toString();
    refuseUnsupported(bound);
    SharpCrack path = path(group, bound);
    if (path.sideCount() < LIGAMENT + 2) {
      throw new InputException(
          place,
          "the path \"" + group + "\" has fewer than " + (LIGAMENT + 2) + " sides",
          "Refine the mesh along it");
    }
    boolean byForce = bound.loads().hasForces();
    Model intact =
        bound.model(zones(bound, providers.laws()), new double[bound.mesh().elementCount()]);
    Optional<String> preferred =
        Optional.ofNullable(bound.solver().providers().get(Services.LINEAR));
    LinearSolver linear =
        providers.linearSolvers().selector(preferred, swap -> {}).select().service();
    double[] energies = new double[path.sideCount() - LIGAMENT + 1];
    Parallel.forRanges(
        energies.length,
        1,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            energies[k] = Elastic.energy(path.open(intact, k), linear);
          }
        });
    History table = History.of(List.of("crack_length", "load", "force"));
    double length = 0;
    for (int k = 1; k + 1 < energies.length; k++) {
      length += path.length(k - 1);
      double area =
          path.share()
              * bound.definition().mesh().thickness()
              * (path.length(k - 1) + path.length(k));
      double rate = (byForce ? -1 : 1) * (energies[k - 1] - energies[k + 1]) / area;
      double toughness =
          path.elementsAt(k)
              .mapToDouble(e -> intact.materials().of(e).material().gc())
              .min()
              .orElseThrow();
      double load = rate > 0 ? Math.sqrt(toughness / rate) : Double.POSITIVE_INFINITY;
      table =
          table.with(length, load, load * (byForce ? largestResultant(bound) : 2 * energies[k]));
    }
    return table;
  }

  /** A symmetry line may also be named by its boundary, since it often has no group. */
  private static SharpCrack path(String name, BoundCase bound) {
    String place = bound.definition().file().toString();
    if (bound.mesh().groups().stream().noneMatch(group -> group.name().equals(name))) {
      Optional<SharpCrack> mirrored =
          bound.boundaries().stream()
              .filter(boundary -> boundary.name().equals(name))
              .findFirst()
              .flatMap(boundary -> MirroredPath.of(bound, boundary.nodes(), name, place));
      if (mirrored.isPresent()) {
        return mirrored.get();
      }
    }
    Group group = Groups.find(bound.mesh(), name, false, place);
    return MirroredPath.of(bound, group.nodes(), name, place)
        .orElseGet(() -> new CrackPath(bound.domain(), group, place));
  }

  /** The energy must be that of an elastic plane body at rest, and go as the square of the load. */
  private static void refuseUnsupported(BoundCase bound) {
    Loads loads = bound.loads();
    String run = "Use lipfield run, or a plane model";
    if (bound.hypothesis() == Hypothesis.SOLID) {
      throw unsupported(bound, "of a solid", run);
    } else if (bound.hypothesis() == Hypothesis.AXISYMMETRIC) {
      throw unsupported(bound, "of an axisymmetric body", run);
    } else if (bound.loading() instanceof Loading.Dynamic) {
      throw unsupported(bound, "of a case with [dynamics]", "Give a [loading] in its place");
    } else if (bound.definition().mesh().refinement().isPresent()) {
      throw unsupported(
          bound,
          "of a case with mesh.resolution",
          "It refines nothing, so remove resolution, and mesh finely along the path");
    } else if (bound.cracked().length > 0) {
      throw unsupported(
          bound, "of a case with a [[crack]]", "Remove the crack, and let the path run along it");
    } else if (loads.hasGravity()) {
      throw unsupported(bound, "under gravity", "Remove gravity, or use lipfield run");
    } else if (loads.hasTemperature()) {
      throw unsupported(bound, "under a temperature", "Remove temperature, or use lipfield run");
    }
    for (MaterialDefinition definition : bound.definition().materials()) {
      if (!definition.model().equals(Zone.ELASTIC)) {
        throw unsupported(
            bound,
            "with the model \"" + definition.model() + "\"",
            "Use model = \"elastic\", or lipfield run");
      }
    }
    for (Boundary boundary : loads.boundaries()) {
      if (!boundary.values().allMatch(Prescribed::isProportional)) {
        throw unsupported(
            bound,
            "under a formula that is no multiple of the load, as on \"" + boundary.name() + "\",",
            "Give a number there, or a formula such as \"load * x\"");
      }
    }
    if (loads.hasForces() && loads.boundaries().stream().anyMatch(Boundary::moves)) {
      throw unsupported(
          bound, "under both imposed displacements and forces", "Load the body in one way");
    }
  }

  private static InputException unsupported(BoundCase bound, String what, String cure) {
    return new InputException(
        bound.definition().file().toString(),
        "a Griffith analysis " + what + " is not supported",
        cure);
  }

  private static List<Zone> zones(BoundCase bound, ProviderRegistry<DamageLaw> laws) {
    List<Zone> zones = new ArrayList<>();
    for (MaterialDefinition definition : bound.definition().materials()) {
      Provider<DamageLaw> law =
          laws.named(definition.law())
              .orElseThrow(
                  () ->
                      new SolveException(
                          "the law \""
                              + definition.law()
                              + "\" is gone. Install a bundle that provides it."));
      zones.add(definition.with(law, bound.hypothesis()));
    }
    return zones;
  }

  private static double largestResultant(BoundCase bound) {
    double largest = 0;
    for (Boundary boundary : bound.boundaries()) {
      double[] sum =
          boundary.forces().stream().mapToDouble(f -> Arrays.stream(f.rate()).sum()).toArray();
      largest = Math.max(largest, Math.hypot(sum[0], sum[1]));
    }
    return bound.definition().mesh().thickness() * largest;
  }
}
