/** The Lip-mesh of a plane mesh, built with JTS. */
@NullMarked
package org.lipfield.lipmesh;

import org.jspecify.annotations.NullMarked;
