/** The reader of Gmsh's MSH files. */
@NullMarked
package org.lipfield.mesh.gmsh;

import org.jspecify.annotations.NullMarked;
