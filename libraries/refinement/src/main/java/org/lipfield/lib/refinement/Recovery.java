package org.lipfield.lib.refinement;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;

/**
 * A smooth stress at the corners of each element, from the mean stresses of those of its label.
 *
 * <p>The patch of a node gives a mean stress at a mean position. That is carried to the node along
 * a gradient, fitted by least squares over all the patches of the element. So a linear stress is
 * recovered on the boundary too, where a plain mean would lose half its slope.
 */
final class Recovery {
  private static final int SIX = ElasticError.COMPONENTS;

  /** The weight of a zero gradient. It decides across one layer, where centroids tell nothing. */
  private static final double DAMPING = 0.01;

  private final Mesh mesh;
  private final double[] centroids;
  private final ElasticError.Solution solution;
  private final int dimension;

  /** A sample is a position and then a stress. */
  private final int width;

  /** Patch n is the first at node n. Those of its other labels follow in a chain. */
  private int[] labels;

  private int[] nextPatch;
  private int patchCount;

  /** For each patch: its volume, its mean sample, and the moments of position with sample. */
  private final double[] patches;

  private final int stride;
  private final double[] sample;
  private final double[] matrix;
  private final double[] gradient;

  Recovery(Mesh mesh, double[] centroids, ElasticError.Solution solution) {
    this.mesh = mesh;
    this.centroids = centroids;
    this.solution = solution;
    dimension = mesh.dimension();
    width = dimension + SIX;
    stride = 1 + width + dimension * width;
    sample = new double[width];
    matrix = new double[dimension * dimension];
    gradient = new double[dimension * SIX];
    patchCount = mesh.nodeCount();
    labels = new int[patchCount];
    nextPatch = new int[patchCount];
    Arrays.fill(labels, -1);
    for (int element = 0; element < mesh.elementCount(); element++) {
      int label = solution.label(element);
      for (int corner = 0; label >= 0 && corner < mesh.cornerCount(element); corner++) {
        patch(mesh.node(element, corner), label);
      }
    }
    patches = new double[stride * patchCount];
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (solution.label(element) >= 0) {
        add(element);
      }
    }
  }

  /**
   * Fills in an element's own stress, the smooth stress less that at each corner, and the sum over
   * the corners of what the gradient does not explain.
   */
  void load(int element, double[] own, double[][] excess, double[] unexplained) {
    int label = solution.label(element);
    fitGradient(element, label);
    for (int c = 0; c < SIX; c++) {
      own[c] = solution.stress(element, c);
      unexplained[c] = 0;
    }
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      int node = mesh.node(element, corner);
      int mean = stride * patch(node, label) + 1;
      for (int c = 0; c < SIX; c++) {
        double atCorner = patches[mean + dimension + c] - own[c];
        double atCentroid = atCorner;
        for (int axis = 0; axis < dimension; axis++) {
          double slope = gradient[SIX * axis + c];
          atCorner += slope * (mesh.coordinate(node, axis) - patches[mean + axis]);
          atCentroid += slope * (centroids[dimension * element + axis] - patches[mean + axis]);
        }
        excess[corner][c] = atCorner;
        unexplained[c] += atCentroid;
      }
    }
  }

  private void fitGradient(int element, int label) {
    Arrays.fill(matrix, 0);
    Arrays.fill(gradient, 0);
    double damping = DAMPING * solution.volume(element);
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      int node = mesh.node(element, corner);
      int moments = stride * patch(node, label) + 1 + width;
      for (int i = 0; i < dimension; i++) {
        sample[i] = mesh.coordinate(node, i) - centroids[dimension * element + i];
      }
      for (int i = 0; i < dimension; i++, moments += width) {
        for (int j = 0; j < dimension; j++) {
          matrix[dimension * i + j] += patches[moments + j] + damping * sample[i] * sample[j];
        }
        for (int c = 0; c < SIX; c++) {
          gradient[SIX * i + c] += patches[moments + dimension + c];
        }
      }
    }
    SmallSystem.solve(dimension, matrix, gradient);
  }

  /** Adds an element to the patches at its corners, by Welford's update of a mean and moments. */
  private void add(int element) {
    System.arraycopy(centroids, dimension * element, sample, 0, dimension);
    for (int c = 0; c < SIX; c++) {
      sample[dimension + c] = solution.stress(element, c);
    }
    double volume = solution.volume(element);
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      int mean = stride * patch(mesh.node(element, corner), solution.label(element)) + 1;
      double share = volume / (patches[mean - 1] + volume);
      for (int i = 0; i < dimension; i++) {
        double lever = share * patches[mean - 1] * (sample[i] - patches[mean + i]);
        for (int k = 0; k < width; k++) {
          patches[mean + width * (i + 1) + k] += lever * (sample[k] - patches[mean + k]);
        }
      }
      for (int k = 0; k < width; k++) {
        patches[mean + k] += share * (sample[k] - patches[mean + k]);
      }
      patches[mean - 1] += volume;
    }
  }

  /** Returns the patch of a label at a node, which is made when it is first asked for. */
  private int patch(int node, int label) {
    int patch = node;
    while (labels[patch] != label && nextPatch[patch] != 0) {
      patch = nextPatch[patch];
    }
    if (labels[patch] >= 0 && labels[patch] != label) {
      if (patchCount == labels.length) {
        labels = Arrays.copyOf(labels, 2 * patchCount);
        nextPatch = Arrays.copyOf(nextPatch, labels.length);
      }
      nextPatch[patch] = patchCount;
      patch = patchCount++;
    }
    labels[patch] = label;
    return patch;
  }
}
