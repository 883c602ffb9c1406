package org.lipfield.cli;

import java.util.List;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.refinement.MeshRefiner;
import org.lipfield.api.simulation.Simulation;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.lib.providers.choices.ProviderLookup;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import picocli.CommandLine.Model.CommandSpec;

/** Lists each service with its providers, best first. */
final class ServicesCommand implements Command {
  private static final List<Class<?>> SERVICES =
      List.of(
          MeshReader.class,
          LipMeshBuilder.class,
          DamageLaw.class,
          ConstitutiveModel.class,
          BoundPruner.class,
          ConvexProjector.class,
          LinearSolver.class,
          DamageUpdate.class,
          MeshRefiner.class,
          Simulation.class,
          StepListener.class);

  private final Registry registry;

  ServicesCommand(Registry registry) {
    this.registry = registry;
  }

  @Override
  public CommandSpec syntax() {
    return Syntax.command("services", "List each service, its providers and their ranking.");
  }

  @Override
  public int run(Terminal terminal) {
    ProviderConfiguration selection = new ProviderConfiguration(registry);
    TextTable table = new TextTable().row("service", "provider", "ranking", "bundle");
    for (Class<?> service : SERVICES) {
      List<? extends ServiceReference<?>> providers = registry.references(service);
      String chosen = selection.chosenFor(service);
      if (providers.isEmpty()) {
        table.row(service.getSimpleName(), "(none)");
      }
      for (ServiceReference<?> provider : providers) {
        String name = ProviderLookup.nameOf(provider);
        Bundle bundle = provider.getBundle();
        table.row(
            service.getSimpleName(),
            name.isEmpty() ? "-" : name + (name.equals(chosen) ? " (chosen)" : ""),
            provider.getProperty(Constants.SERVICE_RANKING) instanceof Integer rank ? rank : 0,
            bundle == null ? "-" : bundle.getSymbolicName() + " " + bundle.getVersion());
      }
    }
    table.print(terminal);
    return DONE;
  }
}
