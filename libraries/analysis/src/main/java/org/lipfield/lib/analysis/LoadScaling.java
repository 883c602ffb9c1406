package org.lipfield.lib.analysis;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lipfield.lib.fem.Equilibrium;
import org.lipfield.lib.fem.LoadSensitivity;

/**
 * The energies of the accepted equilibrium at other loads, with its damage. So a control can try
 * loads without a solve for each.
 */
interface LoadScaling {
  /** Returns the load at which to solve, for the equilibrium at a load. */
  double solvedFor(double load);

  /** Returns what the displacement solved for a load is multiplied by, to be that at the load. */
  double scale(double load);

  /** The equilibrium last solved is accepted. */
  void accept(Equilibrium equilibrium);

  /** Returns the square root of a driving energy, as solved for a load, given the accepted root. */
  double root(int kind, int element, double accepted, double load);

  /** Returns the accepted potential energy at a load. */
  double potentialEnergy(double load);

  /** Returns the work that imposed displacements and heat do for a unit of load, as accepted. */
  double reaction();

  /** Returns how far a load is from the accepted one, as a share, if that can make it inexact. */
  double departure(double load);

  /**
   * A load that is held, or loads that are all proportional to it. Energies grow as its square, so
   * a whole step is solved at the load that it starts with.
   */
  final class Proportional implements LoadScaling {
    private final double reference;
    private double stored;
    private double potential;

    Proportional(double reference) {
      this.reference = reference;
    }

    @Override
    public double solvedFor(double load) {
      return reference;
    }

    @Override
    public double scale(double load) {
      return load == reference ? 1 : load / reference;
    }

    @Override
    public void accept(Equilibrium equilibrium) {
      stored = equilibrium.storedEnergy();
      potential = equilibrium.potentialEnergy();
    }

    @Override
    public double root(int kind, int element, double accepted, double load) {
      return accepted;
    }

    @Override
    public double potentialEnergy(double load) {
      return potential * scale(load) * scale(load);
    }

    @Override
    public double reaction() {
      return (stored + potential) / reference;
    }

    @Override
    public double departure(double load) {
      return 0;
    }
  }

  /**
   * Loads beside constant ones. Each equilibrium is solved at its own load, with its derivative.
   */
  final class Preloaded implements LoadScaling {
    /** How far to each side the energies are measured, as a share of the load. */
    private static final double REACH = 0.05;

    private final double leastReach;
    private @Nullable LoadSensitivity sensitivity;
    private double solved;
    private double potential;

    /** Creates one for loads up to a limit. */
    Preloaded(double limit) {
      leastReach = 1e-6 * Math.abs(limit);
    }

    @Override
    public double solvedFor(double load) {
      return load;
    }

    @Override
    public double scale(double load) {
      return 1;
    }

    @Override
    public void accept(Equilibrium equilibrium) {
      solved = equilibrium.load();
      potential = equilibrium.potentialEnergy();
      sensitivity = equilibrium.sensitivity(reach());
    }

    /**
     * A root follows a straight line, as strain does. It never rises as the load falls, since the
     * control relies on that, and a kink of the split could make it seem to.
     */
    @Override
    public double root(int kind, int element, double accepted, double load) {
      double reach = Math.copySign(reach(), solved);
      double above =
          Math.sqrt(Math.max(0, accepted * accepted + sensitivity().driving(kind, element, reach)));
      double below =
          Math.sqrt(
              Math.max(0, accepted * accepted + sensitivity().driving(kind, element, -reach)));
      return Math.max(0, accepted + Math.max(0, above - below) / (2 * reach) * (load - solved));
    }

    @Override
    public double potentialEnergy(double load) {
      return potential + sensitivity().potentialEnergy(load - solved);
    }

    @Override
    public double reaction() {
      return sensitivity().reaction();
    }

    @Override
    public double departure(double load) {
      return Math.min(1, Math.abs(load / solved - 1));
    }

    private double reach() {
      return Math.max(REACH * Math.abs(solved), leastReach);
    }

    private LoadSensitivity sensitivity() {
      return Objects.requireNonNull(sensitivity);
    }
  }
}
