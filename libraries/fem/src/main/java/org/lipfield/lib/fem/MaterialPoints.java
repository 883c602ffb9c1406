package org.lipfield.lib.fem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.SolveException;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;

/** The material at the integration points of one element at a time. Each thread has its own. */
final class MaterialPoints {
  /** A strain that closes a crack, and is far too small to make anything yield. */
  private static final double SQUEEZE = -1e-12;

  private final Bulk bulk;
  private final MaterialStates history;
  private final boolean drives;

  /** The strain for a kept point, which is compared with the one that it has. */
  private final double[] asked;

  /** By zone, for the elements that have no {@link KeptPoints}. Made when first needed. */
  private MaterialPoint[] @Nullable [] spare = new MaterialPoint[0][];

  private double[] @Nullable [][] stiffest = new double[0][][];
  private int materialsVersion;
  private MaterialPoint[] points = new MaterialPoint[0];
  private boolean kept;
  private boolean elastic;
  private int element;
  private double damage;

  MaterialPoints(Bulk bulk, MaterialStates history, boolean drives) {
    this.bulk = bulk;
    this.history = history;
    this.drives = drives;
    asked = new double[bulk.components];
  }

  /** Goes to an element that has so many points. */
  void select(int element, int count) {
    this.element = element;
    damage = bulk.damage(element);
    elastic = bulk.isElastic(element);
    followMaterials();
    MaterialPoint[] own = bulk.kept().of(bulk, element, count);
    kept = own != null;
    points = own == null ? spare(count) : own;
  }

  /** Returns a point, as it last responded. */
  MaterialPoint get(int number) {
    return points[number];
  }

  /** Returns where to write a point's strain before it {@link #respond}s. */
  double[] strainFor(int number) {
    return kept ? asked : points[number].strain;
  }

  /**
   * Takes a point from its history to that strain, unless it is there.
   *
   * @throws SolveException if its model throws, or answers with what is not finite
   */
  void respond(int number) {
    MaterialPoint point = points[number];
    if (kept) {
      if (isUpToDate(point)) {
        return;
      }
      System.arraycopy(asked, 0, point.strain, 0, asked.length);
    }
    point.damage = damage;
    point.drives = drives;
    if (elastic) {
      bulk.model(element).respond(point);
    } else {
      history.load(element, number, point.state);
      ModelGuard.respond(bulk, element, point);
    }
  }

  /** Writes the history that a point has reached into an array of all the states. */
  void storeState(int number, double[] all) {
    if (points[number].state.length > 0) {
      history.store(element, number, points[number].state, all);
    }
  }

  /** Returns an element's sound D, and that of a closed crack if it may be stiffer in any way. */
  double[][] stiffest(int element) {
    followMaterials();
    double[][] found = stiffest[bulk.zoneIndex(element)];
    if (found == null) {
      MaterialModel model = bulk.model(element);
      double[] sound = squeezed(model, 0);
      double[] closed = squeezed(model, 1);
      boolean softer =
          model.linearity() == Behaviour.Linearity.LINEAR || Arrays.equals(sound, closed);
      found = softer ? new double[][] {sound} : new double[][] {sound, closed};
      stiffest[bulk.zoneIndex(element)] = found;
    }
    return found;
  }

  private static double[] squeezed(MaterialModel model, double damage) {
    MaterialPoint point = model.newPoint();
    Arrays.fill(point.strain, 0, StrainOperator.normals(point.strain.length), SQUEEZE);
    point.damage = damage;
    model.respond(point);
    return point.tangent;
  }

  private boolean isUpToDate(MaterialPoint point) {
    boolean same = point.damage == damage && (point.drives || !drives);
    for (int k = 0; same && k < asked.length; k++) {
      same = point.strain[k] == asked[k];
    }
    return same;
  }

  /** No model is held here, or an idle thread would keep a replaced law's bundle alive. */
  private void followMaterials() {
    if (materialsVersion != bulk.materialsVersion()) {
      materialsVersion = bulk.materialsVersion();
      spare = new MaterialPoint[bulk.zoneCount()][];
      stiffest = new double[bulk.zoneCount()][][];
    }
  }

  private MaterialPoint[] spare(int count) {
    MaterialPoint[] found = spare[bulk.zoneIndex(element)];
    if (found == null || found.length < count) {
      found = new MaterialPoint[count];
      Arrays.setAll(found, k -> bulk.model(element).newPoint());
      spare[bulk.zoneIndex(element)] = found;
    }
    return found;
  }
}
