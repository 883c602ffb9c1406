/**
 * What the damage update asks of its providers. Pruners and projectors never see a strain: only
 * slope constraints and a separable convex objective.
 */
@Export
@NullMarked
@Version("1.2.0")
package org.lipfield.api.projection;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
