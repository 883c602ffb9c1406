package org.lipfield.benchmarks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.InputException;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.mesh.Mesh;

/** A finite element matrix, as the solvers take it. */
record Matrix(SparsePattern pattern, double[] values) {
  private static final double LAMBDA = 1;
  private static final double MU = 1.5;

  /** The term that couples two unknowns in a linear triangle, for each unit of its area. */
  private interface Form {
    double of(double[] gradient, int component, double[] otherGradient, int otherComponent);
  }

  /** Returns the plane-strain stiffness of a mesh that is held at its leftmost and rightmost. */
  static Matrix stiffness(Mesh mesh) {
    DoubleSummaryStatistics xs =
        IntStream.range(0, mesh.nodeCount())
            .mapToDouble(node -> mesh.coordinate(node, 0))
            .summaryStatistics();
    return assemble(
        mesh,
        2,
        node -> mesh.coordinate(node, 0) > xs.getMin() && mesh.coordinate(node, 0) < xs.getMax(),
        (a, i, b, j) -> LAMBDA * a[i] * b[j] + MU * (a[j] * b[i] + (i == j ? dot(a, b) : 0)));
  }

  /** Returns a Laplacian held at one node, which has the pattern of a projector's Newton step. */
  static Matrix laplacian(Mesh mesh) {
    return assemble(mesh, 1, node -> node > 0, (a, i, b, j) -> dot(a, b));
  }

  /** Returns a factor of this matrix. */
  Cholesky factoredBy(LinearSolver solver) {
    Cholesky cholesky = solver.analyse(pattern);
    if (!cholesky.factor(values)) {
      throw new InputException(
          "the mesh", "its stiffness is singular", "Use a mesh that is one body.");
    }
    return cholesky;
  }

  /** Returns the solution for a right-hand side of ones. */
  double[] solvedBy(Cholesky cholesky) {
    double[] x = new double[pattern.size()];
    Arrays.fill(x, 1);
    cholesky.solve(x);
    return x;
  }

  private static Matrix assemble(Mesh mesh, int perNode, IntPredicate free, Form form) {
    int[] unknowns = new int[perNode * mesh.nodeCount()];
    DoubleStream.Builder coordinates = DoubleStream.builder();
    for (int k = 0, next = 0; k < unknowns.length; k++) {
      int node = k / perNode;
      unknowns[k] = free.test(node) ? next++ : -1;
      if (unknowns[k] >= 0) {
        coordinates.add(mesh.coordinate(node, 0)).add(mesh.coordinate(node, 1));
      }
    }
    int[] offsets = new int[mesh.elementCount() + 1];
    IntStream.Builder blocks = IntStream.builder();
    for (int element = 0; element < mesh.elementCount(); element++) {
      int size = perNode * mesh.cornerCount(element);
      offsets[element + 1] = offsets[element] + size;
      for (int k = 0; k < size; k++) {
        blocks.add(unknowns[perNode * mesh.node(element, k / perNode) + k % perNode]);
      }
    }
    SparsePattern pattern =
        SparsePattern.ofBlocks(2, coordinates.build().toArray(), offsets, blocks.build().toArray());
    Matrix matrix = new Matrix(pattern, new double[pattern.entryCount()]);
    for (int element = 0; element < mesh.elementCount(); element++) {
      // A quadrilateral is two triangles in a full block, which takes as long to factor.
      for (int corner = 2; corner < mesh.cornerCount(element); corner++) {
        int[] nodes = {
          mesh.node(element, 0), mesh.node(element, corner - 1), mesh.node(element, corner)
        };
        matrix.addTriangle(mesh, nodes, unknowns, form);
      }
    }
    return matrix;
  }

  private void addTriangle(Mesh mesh, int[] nodes, int[] unknowns, Form form) {
    double[][] normals = new double[3][2];
    for (int k = 0; k < 3; k++) {
      int next = nodes[(k + 1) % 3];
      int last = nodes[(k + 2) % 3];
      normals[k][0] = mesh.coordinate(next, 1) - mesh.coordinate(last, 1);
      normals[k][1] = mesh.coordinate(last, 0) - mesh.coordinate(next, 0);
    }
    double area = Math.abs(normals[0][0] * normals[1][1] - normals[0][1] * normals[1][0]) / 2;
    int perNode = unknowns.length / mesh.nodeCount();
    for (int a = 0; a < 3 * perNode; a++) {
      for (int b = 0; b < 3 * perNode; b++) {
        int row = unknowns[perNode * nodes[a / perNode] + a % perNode];
        int column = unknowns[perNode * nodes[b / perNode] + b % perNode];
        if (column >= 0 && row >= column) {
          values[pattern.entry(row, column)] +=
              form.of(normals[a / perNode], a % perNode, normals[b / perNode], b % perNode)
                  / (4 * area);
        }
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1];
  }
}
