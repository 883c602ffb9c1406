package org.lipfield.simulation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lipfield.api.Services;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.bounds.DijkstraPruner;
import org.lipfield.damage.LipschitzUpdate;
import org.lipfield.laws.CohesiveLaw;
import org.lipfield.laws.ElasticModel;
import org.lipfield.laws.LinearLaw;
import org.lipfield.laws.LinearSofteningLaw;
import org.lipfield.laws.PlasticModel;
import org.lipfield.laws.QuadraticLaw;
import org.lipfield.lipmesh.JtsLipMeshBuilder;
import org.lipfield.lipmesh.NeighbourLipMeshBuilder;
import org.lipfield.mesh.gmsh.GmshReader;
import org.lipfield.projector.activeset.ActiveSetProjector;
import org.lipfield.projector.interiorpoint.InteriorPointProjector;
import org.lipfield.projector.warmstart.WarmStartProjector;
import org.lipfield.sparse.EjmlSolver;
import org.lipfield.sparse.MultifrontalSolver;
import org.lipfield.sparse.MultigridSolver;

/** The service with its providers, as a framework would bind them. */
final class Wiring {
  final CaseSimulation simulation = new CaseSimulation();
  final LipschitzUpdate update = new LipschitzUpdate();
  final DamageLaw quadratic = new QuadraticLaw();
  private final Map<String, Object> selection = new HashMap<>();

  Wiring() {
    simulation.addReader(new GmshReader(), named("gmsh"));
    simulation.addBuilder(new JtsLipMeshBuilder(), named("jts"));
    simulation.addBuilder(new NeighbourLipMeshBuilder(), named("neighbours"));
    simulation.addUpdate(update, named("patches"));
    simulation.addLaw(quadratic, named("quadratic"));
    simulation.addLaw(new LinearLaw(), named("linear"));
    simulation.addLaw(new CohesiveLaw(), named("cohesive"));
    simulation.addLaw(new LinearSofteningLaw(), named("linear-softening"));
    simulation.addModel(new ElasticModel(), named("elastic"));
    simulation.addModel(new PlasticModel(), named("plastic"));
    add(new WarmStartProjector(), "warm-start");
    add(new InteriorPointProjector(), "interior-point");
    add(new ActiveSetProjector(), "active-set");
    add(new MultifrontalSolver(), named("multifrontal"));
    add(new EjmlSolver(), named("ejml"));
    add(new MultigridSolver(), named("multigrid"));
    BoundPruner pruner = new DijkstraPruner();
    simulation.addPruner(pruner, named("dijkstra"));
    update.addPruner(pruner, named("dijkstra"));
  }

  static Map<String, Object> named(String name) {
    return Map.of(Services.NAME, name);
  }

  Analysis load(Path file, String... overrides) {
    return simulation.load(file, List.of(overrides));
  }

  void select(String role, String name) {
    selection.put(role, name);
    simulation.configure(selection);
    update.configure(selection);
  }

  private void add(ConvexProjector projector, String name) {
    simulation.addProjector(projector, named(name));
    update.addProjector(projector, named(name));
  }

  void add(LinearSolver solver, Map<String, Object> properties) {
    simulation.addLinearSolver(solver, properties);
    update.addLinearSolver(solver, properties);
  }
}
