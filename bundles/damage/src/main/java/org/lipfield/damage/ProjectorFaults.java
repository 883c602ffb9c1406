package org.lipfield.damage;

import org.lipfield.api.Services;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.lib.providers.ProviderFault;

/** What a projector can do wrong, on a patch or on a whole Lip-mesh. */
final class ProjectorFaults {
  private ProjectorFaults() {}

  static ProviderFault gaveUp(int elements, ConvexProjector.Status status) {
    return ProviderFault.gaveUp(
        Services.PROJECTOR,
        "gave up on a patch of " + elements + " elements, with the status " + status);
  }

  static ProviderFault outsideBox(double damage, int element) {
    return ProviderFault.broken(
        Services.PROJECTOR,
        "returned the inadmissible damage " + damage + " for element " + element);
  }

  static ProviderFault tooSteep(double slope, int element) {
    return ProviderFault.broken(
        Services.PROJECTOR,
        "returned an inadmissible field, with l |grad d| = " + slope + " at element " + element);
  }

  /** Keeps a projector's stray iterate from reaching the host, which would be blamed for it. */
  static double inDomain(double damage) {
    if (!(damage >= 0 && damage <= 1)) {
      throw ProviderFault.broken(
          Services.PROJECTOR, "asked for the objective at the damage " + damage);
    }
    return damage;
  }
}
