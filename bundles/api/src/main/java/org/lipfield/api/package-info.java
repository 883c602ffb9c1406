/** What every Lipfield service shares: how providers are named and chosen, and how calls fail. */
@Export
@NullMarked
@Version("1.1.0")
package org.lipfield.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
