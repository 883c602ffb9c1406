/** The reader of Abaqus input files. */
@NullMarked
package org.lipfield.mesh.abaqus;

import org.jspecify.annotations.NullMarked;
