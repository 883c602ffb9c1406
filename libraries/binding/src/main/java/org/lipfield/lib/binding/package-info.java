/**
 * A definition and a mesh to a model. It has no side effects, and can run again on another mesh.
 */
@NullMarked
package org.lipfield.lib.binding;

import org.jspecify.annotations.NullMarked;
