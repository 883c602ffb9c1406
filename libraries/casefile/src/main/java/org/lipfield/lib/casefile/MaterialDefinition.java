package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.lipfield.api.Services;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.ParameterException;
import org.lipfield.api.law.Split;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.lib.casefile.toml.Places;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.providers.Provider;

/**
 * A material as the case gives it, to be made with whichever provider has the law at the time.
 *
 * @param name {@code material}, or the name of a region
 * @param ownLaw true for a region that names its law, and so does not follow the main one
 * @param model the name of the constitutive model
 * @param split how the elastic energy is divided
 * @param values the parameters that were given, with none of the law's defaults
 * @param damages false if the elements do not damage
 * @param corrected true under {@code mesh_correction}
 * @param density the mass of a unit of volume, or 0 if none was given
 * @param expansion the coefficient of linear thermal expansion, or 0 if none was given
 * @param places those of the keys in its own table, and so not of those that a region inherits
 */
public record MaterialDefinition(
    String name,
    String law,
    boolean ownLaw,
    String model,
    Split split,
    Map<String, Double> values,
    boolean damages,
    boolean corrected,
    double density,
    double expansion,
    Places places) {
  /** The paths of strain along which a model is checked before it is used. */
  private static final int QUICK_PATHS = 4;

  /** Returns l. */
  public double length() {
    return Objects.requireNonNull(values.get("length"));
  }

  /** Tells whether the mesh correction acts on its elements. */
  public boolean correctsMesh() {
    return corrected && damages;
  }

  /** Makes the material with a law, and with the elastic model in place of its own. */
  public Zone with(Provider<DamageLaw> provider, Hypothesis hypothesis) {
    return with(provider, MaterialModel.ELASTIC, hypothesis);
  }

  /**
   * Makes the material with a law and a model. Each gets only the parameters that it declares.
   *
   * @throws ParameterException if either lacks a parameter, refuses one, or throws
   */
  public Zone with(Provider<DamageLaw> provider, ConstitutiveModel given, Hypothesis hypothesis) {
    Material material =
        guarded(
            provider,
            () ->
                Material.of(
                    provider.service(), hypothesis, split, valuesOf(keys(provider, split))));
    MaterialModel made =
        guarded(
            Services.MODEL,
            model,
            () -> {
              MaterialModel whole = MaterialModel.of(given, material, valuesOf(keys(model, given)));
              whole.check(model.equals(Zone.ELASTIC) ? 0 : QUICK_PATHS);
              return whole;
            });
    return new Zone(name, provider.name(), model, made, damages, density, expansion);
  }

  /**
   * Returns the names of the parameters that a model takes.
   *
   * @throws ParameterException if the model throws
   */
  static List<String> keys(String name, ConstitutiveModel model) {
    return guarded(
        Services.MODEL, name, () -> model.parameters().stream().map(Parameter::name).toList());
  }

  /**
   * Returns the names of the parameters that a law takes under a split.
   *
   * @throws ParameterException if the law throws
   */
  static List<String> keys(Provider<DamageLaw> provider, Split split) {
    return guarded(
        provider,
        () ->
            Material.parameters(provider.service(), split).stream().map(Parameter::name).toList());
  }

  private Map<String, Double> valuesOf(List<String> keys) {
    Map<String, Double> known = new HashMap<>(values);
    known.keySet().retainAll(keys);
    return known;
  }

  private static <T> T guarded(Provider<DamageLaw> provider, Supplier<T> call) {
    return guarded(Services.LAW, provider.name(), call);
  }

  private static <T> T guarded(String role, String name, Supplier<T> call) {
    String provider = "the " + role + " \"" + name + "\"";
    try {
      return call.get();
    } catch (ParameterException e) {
      if (!e.parameter().equals(role)) {
        throw e;
      }
      throw new ParameterException(role, provider + " is unsound: " + e.problem(), e.cure());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new ParameterException(
          role,
          provider + " threw " + e + origin(e),
          "Correct its bundle, or name another " + role);
    }
  }

  /** Names the provider's own line, which lies below any frames of Java and of the API. */
  private static String origin(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> !frame.getClassName().matches("(java|jdk|org\\.lipfield\\.api)\\..*"))
        .findFirst()
        .map(frame -> " at " + frame)
        .orElse("");
  }
}
