package org.lipfield.simulation.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.ParameterException;
import org.lipfield.internal.provider.Provider;
import org.lipfield.internal.provider.Roster;
import org.lipfield.internal.text.Spelling;
import org.lipfield.simulation.model.Zone;
import org.lipfield.simulation.toml.Table;
import org.lipfield.simulation.toml.Value;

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
  private final Roster<DamageLaw> laws;
  private final Table main;
  private final List<Recipe> recipes = new ArrayList<>();
  private final List<Zone> zones = new ArrayList<>();

  MaterialTables(Table top, Hypothesis hypothesis, Roster<DamageLaw> laws) {
    this.hypothesis = hypothesis;
    this.laws = laws;
    main = top.table(MAIN);
    String configured = laws.choice(Optional.empty(), swap -> {}).wanted();
    if (!main.has(Services.LAW) && !configured.isEmpty() && laws.named(configured).isEmpty()) {
      throw main.refusal(
          Services.LAW,
          "the configuration names the law \"" + configured + "\", which is not installed",
          "Install it, or name a law in [material]");
    }
    main.byDefault(Services.LAW, configured.isEmpty() ? DEFAULT_LAW : configured);
    add(main);
    top.tables("region").forEach(this::add);
    zones.get(0).material().values().forEach(main::byDefault);
  }

  /** Returns the main material, then the regions. */
  List<Recipe> recipes() {
    return List.copyOf(recipes);
  }

  /** Returns each recipe, made with the law as it is now. */
  List<Zone> zones() {
    return zones;
  }

  private void add(Table table) {
    Value lawName = (table.has(Services.LAW) ? table : main).get(Services.LAW);
    Provider<DamageLaw> law = laws.named(lawName.text()).orElseThrow(() -> unknownLaw(lawName));
    try {
      Recipe recipe = recipe(table, law);
      zones.add(recipe.with(law, hypothesis));
      recipes.add(recipe);
    } catch (ParameterException e) {
      throw table.refusal(
          e.parameter(),
          e.problem() + (table == main ? "" : " in the region \"" + Selection.name(table) + "\""),
          e.cure());
    }
  }

  private InputException unknownLaw(Value name) {
    String cure = Spelling.suggest(name.text(), laws.names());
    return name.refusal(
        "unknown law \"" + name.text() + "\"",
        cure.endsWith("?")
            ? cure
            : cure + ". A plugin's law needs its bundle, as with --plugins DIR");
  }

  private Recipe recipe(Table table, Provider<DamageLaw> law) {
    List<String> parameters = Recipe.keys(law);
    List<String> keys = new ArrayList<>(List.of(Services.LAW));
    keys.addAll(parameters);
    keys.addAll(table == main ? List.of() : REGION_KEYS);
    refuseForeign(table, law, keys);
    table.allow(keys, SYMBOLS);
    if (TOUGHNESS.stream().anyMatch(table::isOverridden)) {
      TOUGHNESS.stream().filter(key -> !table.isOverridden(key)).forEach(table::remove);
    }
    Map<String, Double> values = new TreeMap<>(table == main ? Map.of() : recipes.get(0).values());
    if (TOUGHNESS.stream().anyMatch(table::has)) {
      TOUGHNESS.forEach(values::remove);
    }
    parameters.stream().filter(table::has).forEach(key -> values.put(key, table.get(key).number()));
    if (table == main) {
      return new Recipe(MAIN, law.name(), false, values, true);
    }
    String name = Selection.name(table);
    if (recipes.stream().anyMatch(other -> other.name().equals(name))) {
      throw table.refusal(
          "name",
          "the name \"" + name + "\" is taken",
          "Give this region a name of its own, with name = \"...\"");
    }
    boolean damages = table.byDefault("damage", true).get("damage").flag();
    return new Recipe(name, law.name(), table.has(Services.LAW), values, damages);
  }

  /** Tells a parameter of another law from a misspelt key. */
  private void refuseForeign(Table table, Provider<DamageLaw> law, List<String> keys) {
    for (String key : table.keys()) {
      for (Provider<DamageLaw> other :
          keys.contains(key) ? List.<Provider<DamageLaw>>of() : laws.ranked()) {
        if (declares(other, key)) {
          throw table.refusal(
              key,
              "the law \"" + law.name() + "\" has no parameter " + key,
              "Remove " + key + ", or use law = \"" + other.name() + "\"");
        }
      }
    }
  }

  private static boolean declares(Provider<DamageLaw> law, String key) {
    try {
      return Recipe.keys(law).contains(key);
    } catch (ParameterException brokenLaw) {
      return false;
    }
  }
}
