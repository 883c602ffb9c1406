/**
 * Decides where a case needs smaller elements, and binds it anew on the finer mesh. Start at {@link
 * org.lipfield.lib.adaptation.RefiningCase}.
 */
@NullMarked
package org.lipfield.lib.adaptation;

import org.jspecify.annotations.NullMarked;
