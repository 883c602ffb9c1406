package org.lipfield.lib.binding;

import java.util.List;
import org.lipfield.lib.casefile.LoadingDefinition;
import org.lipfield.lib.casefile.formula.Samples;
import org.lipfield.lib.fem.StableStep;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Domain;

/** Binds what only a moving body has: its initial velocity and its time step. */
final class Dynamics {
  /** A run of more time steps would take years, so its units are wrong. */
  private static final double MOST_TIME_STEPS = 1e9;

  private Dynamics() {}

  /** Returns the loading, which in dynamics gets the velocity of each node. */
  static Loading withInitialVelocity(LoadingDefinition loading, Domain domain) {
    if (!(loading.control() instanceof Loading.Dynamic dynamic)) {
      return loading.control();
    }
    int dimension = domain.dimension();
    int nodes = domain.mesh().nodeCount();
    double[] velocity = new double[dimension * nodes];
    for (int axis = 0; axis < loading.initialVelocity().size(); axis++) {
      double[] along =
          loading.initialVelocity().get(axis).sampled(Samples.at(nodes, domain::node)).at(0);
      for (int node = 0; node < nodes; node++) {
        velocity[dimension * node + axis] = along[node];
      }
    }
    return new Loading.Dynamic(dynamic.duration(), dynamic.steps(), dynamic.courant(), velocity);
  }

  /** Returns the stable time step, and refuses one with which the run would never end. */
  static StableStep stableStep(BoundCase bound, Loading.Dynamic loading, List<Zone> zones) {
    StableStep stable = StableStep.of(bound.model(zones, new double[bound.mesh().elementCount()]));
    double timeSteps = loading.timeSteps(stable.step()) * loading.steps();
    if (!(timeSteps <= MOST_TIME_STEPS)) {
      throw bound
          .definition()
          .loading()
          .dynamics()
          .orElseThrow()
          .refusal(
              "duration",
              "the stable time step is %s, so the duration takes %s of them"
                  .formatted(Numbers.brief(stable.step()), Numbers.brief(timeSteps)),
              "Check that duration and density are in units that fit the others: with N and mm, seconds and tonnes per mm³");
    }
    return stable;
  }
}
