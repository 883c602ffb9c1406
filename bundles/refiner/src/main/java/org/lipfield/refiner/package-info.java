/** Refinement by longest-edge bisection, as a service for hosts. */
@NullMarked
package org.lipfield.refiner;

import org.jspecify.annotations.NullMarked;
