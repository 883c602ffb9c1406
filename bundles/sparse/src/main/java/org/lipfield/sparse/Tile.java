package org.lipfield.sparse;

import java.lang.invoke.MethodHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Subtracts a product from a tile of two vectors by four columns, which stays in registers
 * meanwhile. A third vector would spill from the sixteen of AVX2, at a quarter of the speed.
 * Loading this class loads the Vector API.
 *
 * <p>It does not fuse multiplications with subtractions, so that it rounds as {@link LoopBlock}
 * does.
 */
final class Tile {
  private static final @Nullable VectorModule MODULE = VectorModule.find().orElse(null);
  private static final int LANES = MODULE == null ? 0 : MODULE.lanes();

  static final int ROWS = 2 * LANES;
  static final int COLUMNS = Panel.WIDTH;

  private Tile() {}

  /** Tells whether this Java has the Vector API, without which nothing else here may be used. */
  static boolean isAvailable() {
    return MODULE != null;
  }

  /**
   * Subtracts A Bᵀ from a matrix, from a column and a row on. It is one method, since a vector that
   * crosses a call is put on the heap.
   *
   * @param a {@code depth} columns of {@link #ROWS} values
   * @param b {@code depth} columns of {@link #COLUMNS} values
   */
  static void subtractProduct(
      double[] a, double[] b, int depth, double[][] c, int column, int row) {
    MethodHandle load = handle(0);
    MethodHandle store = handle(1);
    MethodHandle broadcast = handle(2);
    MethodHandle multiply = handle(3);
    MethodHandle subtract = handle(4);
    double[] c0 = c[column];
    double[] c1 = c[column + 1];
    double[] c2 = c[column + 2];
    double[] c3 = c[column + 3];
    try {
      Object s00 = load.invokeExact(c0, row);
      Object s01 = load.invokeExact(c0, row + LANES);
      Object s10 = load.invokeExact(c1, row);
      Object s11 = load.invokeExact(c1, row + LANES);
      Object s20 = load.invokeExact(c2, row);
      Object s21 = load.invokeExact(c2, row + LANES);
      Object s30 = load.invokeExact(c3, row);
      Object s31 = load.invokeExact(c3, row + LANES);
      for (int k = 0; k < depth; k++) {
        Object a0 = load.invokeExact(a, ROWS * k);
        Object a1 = load.invokeExact(a, ROWS * k + LANES);
        Object b0 = broadcast.invokeExact(b[COLUMNS * k]);
        s00 = subtract.invokeExact(s00, multiply.invokeExact(a0, b0));
        s01 = subtract.invokeExact(s01, multiply.invokeExact(a1, b0));
        Object b1 = broadcast.invokeExact(b[COLUMNS * k + 1]);
        s10 = subtract.invokeExact(s10, multiply.invokeExact(a0, b1));
        s11 = subtract.invokeExact(s11, multiply.invokeExact(a1, b1));
        Object b2 = broadcast.invokeExact(b[COLUMNS * k + 2]);
        s20 = subtract.invokeExact(s20, multiply.invokeExact(a0, b2));
        s21 = subtract.invokeExact(s21, multiply.invokeExact(a1, b2));
        Object b3 = broadcast.invokeExact(b[COLUMNS * k + 3]);
        s30 = subtract.invokeExact(s30, multiply.invokeExact(a0, b3));
        s31 = subtract.invokeExact(s31, multiply.invokeExact(a1, b3));
      }
      store.invokeExact(s00, c0, row);
      store.invokeExact(s01, c0, row + LANES);
      store.invokeExact(s10, c1, row);
      store.invokeExact(s11, c1, row + LANES);
      store.invokeExact(s20, c2, row);
      store.invokeExact(s21, c2, row + LANES);
      store.invokeExact(s30, c3, row);
      store.invokeExact(s31, c3, row + LANES);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      throw new IllegalStateException("no vector operation throws this", checked);
    }
  }

  /**
   * Is too long for the first JIT compiler to inline, which hides the constants from that one
   * alone. It would expand every operation, run out of registers, and leave the kernel slow for
   * good.
   */
  private static MethodHandle handle(int operation) {
    VectorModule module = Objects.requireNonNull(MODULE);
    return switch (operation) {
      case 0 -> module.load();
      case 1 -> module.store();
      case 2 -> module.broadcast();
      case 3 -> module.multiply();
      default -> module.subtract();
    };
  }
}
