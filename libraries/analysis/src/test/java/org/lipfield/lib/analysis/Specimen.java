package org.lipfield.lib.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.bounds.DijkstraPruner;
import org.lipfield.damage.LipschitzUpdate;
import org.lipfield.laws.QuadraticLaw;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Constraint;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Loads;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Prescribed;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.model.Term;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.providers.ProviderRegistry;
import org.lipfield.lipmesh.JtsLipMeshBuilder;
import org.lipfield.projector.warmstart.WarmStartProjector;
import org.lipfield.sparse.MultifrontalSolver;

/**
 * A rectangle of unit density on a shaken grid, modelled by hand, with the providers that solve it.
 */
final class Specimen implements Observer {
  final Mesh mesh;
  final List<Boundary> boundaries = new ArrayList<>();
  final Map<String, Double> values =
      new HashMap<>(Map.of("young", 1.0, "poisson", 0.2, "length", 0.2, "Yc", 1.0));
  final ProviderRegistry<LinearSolver> linearSolvers = new ProviderRegistry<>(Services.LINEAR);
  final List<Swap> swaps = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final double[] damage;
  SolverSettings settings = settings(1e-3, true, 2000);
  final List<Term> terms = new ArrayList<>();
  double thickness = 1;

  /** Makes a mesh in which the cells that {@code whole} picks are quadrilaterals. */
  Specimen(int columns, int rows, double width, double height, IntPredicate whole) {
    Random random = new Random(7);
    double[] xy = new double[2 * (columns + 1) * (rows + 1)];
    for (int node = 0; node < xy.length / 2; node++) {
      int i = node % (columns + 1);
      int j = node / (columns + 1);
      xy[2 * node] = width * (i + (i % columns == 0 ? 0 : random.nextDouble(-0.2, 0.2))) / columns;
      xy[2 * node + 1] = height * (j + (j % rows == 0 ? 0 : random.nextDouble(-0.2, 0.2))) / rows;
    }
    List<int[]> elements = new ArrayList<>();
    for (int cell = 0; cell < columns * rows; cell++) {
      int a = cell + cell / columns;
      int c = a + columns + 2;
      if (whole.test(cell)) {
        elements.add(new int[] {a, a + 1, c, c - 1});
      } else {
        elements.add(new int[] {a, a + 1, c});
        elements.add(new int[] {a, c - 1, c}); // clockwise
      }
    }
    int[] offsets = new int[elements.size() + 1];
    Arrays.setAll(offsets, e -> e == 0 ? 0 : offsets[e - 1] + elements.get(e - 1).length);
    mesh = Mesh.of(2, xy, offsets, elements.stream().flatMapToInt(Arrays::stream).toArray());
    damage = new double[elements.size()];
    linearSolvers.add(new MultifrontalSolver(), Map.of(Services.NAME, "multifrontal"));
  }

  static SolverSettings settings(double tolerance, boolean accelerated, int maxIterations) {
    return new SolverSettings(
        tolerance, accelerated, Constraint.TRIANGLE, maxIterations, 4, Map.of());
  }

  /** Returns the nodes at which a coordinate has a value. */
  int[] nodesAt(int axis, double value) {
    return IntStream.range(0, mesh.nodeCount())
        .filter(node -> Math.abs(mesh.coordinate(node, axis) - value) < 1e-12)
        .toArray();
  }

  /** Imposes displacements, and shares a force along x among the nodes. Null is free. */
  void hold(int[] nodes, Double ux, Double uy, boolean rigid, double force) {
    boundaries.add(
        new Boundary(
            "",
            nodes,
            Stream.of(ux, uy)
                .map(u -> Optional.ofNullable(u).map(rate -> uniform(nodes, rate)))
                .toList(),
            rigid,
            List.of(uniform(nodes, force / nodes.length), uniform(nodes, 0))));
  }

  private static Prescribed uniform(int[] nodes, double rate) {
    return Prescribed.proportional(Arrays.stream(nodes).mapToDouble(node -> rate).toArray());
  }

  Stepper stepper(Loading loading) {
    LipschitzUpdate update = new LipschitzUpdate();
    update.addProjector(new WarmStartProjector(), Map.of());
    update.addPruner(new DijkstraPruner(), Map.of());
    update.addLinearSolver(new MultifrontalSolver(), Map.of());
    return loading instanceof Loading.Dynamic dynamic
        ? new ExplicitStepper(model(), dynamic, settings, update, Optional.empty(), this)
        : new LoadStepper(
            model(), loading, settings, update, linearSolvers, Optional.empty(), this);
  }

  List<Solution> run(double... loads) {
    return run(new Loading.Program(loads));
  }

  List<Solution> run(Loading loading) {
    Stepper stepper = stepper(loading);
    List<Solution> steps = new ArrayList<>();
    for (Advance next = stepper.next(State.initial(model()));
        next instanceof Solution step;
        next = stepper.next(step.state())) {
      steps.add(step);
    }
    return steps;
  }

  /** Returns a loading that throws the whole body along x. */
  Loading.Dynamic thrown(double speed, double duration, int steps) {
    double[] velocity = new double[2 * mesh.nodeCount()];
    Arrays.setAll(velocity, k -> k % 2 == 0 ? speed : 0);
    return new Loading.Dynamic(duration, steps, 0.8, velocity);
  }

  static double sum(double[] nodal, int[] nodes, int axis) {
    return Arrays.stream(nodes).mapToDouble(node -> nodal[2 * node + axis]).sum();
  }

  private Model model() {
    Material material = Material.of(new QuadraticLaw(), Hypothesis.PLANE_STRAIN, values);
    Materials materials =
        new Materials(
            List.of(
                new Zone(
                    "material",
                    "quadratic",
                    Zone.ELASTIC,
                    MaterialModel.of(MaterialModel.ELASTIC, material, Map.of()),
                    true,
                    1,
                    0)),
            new int[damage.length]);
    return new Model(
        mesh,
        new JtsLipMeshBuilder().build(mesh),
        Arrays.stream(damage).map(d -> material.length()).toArray(),
        Hypothesis.PLANE_STRAIN,
        thickness,
        false,
        materials,
        Loads.of(boundaries),
        damage,
        terms);
  }

  @Override
  public void iterated(int iteration, double change) {}

  @Override
  public void swapped(Swap swap) {
    swaps.add(swap);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public boolean cancelled() {
    return false;
  }
}
