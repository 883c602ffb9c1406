/**
 * Refines a mesh by bisection, carries fields onto it, and estimates the elastic error. Start at
 * {@link org.lipfield.lib.refinement.RefinableMesh}.
 */
@NullMarked
package org.lipfield.lib.refinement;

import org.jspecify.annotations.NullMarked;
