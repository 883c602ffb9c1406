package org.lipfield.it.frameworks.plugins;

import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.Problem;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** A projector and a linear solver that pass their work on, through objects of this bundle. */
public final class Forwarder implements BundleActivator {
  @Override
  public void start(BundleContext context) throws InvalidSyntaxException {
    Registry registry = new Registry(context);
    ConvexProjector projector = registry.named(ConvexProjector.class, "warm-start");
    LinearSolver solver = registry.named(LinearSolver.class, "multifrontal");
    registry.offer(
        ConvexProjector.class,
        "forwarder",
        (constraints, linear) -> new Patch(projector.prepare(constraints, linear)));
    registry.offer(LinearSolver.class, "forwarder", pattern -> new Factor(solver.analyse(pattern)));
  }

  @Override
  public void stop(BundleContext context) {}

  private record Patch(ConvexProjector.Workspace real) implements ConvexProjector.Workspace {
    @Override
    public ConvexProjector.Status minimise(Problem problem, double[] field, double[] multipliers) {
      return real.minimise(problem, field, multipliers);
    }
  }

  private record Factor(Cholesky real) implements Cholesky {
    @Override
    public boolean factor(double[] values) {
      return real.factor(values);
    }

    @Override
    public void solve(double[] x) {
      real.solve(x);
    }
  }
}
