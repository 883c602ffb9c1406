/**
 * How the command line and the jar for plain Java find and choose providers. It is a package apart,
 * so that the bundles that only use providers need no Config Admin.
 */
@NullMarked
package org.lipfield.lib.providers.choices;

import org.jspecify.annotations.NullMarked;
