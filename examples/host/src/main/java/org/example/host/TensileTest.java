package org.example.host;

import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Pulls a specimen until it breaks, with the host's equilibrium and Lipfield's damage. */
@Component(service = TensileTest.class)
public final class TensileTest {
  private static final double LENGTH = 0.5;
  private static final double[] PULLS = {2, 4, 5, 6, 8, 12};
  private static final double TOLERANCE = 1e-3;

  private final Specimen specimen = new Specimen(0.7);
  private final DamageUpdate update;
  private final LipMeshBuilder builder;
  private final DamageLaw law;

  /** Takes Lipfield's services from the registry. */
  @Activate
  public TensileTest(
      @Reference DamageUpdate update,
      @Reference LipMeshBuilder builder,
      @Reference(target = "(lipfield.name=quadratic)") DamageLaw law) {
    this.update = update;
    this.builder = builder;
    this.law = law;
  }

  /** Returns the final damage of each element, under one of Lipfield's laws. */
  public double[] withLipfieldLaw() {
    Map<String, Double> values = Map.of("young", 1.0, "poisson", 0.2, "length", LENGTH, "Yc", 1.0);
    Material material = Material.of(law, Hypothesis.PLANE_STRAIN, values);
    return pull(material::potential, damage -> moduli(material, damage));
  }

  /** Returns the final damage of each element, under the host's own potential. */
  public double[] withOwnPotential() {
    return pull(OwnPotential::new, OwnPotential::moduli);
  }

  private double[] pull(Function<double[], Potential> potential, DoubleFunction<double[]> moduli) {
    LipMesh mesh = builder.build(Mesh.ofTriangles(specimen.coordinates(), specimen.triangles()));
    DamageSolver solver = update.open(mesh, DamageOptions.ofLength(LENGTH));
    double[] damage = new double[mesh.vertexCount()];
    for (double pull : PULLS) {
      double[] previous = damage; // dₙ, below which damage cannot fall in this step
      double[] before;
      do {
        before = damage;
        double[] strains = specimen.strains(pull, damage, moduli); // the host's own solver
        damage = solver.update(potential.apply(strains), previous);
      } while (differ(before, damage));
    }
    return damage;
  }

  /** With beta = 1 the tangent is the same at any strain; otherwise it serves Newton's method. */
  private static double[] moduli(Material material, double damage) {
    double[] tangent = new double[9];
    material.respond(new double[3], damage, new double[3], tangent);
    return tangent;
  }

  private static boolean differ(double[] before, double[] after) {
    return IntStream.range(0, after.length)
        .anyMatch(e -> Math.abs(after[e] - before[e]) > TOLERANCE);
  }
}
