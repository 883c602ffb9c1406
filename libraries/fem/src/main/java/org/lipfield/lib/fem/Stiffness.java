package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.api.linear.SparsePattern;

/**
 * The tangent system K q = b on some of the unknowns, the others being held at an anchor.
 *
 * <p>The tangent is also the secant, so a Newton step needs no residual: its end is the solution of
 * this system. A column is always summed anew and in the same order, so its value does not depend
 * on which others changed with it.
 */
final class Stiffness {
  private static final int MAX_TERMS = 2 * ElementValues.MAX_COMPONENTS;

  private final Body body;
  private final int[] unknowns;
  private final int[] local;
  private final double[] anchor;
  private final SchurComplement surroundings;
  private final SparsePattern pattern;
  private final double[] values;
  private final double[] rightSide;

  private final ElementValues element;
  private final double[] block =
      new double[ElementValues.MAX_COMPONENTS * ElementValues.MAX_COMPONENTS];
  private final double[] held = new double[ElementValues.MAX_COMPONENTS];
  private final int[] rows = new int[MAX_TERMS];
  private final int[] components = new int[MAX_TERMS];
  private final double[] coefficients = new double[MAX_TERMS];

  /**
   * Lays out a system.
   *
   * @param unknowns those to solve for, ascending
   * @param elements every element at one of them
   * @param anchor a value for every unknown of the body
   */
  Stiffness(
      Body body, int[] unknowns, int[] elements, double[] anchor, SchurComplement surroundings) {
    this.body = body;
    this.unknowns = unknowns;
    this.anchor = anchor;
    this.surroundings = surroundings;
    local = new int[body.kinematics.count()];
    Arrays.fill(local, DofMap.NONE);
    for (int k = 0; k < unknowns.length; k++) {
      local[unknowns[k]] = k;
    }
    element = new ElementValues(body);
    pattern = layOut(elements);
    values = new double[pattern.entryCount()];
    rightSide = new double[unknowns.length];
  }

  int[] unknowns() {
    return unknowns;
  }

  SparsePattern pattern() {
    return pattern;
  }

  double[] values() {
    return values;
  }

  double[] rightSide() {
    return rightSide;
  }

  /** Sums the columns of some of its unknowns, linearised at a state, and returns those columns. */
  int[] assemble(BitSet changed, double[] state) {
    int[] columns = new int[changed.cardinality()];
    for (int u = changed.nextSetBit(0), k = 0; u >= 0; u = changed.nextSetBit(u + 1)) {
      int column = local[u];
      columns[k++] = column;
      Arrays.fill(values, pattern.start(column), pattern.start(column + 1), 0);
      rightSide[column] =
          body.kinematics.force(u) + surroundings.writeColumn(u, column, local, pattern, values);
    }
    BitSet elements = body.elementsAt(changed);
    for (int e = elements.nextSetBit(0); e >= 0; e = elements.nextSetBit(e + 1)) {
      element.select(e, state, 1);
      element.stiffness(block);
      add(e, changed);
    }
    return columns;
  }

  /** Returns K x. */
  double[] times(double[] x) {
    double[] product = new double[x.length];
    for (int column = 0; column < x.length; column++) {
      int diagonal = pattern.start(column);
      double sum = values[diagonal] * x[column];
      for (int entry = diagonal + 1; entry < pattern.start(column + 1); entry++) {
        sum += values[entry] * x[pattern.row(entry)];
        product[pattern.row(entry)] += values[entry] * x[column];
      }
      product[column] += sum;
    }
    return product;
  }

  private void add(int e, BitSet changed) {
    int count = gather(e);
    int size = 2 * body.mesh.cornerCount(e);
    for (int a = 0; a < count; a++) {
      int column = rows[a];
      if (!changed.get(unknowns[column])) {
        continue;
      }
      int at = ElementValues.MAX_COMPONENTS * components[a];
      for (int b = 0; b < count; b++) {
        if (rows[b] >= column) {
          values[pattern.entry(column, rows[b])] +=
              coefficients[a] * coefficients[b] * block[at + components[b]];
        }
      }
      for (int component = 0; component < size; component++) {
        rightSide[column] -= coefficients[a] * block[at + component] * held[component];
      }
    }
  }

  /** Lists an element's terms in this system, sums the others as held, and returns the count. */
  private int gather(int e) {
    DofMap kinematics = body.kinematics;
    int count = 0;
    for (int k = 0, end = kinematics.termCount(e); k < end; k++) {
      int term = kinematics.term(e, k);
      int unknown = kinematics.unknown(term);
      if (k % 2 == 0) {
        held[k / 2] = kinematics.imposed(term / 2);
      }
      if (unknown != DofMap.NONE && local[unknown] == DofMap.NONE) {
        held[k / 2] += kinematics.coefficient(term) * anchor[unknown];
      } else if (unknown != DofMap.NONE) {
        rows[count] = local[unknown];
        components[count] = k / 2;
        coefficients[count++] = kinematics.coefficient(term);
      }
    }
    return count;
  }

  private SparsePattern layOut(int[] elements) {
    int[] border = surroundings.border();
    int[] offsets = new int[elements.length + 2];
    for (int k = 0; k < elements.length; k++) {
      offsets[k + 1] = offsets[k] + gather(elements[k]);
    }
    int last = offsets[elements.length];
    offsets[elements.length + 1] = last + border.length;
    int[] members = new int[last + border.length];
    for (int k = 0; k < elements.length; k++) {
      System.arraycopy(rows, 0, members, offsets[k], gather(elements[k]));
    }
    for (int k = 0; k < border.length; k++) {
      members[last + k] = local[border[k]];
    }
    double[] positions = new double[2 * unknowns.length];
    for (int k = 0; k < positions.length; k++) {
      positions[k] = body.kinematics.position(unknowns[k / 2], k % 2);
    }
    return SparsePattern.ofBlocks(2, positions, offsets, members);
  }
}
