/** Plane meshes: choosing their reader, and their sides, outline, areas and centroids. */
@NullMarked
package org.lipfield.internal.mesh;

import org.jspecify.annotations.NullMarked;
