/**
 * Refines a host's mesh, and carries damage and other fields onto it. Start at {@link
 * org.lipfield.api.refinement.MeshRefiner}.
 */
@Export
@NullMarked
@Version("1.0.0")
package org.lipfield.api.refinement;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
