package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.numerics.Parallel;

/**
 * The longest stable time step of central differences, 2/ω.
 *
 * <p>With ωₑ the highest frequency of element e by itself, uᵀKu ≤ Σ ωₑ² mₑ |u|² over the corners of
 * all elements. So ω² is at most the greatest, over the nodes, of the mean of ωₑ² by mass. Each
 * element is taken at its stiffest: sound, or broken and closed. A piece of another term has no
 * mass of its own, so its ωₑ is found with the whole mass of its nodes, and adds to their means.
 *
 * @param element the one with the highest frequency at the node that sets the step
 * @param typical the step that the mesh would allow without the twentieth of its nodes that is
 *     worst
 */
public record StableStep(double step, int element, double typical) {
  /** Enough work to outweigh the cost of a task. No answer depends on it. */
  private static final int PIECES_PER_TASK = 1024;

  /** The root of tr A³² exceeds the greatest eigenvalue by 3% if it is triple, and else by less. */
  private static final int SQUARINGS = 4;

  /** Returns that of a model. */
  public static StableStep of(Model model) {
    return of(new Body(model));
  }

  static StableStep of(Body body) {
    Mesh mesh = body.mesh;
    Terms terms = body.terms;
    double[] masses = body.masses();
    double[] squares = new double[terms.pieces()];
    Parallel.forRanges(
        squares.length,
        PIECES_PER_TASK,
        (from, to) -> frequencies(body, masses, from, to, squares));
    double[] means = new double[masses.length];
    for (int piece = 0; piece < squares.length; piece++) {
      for (int k = 0; k < terms.nodeCount(piece); k++) {
        int node = terms.node(piece, k);
        means[node] += squares[piece] * mass(terms, piece, k, masses) / masses[node];
      }
    }
    int worst = IntStream.range(0, means.length).reduce(0, (a, b) -> means[b] > means[a] ? b : a);
    int element =
        IntStream.range(0, mesh.elementCount())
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

  /** Returns the mass at its k-th node with which a piece vibrates. */
  private static double mass(Terms terms, int piece, int k, double[] masses) {
    double own = terms.of(piece).mass(piece, k);
    return own == 0 ? masses[terms.node(piece, k)] : own;
  }

  /** Finds ωₑ², the greatest eigenvalue of M^(−½) K M^(−½). */
  private static void frequencies(Body body, double[] masses, int from, int to, double[] squares) {
    TermCursor cursor = new TermCursor(body, false);
    double[] matrix = cursor.newMatrix();
    double[] scratch = cursor.newMatrix();
    double[] roots = cursor.newVector();
    for (int piece = from; piece < to; piece++) {
      int size = body.terms.components(piece);
      for (int k = 0; k < size; k++) {
        roots[k] = Math.sqrt(mass(body.terms, piece, k / body.dimension, masses));
      }
      for (int which = 0; cursor.valuesOf(piece).stiffest(piece, which, matrix); which++) {
        for (int k = 0; k < size * size; k++) {
          matrix[k] /= roots[k / size] * roots[k % size];
        }
        squares[piece] =
            Math.max(squares[piece], eigenvalueBound(matrix, scratch, size, SQUARINGS));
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
