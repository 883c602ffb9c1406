package org.lipfield.lib.binding;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.lipfield.api.InputException;
import org.lipfield.lib.casefile.BoundaryDefinition;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.LoadingDefinition;
import org.lipfield.lib.casefile.formula.Samples;
import org.lipfield.lib.casefile.toml.Places;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Prescribed;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.topology.Domain;

/** Binds all that holds and loads a body, and refuses a body that is loose or has no load. */
final class LoadBinding {
  private final CaseDefinition definition;
  private final LoadingDefinition given;
  private final Domain domain;
  private final Materials materials;

  LoadBinding(CaseDefinition definition, Domain domain, Materials materials) {
    this.definition = definition;
    this.domain = domain;
    this.materials = materials;
    given = definition.loading();
  }

  /** Returns the loads, given the loading on this mesh. */
  Loads bind(Loading loading, Boundaries boundaries) {
    if (loading instanceof Loading.Dissipation) {
      requireDissipation();
    }
    Loads loads = new Loads(boundaries.bind(), gravity(), temperature());
    if (loading instanceof Loading.Dynamic dynamic) {
      requireMotion(loads, dynamic);
      return loads;
    }
    Optional<Supports.Freedom> freedom =
        Supports.freedom(domain, definition.hypothesis(), loads.boundaries());
    if (freedom.isPresent()) {
      throw notHeld(freedom.get());
    } else if (loads.areZero()) {
      throw unloaded("");
    } else if (!loads.vary() && loading instanceof Loading.Dissipation) {
      throw given
          .places()
          .refusal(
              "control",
              "nothing grows with the load, so control = \"dissipation\" has nothing to set",
              "Write a value with no quotes, or as a formula such as \"0.1 * load\"");
    }
    return loads;
  }

  /** Refuses materials that dissipation control cannot follow. */
  private void requireDissipation() {
    if (zonesInUse().noneMatch(Zone::damages)) {
      throw given
          .places()
          .refusal(
              "control",
              "no element can damage, so nothing can be dissipated",
              "Use control = \"load\"");
    }
    for (Zone zone : materials.zones()) {
      if (!zone.model().state().isEmpty()) {
        throw given
            .places()
            .refusal(
                "control",
                "control = \"dissipation\" cannot follow the model \""
                    + zone.modelName()
                    + "\", whose answer depends on the path of the load",
                "Use control = \"load\", with an imposed displacement and small steps");
      }
    }
  }

  /** A moving body needs no support, but it needs a mass. */
  private void requireMotion(Loads loads, Loading.Dynamic dynamic) {
    requireDensity(definition.places(), "dynamics");
    for (BoundaryDefinition boundary : definition.boundaries()) {
      if (boundary.rigid()) {
        throw boundary
            .places()
            .refusal(
                "rigid",
                "a rigid boundary is not supported under [dynamics]",
                "Remove rigid = true, and impose the displacement of its nodes; or mesh the grip as a stiff [[region]] with damage = false");
      }
    }
    if (loads.areZero() && Arrays.stream(dynamic.initialVelocity()).allMatch(v -> v == 0)) {
      throw unloaded("; or give [dynamics] an initial_velocity");
    }
  }

  private InputException unloaded(String more) {
    return definition
        .places()
        .refusal(
            "boundary",
            "nothing loads the body",
            "Give a boundary a ux, uy, traction or force other than 0, or a pressure; or give [loading] a gravity or a temperature"
                + more);
  }

  private double[] gravity() {
    given.gravity().ifPresent(gravity -> requireDensity(given.places(), "gravity"));
    return given.gravity().orElse(new double[3]);
  }

  private Prescribed temperature() {
    if (given.temperature().isEmpty()) {
      return Prescribed.zero(0);
    } else if (zonesInUse().allMatch(zone -> zone.expansion() == 0)) {
      throw given
          .places()
          .refusal(
              "temperature",
              "temperature needs an expansion, and no material has one",
              "Add it to [material], as in expansion = 1e-5");
    }
    return given
        .temperature()
        .get()
        .sampled(Samples.at(domain.mesh().elementCount(), domain::centre));
  }

  /** Refuses a key if some element has no density. */
  private void requireDensity(Places places, String key) {
    for (int index : materials.zoneIndex()) {
      Zone zone = materials.zones().get(index);
      if (zone.density() == 0) {
        throw places.refusal(
            key,
            "%s needs a density, and %s has none"
                .formatted(key, index == 0 ? "[material]" : "the region \"" + zone.name() + "\""),
            "Add it there, in units that fit the others, as in density = 2.4e-9 for concrete in N, mm and s");
      }
    }
  }

  private Stream<Zone> zonesInUse() {
    return Arrays.stream(materials.zoneIndex()).mapToObj(materials.zones()::get);
  }

  private InputException notHeld(Supports.Freedom freedom) {
    int dimension = domain.dimension();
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
    return definition
        .places()
        .refusal("boundary", what + " is not held: it is free to " + freedom.motion(), cure);
  }
}
