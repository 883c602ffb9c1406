/**
 * Whole materials, for what a damage law cannot say: another split, anisotropy, plasticity or
 * fatigue. Register a {@link org.lipfield.api.model.ConstitutiveModel} to give one, or make a
 * {@link org.lipfield.api.model.MaterialModel} to call one from a solver of your own.
 */
@Export
@NullMarked
@Version("1.0.0")
package org.lipfield.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
