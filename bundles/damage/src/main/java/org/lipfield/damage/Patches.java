package org.lipfield.damage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;

/** The kept constraints, in connected patches that share no vertex. */
final class Patches {
  /** Rings of constraints left round those that bind, so that a trimmed patch lasts. */
  private static final int MARGIN = 3;

  /** A patch is trimmed when it needs less than this share of its constraints. */
  private static final double WORTH_TRIMMING = 0.6;

  /** A vertex that is nearer than this to its local damage is held by no constraint. */
  private static final double UNCONSTRAINED = 1e-7;

  private final LipMesh mesh;
  private final SlopeConstraints constraints;
  private final Incidence incidence;
  private final Iterate iterate;
  private final List<Patch> patches = new ArrayList<>();
  private final @Nullable Patch[] patchAt;
  private final Forecast forecast;
  private final IndexSet vertexSet;
  private final IndexSet constraintSet;

  Patches(LipMesh mesh, SlopeConstraints constraints, Incidence incidence, Iterate iterate) {
    this.mesh = mesh;
    this.constraints = constraints;
    this.incidence = incidence;
    this.iterate = iterate;
    patchAt = new Patch[constraints.vertexCount()];
    forecast = new Forecast(constraints, incidence, iterate);
    vertexSet = new IndexSet(patchAt.length);
    constraintSet = new IndexSet(constraints.count());
  }

  /** Notes that a vertex's potential has changed, and tells whether a patch has the vertex. */
  boolean invalidate(int vertex) {
    Patch patch = patchAt[vertex];
    if (patch != null) {
      patch.invalidate();
    }
    return patch != null;
  }

  /** Returns the patches that have no answer within a tolerance. */
  List<Patch> unsolved(double tolerance) {
    return patches.stream().filter(patch -> !patch.isSolved(tolerance)).toList();
  }

  void clear() {
    List.copyOf(patches).forEach(this::dissolve);
  }

  /**
   * Keeps the constraints round violated ones, round unsettled vertices, and where the {@link
   * Forecast} expects damage. The patches that they touch are merged.
   *
   * @param round how many times this call has already solved, which widens the margin
   */
  void keep(int[] violated, int[] unsettled, int round, Request request) {
    for (int constraint : violated) {
      addCorners(constraint);
    }
    int[] corners = vertexSet.drain();
    Set<Patch> outgrown = new HashSet<>();
    for (int vertex : corners) {
      if (patchAt[vertex] != null) {
        outgrown.add(patchAt[vertex]);
      }
    }
    for (Patch patch : patches) {
      if (outgrown.contains(patch)
          || (round == 0
              && !patch.isSolved(request.tolerance())
              && forecast.outgrows(patch, request))) {
        vertexSet.addAll(forecast.aheadOf(patch, request));
      }
      if (round == 0) {
        iterate.forgetGrowth(patch.vertices());
      }
    }
    vertexSet.addAll(forecast.round(corners));
    vertexSet.addAll(unsettled);
    int[] added = surround(1 + round / 2, constraint -> !iterate.keeps(constraint));
    for (int constraint : added) {
      iterate.keep(constraint);
      for (int corner = 0; corner <= constraints.rows(); corner++) {
        Patch touched = patchAt[constraints.vertex(constraint, corner)];
        if (touched != null) {
          dissolve(touched);
        }
      }
    }
    connect(added);
  }

  /** Cuts each patch that the process zone has moved away from down to what still binds. */
  void trim() {
    for (Patch patch : List.copyOf(patches)) {
      if (!patch.isDueForTrimming()) {
        continue;
      }
      for (int vertex : patch.vertices()) {
        if (Math.abs(iterate.damage()[vertex] - iterate.localDamage()[vertex]) > UNCONSTRAINED) {
          vertexSet.add(vertex);
        }
      }
      int[] needed = surround(MARGIN, iterate::keeps);
      if (needed.length < WORTH_TRIMMING * patch.constraints().length) {
        replace(patch, needed);
      }
    }
  }

  private void replace(Patch patch, int[] needed) {
    dissolve(patch);
    constraintSet.addAll(needed);
    for (int constraint : patch.constraints()) {
      if (!constraintSet.contains(constraint)) {
        iterate.release(constraint);
      }
    }
    constraintSet.clear();
    connect(needed);
    for (int vertex : patch.vertices()) {
      if (patchAt[vertex] == null) {
        iterate.move(vertex, iterate.localDamage()[vertex]);
      }
    }
  }

  /** Empties the vertex set, and returns the eligible constraints within some rings of it. */
  private int[] surround(int rings, IntPredicate eligible) {
    for (int ring = 0, next = 0; ring < rings; ring++) {
      for (int end = vertexSet.size(); next < end; next++) {
        addConstraintsAt(vertexSet.get(next), eligible);
      }
    }
    vertexSet.clear();
    return constraintSet.drain();
  }

  /** Makes a patch of all the kept constraints that are connected to each seed. */
  private void connect(int[] seeds) {
    for (int seed : seeds) {
      if (patchAt[constraints.vertex(seed, 0)] == null) {
        addCorners(seed);
        for (int next = 0; next < vertexSet.size(); next++) {
          addConstraintsAt(vertexSet.get(next), iterate::keeps);
        }
        Patch patch =
            new Patch(
                mesh, constraints, constraintSet.drainSorted(), vertexSet.drainSorted(), iterate);
        patches.add(patch);
        for (int vertex : patch.vertices()) {
          patchAt[vertex] = patch;
        }
      }
    }
  }

  private void dissolve(Patch patch) {
    patches.remove(patch);
    for (int vertex : patch.vertices()) {
      patchAt[vertex] = null;
    }
  }

  private void addConstraintsAt(int vertex, IntPredicate eligible) {
    for (int k = incidence.start(vertex); k < incidence.end(vertex); k++) {
      int constraint = incidence.cell(k);
      if (eligible.test(constraint) && constraintSet.add(constraint)) {
        addCorners(constraint);
      }
    }
  }

  private void addCorners(int constraint) {
    for (int corner = 0; corner <= constraints.rows(); corner++) {
      vertexSet.add(constraints.vertex(constraint, corner));
    }
  }
}
