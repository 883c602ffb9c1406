package org.lipfield.simulation.checkpoint;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Prescribed;

/** Short values that stand for arrays in a {@link Fingerprint}. They are part of its format. */
final class Digests {
  /** Starts each one, which means nothing to a user. */
  static final String PREFIX = "digest ";

  private Digests() {}

  static String of(IntStream indices) {
    return of(indices.asLongStream());
  }

  static String of(DoubleStream numbers) {
    return of(numbers.mapToLong(Digests::bits));
  }

  static String of(Mesh mesh) {
    LongStream.Builder words = LongStream.builder();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        words.add(bits(mesh.coordinate(node, axis)));
      }
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      words.add(mesh.cornerCount(element));
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        words.add(mesh.node(element, corner));
      }
    }
    return of(words.build());
  }

  static String of(Boundary boundary) {
    LongStream.Builder words = LongStream.builder().add(boundary.rigid() ? 1 : 0);
    boundary
        .imposed()
        .forEach(value -> words.add(bits(value.map(Digests::first).orElse(Double.NaN))));
    Arrays.stream(boundary.nodes()).forEach(words::add);
    // Forces are sums, whose last bits differ from one version of Java to the next.
    for (int k = 0; k < boundary.nodes().length; k++) {
      for (Prescribed along : boundary.forces()) {
        words.add(bits((float) (along.constant()[k] + along.rate()[k])));
      }
    }
    return of(words.build());
  }

  private static double first(Prescribed values) {
    return values.constant()[0] + values.rate()[0];
  }

  /** It guards against slips, not forgery, and spares each run the start of a security provider. */
  private static String of(LongStream words) {
    long hash = 1;
    for (var each = words.iterator(); each.hasNext(); ) {
      hash = (hash ^ each.nextLong()) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
    return PREFIX + Long.toHexString(hash);
  }

  /** Adding 0 makes −0 and 0 one value. */
  private static long bits(double value) {
    return Double.doubleToLongBits(value + 0.0);
  }
}
