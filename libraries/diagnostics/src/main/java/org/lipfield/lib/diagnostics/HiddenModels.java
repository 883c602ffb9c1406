package org.lipfield.lib.diagnostics;

import java.util.List;
import org.lipfield.api.Services;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.ModelLookup;

/** Warns of a plugin whose model has the name of the built-in one. It may arrive at any time. */
public final class HiddenModels {
  private HiddenModels() {}

  /** Returns a warning for each provider that a case names, and does not get. */
  public static List<String> warnings(CaseDefinition definition, ModelLookup models) {
    return models.hidden(definition.materials()).stream()
        .map(
            hidden ->
                "the model %s is ignored, since its name \"%s\" always means the built-in model. Give it another %s, and set material.model to that."
                    .formatted(hidden.service().getClass().getName(), hidden.name(), Services.NAME))
        .distinct()
        .toList();
  }
}
