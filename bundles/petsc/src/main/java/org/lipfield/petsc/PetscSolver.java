package org.lipfield.petsc;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lipfield.api.Services;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.NearNullSpace;
import org.lipfield.api.linear.SparsePattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;

/**
 * PETSc's conjugate gradients with its algebraic multigrid. It starts processes, so it is used only
 * when it is named. Each pattern has its own workers, until it is closed or this bundle stops.
 */
@Component(
    configurationPid = "org.lipfield.petsc",
    property = {
      Services.NAME + "=petsc",
      Services.ONLY_BY_NAME + ":Boolean=true",
      "service.ranking:Integer=-20"
    })
public final class PetscSolver implements LinearSolver {
  private final Set<PetscSystem> open = ConcurrentHashMap.newKeySet();
  private volatile Map<String, Object> configuration = Map.of();

  /** Takes the keys {@code mpirun}, {@code python} and {@code folder}, for later workers. */
  @Activate
  @Modified
  public void configure(Map<String, Object> configuration) {
    this.configuration = Map.copyOf(configuration);
  }

  /** Ends all workers. */
  @Deactivate
  public void stop() {
    open.forEach(PetscSystem::close);
  }

  @Override
  public Cholesky analyse(SparsePattern pattern) {
    return analyse(pattern, NearNullSpace.constant(pattern.size()));
  }

  @Override
  public Cholesky analyse(SparsePattern pattern, NearNullSpace modes) {
    WorkerSettings settings = WorkerSettings.of(configuration, System.getenv());
    PetscSystem system = new PetscSystem(pattern, modes, settings, open::remove);
    open.add(system);
    return system;
  }

  @Override
  public boolean isIterative() {
    return true;
  }
}
