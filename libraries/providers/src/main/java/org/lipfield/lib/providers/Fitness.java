package org.lipfield.lib.providers;

/** How well a provider suits some work. A name outweighs it, and it outweighs the ranking. */
public enum Fitness {
  /** It is not used, even if it is named. */
  UNFIT(0),
  /** It is used when no other is left. */
  POOR(1),
  /** The ranking decides. */
  ORDINARY(2),
  /** It comes first. */
  BEST(3);

  final int score;

  Fitness(int score) {
    this.score = score;
  }
}
