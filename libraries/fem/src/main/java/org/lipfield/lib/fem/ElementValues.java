package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.MaterialPoint;

/** Evaluates the elements of the {@link Bulk}: each value is a sum over the integration points. */
final class ElementValues implements PieceValues {
  final ElementIntegrals integrals;
  final MaterialPoints points;
  private final Bulk bulk;
  private final double[] strain;
  private int element;

  ElementValues(Bulk bulk, MaterialStates history, boolean drives) {
    this.bulk = bulk;
    integrals =
        new ElementIntegrals(bulk.gradients, bulk.operator, bulk.mesh.dimension(), bulk.components);
    points = new MaterialPoints(bulk, history, drives);
    strain = new double[bulk.components];
  }

  @Override
  public void evaluate(int piece, double[] u, AppliedLoads loads) {
    element = piece;
    integrals.select(element, bulk.nodeCount(element));
    points.select(element, integrals.points());
    double thermal = bulk.thermalStrain(element, loads);
    for (int q = 0; q < integrals.points(); q++) {
      integrals.strain(q, u, thermal, points.strainFor(q));
      points.respond(q);
    }
  }

  /** ∫ ψ dV. */
  @Override
  public double energy() {
    double sum = 0;
    for (int q = 0; q < integrals.points(); q++) {
      sum += integrals.weight(q) * points.get(q).energy;
    }
    return sum;
  }

  @Override
  public double plasticWork() {
    double sum = 0;
    for (int q = 0; q < integrals.points(); q++) {
      sum += integrals.weight(q) * points.get(q).plasticWork;
    }
    return sum;
  }

  /** ∫ Bᵀ σ dV. */
  @Override
  public void force(double[] out) {
    Arrays.fill(out, 0, integrals.size(), 0);
    for (int q = 0; q < integrals.points(); q++) {
      integrals.addForce(q, points.get(q).stress, out);
    }
  }

  /** ∫ Bᵀ D B dV. */
  @Override
  public void tangent(double[] out) {
    Arrays.fill(out, 0, integrals.size() * integrals.size(), 0);
    for (int q = 0; q < integrals.points(); q++) {
      integrals.addStiffness(q, points.get(q).tangent, out);
    }
  }

  /** ∫ Bᵀ [σ + D (ε′ − ε)] dV. In an elastic material σ = D ε, which leaves D ε′. */
  @Override
  public void linearisedForce(double[] u, AppliedLoads loads, double[] out) {
    Arrays.fill(out, 0, integrals.size(), 0);
    double thermal = bulk.thermalStrain(element, loads);
    for (int q = 0; q < integrals.points(); q++) {
      MaterialPoint point = points.get(q);
      integrals.strain(q, u, thermal, strain);
      if (bulk.model(element).linearity() == Behaviour.Linearity.GENERAL) {
        for (int k = 0; k < strain.length; k++) {
          strain[k] -= point.strain[k];
        }
        integrals.addForce(q, point.stress, out);
      }
      integrals.addForce(q, point.tangent, strain, out);
    }
  }

  /** ∫ δεᵀ D δε dV. */
  @Override
  public double curvature(double[] direction) {
    double sum = 0;
    for (int q = 0; q < integrals.points(); q++) {
      integrals.strain(q, direction, 0, strain);
      sum +=
          integrals.weight(q)
              * Tangents.quadraticForm(points.get(q).tangent, strain, strain.length);
    }
    return sum;
  }

  @Override
  public long tangentHash() {
    long hash = 1;
    for (int q = 0; q < integrals.points(); q++) {
      hash = Tangents.hash(hash, points.get(q).tangent);
    }
    return hash;
  }

  @Override
  public void storeState(double[] all) {
    for (int q = 0; q < integrals.points(); q++) {
      points.storeState(q, all);
    }
  }

  @Override
  public void writeDriving(double[][] means) {
    for (int q = 0; q < integrals.points(); q++) {
      double[] driving = points.get(q).driving;
      double share = integrals.share(q);
      for (int kind = 0; kind < driving.length; kind++) {
        means[kind][element] = (q == 0 ? 0 : means[kind][element]) + share * driving[kind];
      }
    }
  }

  /** −∫ α tr σ dV. */
  @Override
  public double thermalForce() {
    double sum = 0;
    for (int q = 0; q < integrals.points(); q++) {
      MaterialPoint point = points.get(q);
      double zz = bulk.model(element).transverseStress(point);
      sum -= integrals.weight(q) * (point.stress[0] + point.stress[1] + zz);
    }
    return bulk.zone(element).expansion() * sum;
  }

  @Override
  public boolean stiffest(int piece, int which, double[] out) {
    double[][] tangents = points.stiffest(piece);
    if (which >= tangents.length) {
      return false;
    }
    integrals.select(piece, bulk.nodeCount(piece));
    Arrays.fill(out, 0, integrals.size() * integrals.size(), 0);
    for (int q = 0; q < integrals.points(); q++) {
      integrals.addStiffness(q, tangents[which], out);
    }
    return true;
  }
}
