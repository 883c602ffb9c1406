/**
 * The commands, which reach users in two ways: {@link org.lipfield.cli.Tool} is the command line of
 * the stand-alone program, and {@link org.lipfield.cli.GogoCommands} adds them to any Gogo shell.
 */
@NullMarked
package org.lipfield.cli;

import org.jspecify.annotations.NullMarked;
