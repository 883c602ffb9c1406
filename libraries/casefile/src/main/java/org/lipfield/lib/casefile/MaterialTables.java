package org.lipfield.lib.casefile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.ParameterException;
import org.lipfield.api.law.Split;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.StateVariable;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderRegistry;
import org.lipfield.lib.text.Spelling;

/**
 * Reads {@code [material]}, and the material of each {@code [[region]]}, which inherits from it.
 */
final class MaterialTables {
  private static final String DEFAULT_LAW = "quadratic";
  private static final String MAIN = "material";
  private static final List<String> TOUGHNESS = List.of("Yc", "Gc", "KIc");
  private static final List<String> REGION_KEYS = List.of("name", "on", "where", "damage");
  private static final Map<String, String> SYMBOLS =
      Map.of("e", "Write it as young", "nu", "Write it as poisson", "l", "Write it as length");

  private final Hypothesis hypothesis;
  private final ProviderRegistry<DamageLaw> laws;
  private final ProviderRegistry<ConstitutiveModel> models;
  private final Table main;
  private final List<MaterialDefinition> definitions = new ArrayList<>();
  private final List<Zone> zones = new ArrayList<>();
  private final Map<String, Double> defaults = new LinkedHashMap<>();

  MaterialTables(Table top, Hypothesis hypothesis, InstalledProviders providers) {
    this.hypothesis = hypothesis;
    laws = providers.laws();
    models = providers.models();
    main = top.table(MAIN);
    String configured = laws.selector(Optional.empty(), swap -> {}).wanted();
    if (!main.has(Services.LAW) && !configured.isEmpty() && laws.named(configured).isEmpty()) {
      throw main.refusal(
          Services.LAW,
          "the configuration names the law \"" + configured + "\", which is not installed",
          "Install it, or name a law in [material]");
    }
    main.byDefault(Services.LAW, configured.isEmpty() ? DEFAULT_LAW : configured);
    add(main);
    top.tables("region").forEach(this::add);
    Stream.of(zones.get(0).material().values(), zones.get(0).model().values())
        .flatMap(values -> values.entrySet().stream())
        .filter(parameter -> !main.has(parameter.getKey()))
        .forEach(parameter -> defaults.putIfAbsent(parameter.getKey(), parameter.getValue()));
    defaults.forEach(main::byDefault);
  }

  /** Returns the parameters that the main material leaves to its law and its model. */
  Map<String, Double> defaults() {
    return Collections.unmodifiableMap(defaults);
  }

  /** Returns the main material, then the regions. */
  List<MaterialDefinition> definitions() {
    return List.copyOf(definitions);
  }

  /** Returns each definition, made with the law as it is now. */
  List<Zone> zones() {
    return zones;
  }

  private void add(Table table) {
    Value lawName = (table.has(Services.LAW) ? table : main).get(Services.LAW);
    Provider<DamageLaw> law =
        laws.named(lawName.text()).orElseThrow(() -> unknown(Services.LAW, lawName, laws.names()));
    Optional<Value> named = inherited(table, Services.MODEL);
    String modelName = named.map(Value::text).orElse(Zone.ELASTIC);
    ConstitutiveModel model =
        new ModelLookup(models)
            .named(modelName)
            .map(Provider::service)
            .orElseThrow(() -> unknown(Services.MODEL, named.orElseThrow(), models.names()));
    try {
      MaterialDefinition definition =
          definition(table, law, modelName, MaterialDefinition.keys(modelName, model));
      Zone zone = definition.with(law, model, hypothesis);
      refuseClashOfVariables(zone);
      zones.add(zone);
      definitions.add(definition);
    } catch (ParameterException e) {
      throw table.refusal(
          e.parameter(),
          e.problem() + (table == main ? "" : " in the region \"" + Selection.name(table) + "\""),
          e.cure());
    }
  }

  /** Results have one field for each name. */
  private void refuseClashOfVariables(Zone zone) {
    List<StateVariable> all =
        Stream.concat(zones.stream(), Stream.of(zone))
            .flatMap(each -> each.model().state().stream())
            .distinct()
            .toList();
    if (all.stream().map(StateVariable::name).distinct().count() < all.size()) {
      throw new ParameterException(
          Services.MODEL,
          "two state variables share a name, among " + Commitments.describe(all),
          "Rename one in its model");
    }
  }

  private static InputException unknown(String role, Value name, List<String> names) {
    String cure = Spelling.suggest(name.text(), names);
    return name.refusal(
        "unknown " + role + " \"" + name.text() + "\"",
        cure.endsWith("?")
            ? cure
            : cure + ". A plugin's " + role + " needs its bundle, as with --plugins DIR");
  }

  private MaterialDefinition definition(
      Table table, Provider<DamageLaw> law, String model, List<String> ofModel) {
    Split split = inherited(table, "split").map(MaterialTables::split).orElse(Split.SPECTRAL);
    List<String> parameters = new ArrayList<>(MaterialDefinition.keys(law, split));
    parameters.addAll(ofModel);
    refuseKeyOfOtherSplit(table, parameters);
    List<String> keys = new ArrayList<>(List.of(Services.LAW));
    keys.addAll(parameters);
    keys.addAll(List.of(Services.MODEL, "split", "mesh_correction", "density", "expansion"));
    keys.addAll(table == main ? List.of() : REGION_KEYS);
    refuseForeign(table, law, keys);
    refuseKeyOfOtherModel(table, model, keys);
    table.allow(keys, SYMBOLS);
    if (TOUGHNESS.stream().anyMatch(table::isOverridden)) {
      TOUGHNESS.stream().filter(key -> !table.isOverridden(key)).forEach(table::remove);
    }
    Map<String, Double> values =
        new TreeMap<>(table == main ? Map.of() : definitions.get(0).values());
    if (TOUGHNESS.stream().anyMatch(table::has)) {
      TOUGHNESS.forEach(values::remove);
    }
    parameters.stream().filter(table::has).forEach(key -> values.put(key, table.get(key).number()));
    boolean corrected = inherited(table, "mesh_correction").map(Value::flag).orElse(false);
    double density = inherited(table, "density").map(Value::positive).orElse(0.0);
    double expansion = inherited(table, "expansion").map(Value::number).orElse(0.0);
    if (table == main) {
      return new MaterialDefinition(
          MAIN,
          law.name(),
          false,
          model,
          split,
          values,
          true,
          corrected,
          density,
          expansion,
          table.places());
    }
    String name = Selection.name(table);
    if (definitions.stream().anyMatch(other -> other.name().equals(name))) {
      throw table.refusal(
          "name",
          "the name \"" + name + "\" is taken",
          "Give this region a name of its own, with name = \"...\"");
    }
    boolean damages = table.byDefault("damage", true).get("damage").flag();
    return new MaterialDefinition(
        name,
        law.name(),
        table.has(Services.LAW),
        model,
        split,
        values,
        damages,
        corrected,
        density,
        expansion,
        table.places());
  }

  /** Returns a table's own value of a key, or else that of {@code [material]}. */
  private Optional<Value> inherited(Table table, String key) {
    Table giver = table.has(key) ? table : main;
    return giver.has(key) ? Optional.of(giver.get(key)) : Optional.empty();
  }

  private static Split split(Value name) {
    return switch (name.oneOf("split", List.of("spectral", "star-convex", "rankine"))) {
      case "spectral" -> Split.SPECTRAL;
      case "star-convex" -> Split.STAR_CONVEX;
      default -> Split.RANKINE;
    };
  }

  private static void refuseKeyOfOtherSplit(Table table, List<String> parameters) {
    if (table.has("beta") && !parameters.contains("beta")) {
      throw new ParameterException(
          "beta", "this split takes no beta", "Remove beta, or use split = \"spectral\"");
    } else if (table.has("strength_ratio") && !parameters.contains("strength_ratio")) {
      throw new ParameterException(
          "strength_ratio",
          "the spectral split takes no strength_ratio",
          "Remove strength_ratio, or use split = \"rankine\"");
    }
  }

  /** Tells a parameter of another law from a misspelt key. */
  private void refuseForeign(Table table, Provider<DamageLaw> law, List<String> keys) {
    for (String key : table.keys()) {
      List<String> others =
          (keys.contains(key) ? List.<Provider<DamageLaw>>of() : laws.ranked())
              .stream()
                  .filter(other -> declares(other, key))
                  .map(other -> "\"" + other.name() + "\"")
                  .sorted()
                  .toList();
      if (!others.isEmpty()) {
        throw table.refusal(
            key,
            "the law \"" + law.name() + "\" has no parameter " + key,
            "Remove " + key + ", or use law = " + String.join(" or ", others));
      }
    }
  }

  private void refuseKeyOfOtherModel(Table table, String model, List<String> keys) {
    for (String key : table.keys().stream().filter(key -> !keys.contains(key)).toList()) {
      for (Provider<ConstitutiveModel> other : models.ranked()) {
        if (MaterialDefinition.keys(other.name(), other.service()).contains(key)) {
          throw table.refusal(
              key,
              "the model \"" + model + "\" has no parameter " + key,
              "Remove " + key + ", or use model = \"" + other.name() + "\"");
        }
      }
    }
  }

  private static boolean declares(Provider<DamageLaw> law, String key) {
    try {
      return MaterialDefinition.keys(law, Split.SPECTRAL).contains(key);
    } catch (ParameterException brokenLaw) {
      return false;
    }
  }
}
