/** Sparse symmetric positive definite systems, for equilibrium and for projectors. */
@Export
@NullMarked
@Version("1.1.0")
package org.lipfield.api.linear;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
