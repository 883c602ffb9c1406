package org.lipfield.simulation.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.Swap;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.ParameterException;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.MaterialDefinition;
import org.lipfield.lib.casefile.ModelLookup;
import org.lipfield.lib.diagnostics.HiddenModels;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderRegistry;
import org.lipfield.simulation.load.LoadedCase;

/**
 * The laws and models of one run. Either changes the physics, so it changes only between steps and
 * only by name: when the configuration names another, or when the provider of a name is replaced.
 * No law ever stands in for one of another name.
 */
final class Laws {
  /** How long a law may be away, as it is while its bundle is updated. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private static final Duration POLL = Duration.ofMillis(10);

  private final LoadedCase loaded;
  private final CaseDefinition definition;
  private final ProviderRegistry<DamageLaw> registry;
  private final ModelLookup models;
  private final RunLog log;

  /** The law of the main material, and of each region that names none. */
  private String main;

  private Map<String, Provider<DamageLaw>> inUse = Map.of();
  private Map<String, Provider<ConstitutiveModel>> modelsInUse = Map.of();

  /**
   * Replaced in place, so that nothing that was given the first materials keeps their law alive.
   */
  private final List<Zone> zones = new ArrayList<>();

  Laws(LoadedCase loaded, InstalledProviders providers, RunLog log) {
    this.loaded = loaded;
    definition = loaded.bound().definition();
    registry = providers.laws();
    models = new ModelLookup(providers.models());
    this.log = log;
    main = log.provider(Services.LAW).orElse(definition.materials().get(0).law());
  }

  /** Returns a zone for each material of the case. The list follows each {@link #refresh}. */
  List<Zone> zones() {
    return zones;
  }

  /**
   * Takes up whatever has changed, and tells whether the materials have.
   *
   * @throws SolveException if a law that the run needs is gone, or no longer takes its parameters
   */
  boolean refresh() {
    // A plugin may have arrived since the case was checked.
    HiddenModels.warnings(definition, models).stream()
        .filter(warning -> !loaded.warnings().contains(warning))
        .forEach(log::warn);
    long deadline = System.nanoTime() + GRACE.toNanos();
    while (true) {
      if (followConfiguration()) {
        return true;
      } else if (!zones.isEmpty()
          && Stream.<Provider<?>>concat(inUse.values().stream(), modelsInUse.values().stream())
              .allMatch(Provider::isPresent)) {
        return false;
      }
      try {
        Optional<String> missing = adopt(main);
        if (missing.isEmpty()) {
          return true;
        } else if (System.nanoTime() - deadline > 0) {
          throw new SolveException(
              "no provider of the "
                  + missing.get()
                  + " is left. Install a bundle that provides it.");
        }
      } catch (ParameterException e) {
        throw new SolveException(
            "the "
                + (e.parameter().equals(Services.MODEL) ? Services.MODEL : Services.LAW)
                + ", as it is now installed, refuses the case: "
                + e.getMessage());
      }
      log.requireRunning();
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  /** Takes up the law that the configuration names, if it is another and the case suits it. */
  private boolean followConfiguration() {
    String asked = loaded.configuredLaw().get();
    if (asked.isEmpty() || asked.equals(main)) {
      return false;
    }
    String refusal = "the law stays " + main + ", since " + asked;
    try {
      Optional<String> missing = adopt(asked);
      missing
          .filter(("law \"" + asked + "\"")::equals)
          .ifPresent(name -> log.warn(refusal + " is not installed"));
      return missing.isEmpty();
    } catch (ParameterException e) {
      log.warn(refusal + " refuses the case's material: " + e.problem());
      return false;
    }
  }

  /** Makes every material anew, or else changes nothing and returns what is missing. */
  private Optional<String> adopt(String name) {
    Map<String, Provider<DamageLaw>> providers = new LinkedHashMap<>();
    Map<String, Provider<ConstitutiveModel>> modelProviders = new LinkedHashMap<>();
    List<Zone> made = new ArrayList<>();
    for (MaterialDefinition material : definition.materials()) {
      String law = material.ownLaw() ? material.law() : name;
      Optional<Provider<DamageLaw>> provider =
          Optional.ofNullable(inUse.get(law))
              .filter(Provider::isPresent)
              .or(() -> registry.named(law));
      if (provider.isEmpty()) {
        return Optional.of("law \"" + law + "\"");
      }
      Optional<Provider<ConstitutiveModel>> model =
          Optional.ofNullable(modelsInUse.get(material.model()))
              .filter(Provider::isPresent)
              .or(() -> models.named(material.model()));
      if (model.isEmpty()) {
        return Optional.of("model \"" + material.model() + "\"");
      }
      providers.put(law, provider.get());
      modelProviders.put(material.model(), model.get());
      Zone zone = material.with(provider.get(), model.get().service(), definition.hypothesis());
      definition.commitments().get(made.size()).require(zone, material.corrected());
      made.add(zone);
    }
    log.swapped(
        new Swap(Services.LAW, name.equals(main) ? "" : main, name, name + " was chosen by name"));
    providers.forEach(
        (law, provider) -> {
          if (inUse.getOrDefault(law, provider) != provider) {
            log.log(new Swap(Services.LAW, law, law, law + " was updated"));
          }
        });
    modelProviders.forEach(
        (model, provider) -> {
          if (modelsInUse.getOrDefault(model, provider) != provider) {
            log.log(new Swap(Services.MODEL, model, model, model + " was updated"));
          }
        });
    main = name;
    inUse = providers;
    modelsInUse = modelProviders;
    zones.clear();
    zones.addAll(made);
    return Optional.empty();
  }
}
