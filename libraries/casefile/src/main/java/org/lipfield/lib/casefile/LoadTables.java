package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lipfield.api.InputException;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.casefile.formula.Formula;
import org.lipfield.lib.casefile.formula.Samples;
import org.lipfield.lib.casefile.geometry.Supports;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Prescribed;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.topology.Domain;

/** Reads all that holds and loads a body, and refuses a body that is loose or has no load. */
final class LoadTables {
  private LoadTables() {}

  static Loads read(
      Table top, MeshTable mesh, Loading loading, Materials materials, Consumer<String> warnings) {
    Domain domain = mesh.domain();
    Formula.Scope scope = scope(loading, domain.dimension());
    Table table = top.table("loading");
    Loads loads =
        new Loads(
            Boundaries.bind(top.tables("boundary"), mesh, scope, warnings),
            gravity(table, mesh, materials),
            temperature(table, domain, scope, materials));
    if (loading instanceof Loading.Dynamic dynamic) {
      requireMotion(top, loads, dynamic, materials);
      return loads;
    }
    Optional<Supports.Freedom> freedom =
        Supports.freedom(domain, mesh.hypothesis(), loads.boundaries());
    if (freedom.isPresent()) {
      throw notHeld(top, freedom.get(), domain.dimension());
    } else if (loads.areZero()) {
      throw unloaded(top, "");
    } else if (!loads.vary() && loading instanceof Loading.Dissipation) {
      throw table.refusal(
          "control",
          "nothing grows with the load, so control = \"dissipation\" has nothing to set",
          "Write a value with no quotes, or as a formula such as \"0.1 * load\"");
    } else if (!loads.vary() && loading.steps() > 1) {
      warnings.accept(
          "nothing changes with the load, so every step is the same. A value in quotes is taken as it is: write it with no quotes, or as \"0.1 * load\".");
    }
    return loads;
  }

  private static Formula.Scope scope(Loading loading, int dimension) {
    if (loading instanceof Loading.Dynamic dynamic) {
      double[] times =
          IntStream.rangeClosed(0, dynamic.steps()).mapToDouble(dynamic::time).toArray();
      return new Formula.Scope(dimension, "time", times, false);
    }
    return loading instanceof Loading.Program program
        ? new Formula.Scope(dimension, "load", program.loads(), false)
        : new Formula.Scope(dimension, "load", new double[0], true);
  }

  /** A moving body needs no support, but it needs a mass. */
  private static void requireMotion(
      Table top, Loads loads, Loading.Dynamic dynamic, Materials materials) {
    require(top, "dynamics", materials, Zone::density, "density = 2.4e-9");
    for (Table boundary : top.tables("boundary")) {
      if (boundary.get("rigid").flag()) {
        throw boundary.refusal(
            "rigid",
            "a rigid boundary is not supported under [dynamics]",
            "Remove rigid = true, and impose the displacement of its nodes; or mesh the grip as a stiff [[region]] with damage = false");
      }
    }
    if (loads.areZero() && Arrays.stream(dynamic.initialVelocity()).allMatch(v -> v == 0)) {
      throw unloaded(top, "; or give [dynamics] an initial_velocity");
    }
  }

  private static InputException unloaded(Table top, String more) {
    return top.refusal(
        "boundary",
        "nothing loads the body",
        "Give a boundary a ux, uy, traction or force other than 0, or a pressure; or give [loading] a gravity or a temperature"
            + more);
  }

  private static double[] gravity(Table table, MeshTable mesh, Materials materials) {
    double[] gravity = new double[3];
    if (table.has("gravity")) {
      List<Value> given = table.get("gravity").vector("g", mesh.domain().dimension());
      Arrays.setAll(gravity, axis -> axis < given.size() ? given.get(axis).number() : 0);
      if (mesh.hypothesis() == Hypothesis.AXISYMMETRIC && gravity[0] != 0) {
        throw table.refusal(
            "gravity",
            "gravity across the axis is not axisymmetric",
            "Give it along y, or mesh the volume");
      }
      require(table, "gravity", materials, Zone::density, "density = 2.4e-9");
    }
    return gravity;
  }

  private static Prescribed temperature(
      Table table, Domain domain, Formula.Scope scope, Materials materials) {
    if (!table.has("temperature")) {
      return Prescribed.zero(0);
    }
    Formula formula = Formula.of(table.get("temperature"), scope);
    if (Arrays.stream(materials.zoneIndex())
        .allMatch(zone -> materials.zones().get(zone).expansion() == 0)) {
      throw table.refusal(
          "temperature",
          "temperature needs an expansion, and no material has one",
          "Add it to [material], as in expansion = 1e-5");
    }
    return formula.sampled(Samples.at(domain.mesh().elementCount(), domain::centre));
  }

  /** Refuses a key if some element's material lacks a property that it needs. */
  static void require(
      Table table,
      String key,
      Materials materials,
      ToDoubleFunction<Zone> property,
      String example) {
    for (int index : materials.zoneIndex()) {
      Zone zone = materials.zones().get(index);
      if (property.applyAsDouble(zone) == 0) {
        throw table.refusal(
            key,
            "%s needs a %s, and %s has none"
                .formatted(
                    key,
                    example.substring(0, example.indexOf(' ')),
                    index == 0 ? "[material]" : "the region \"" + zone.name() + "\""),
            "Add it there, in units that fit the others, as in "
                + example
                + " for concrete in N, mm and s");
      }
    }
  }

  private static InputException notHeld(Table top, Supports.Freedom freedom, int dimension) {
    String what =
        freedom.whole()
            ? "the body"
            : "the piece of the body near " + freedom.near().text(dimension);
    String cure =
        "Add a [[boundary]] that imposes "
            + (dimension == 2 ? "ux or uy" : "ux, uy or uz")
            + " against that motion";
    if (freedom.hinged()) {
      cure +=
          dimension == 2
              ? ", or join the piece along a side: it meets the rest only at single nodes"
              : ", or join the piece along a face: it meets the rest only at nodes or edges";
    } else if (!freedom.whole()) {
      cure += ", or join the piece in the mesher: it shares no node with the rest";
    }
    return top.refusal("boundary", what + " is not held: it is free to " + freedom.motion(), cure);
  }
}
