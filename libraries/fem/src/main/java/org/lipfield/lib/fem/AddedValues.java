package org.lipfield.lib.fem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lipfield.lib.model.Piece;

/** Evaluates the pieces of an {@link AddedTerm}, which gives its force and its tangent whole. */
final class AddedValues implements PieceValues {
  private final AddedTerm added;
  private final MaterialStates history;

  /** By the number of nodes. */
  private @Nullable Piece[] pieces = new Piece[0];

  private Piece current = new Piece(0, 0);

  AddedValues(AddedTerm added, MaterialStates history) {
    this.added = added;
    this.history = history;
  }

  @Override
  public void evaluate(int piece, double[] u, AppliedLoads loads) {
    select(piece, loads.load());
    System.arraycopy(u, 0, current.displacement, 0, current.displacement.length);
    history.load(piece, 0, current.state);
    added.term.respond(current);
  }

  @Override
  public double energy() {
    return current.energy;
  }

  @Override
  public double plasticWork() {
    return current.plasticWork;
  }

  @Override
  public void force(double[] out) {
    System.arraycopy(current.force, 0, out, 0, current.force.length);
  }

  @Override
  public void tangent(double[] out) {
    System.arraycopy(current.tangent, 0, out, 0, current.tangent.length);
  }

  /** f + K (u′ − u) + ∂f/∂load (load′ − load). */
  @Override
  public void linearisedForce(double[] u, AppliedLoads loads, double[] out) {
    for (int i = 0, k = 0; i < current.force.length; i++) {
      out[i] = current.force[i] + current.forceRate[i] * (loads.load() - current.load);
      for (int j = 0; j < current.force.length; j++) {
        out[i] += current.tangent[k++] * (u[j] - current.displacement[j]);
      }
    }
  }

  @Override
  public double curvature(double[] direction) {
    return Tangents.quadraticForm(current.tangent, direction, current.force.length);
  }

  @Override
  public long tangentHash() {
    return Tangents.hash(1, current.tangent);
  }

  @Override
  public void storeState(double[] all) {
    history.store(added.first + current.index, 0, current.state, all);
  }

  @Override
  public boolean stiffest(int piece, int which, double[] out) {
    if (which > 0) {
      return false;
    }
    select(piece, 0);
    Arrays.fill(current.displacement, 0);
    Arrays.fill(current.state, 0);
    added.term.stiffest(current);
    tangent(out);
    return true;
  }

  private void select(int piece, double load) {
    int nodes = added.nodeCount(piece);
    if (nodes >= pieces.length) {
      pieces = Arrays.copyOf(pieces, nodes + 1);
    }
    Piece found = pieces[nodes];
    current = found == null ? new Piece(added.dimension * nodes, added.stateSize(piece)) : found;
    pieces[nodes] = current;
    current.index = piece - added.first;
    current.load = load;
    current.clearOutputs();
  }
}
