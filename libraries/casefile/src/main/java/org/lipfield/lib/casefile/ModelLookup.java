package org.lipfield.lib.casefile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderRegistry;

/**
 * Finds constitutive models by name. {@code elastic} is always the built-in one, since the solvers
 * rely on what it is.
 */
public final class ModelLookup {
  /** The component that offers the built-in model to hosts. Its bundle exports no class. */
  private static final String OWN_COMPONENT = "org.lipfield.laws.ElasticModel";

  private final ProviderRegistry<ConstitutiveModel> installed;
  private final ProviderRegistry<ConstitutiveModel> builtIn =
      new ProviderRegistry<>(Services.MODEL);

  /** Looks among some providers, which may come and go. */
  public ModelLookup(ProviderRegistry<ConstitutiveModel> installed) {
    this.installed = installed;
    builtIn.add(MaterialModel.ELASTIC, Map.of(Services.NAME, Zone.ELASTIC));
  }

  /** Returns the provider that a name stands for. That of the built-in model never leaves. */
  public Optional<Provider<ConstitutiveModel>> named(String name) {
    return builtIn.named(name).or(() -> installed.named(name));
  }

  /** Returns each provider that one of some materials names, and does not get. */
  public List<Provider<ConstitutiveModel>> hidden(List<MaterialDefinition> definitions) {
    return installed.ranked().stream()
        .filter(this::isHidden)
        .filter(hidden -> definitions.stream().anyMatch(each -> each.model().equals(hidden.name())))
        .toList();
  }

  private boolean isHidden(Provider<ConstitutiveModel> provider) {
    return builtIn.named(provider.name()).isPresent()
        && !provider.service().getClass().getName().equals(OWN_COMPONENT);
  }
}
