package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** The example host's bundle, seen from outside both frameworks. */
final class ExampleHostIT {
  private static final int COLUMNS = 41;
  private static final int ELEMENTS_IN_A_COLUMN = 10;

  /** The width of a column over l. */
  private static final double FALL = 4.0 / COLUMNS / 0.5;

  private BundleContext felix;
  private BundleContext equinox;

  @RegisterExtension
  final BeforeEachCallback frameworks =
      test -> {
        felix = Container.of(Container.Kind.FELIX, test).context();
        equinox = Container.of(Container.Kind.EQUINOX, test).context();
      };

  @ParameterizedTest
  @ValueSource(strings = {"withLipfieldLaw", "withOwnPotential"})
  void getsTheSameWedgeOnFelixAndOnEquinox(String way) throws Exception {
    assertEquals("org.apache.felix.framework", felix.getBundle().getSymbolicName());
    assertEquals("org.eclipse.osgi", equinox.getBundle().getSymbolicName());
    double[] damage = damage(felix, way);
    assertArrayEquals(damage, damage(equinox, way));

    assertEquals(COLUMNS * ELEMENTS_IN_A_COLUMN, damage.length);
    for (int element = 0; element < damage.length; element++) {
      int columnsAway = Math.abs(element / ELEMENTS_IN_A_COLUMN - COLUMNS / 2);
      double wedge = 1 - columnsAway * FALL;
      // The two centroids of a cell are a third of a column apart.
      assertEquals(
          Math.max(wedge, 0), damage[element], wedge < -FALL ? 0 : FALL / 2, "element " + element);
    }
  }

  @Test
  void importsOnlyTheApi() throws Exception {
    String imports = reference(felix).getBundle().getHeaders().get(Constants.IMPORT_PACKAGE);
    for (String clause : imports.replaceAll("\"[^\"]*\"", "").split(",", -1)) {
      assertTrue(clause.startsWith("org.lipfield.api."), imports);
    }
  }

  private static double[] damage(BundleContext framework, String way) throws Exception {
    Object test = framework.getService(reference(framework));
    return (double[]) test.getClass().getMethod(way).invoke(test);
  }

  private static ServiceReference<?> reference(BundleContext framework) throws Exception {
    return framework.getAllServiceReferences("org.example.host.TensileTest", null)[0];
  }
}
