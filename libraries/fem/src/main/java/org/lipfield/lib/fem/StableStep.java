package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.numerics.Parallel;

/**
 * The longest stable time step of central differences, 2/ω.
 *
 * <p>With ωₑ the highest frequency of element e by itself, uᵀKu ≤ Σ ωₑ² mₑ |u|² over the corners of
 * all elements. So ω² is at most the greatest, over the nodes, of the mean of ωₑ² by mass. Each
 * element is taken at its stiffest: sound, or broken and closed.
 *
 * @param element the one with the highest frequency at the node that sets the step
 * @param typical the step that the mesh would allow without the twentieth of its nodes that is
 *     worst
 */
public record StableStep(double step, int element, double typical) {
  private static final int ELEMENTS_PER_TASK = 1024;

  /** The root of tr A³² exceeds the greatest eigenvalue by 3% if it is triple, and else by less. */
  private static final int SQUARINGS = 4;

  /** A strain that closes a crack, and does no more. */
  private static final double SQUEEZE = -1e-12;

  /** Returns that of a model. */
  public static StableStep of(Model model) {
    return of(new Body(model));
  }

  static StableStep of(Body body) {
    Mesh mesh = body.mesh;
    double[][][] tangents =
        Arrays.stream(body.models()).map(StableStep::stiffest).toArray(double[][][]::new);
    double[] squares = new double[body.elementCount()];
    Parallel.forRanges(
        squares.length,
        ELEMENTS_PER_TASK,
        (from, to) -> frequencies(body, tangents, from, to, squares));
    double[] masses = body.masses();
    double[] means = new double[masses.length];
    for (int e = 0; e < squares.length; e++) {
      for (int corner = 0; corner < mesh.cornerCount(e); corner++) {
        int node = mesh.node(e, corner);
        means[node] += squares[e] * body.mass(e, corner) / masses[node];
      }
    }
    int worst = IntStream.range(0, means.length).reduce(0, (a, b) -> means[b] > means[a] ? b : a);
    int element =
        IntStream.range(0, squares.length)
            .filter(
                e ->
                    IntStream.range(0, mesh.cornerCount(e)).anyMatch(k -> mesh.node(e, k) == worst))
            .reduce((a, b) -> squares[b] > squares[a] ? b : a)
            .orElseThrow();
    double step = 2 / Math.sqrt(means[worst]);
    Arrays.sort(means);
    return new StableStep(
        step, element, 2 / Math.sqrt(means[means.length - 1 - means.length / 20]));
  }

  /** Returns the sound tangent, and that of a closed crack if it is stiffer in any way. */
  private static double[][] stiffest(MaterialModel model) {
    double[][] tangents = new double[2][];
    for (int broken = 0; broken < 2; broken++) {
      MaterialPoint point = model.newPoint();
      Arrays.fill(point.strain, 0, point.strain.length == 3 ? 2 : 3, SQUEEZE);
      point.damage = broken;
      model.respond(point);
      tangents[broken] = point.tangent;
    }
    boolean softer =
        model.linearity() == Behaviour.Linearity.LINEAR || Arrays.equals(tangents[0], tangents[1]);
    return softer ? new double[][] {tangents[0]} : tangents;
  }

  /** Finds ωₑ², the greatest eigenvalue of M^(−½) K M^(−½). */
  private static void frequencies(
      Body body, double[][][] tangents, int from, int to, double[] squares) {
    ElementValues element = new ElementValues(body, false);
    double[] matrix = new double[ElementValues.MAX_DOFS * ElementValues.MAX_DOFS];
    double[] scratch = new double[matrix.length];
    double[] roots = new double[ElementValues.MAX_DOFS];
    for (int e = from; e < to; e++) {
      element.selectPoint(e, 0);
      int size = element.dofs();
      for (int dof = 0; dof < size; dof++) {
        roots[dof] = Math.sqrt(body.mass(e, dof / body.dimension));
      }
      for (double[] tangent : tangents[body.zoneIndex(e)]) {
        Arrays.fill(matrix, 0, size * size, 0);
        System.arraycopy(tangent, 0, element.point.tangent, 0, tangent.length);
        for (int number = 0; number < element.points(); number++) {
          element.moveTo(number);
          element.addStiffness(matrix);
        }
        for (int k = 0; k < size * size; k++) {
          matrix[k] /= roots[k / size] * roots[k % size];
        }
        squares[e] = Math.max(squares[e], eigenvalueBound(matrix, scratch, size, SQUARINGS));
      }
    }
  }

  /** λ(A) = |A| √λ((A / |A|)²), and λ(A) ≤ |A| in Frobenius's norm. Both arrays are overwritten. */
  private static double eigenvalueBound(
      double[] matrix, double[] scratch, int size, int squarings) {
    double sum = 0;
    for (int k = 0; k < size * size; k++) {
      sum += matrix[k] * matrix[k];
    }
    if (squarings == 0 || sum == 0) {
      return Math.sqrt(sum);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double product = 0;
        for (int k = 0; k < size; k++) {
          product += matrix[size * i + k] * matrix[size * j + k];
        }
        scratch[size * i + j] = scratch[size * j + i] = product / sum;
      }
    }
    return Math.sqrt(sum * eigenvalueBound(scratch, matrix, size, squarings - 1));
  }
}
