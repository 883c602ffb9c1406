package org.example.host;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Commands for a Gogo shell, which finds them by these service properties alone. */
@Component(
    service = HostCommands.class,
    property = {
      "osgi.command.scope=host",
      "osgi.command.function=law",
      "osgi.command.function=potential"
    })
public final class HostCommands {
  private final TensileTest test;

  /** Takes the test to run. */
  @Activate
  public HostCommands(@Reference TensileTest test) {
    this.test = test;
  }

  /** Breaks the specimen under Lipfield's law, and draws it. */
  public String law() {
    return picture(test.withLipfieldLaw());
  }

  /** Breaks the specimen under the host's own potential, and draws it. */
  public String potential() {
    return picture(test.withOwnPotential());
  }

  /** Shows the first decimal of the damage in each cell of the grid, or a dot if it is intact. */
  private static String picture(double[] damage) {
    StringBuilder picture = new StringBuilder();
    for (int row = Specimen.ROWS - 1; row >= 0; row--) {
      for (int column = 0; column < Specimen.COLUMNS; column++) {
        int element = Specimen.element(column, row);
        double d = Math.max(damage[element], damage[element + 1]);
        picture.append(d == 0 ? '.' : Character.forDigit(Math.min(9, (int) (10 * d)), 10));
      }
      picture.append('\n');
    }
    return picture.toString().stripTrailing();
  }
}
