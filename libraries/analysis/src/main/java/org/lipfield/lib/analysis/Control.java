package org.lipfield.lib.analysis;

/** Chooses the load in each staggered iteration. */
interface Control {
  /** A damage update at the accepted damage's strains. */
  interface Trial {
    /** Updates damage at a load, and returns what the step then dissipates. */
    double at(double load);
  }

  /** Makes trials at one or more loads, and returns the last. */
  double settle(Trial trial);

  /** Tells whether rough damage updates will do before the last one. */
  default boolean toleratesRoughUpdates() {
    return true;
  }

  /** Returns the control that holds a load. */
  static Control at(double load) {
    return trial -> {
      trial.at(load);
      return load;
    };
  }
}
