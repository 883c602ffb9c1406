package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;

/** The kit passes a sound model, and names each kind of fault. */
class ModelContractTest {
  @Test
  void passesTheElasticModel() throws InterruptedException {
    ModelContract contract = spoilt(point -> {}, Behaviour.Linearity.LINEAR);
    contract.agreesWithFiniteDifferencesAndIsConvexInDamage();
    contract.keepsSomeStiffnessAtRestAndWhenBroken();
    contract.givesTheSameAnswersOnSeveralThreads();
    contract.declaresParametersThatACaseFileCanHold();
  }

  @Test
  void namesEachFault() {
    assertNamed("not the derivative of energy", point -> point.energy *= 1.01);
    assertNamed("tangent disagrees", point -> point.tangent[21] *= 2);
    assertNamed("NaN", point -> point.energy = Double.NaN);
    assertNamed("negative", point -> point.driving[1] = -1);
  }

  @Test
  void namesAFalseClaimOfLinearity() {
    Consumer<MaterialPoint> prestress =
        point -> {
          point.stress[0] += 1;
          point.energy += point.strain[0];
        };
    spoilt(prestress, Behaviour.Linearity.GENERAL).agreesWithFiniteDifferencesAndIsConvexInDamage();
    AssertionError failure =
        assertThrows(
            AssertionError.class,
            spoilt(prestress, Behaviour.Linearity.LINEAR)
                ::agreesWithFiniteDifferencesAndIsConvexInDamage);
    assertTrue(failure.getMessage().contains("not as linear"), failure.getMessage());
  }

  @Test
  void namesHistoryThatIsKeptOutsideThePoint() {
    double[] memory = new double[1];
    ModelContract contract =
        spoilt(point -> point.driving[0] += memory[0]++, Behaviour.Linearity.GENERAL);
    assertThrows(AssertionError.class, contract::givesTheSameAnswersOnSeveralThreads);
  }

  private static void assertNamed(String part, Consumer<MaterialPoint> fault) {
    AssertionError failure =
        assertThrows(
            AssertionError.class,
            spoilt(fault, Behaviour.Linearity.GENERAL)
                ::agreesWithFiniteDifferencesAndIsConvexInDamage);
    assertTrue(failure.getMessage().contains(part), failure.getMessage());
  }

  private static ModelContract spoilt(
      Consumer<MaterialPoint> fault, Behaviour.Linearity linearity) {
    ConstitutiveModel model =
        new ConstitutiveModel() {
          @Override
          public List<Parameter> parameters() {
            return List.of();
          }

          @Override
          public Behaviour behaviour(Material material, Map<String, Double> values) {
            Behaviour sound = MaterialModel.ELASTIC.behaviour(material, values);
            return new Behaviour() {
              @Override
              public void respond(MaterialPoint point) {
                sound.respond(point);
                fault.accept(point);
              }

              @Override
              public Linearity linearity() {
                return linearity;
              }
            };
          }
        };
    return new ModelContract() {
      @Override
      protected ConstitutiveModel model() {
        return model;
      }
    };
  }
}
