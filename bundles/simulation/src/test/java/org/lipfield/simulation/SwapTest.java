package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.SLIT;
import static org.lipfield.simulation.Cases.TEARING;
import static org.lipfield.simulation.Cases.assertSameRows;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Cases.completed;

import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Softening;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Outcome.Status;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.RunOptions.Existing;
import org.lipfield.laws.LinearLaw;
import org.lipfield.laws.QuadraticLaw;

class SwapTest {
  @TempDir Path folder;
  private final Wiring wiring = new Wiring();
  private Path file;

  @BeforeEach
  void writeCase() throws IOException {
    file = SLIT.write(folder, TEARING);
  }

  @Test
  void aLawChangesByNameBetweenStepsAndOutlastsAResume() {
    Analysis analysis = wiring.load(file);
    History plain = analysis.run(RunOptions.into(folder.resolve("plain"))).history();
    Script script = new Script().after(2, () -> wiring.select("law", "linear"));
    Outcome swapped = completed(analysis.run(script.into(folder.resolve("whole"))));
    assertEquals(
        Map.of(3, List.of(new Swap("law", "quadratic", "linear", "linear was chosen by name"))),
        swapped.swaps());
    assertSays(script.warnings.toString(), "step 3", "linear in place of quadratic");
    assertArrayEquals(plain.row(1), swapped.history().row(1));
    assertTrue(
        swapped.history().column("dissipated_energy")[5]
            < 0.7 * plain.column("dissipated_energy")[5]);

    Wiring first = new Wiring();
    first
        .load(file)
        .run(new Script().after(2, () -> first.select("law", "linear")).stopAfter(4).into(folder));
    // The second load finds the law in the configuration; the first knows only the case file.
    for (Wiring later : List.of(new Wiring(), first)) {
      Outcome resumed =
          completed(later.load(file).run(RunOptions.into(folder).withExisting(Existing.RESUME)));
      assertSameRows(swapped.history(), resumed.history());
      assertEquals(swapped.swaps(), resumed.swaps());
      assertEquals("linear", resumed.providers().get("law"));
    }
  }

  @Test
  void aChosenProjectorOutlastsAChangeOfLaw() {
    Script script =
        new Script()
            .after(1, () -> wiring.select("projector", "interior-point"))
            .after(2, () -> wiring.select("law", "linear"))
            .stopAfter(4);
    Outcome outcome = wiring.load(file, "solver.projector=warm-start").run(script.into(folder));
    assertEquals("linear", outcome.providers().get("law"));
    assertEquals("interior-point", outcome.providers().get("projector"));
  }

  @Test
  void theCaseOverridesAStandingConfiguration() {
    wiring.select("law", "absent");
    Cases.assertRefused(() -> wiring.load(file), "the configuration names the law \"absent\"");
    wiring.select("law", "linear");
    assertEquals(0.6, wiring.load(file).derived().get("material").get("Gc"), 1e-12);
    Outcome outcome =
        wiring.load(file, "material.law=quadratic").run(new Script().stopAfter(2).into(folder));
    assertEquals("quadratic", outcome.providers().get("law"));
  }

  @Test
  void rankingAndUnusableNamesChangeNoLaw() {
    Map<String, Object> best = Map.of(Services.NAME, "best", "service.ranking", 1000);
    Script script =
        new Script()
            .after(1, () -> wiring.simulation.addLaw(new LinearLaw(), best))
            .after(2, () -> wiring.select("law", "absent"))
            .after(4, () -> wiring.select("law", "cohesive"));
    Outcome outcome = completed(wiring.load(file).run(script.into(folder)));
    assertEquals(Map.of(), outcome.swaps());
    assertEquals(2, outcome.warnings().size());
    assertSays(outcome.warnings().toString(), "absent is not installed", "sigma_c is missing");
  }

  @Test
  void withItsLawGoneTheRunStopsAndCanResume() {
    Analysis analysis = wiring.load(file);
    Outcome outcome =
        analysis.run(
            new Script()
                .after(2, () -> wiring.simulation.removeLaw(wiring.quadratic, Map.of()))
                .into(folder));
    assertEquals(Status.FAILED, outcome.status());
    assertSays(outcome.message(), "Step 3 failed", "the law \"quadratic\"");
    assertEquals(2, outcome.history().size());
    wiring.simulation.addLaw(new QuadraticLaw(), Wiring.named("quadratic"));
    assertEquals(
        6,
        completed(analysis.run(RunOptions.into(folder).withExisting(Existing.RESUME)))
            .history()
            .size());
  }

  @Test
  void anUpdatedLawTakesOverAndTheOldOneIsLetGo() {
    List<WeakReference<Object>> old = new ArrayList<>();
    Deque<DamageLaw> installed = new ArrayDeque<>(List.of(traced(old)));
    wiring.simulation.addLaw(installed.element(), Wiring.named("mine"));
    Analysis analysis = wiring.load(file, "material.law=mine");
    Runnable update =
        () -> {
          wiring.simulation.removeLaw(installed.remove(), Map.of());
          wiring.simulation.addLaw(new QuadraticLaw(), Wiring.named("mine"));
        };
    Runnable collect =
        () -> {
          System.gc();
          assertEquals(
              List.of(), old.stream().map(Reference::get).filter(Objects::nonNull).toList());
        };
    Outcome outcome =
        completed(analysis.run(new Script().after(2, update).after(4, collect).into(folder)));
    assertEquals(
        Map.of(3, List.of(new Swap("law", "mine", "mine", "mine was updated"))), outcome.swaps());
    assertEquals(
        List.of("bottom", "top"), analysis.boundaries(), "the analysis was alive throughout");
  }

  @Test
  void aSwapOfTheLinearSolverIsToldOnce() {
    Script script =
        new Script()
            .after(2, () -> wiring.select("linear", "ejml"))
            .after(3, () -> wiring.select("projector", "interior-point"));
    Outcome outcome = completed(wiring.load(file).run(script.into(folder)));
    assertEquals(
        Map.of(
            3, List.of(new Swap("linear", "multifrontal", "ejml", "ejml was chosen by name")),
            4,
                List.of(
                    new Swap(
                        "projector",
                        "warm-start",
                        "interior-point",
                        "interior-point was chosen by name"))),
        outcome.swaps());
    assertEquals(2, script.warnings.size());
  }

  @Test
  void eachFaultyLinearSolverIsToldOnce() {
    wiring.add(new Faulty(), Map.of(Services.NAME, "first", "service.ranking", 2));
    wiring.add(new Faulty(), Map.of(Services.NAME, "second", "service.ranking", 1));
    Outcome outcome = completed(wiring.load(file).run(RunOptions.into(folder)));
    assertEquals(
        List.of("first to second", "second to multifrontal"),
        outcome.swaps().values().stream()
            .flatMap(List::stream)
            .map(swap -> swap.from() + " to " + swap.to())
            .toList());
    assertEquals("multifrontal", outcome.providers().get("linear"));
  }

  /** Fails in other words for equilibrium than for a patch. */
  private static final class Faulty implements LinearSolver {
    @Override
    public Cholesky analyse(SparsePattern pattern) {
      throw new IllegalStateException("no room for " + pattern.size() + " unknowns");
    }
  }

  /** Returns a law that notes, weakly, itself and each curve that it gives out. */
  private static DamageLaw traced(List<WeakReference<Object>> references) {
    DamageLaw law =
        values -> {
          Softening curves = new Softening(Curve.polynomial(1, -2, 1), Curve.polynomial(0, 2, 3));
          references.add(new WeakReference<>(curves.dissipation()));
          return curves;
        };
    references.add(new WeakReference<>(law));
    return law;
  }
}
