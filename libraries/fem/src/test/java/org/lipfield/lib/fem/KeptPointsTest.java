package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.lib.topology.Shape;

class KeptPointsTest {
  /** A model with a split, which lists each strain and damage that it is asked about. */
  private record Spy(List<String> asked) implements ConstitutiveModel {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Behaviour behaviour(Material material, Map<String, Double> values) {
      Behaviour elastic = MaterialModel.ELASTIC.behaviour(material, values);
      return point -> {
        asked.add(point.damage + Arrays.toString(point.strain));
        elastic.respond(point);
      };
    }
  }

  @Test
  void materialIsEvaluatedOnceForEachPointAndIterate() {
    List<String> asked = new ArrayList<>();
    Box box = new Box(Shape.HEXAHEDRON, 0.2, 3, 2, 2).of("rankine");
    box.constitutive = new Spy(asked);
    box.hold(box.nodesAt(0, 0), 0, 0, 0);
    box.hold(box.nodesAt(0, 3), 0.1, 0.2, 0.05);
    Equilibrium equilibrium = Statics.solved(box.model(), 1, false);
    int[] all = IntStream.range(0, box.mesh.elementCount()).toArray();
    asked.clear();

    equilibrium.setDamage(new Random(2).doubles(all.length, 0.3, 1).toArray(), all);
    for (int step = 0; step < 3; step++) {
      equilibrium.solve(Statics.TIGHT, true);
    }

    assertTrue(asked.size() >= 4 * 8 * all.length);
    assertEquals(new HashSet<>(asked).size(), asked.size());
  }

  @Test
  void responseIsNotKeptBeyondItsHistory() {
    Box box = new Box(Shape.TRIANGLE, 0, 1, 1).of("plastic");
    Body body = new Body(box.model());
    body.bulk.keepResponses();
    double[] rest = new double[8];
    double[] yielded = new Fields(body, box.shaken(0.1), body.unloaded).states();
    assertEquals(0, new Fields(body, rest, body.unloaded).storedEnergy());

    body.setHistory(yielded);

    assertTrue(new Fields(body, rest, body.unloaded).storedEnergy() > 0);
  }
}
