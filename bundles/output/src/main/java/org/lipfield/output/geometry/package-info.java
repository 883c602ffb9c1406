/**
 * What there is to draw of a body: its outline or its surfaces, simplified where they are large.
 */
@NullMarked
package org.lipfield.output.geometry;

import org.jspecify.annotations.NullMarked;
