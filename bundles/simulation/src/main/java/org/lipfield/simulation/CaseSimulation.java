package org.lipfield.simulation;

import static org.osgi.service.component.annotations.ReferenceCardinality.AT_LEAST_ONE;
import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Simulation;
import org.lipfield.api.simulation.StepListener;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.simulation.load.CaseLoader;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/**
 * The {@link Simulation} service. Every reference is dynamic, so no swap restarts it under a run.
 */
@Component(
    configurationPid = Services.SELECTION,
    property = {Services.NAME + "=staggered", SimulationReadiness.TARGET})
public final class CaseSimulation implements Simulation {
  private final InstalledProviders providers = new InstalledProviders();

  @Override
  public Analysis load(Path caseFile, List<String> overrides) {
    return new CheckedCase(new CaseLoader(providers).load(caseFile, overrides), providers);
  }

  @Override
  public Analysis load(Mesh mesh, Map<String, ?> settings) {
    return new CheckedCase(new CaseLoader(providers).load(mesh, settings), providers);
  }

  /** Takes the names that Config Admin gives. */
  @Activate
  @Modified
  public void configure(Map<String, Object> configuration) {
    providers.laws().configure(configuration);
    providers.linearSolvers().configure(configuration);
  }

  /** A mesh reader has arrived. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  public void addReader(MeshReader reader, Map<String, Object> properties) {
    providers.readers().add(reader, properties);
  }

  /** A mesh reader is leaving. */
  public void removeReader(MeshReader reader, Map<String, Object> properties) {
    providers.readers().remove(reader, properties);
  }

  /** A Lip-mesh builder has arrived. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  public void addBuilder(LipMeshBuilder builder, Map<String, Object> properties) {
    providers.builders().add(builder, properties);
  }

  /** A Lip-mesh builder is leaving. */
  public void removeBuilder(LipMeshBuilder builder, Map<String, Object> properties) {
    providers.builders().remove(builder, properties);
  }

  /** A law has arrived. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  public void addLaw(DamageLaw law, Map<String, Object> properties) {
    providers.laws().add(law, properties);
  }

  /** A law is leaving. */
  public void removeLaw(DamageLaw law, Map<String, Object> properties) {
    providers.laws().remove(law, properties);
  }

  /** A constitutive model has arrived. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  public void addModel(ConstitutiveModel model, Map<String, Object> properties) {
    providers.models().add(model, properties);
  }

  /** A constitutive model is leaving. */
  public void removeModel(ConstitutiveModel model, Map<String, Object> properties) {
    providers.models().remove(model, properties);
  }

  /** A projector has arrived. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  public void addProjector(ConvexProjector projector, Map<String, Object> properties) {
    providers.projectors().add(projector, properties);
  }

  /** A projector is leaving. */
  public void removeProjector(ConvexProjector projector, Map<String, Object> properties) {
    providers.projectors().remove(projector, properties);
  }

  /** A pruner has arrived. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  public void addPruner(BoundPruner pruner, Map<String, Object> properties) {
    providers.pruners().add(pruner, properties);
  }

  /** A pruner is leaving. */
  public void removePruner(BoundPruner pruner, Map<String, Object> properties) {
    providers.pruners().remove(pruner, properties);
  }

  /** A linear solver has arrived. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  public void addLinearSolver(LinearSolver solver, Map<String, Object> properties) {
    providers.linearSolvers().add(solver, properties);
  }

  /** A linear solver is leaving. */
  public void removeLinearSolver(LinearSolver solver, Map<String, Object> properties) {
    providers.linearSolvers().remove(solver, properties);
  }

  /** A damage update has arrived. */
  @Reference(cardinality = AT_LEAST_ONE, policy = DYNAMIC)
  public void addUpdate(DamageUpdate update, Map<String, Object> properties) {
    providers.updates().add(update, properties);
  }

  /** A damage update is leaving. */
  public void removeUpdate(DamageUpdate update, Map<String, Object> properties) {
    providers.updates().remove(update, properties);
  }

  /** A step listener has arrived. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  public void addListener(StepListener listener, Map<String, Object> properties) {
    providers.listeners().add(listener, properties);
  }

  /** A step listener is leaving. */
  public void removeListener(StepListener listener, Map<String, Object> properties) {
    providers.listeners().remove(listener, properties);
  }
}
