package org.lipfield.simulation.load;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.refinement.RefinableMesh;

/**
 * A case on its first mesh, with what was found as it was checked. It holds no law.
 *
 * @param refinable that mesh, if the case refines it
 * @param configuredLaw the law that the configuration has named since, or an empty name
 * @param derived the figures that follow from it, by group and name
 * @param timings what reading and checking took, by phase
 */
public record LoadedCase(
    BoundCase bound,
    Optional<RefinableMesh> refinable,
    Supplier<String> configuredLaw,
    Map<String, Map<String, Double>> derived,
    List<String> warnings,
    Map<String, Duration> timings) {}
