package org.lipfield.lib.providers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.Swap;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;

class LinearSolversTest {
  private final ProviderRegistry<LinearSolver> registry = new ProviderRegistry<>(Services.LINEAR);
  private final List<Swap> swaps = new ArrayList<>();

  private record Unused(boolean isIterative) implements LinearSolver {
    @Override
    public Cholesky analyse(SparsePattern pattern) {
      throw new AssertionError("choosing a solver must not start it");
    }
  }

  @BeforeEach
  void register() {
    registry.add(new Unused(true), Map.of(Services.NAME, "far", Services.ONLY_BY_NAME, true));
    registry.add(new Unused(true), Map.of(Services.NAME, "iterative"));
    registry.add(new Unused(false), Map.of(Services.NAME, "direct"));
    registry.add(new Unused(false), Map.of(Services.NAME, "spare"));
  }

  @Test
  void onlyALargeSolidIsSolvedIterativelyUnlessANameIsGiven() {
    assertEquals("iterative", equilibrium(Optional.empty(), 3, 100_000).select().name());
    assertEquals("iterative suits this problem best", swaps.get(0).reason());
    assertEquals("direct", equilibrium(Optional.empty(), 3, 500).select().name());
    assertEquals("direct", equilibrium(Optional.empty(), 2, 100_000).select().name());
    assertEquals("spare", equilibrium(Optional.of("spare"), 3, 100_000).select().name());
    assertEquals("far", equilibrium(Optional.of("far"), 2, 500).select().name());
  }

  @Test
  void aSolverThatMustBeNamedIsNoFallback() {
    ProviderSelector<LinearSolver> choice = equilibrium(Optional.empty(), 2, 500);
    for (String name : List.of("direct", "spare", "iterative")) {
      assertEquals(name, choice.select().name());
      choice.fail(choice.select(), "threw");
    }
    assertThrows(SolveException.class, choice::select);
  }

  @Test
  void patchesFollowTheNameOfADirectSolverUnlessTheyHaveTheirOwn() {
    ProviderSelector<LinearSolver> choice =
        LinearSolvers.forPatches(registry, Optional.of("iterative"), swaps::add);
    assertEquals("direct", choice.select().name());
    registry.configure(Map.of(Services.LINEAR, "spare"), Services.PATCH_LINEAR);
    assertEquals("spare", choice.select().name());
    registry.configure(
        Map.of(Services.LINEAR, "spare", Services.PATCH_LINEAR, "direct"), Services.PATCH_LINEAR);
    assertEquals("direct", choice.select().name());
  }

  private ProviderSelector<LinearSolver> equilibrium(
      Optional<String> name, int dimension, int unknowns) {
    return LinearSolvers.forEquilibrium(registry, name, dimension, unknowns, swaps::add);
  }
}
