/** A sparse primal-dual interior-point method for second-order cones. */
@NullMarked
package org.lipfield.projector.interiorpoint;

import org.jspecify.annotations.NullMarked;
