package org.lipfield.damage;

import java.util.Arrays;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.mesh.LipMesh;

/**
 * The L² projection of a field, as a damage update with the potential (d − field)² / 2. The field
 * is mapped to the middle half of the interval from 0 to 1, so that the box does not bind.
 */
final class Projection implements Potential {
  private final LipMesh mesh;
  private final double[] field;
  private final double origin;
  private final double span;

  Projection(LipMesh mesh, double[] field) {
    if (field.length != mesh.vertexCount()) {
      throw new IllegalArgumentException(
          "the field has "
              + field.length
              + " values, but the Lip-mesh has "
              + mesh.vertexCount()
              + " vertices, one for each element");
    }
    for (int vertex = 0; vertex < field.length; vertex++) {
      if (!Double.isFinite(field[vertex])) {
        throw new IllegalArgumentException(
            "the field is " + field[vertex] + " at vertex " + vertex);
      }
    }
    this.mesh = mesh;
    this.field = field;
    double least = Arrays.stream(field).min().orElse(0);
    span = 2 * (Arrays.stream(field).max().orElse(0) - least);
    origin = least - span / 4;
  }

  double[] solve(DamageUpdate update, DamageOptions options) {
    double[] projected = field.clone();
    if (span > 0) {
      DamageOptions scaled = options.withLengths(vertex -> span * options.length(vertex));
      double[] mapped = update.open(mesh, scaled).update(this, new double[field.length]);
      for (int vertex = 0; vertex < projected.length; vertex++) {
        projected[vertex] += span * slope(vertex, mapped[vertex]);
      }
    }
    return projected;
  }

  @Override
  public int size() {
    return field.length;
  }

  @Override
  public double value(int vertex, double x) {
    return slope(vertex, x) * slope(vertex, x) / 2;
  }

  @Override
  public double slope(int vertex, double x) {
    return x - (field[vertex] - origin) / span;
  }

  @Override
  public double curvature(int vertex, double x) {
    return 1;
  }
}
