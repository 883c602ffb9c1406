package org.example.plugin;

import java.util.List;
import java.util.Map;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.api.model.StateVariable;
import org.osgi.service.component.annotations.Component;

/** The case's material, in which a share of the greatest energy so far goes on driving damage. */
@Component(property = "lipfield.name=memory")
public final class MemoryModel implements ConstitutiveModel {
  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.between("memory", "the share remembered", 0, 1).withDefault(0.1));
  }

  @Override
  public Behaviour behaviour(Material material, Map<String, Double> values) {
    return new Behaviour() {
      @Override
      public List<StateVariable> state() {
        return List.of(new StateVariable("greatest_energy", 1));
      }

      @Override
      public void respond(MaterialPoint point) {
        point.energy = material.respond(point.strain, point.damage, point.stress, point.tangent);
        double tension = material.tension(point.strain);
        point.state[0] = Math.max(point.state[0], tension);
        point.driving[0] = Math.max(tension, values.get("memory") * point.state[0]);
        point.driving[1] = material.compression(point.strain);
      }
    };
  }
}
