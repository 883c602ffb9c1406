package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.BAR;
import static org.lipfield.simulation.Cases.TENSION;
import static org.lipfield.simulation.Cases.assertRefused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.InputException;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.Softening;

/** Each bad case is refused with its line and its cure. */
class RefusalTest {
  @TempDir Path folder;
  private final Wiring wiring = new Wiring();

  /** A semicolon in the new text stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          young = 100.0 | yuong = 100.0 | :4: unknown key "yuong" in [material] | Did you mean "young"?
          young = 100.0 | E = 100.0 | :4: unknown key "E" | Write it as young
          ux = 0.1 | Fx = 5 | :19: unknown key "Fx" | force = [fx, fy]
          ux = 0.1 | uz = 0 | :19: unknown key "uz" | Remove it
          Yc = 1e6 | Yc = 1;law = "mine" | :8: unknown law "mine" | --plugins DIR
          [loading] | [loadng] | :8: unknown key "loadng" | Did you mean "loading"?
          on = "right" | on = "rihgt" | :18: the mesh has no group "rihgt" | Did you mean "right"?
          on = "right" | on = 77 | :18: the mesh has no group "77" | Use one of "left"
          Yc = 1e6 | Yc = 1;law = "quadratik" | :8: unknown law | Did you mean "quadratic"?
          ux = 0.1 | ux = 0.1;[solver];projector = "warmstart" | :21: unknown projector | "warm-start"?
          ux = 0.1 | ux = 0.1;[solver];linear = "EJML" | :21: unknown linear solver | "ejml"?
          ux = 0.1 | ux = 0.1;[solver];tolerance = 0 | :21: tolerance = 0 is out of range | above 0
          ux = 0.1 | ux = 0.1;[solver];max_cuts = -1 | :21: max_cuts = -1 | from 0 to 20
          [material] | hypothesis = "plane stress";[material] | :3: unknown hypothesis | "plane-stress"?
          [material] | thickness = -1;[material] | :3: thickness = -1 is out of range | above 0
          poisson = 0.25 | poisson = 0.5 | :5: poisson = 0.5 is out of range | below 0.5
          poisson = 0.25 | poisson = 0,25 | :5: 0,25 has a decimal comma | as in 0.25
          poisson = 0.25 | poisson = "0,25" | :5: 0,25 has a decimal comma | as in 0.25
          young = 100.0 | young = 1.000,5 | :4: 1.000,5 has a decimal comma | as in 1000.5
          to = 1.0 | to = [0,5] | :10: to and steps differ in length | decimal comma
          to = 1.0 | to = [0,05] | :9: this is not valid TOML | decimal comma
          poisson = 0.25 | poisson = .25 | :5: this is not valid TOML | a digit on each side
          young = 100.0 | young = 100 GPa | :4: this is not valid TOML | no unit
          on = "right" | on = right | :18: this is not valid TOML | double quotes
          on = "right" | on = “right” | :18: this is not valid TOML | straight quotes
          young = 100.0 | young = nan | :4: young must be a finite number | such as
          young = 100.0 | young = "100" | :4: young must be a finite number | no quotes
          young = 100.0 | young = 1;young = 2 | :5: young previously defined | each key once
          young = 100.0 | ; | :3: young is missing | Young's modulus
          Yc = 1e6 | Yc = 1;Gc = 1 | :8: Yc and Gc each set the toughness | Keep one
          Yc = 1e6 | Yc = 1;sigma_c = 1 | :8: the law "quadratic" has no parameter sigma_c | law = "cohesive"
          Yc = 1e6 | Gc = 1;law = "cohesive";sigma_c = 100 | :6: the cohesive law is not convex | at most
          [material] | hypothesis = "plane-stress";[material];beta = 0 | :5: beta below 1 | plane strain
          steps = 1 | steps = 2.5 | :10: steps must be a whole number | Round it
          steps = 1 | steps = 2000000000 | :10: steps = 2000000000 is out of range | 100000
          steps = 1 | ; | :8: [loading] has no steps | steps = 20
          steps = 1 | steps = 1;increment = 1 | :11: increment has no meaning | "dissipation"
          steps = 1 | steps = 1;control = "dissipation" | :8: [loading] has no increment | increment = 0.02
          to = 1.0 | to = [1, 2];control = "dissipation" | :9: control = "dissipation" cannot | one number
          [loading] | [[loading]] | :8: loading must be one table | [loading]
          ux = 0.1 | ux = 0.1;[crack] | :20: crack must be an array of tables | [[crack]]
          ux = 0.1 | ux = 0.0 | :11: nothing loads the body | other than 0
          ux = 0.1 | ux = 0.1;uy = 1 | :20: "bottom" and "right" impose different values of uy | (2, 0)
          ux = 0.1 | ux = 0.1;[[boundary]];on = "right";ux = 1 | :22: "right" is given two values | Keep one
          ux = 0.1 | ux = 0.1;force = [1, 0] | :19: "right" has both ux and a traction or force | Remove ux
          ux = 0.1 | traction = [1, 0];force = [1, 0] | :20: "right" has both a traction and a force | Keep one
          ux = 0.1 | traction = [0,5, 0] | :19: traction must be two numbers | decimal comma
          ux = 0.1 | ux = 0.1;rigid = true | :18: "bottom" and "right" both hold the node | is rigid
          ux = 0.1 | ux = 0.1;rigid = "yes" | :20: rigid must be true or false | no quotes
          ux = 0.1 | where = { y = 1 };rigid = true | :20: the rigid boundary "right" is a single point | Remove
          ux = 0.1 | where = { y = 1 };traction = [1, 0] | :20: "right" has no sides | give a force
          ux = 0.1 | ux = 0.1;[[boundary]];on = "east";force = [1, 0] | :22: a force on "east" | rigid = true
          on = "right" | where = { x = 2 } | :17: [[boundary]] has no name | name = "top"
          on = "right" | name = "a";where = { x = 3 } | :19: no node lies where "a" | (0, 0) to (2, 1)
          on = "right" | name = "a";where = { z = 3 } | :19: unknown key "z" | "x"
          on = "right" | name = "left";on = "right" | :18: two boundaries on different nodes | Rename
          ux = 0.1 | ux = 0.1;[[region]];on = "top" | :21: the group "top" has no elements | surface
          ux = 0.1 | ux = 0.1;[[region]];on = "east";young = 0 | :22: young = 0 | region "east"
          ux = 0.1 | ux = 0.1;[[region]];on = "east";[[region]];name = "a";where = { y = [0, 1] } | :24: the regions "east" and "a" overlap | one region
          ux = 0.1 | ux = 0.1;[[crack]];points = [[5, 5], [6, 6]] | :21: the crack misses the body | (2, 1)
          ux = 0.1 | ux = 0.1;[[crack]];points = [[1, 1], [1, 1]] | :21: a crack needs two different points | as in
          ux = 0.1 | ux = 0.1;[[crack]];points = [[0, 0.5], [2, 0.5]];[[region]];on = 2;damage = false | :21: near | region "2", which has damage = false
          """)
  void namesTheLineAndTheCure(String old, String changed, String problem, String cure)
      throws IOException {
    Path file = BAR.write(folder, TENSION.replace(old, changed.replace(';', '\n')));
    assertRefused(() -> wiring.load(file), file + problem, cure);
  }

  @Test
  void tellsWhenAFileIsNotWhatWasMeant() throws IOException {
    Path file = BAR.write(folder, TENSION);
    Files.move(folder.resolve("grid.msh"), folder.resolve("grid2.msh"));
    assertRefused(
        () -> wiring.load(file), file + ":2: there is no mesh file", "Did you mean \"grid2.msh\"?");
    assertRefused(() -> wiring.load(folder.resolve("grid2.msh")), "this is a mesh");
    assertRefused(() -> wiring.load(folder.resolve("none.toml")), "none.toml", "no such file");
    Files.writeString(file, "# to do\n");
    assertRefused(() -> wiring.load(file), "the case is empty");
    Files.writeString(file, "```toml\n" + TENSION + "```\n");
    assertRefused(() -> wiring.load(file), ":1: this is not valid TOML", "Markdown fence");
  }

  @Test
  void checksTheParametersOfAThirdPartysLaw() throws IOException {
    DamageLaw law =
        new DamageLaw() {
          @Override
          public List<Parameter> parameters() {
            return List.of(Parameter.between("bend", "the curvature of h", 0, 5));
          }

          @Override
          public Softening soften(Map<String, Double> values) {
            return new Softening(
                Curve.polynomial(1, -2, 1), Curve.polynomial(0, 1, values.get("bend")));
          }
        };
    wiring.simulation.addLaw(law, Wiring.named("bent"));
    wiring.simulation.addLaw(
        values -> Objects.requireNonNull(null, "oops"), Wiring.named("broken"));
    Path file = BAR.write(folder, TENSION.replace("Yc = 1e6", "Yc = 1\nlaw = \"bent\"\nbend = 6"));
    assertRefused(() -> wiring.load(file), ":9: bend = 6 is out of range", "at most 5");
    assertRefused(() -> wiring.load(file, "material.bnd=1"), "Did you mean \"bend\"?");
    assertRefused(
        () -> wiring.load(file, "material.bend=", "material.law=broken"),
        "\"broken\" threw",
        "oops at ",
        "(RefusalTest.java:");
    assertEquals(
        2 * (0.5 + 1),
        wiring.load(file, "material.bend=3").derived().get("material").get("Gc"),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
  void readsAFileHoweverItWasSaved(String encoding) throws IOException {
    Path file = BAR.write(folder, TENSION + "name = \"côté\"\n");
    Map<String, Object> clean = wiring.load(file).settings();
    String mark = encoding.startsWith("UTF") ? "\ufeff" : "";
    Files.writeString(
        file, mark + Files.readString(file).replace("\n", " \t\r\n"), Charset.forName(encoding));
    assertEquals(clean, wiring.load(file).settings());
  }

  @Test
  void endsEveryMutationInACaseOrARefusal() throws IOException {
    String more =
        "[[region]]\nname = \"a\"\nwhere = { x = [0, 1] }\n[[crack]]\npoints = [[1, 0], [1, 0.5]]\n";
    Path file = Grid.of(4, 2, 0.5).write(folder, TENSION + more);
    List<String> lines = Files.readAllLines(file);
    String[] values = {
      "0",
      "-1",
      "1e308",
      "5e-324",
      "inf",
      "\"\"",
      "\"\\u0000\"",
      "[]",
      "[[]]",
      "{}",
      "[1, 2]",
      "[{}]",
      "true",
      "2020-01-01",
      "[[1e308, 0], [-1e308, 1]]"
    };
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      List<String> changed = new ArrayList<>(lines);
      int at = random.nextInt(lines.size());
      switch (random.nextInt(5)) {
        case 0 -> changed.remove(at);
        case 1 -> Collections.swap(changed, at, random.nextInt(lines.size()));
        case 2 ->
            changed.set(at, lines.get(at).substring(0, random.nextInt(lines.get(at).length())));
        default ->
            changed.set(
                at, lines.get(at).split("=", 2)[0] + "= " + values[random.nextInt(values.length)]);
      }
      Files.write(file, changed);
      try {
        assertEquals(16, wiring.load(file).mesh().elementCount());
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(folder.toString()), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 200 && refused < 400, refused + " were refused");
  }
}
