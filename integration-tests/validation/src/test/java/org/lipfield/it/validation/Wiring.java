package org.lipfield.it.validation;

import java.util.Map;
import java.util.function.BiConsumer;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.simulation.Simulation;
import org.lipfield.bounds.DijkstraPruner;
import org.lipfield.damage.LipschitzUpdate;
import org.lipfield.laws.CohesiveLaw;
import org.lipfield.laws.ElasticModel;
import org.lipfield.laws.ExponentialSofteningLaw;
import org.lipfield.laws.LinearLaw;
import org.lipfield.laws.LinearSofteningLaw;
import org.lipfield.laws.PlasticModel;
import org.lipfield.laws.QuadraticLaw;
import org.lipfield.lipmesh.JtsLipMeshBuilder;
import org.lipfield.lipmesh.NeighbourLipMeshBuilder;
import org.lipfield.mesh.abaqus.AbaqusReader;
import org.lipfield.mesh.gmsh.GmshReader;
import org.lipfield.output.HistoryWriter;
import org.lipfield.output.ParaViewWriter;
import org.lipfield.output.ReportWriter;
import org.lipfield.projector.activeset.ActiveSetProjector;
import org.lipfield.projector.interiorpoint.InteriorPointProjector;
import org.lipfield.projector.warmstart.WarmStartProjector;
import org.lipfield.simulation.CaseSimulation;
import org.lipfield.sparse.MultifrontalSolver;
import org.lipfield.sparse.MultigridSolver;

/** The services with their default providers, bound as a framework would bind them, best first. */
record Wiring(Simulation simulation, DamageUpdate update) {
  static Wiring defaults() {
    CaseSimulation simulation = new CaseSimulation();
    LipschitzUpdate update = new LipschitzUpdate();
    bind("warm-start", new WarmStartProjector(), simulation::addProjector, update::addProjector);
    bind("active-set", new ActiveSetProjector(), simulation::addProjector, update::addProjector);
    bind(
        "interior-point",
        new InteriorPointProjector(),
        simulation::addProjector,
        update::addProjector);
    bind("dijkstra", new DijkstraPruner(), simulation::addPruner, update::addPruner);
    bind(
        "multifrontal",
        new MultifrontalSolver(),
        simulation::addLinearSolver,
        update::addLinearSolver);
    bind("multigrid", new MultigridSolver(), simulation::addLinearSolver, update::addLinearSolver);
    simulation.addUpdate(update, named("patches"));
    simulation.addReader(new GmshReader(), named("gmsh"));
    simulation.addReader(new AbaqusReader(), named("abaqus"));
    simulation.addBuilder(new JtsLipMeshBuilder(), named("jts"));
    simulation.addBuilder(new NeighbourLipMeshBuilder(), named("neighbours"));
    simulation.addLaw(new QuadraticLaw(), named("quadratic"));
    simulation.addLaw(new LinearLaw(), named("linear"));
    simulation.addLaw(new CohesiveLaw(), named("cohesive"));
    simulation.addLaw(new LinearSofteningLaw(), named("linear-softening"));
    simulation.addLaw(new ExponentialSofteningLaw(), named("exponential-softening"));
    simulation.addModel(new ElasticModel(), named("elastic"));
    simulation.addModel(new PlasticModel(), named("plastic"));
    simulation.addListener(new HistoryWriter(), named("history"));
    simulation.addListener(new ParaViewWriter(), named("paraview"));
    simulation.addListener(new ReportWriter(), named("report"));
    return new Wiring(simulation, update);
  }

  private static <T> void bind(
      String name,
      T provider,
      BiConsumer<T, Map<String, Object>> simulation,
      BiConsumer<T, Map<String, Object>> update) {
    simulation.accept(provider, named(name));
    update.accept(provider, named(name));
  }

  private static Map<String, Object> named(String name) {
    return Map.of(Services.NAME, name);
  }
}
