package org.lipfield.lib.fem;

import org.jspecify.annotations.Nullable;
import org.lipfield.api.law.Material;

/**
 * The triangles and tetrahedra of a moving body in which σ = λ tr ε I + 2μ ε, with the constants
 * that damage has left. They are most of an explicit run's work, so they have unrolled kernels and
 * their data in the order of the {@link Tiles}. This is the only ∫ Bᵀ σ dV beside that of {@link
 * ElementValues}, against which it is tested.
 */
final class LinearSimplices {
  /** Stands for the energy of an element that is not one of these. */
  private static final double OTHER = Double.NEGATIVE_INFINITY;

  /** Where the gradients start in the data of a place. */
  private static final int GRADIENTS = 3;

  private final Bulk bulk;
  private final Tiles tiles;
  private final int dimension;

  /**
   * For each place: λ V, μ V, then ψ over σ : ε V or 0 under a split, and from {@link #GRADIENTS}
   * on ∇N of each corner but the first.
   */
  private final double[] data;

  private final int stride;

  /** The material of each place, or null if its element is not one of these. */
  private final @Nullable Material[] materials;

  /** ψ⁺ at each place. */
  private final double[] tension;

  /** ψ⁻ at each place. */
  private final double[] compression;

  private final double[] unstrained;
  private final double[] stress;
  private final double[] tangent;
  private boolean anySplit;

  LinearSimplices(Bulk bulk, Tiles tiles) {
    this.bulk = bulk;
    this.tiles = tiles;
    dimension = bulk.mesh.dimension();
    stride = GRADIENTS + dimension * dimension;
    materials = new Material[bulk.end()];
    data = new double[stride * materials.length];
    tension = new double[materials.length];
    compression = new double[materials.length];
    unstrained = new double[bulk.components];
    stress = new double[bulk.components];
    tangent = new double[bulk.components * bulk.components];
  }

  /** Takes an element's material and damage from the bulk. */
  void update(int element) {
    int place = tiles.places[element];
    materials[place] = null;
    tension[place] = OTHER;
    if (bulk.mesh.cornerCount(element) == dimension + 1
        && bulk.components == 3 * (dimension - 1)
        && !bulk.heated
        && bulk.isElastic(element)
        && !bulk.isNonlinear(element)) {
      Material material = bulk.model(element).material();
      material.respond(unstrained, bulk.damage(element), stress, tangent);
      double[] shape = bulk.gradients.data;
      int point = bulk.gradients.start(element, dimension + 1, 0);
      int at = stride * place;
      data[at] = shape[point] * tangent[1];
      data[at + 1] = shape[point] * tangent[tangent.length - 1];
      data[at + 2] =
          material.isSymmetric()
              ? 1 / (2 * shape[point] * material.degradation(bulk.damage(element)))
              : 0;
      System.arraycopy(shape, point + 1 + dimension, data, at + GRADIENTS, stride - GRADIENTS);
      materials[place] = material;
      anySplit |= !material.isSymmetric();
    }
  }

  /**
   * Adds the forces of the elements in a range of places, up to the first that is not one of these.
   *
   * @param u each component of each copy's displacement
   * @param f the same for force
   * @param strain room for a strain
   * @return the place at which it stopped
   */
  int addForces(int from, int to, double[] u, double[] f, double[] strain) {
    return dimension == 2
        ? addTriangles(from, to, u, f, strain)
        : addTetrahedra(from, to, u, f, strain);
  }

  /** Writes what drives damage, for those of a range of elements that are among these. */
  void copyDriving(int from, int to, double[][] driving) {
    double[] tensions = driving[0];
    for (int element = from; element < to; element++) {
      int place = tiles.places[element];
      if (tension[place] != OTHER) {
        tensions[element] = tension[place];
        if (anySplit) {
          driving[1][element] = compression[place];
        }
      }
    }
  }

  private int addTriangles(int from, int to, double[] u, double[] f, double[] strain) {
    int[] corners = tiles.corners;
    double[] g = data;
    for (int place = from, corner = tiles.firstCorners[from]; place < to; place++, corner += 3) {
      Material material = materials[place];
      if (material == null) {
        return place;
      }
      int at = stride * place;
      int a = 2 * corners[corner];
      int b = 2 * corners[corner + 1];
      int c = 2 * corners[corner + 2];
      double bx = g[at + GRADIENTS];
      double by = g[at + GRADIENTS + 1];
      double cx = g[at + GRADIENTS + 2];
      double cy = g[at + GRADIENTS + 3];
      double ub = u[b] - u[a];
      double vb = u[b + 1] - u[a + 1];
      double uc = u[c] - u[a];
      double vc = u[c + 1] - u[a + 1];
      double xx = bx * ub + cx * uc;
      double yy = by * vb + cy * vc;
      double xy = by * ub + bx * vb + cy * uc + cx * vc;
      double pressure = g[at] * (xx + yy);
      double sx = pressure + 2 * g[at + 1] * xx;
      double sy = pressure + 2 * g[at + 1] * yy;
      double sxy = g[at + 1] * xy;
      pull(f, a, b, c, bx * sx + by * sxy, cx * sx + cy * sxy);
      pull(f, a + 1, b + 1, c + 1, bx * sxy + by * sy, cx * sxy + cy * sy);
      tension[place] = g[at + 2] * (sx * xx + sy * yy + sxy * xy);
      if (g[at + 2] == 0) {
        strain[0] = xx;
        strain[1] = yy;
        strain[2] = xy;
        split(place, material, strain);
      }
    }
    return to;
  }

  private int addTetrahedra(int from, int to, double[] u, double[] f, double[] strain) {
    for (int place = from; place < to; place++) {
      Material material = materials[place];
      if (material == null) {
        return place;
      }
      int at = stride * place;
      tension[place] = data[at + 2] * addTetrahedron(tiles.firstCorners[place], at, u, f, strain);
      if (data[at + 2] == 0) {
        split(place, material, strain);
      }
    }
    return to;
  }

  /** Returns σ : ε V. */
  private double addTetrahedron(int corner, int at, double[] u, double[] f, double[] strain) {
    double[] g = data;
    int a = 3 * tiles.corners[corner];
    double xx = 0;
    double yy = 0;
    double zz = 0;
    double xy = 0;
    double yz = 0;
    double xz = 0;
    for (int other = 0; other < 3; other++) {
      int b = 3 * tiles.corners[corner + 1 + other];
      int k = at + GRADIENTS + 3 * other;
      double x = u[b] - u[a];
      double y = u[b + 1] - u[a + 1];
      double z = u[b + 2] - u[a + 2];
      xx += g[k] * x;
      yy += g[k + 1] * y;
      zz += g[k + 2] * z;
      xy += g[k + 1] * x + g[k] * y;
      yz += g[k + 2] * y + g[k + 1] * z;
      xz += g[k + 2] * x + g[k] * z;
    }
    strain[0] = xx;
    strain[1] = yy;
    strain[2] = zz;
    strain[3] = xy;
    strain[4] = yz;
    strain[5] = xz;
    double pressure = g[at] * (xx + yy + zz);
    double shear = g[at + 1];
    for (int other = 0; other < 3; other++) {
      int b = 3 * tiles.corners[corner + 1 + other];
      int k = at + GRADIENTS + 3 * other;
      double x = g[k];
      double y = g[k + 1];
      double z = g[k + 2];
      pull(f, a, b, x * pressure + shear * (2 * x * xx + y * xy + z * xz));
      pull(f, a + 1, b + 1, y * pressure + shear * (x * xy + 2 * y * yy + z * yz));
      pull(f, a + 2, b + 2, z * pressure + shear * (x * xz + y * yz + 2 * z * zz));
    }
    return pressure * (xx + yy + zz)
        + shear * (2 * (xx * xx + yy * yy + zz * zz) + xy * xy + yz * yz + xz * xz);
  }

  private void split(int place, Material material, double[] strain) {
    tension[place] = material.tension(strain);
    compression[place] = material.compression(strain);
  }

  /** The forces of an element sum to 0, so its first corner takes the opposite of each other's. */
  private static void pull(double[] f, int first, int other, double force) {
    f[first] -= force;
    f[other] += force;
  }

  private static void pull(double[] f, int a, int b, int c, double atB, double atC) {
    f[a] -= atB + atC;
    f[b] += atB;
    f[c] += atC;
  }
}
