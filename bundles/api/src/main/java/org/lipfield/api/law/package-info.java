/**
 * Damage laws, and the materials made from them. A law is two curves; {@link
 * org.lipfield.api.law.Material} adds elasticity and gives stress, tangent and potential.
 */
@Export
@NullMarked
@Version("1.2.0")
package org.lipfield.api.law;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
