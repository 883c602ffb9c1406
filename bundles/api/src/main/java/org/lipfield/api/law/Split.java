package org.lipfield.api.law;

/**
 * How the elastic energy ψ is divided into ψ⁺, which drives damage, and ψ⁻, which lets a crack
 * close. Later versions may add constants.
 */
public enum Split {
  /**
   * ψ± = μ Σ ⟨εᵢ⟩±² + λ/2 ⟨tr ε⟩±², by the signs of the principal strains. It takes {@code beta},
   * whose default of 1 damages both parts alike.
   */
  SPECTRAL,
  /**
   * ψ⁻ = (1 + γ) K/2 ⟨tr ε⟩₋², which is never damaged, and ψ⁺ = ψ − ψ⁻. It takes {@code
   * strength_ratio}, the ratio r of the onset stresses in uniaxial compression and tension: 1 + γ =
   * 3 (1 − 1/r²) / (1 − 2ν). Where tr ε is negative, damage is driven by no more of ψ⁺ than a
   * Drucker–Prager cone of the same strengths allows, and by no less than 0.
   */
  STAR_CONVEX,
  /**
   * Damaged material bears no tension: ψ⁻ is the energy that is left once it has opened as far as
   * it can. Damage is driven by the greatest principal stress, and never by compression. A crack
   * kinks in shear, and carries load once it is closed. It takes {@code strength_ratio}, which
   * changes no stress: it says from which compression the model no longer holds.
   */
  RANKINE
}
