package org.lipfield.lib.diagnostics;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lipfield.lib.binding.BoundCase;

/** Something that is dear to find, and stays the same until the mesh changes. */
final class PerMesh<T> {
  private final Function<BoundCase, T> finder;
  private @Nullable BoundCase known;
  private @Nullable T value;

  PerMesh(Function<BoundCase, T> finder) {
    this.finder = finder;
  }

  T of(BoundCase bound) {
    if (value == null || known == null || known.domain() != bound.domain()) {
      known = bound;
      value = finder.apply(bound);
    }
    return value;
  }
}
