/** Finite element meshes, and the Lip-mesh that joins the centroids of their elements. */
@Export
@NullMarked
@Version("1.2.0")
package org.lipfield.api.mesh;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
