package org.lipfield.lib.model;

import org.lipfield.api.model.Behaviour;

/**
 * A part of the potential energy beside that of the bulk, such as a spring, an interface or a
 * platen. It is a sum over pieces, each of which is a convex function of the displacement of a few
 * nodes. Give it to {@link Model#with(Term)}, and every solver takes it in.
 *
 * <p>Many threads call it at once, so it keeps nothing between calls: history belongs in {@link
 * Piece#state}. In dynamics it should allocate nothing. It has no mass, and the work that the load
 * does through it is not counted as external work.
 */
public interface Term {
  /** Returns the nodes of each piece. They need not be those of one element. */
  int[][] nodes();

  /** Takes a piece from its history at the start of the step to its displacement and load. */
  void respond(Piece piece);

  /**
   * Writes a {@link Piece#tangent} that none of the piece's exceeds, such as that of a closed
   * contact. It bounds the stable time step. The piece is at rest, and has no history.
   */
  void stiffest(Piece piece);

  /** Returns the length of {@link Piece#state}. Each number starts at 0. */
  default int stateSize() {
    return 0;
  }

  /**
   * Returns how force depends on displacement: {@code LINEAR} if it is K u with one K, and {@code
   * SPLIT} if it doubles when displacement does. Neither may have a history or read the load. A
   * window holds every piece of a term that is not {@code LINEAR}.
   */
  default Behaviour.Linearity linearity() {
    return Behaviour.Linearity.GENERAL;
  }
}
