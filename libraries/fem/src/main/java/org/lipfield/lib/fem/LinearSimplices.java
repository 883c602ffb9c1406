package org.lipfield.lib.fem;

import org.jspecify.annotations.Nullable;
import org.lipfield.api.law.Material;

/**
 * The triangles and tetrahedra of a moving body in which σ = λ tr ε I + 2μ ε, with the constants
 * that damage has left. They are most of an explicit run's work, so they have unrolled kernels and
 * their data in the order of the {@link Tiles}.
 */
final class LinearSimplices {
  /** Stands for the energy of an element that is not one of these. */
  private static final double OTHER = Double.NEGATIVE_INFINITY;

  private final Body body;
  private final Tiles tiles;
  private final int dimension;

  /** For each place: λ V, μ V, and ∇N of each corner but the first. */
  private final double[] data;

  private final int stride;

  /** The material of each place, or null if its element is not one of these. */
  private final @Nullable Material[] materials;

  /** For each place, the energies of tension and of compression. */
  private final double[] driving;

  private final double[] unstrained;
  private final double[] stress;
  private final double[] tangent;

  LinearSimplices(Body body, Tiles tiles) {
    this.body = body;
    this.tiles = tiles;
    dimension = body.dimension;
    stride = 2 + dimension * dimension;
    materials = new Material[body.elementCount()];
    data = new double[stride * materials.length];
    driving = new double[2 * materials.length];
    unstrained = new double[body.components];
    stress = new double[body.components];
    tangent = new double[body.components * body.components];
  }

  /** Takes an element's material and damage from the body. */
  void update(int element) {
    int place = tiles.places[element];
    int zone = body.zoneIndex(element);
    materials[place] = null;
    driving[2 * place] = OTHER;
    if (body.mesh.cornerCount(element) == dimension + 1
        && body.components == 3 * (dimension - 1)
        && !body.isHeated()
        && body.isTrusted(zone)
        && !body.nonlinear().get(element)) {
      Material material = body.models()[zone].material();
      material.respond(unstrained, body.damage(element), stress, tangent);
      double[] shape = body.gradients.data;
      int point = body.gradients.start(element, dimension + 1, 0);
      data[stride * place] = shape[point] * tangent[1];
      data[stride * place + 1] = shape[point] * tangent[tangent.length - 1];
      System.arraycopy(shape, point + 1 + dimension, data, stride * place + 2, stride - 2);
      materials[place] = material;
    }
  }

  /**
   * Adds the forces of a place's element, and returns false if it is not one of these.
   *
   * @param u each component of each copy's displacement
   * @param f the same for force
   * @param strain room for a strain
   */
  boolean addForces(int place, double[] u, double[] f, double[] strain) {
    Material material = materials[place];
    if (material == null) {
      return false;
    } else if (dimension == 2) {
      addTriangle(tiles.firstCorners[place], stride * place, u, f, strain);
    } else {
      addTetrahedron(tiles.firstCorners[place], stride * place, u, f, strain);
    }
    driving[2 * place] = material.tension(strain);
    driving[2 * place + 1] = material.compression(strain);
    return true;
  }

  /** Writes what drives damage, for those of a range of elements that are among these. */
  void copyDriving(int from, int to, double[] tension, double[] compression) {
    for (int element = from; element < to; element++) {
      int place = tiles.places[element];
      if (driving[2 * place] != OTHER) {
        tension[element] = driving[2 * place];
        compression[element] = driving[2 * place + 1];
      }
    }
  }

  private void addTriangle(int corner, int at, double[] u, double[] f, double[] strain) {
    int a = 2 * tiles.corners[corner];
    int b = 2 * tiles.corners[corner + 1];
    int c = 2 * tiles.corners[corner + 2];
    double bx = data[at + 2];
    double by = data[at + 3];
    double cx = data[at + 4];
    double cy = data[at + 5];
    double ub = u[b] - u[a];
    double vb = u[b + 1] - u[a + 1];
    double uc = u[c] - u[a];
    double vc = u[c + 1] - u[a + 1];
    strain[0] = bx * ub + cx * uc;
    strain[1] = by * vb + cy * vc;
    strain[2] = by * ub + bx * vb + cy * uc + cx * vc;
    double pressure = data[at] * (strain[0] + strain[1]);
    double xx = pressure + 2 * data[at + 1] * strain[0];
    double yy = pressure + 2 * data[at + 1] * strain[1];
    double xy = data[at + 1] * strain[2];
    pull(f, a, b, bx * xx + by * xy);
    pull(f, a + 1, b + 1, bx * xy + by * yy);
    pull(f, a, c, cx * xx + cy * xy);
    pull(f, a + 1, c + 1, cx * xy + cy * yy);
  }

  private void addTetrahedron(int corner, int at, double[] u, double[] f, double[] strain) {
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
      int k = at + 2 + 3 * other;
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
      int k = at + 2 + 3 * other;
      double x = g[k];
      double y = g[k + 1];
      double z = g[k + 2];
      pull(f, a, b, x * pressure + shear * (2 * x * xx + y * xy + z * xz));
      pull(f, a + 1, b + 1, y * pressure + shear * (x * xy + 2 * y * yy + z * yz));
      pull(f, a + 2, b + 2, z * pressure + shear * (x * xz + y * yz + 2 * z * zz));
    }
  }

  /** The forces of an element sum to 0, so its first corner takes the opposite of each other's. */
  private static void pull(double[] f, int first, int other, double force) {
    f[first] -= force;
    f[other] += force;
  }
}
