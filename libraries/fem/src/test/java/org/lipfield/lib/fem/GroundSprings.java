package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.model.Behaviour;
import org.lipfield.lib.model.Piece;
import org.lipfield.lib.model.Term;

/** A spring from each of some nodes to the ground, which stores k |u|² / 2. */
record GroundSprings(int[] sprung, double stiffness) implements Term {
  @Override
  public int[][] nodes() {
    return Arrays.stream(sprung).mapToObj(node -> new int[] {node}).toArray(int[][]::new);
  }

  @Override
  public void respond(Piece piece) {
    double[] u = piece.displacement;
    for (int axis = 0; axis < u.length; axis++) {
      piece.energy += stiffness * u[axis] * u[axis] / 2;
      piece.force[axis] = stiffness * u[axis];
      piece.tangent[u.length * axis + axis] = stiffness;
    }
  }

  @Override
  public void stiffest(Piece piece) {
    respond(piece);
  }

  @Override
  public Behaviour.Linearity linearity() {
    return Behaviour.Linearity.LINEAR;
  }
}
