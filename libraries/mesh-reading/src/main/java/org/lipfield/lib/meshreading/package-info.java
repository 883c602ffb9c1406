/** What mesh readers share: scanning a file, and making a sound mesh of what it lists. */
@NullMarked
package org.lipfield.lib.meshreading;

import org.jspecify.annotations.NullMarked;
