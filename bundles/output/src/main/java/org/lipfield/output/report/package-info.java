/** The page and the pictures that show a run to someone who has no ParaView. */
@NullMarked
package org.lipfield.output.report;

import org.jspecify.annotations.NullMarked;
