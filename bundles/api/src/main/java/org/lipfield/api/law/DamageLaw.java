package org.lipfield.api.law;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that gives the curves g and h of the energy density g(d) ψ⁺ + g(βd) ψ⁻ + Yc h(d). It is
 * called from any thread.
 *
 * <p>Every law gets {@code young}, {@code poisson}, {@code length}, {@code beta}, and one of {@code
 * Yc}, {@code Gc} and {@code KIc}. {@link Material} checks them, and finds Yc from Gc = 2 l Yc ∫ h.
 */
@ConsumerType
public interface DamageLaw {
  /** Returns the law's own parameters. Case files are checked against them. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Returns the curves for checked parameters.
   *
   * @param values every parameter that was given or has a default. {@code Gc} is there if it or
   *     {@code KIc} was given. Under the star-convex and Rankine splits, {@code beta} is 0, and
   *     under the latter {@code rankine} is 1. {@code onset_modulus} is the E′ with which a
   *     uniaxial tension σ gives ψ⁺ + βψ⁻ = σ² / 2E′, under the hypothesis and the split: a law
   *     needs it to start at a given stress
   * @throws ParameterException if the values do not go together
   */
  Softening soften(Map<String, Double> values);
}
