/**
 * Pixels and charts, with no knowledge of fracture. Nothing here uses AWT, which a minimal headless
 * runtime lacks and which is slow to start.
 */
@NullMarked
package org.lipfield.output.drawing;

import org.jspecify.annotations.NullMarked;
