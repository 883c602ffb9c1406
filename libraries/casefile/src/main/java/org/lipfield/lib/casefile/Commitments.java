package org.lipfield.lib.casefile;

import java.util.List;
import org.lipfield.api.Services;
import org.lipfield.api.law.ParameterException;
import org.lipfield.api.model.StateVariable;
import org.lipfield.lib.model.Zone;

/**
 * What a run has built on a material, so that no swap of its law or model may change it.
 *
 * @param state the meaning of the history that each point keeps
 * @param drivingCount the kinds of driving energy
 * @param crest h(1) Yc / Gc, by which the mesh correction scales
 */
public record Commitments(List<StateVariable> state, int drivingCount, double crest) {
  static Commitments of(Zone zone) {
    return new Commitments(
        zone.model().state(),
        zone.model().newPoint().driving.length,
        zone.material().dissipation(1) / zone.material().gc());
  }

  /**
   * Refuses a material that cannot take over.
   *
   * @param corrected true under {@code mesh_correction}
   * @throws ParameterException if it breaks a commitment
   */
  public void require(Zone zone, boolean corrected) {
    Commitments other = of(zone);
    if (!other.state.equals(state) || other.drivingCount != drivingCount) {
      throw new ParameterException(
          Services.MODEL,
          "the model \"%s\" would change the meaning of the state, from %s to %s"
              .formatted(zone.modelName(), describe(state), describe(other.state)),
          "Put the earlier version back, or start again with --overwrite");
    } else if (corrected && Math.abs(other.crest / crest - 1) > 1e-6) {
      throw new ParameterException(
          Services.LAW,
          "mesh_correction was made for a law with another h(d)",
          "Start a new run with the law \"" + zone.law() + "\"");
    }
  }

  /** Returns the names and sizes of some variables. It is part of the checkpoint's format. */
  public static String describe(List<StateVariable> state) {
    return state.stream().map(each -> each.name() + " × " + each.size()).toList().toString();
  }
}
