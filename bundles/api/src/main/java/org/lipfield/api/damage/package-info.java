/**
 * What a host calls: a convex potential in, regularised damage out. Start at {@link
 * org.lipfield.api.damage.DamageUpdate}.
 */
@Export
@NullMarked
@Version("1.0.0")
package org.lipfield.api.damage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
