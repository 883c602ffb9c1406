/**
 * Finite elements, and their equilibrium at fixed damage.
 *
 * <p>Stored energy is homogeneous of degree 2 in strain for every β, and all conditions grow with
 * the load. So everything here is solved at a load of 1 or −1, for unit thickness, and scaled.
 */
@NullMarked
package org.lipfield.lib.fem;

import org.jspecify.annotations.NullMarked;
