package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Cases.completed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Softening;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;

/** Splits and laws as a case names them. */
class MaterialKeysTest {
  private static final String STAR = "material.split=star-convex";
  private static final Curve G = Curve.polynomial(1, -2, 1);

  /** Its g′ is half of what it should be. */
  private static final DamageLaw MISTAKEN =
      values ->
          new Softening(
              new Curve() {
                @Override
                public double value(double d) {
                  return G.value(d);
                }

                @Override
                public double slope(double d) {
                  return G.slope(d) / 2;
                }

                @Override
                public double curvature(double d) {
                  return 1;
                }
              },
              Curve.polynomial(0, 2));

  private final Wiring wiring = new Wiring();
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeCase() throws IOException {
    file = Cases.SLIT.write(folder, Cases.TEARING);
  }

  @Test
  void onlyTheStarConvexSplitAddsItsRatioToTheSettings() {
    Map<?, ?> plain = (Map<?, ?>) wiring.load(file).settings().get("material");
    assertFalse(plain.containsKey("split") || plain.containsKey("strength_ratio"));
    Map<?, ?> star = (Map<?, ?>) wiring.load(file, STAR).settings().get("material");
    assertEquals(10.0, star.get("strength_ratio"));
    assertFalse(star.containsKey("beta"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          star-convex | beta=0             | takes no beta
          spectral    | strength_ratio=10  | takes no strength_ratio
          star-convex | strength_ratio=0.5 | at least 1
          star-convx  | eta=0.1            | Did you mean "star-convex"
          """)
  void refusesWhatDoesNotCombine(String split, String key, String words) {
    assertRefused(() -> wiring.load(file, "material.split=" + split, "material." + key), words);
  }

  @Test
  void aRegionInheritsTheSplitOrTakesItsOwn() {
    assertRefused(() -> withRegion(STAR, "region[1].beta=0"), "takes no beta", "\"part\"");
    // In plane strain, sparing compression raises the onset, and the star-convex split does not.
    Analysis mixed = withRegion("material.beta=0", "region[1].split=star-convex");
    assertEquals(Math.sqrt(2 / 0.96), onset(mixed, "part"), 1e-12);
    assertTrue(onset(mixed, "material") > 1.02 * onset(mixed, "part"));
  }

  @Test
  void theCohesiveLawWarnsOnlyOnAMeshThatMissesItsRidge() {
    // With l = 0.5, E = 1 and Gc = 1.5, the ridge λl is σc² / 6. The elements are 0.125 wide.
    String[] cohesive = {"material.law=cohesive", "material.length=0.5", "material.Gc=1.5"};
    assertEquals(List.of(), load(cohesive, "material.sigma_c=1").warnings());
    List<String> warnings = load(cohesive, "material.sigma_c=0.6").warnings();
    assertEquals(1, warnings.size());
    assertSays(warnings.get(0), "\"cohesive\"", "width 0.06", "linear-softening");
    assertEquals(
        List.of(),
        load(cohesive, "material.sigma_c=0.6", "material.law=linear-softening").warnings());
  }

  @Test
  void aWrongDerivativeIsRefusedByNameBeforeARunAndDuringOne() {
    wiring.simulation.addLaw(MISTAKEN, Wiring.named("mistaken"));
    assertRefused(
        () -> wiring.load(file, "material.law=mistaken"), "\"mistaken\"", "g.slope", "finite diff");
    Script swap = new Script().after(2, () -> wiring.select("law", "mistaken"));
    Outcome outcome = completed(wiring.load(file).run(swap.into(folder.resolve("out"))));
    assertEquals("quadratic", outcome.providers().get("law"));
    assertSays(outcome.warnings().toString(), "the law stays quadratic", "g.slope");
  }

  private Analysis withRegion(String... more) {
    return load(new String[] {"region[1].name=part", "region[1].where={x=[0.5, 1.0]}"}, more);
  }

  private Analysis load(String[] first, String... more) {
    return wiring.load(
        file, Stream.concat(Stream.of(first), Stream.of(more)).toArray(String[]::new));
  }

  private static double onset(Analysis analysis, String zone) {
    return analysis.derived().get(zone).get("onset_stress");
  }
}
