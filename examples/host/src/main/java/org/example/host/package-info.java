/**
 * A small finite-element program that keeps its own mesh and solver. {@link
 * org.example.host.TensileTest} is where it calls Lipfield.
 */
@NullMarked
package org.example.host;

import org.jspecify.annotations.NullMarked;
