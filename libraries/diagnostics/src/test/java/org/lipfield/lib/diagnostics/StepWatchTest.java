package org.lipfield.lib.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StepWatchTest {
  /** Warns from a damage on, and gives the damage as its figure. */
  private record Threshold(String headline, double damage) implements StepDiagnostic {
    @Override
    public Optional<String> check(SolvedStep step) {
      return step.before()[0] >= damage ? Optional.of(" at " + step.before()[0]) : Optional.empty();
    }

    @Override
    public Map<String, Double> figures(SolvedStep last) {
      return Map.of(headline, last.before()[0]);
    }
  }

  private final List<StepDiagnostic> both =
      List.of(new Threshold("weak", 0.5), new Threshold("broken", 1));

  @Test
  void eachWarnsOnceAndStillGivesItsFigure() {
    StepWatch watch = new StepWatch(both, List.of());
    assertEquals(Map.of(), watch.figures());
    assertEquals(List.of(), watch.check(step(0.25)));
    assertEquals(List.of("weak at 0.5"), watch.check(step(0.5)));
    assertEquals(List.of("broken at 1.0"), watch.check(step(1)));
    assertEquals(List.of(), watch.check(step(1)));
    assertEquals(Map.of("weak", 1.0, "broken", 1.0), watch.figures());
  }

  @Test
  void aResumedRunDoesNotRepeatAWarning() {
    StepWatch watch = new StepWatch(both, List.of("step 2 is halved", "weak at 0.5"));
    assertEquals(List.of("broken at 1.0"), watch.check(step(1)));
  }

  @SuppressWarnings("NullAway") // A threshold reads nothing but the damage.
  private static SolvedStep step(double damage) {
    return new SolvedStep(null, List.of(), new double[] {damage}, null, 0);
  }
}
