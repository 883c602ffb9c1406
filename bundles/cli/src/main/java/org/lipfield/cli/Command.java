package org.lipfield.cli;

import picocli.CommandLine.Model.CommandSpec;

/** One command. An instance is parsed into and run once. */
interface Command {
  /** The exit status of a command that did its work. */
  int DONE = 0;

  /** The exit status when the user must correct a file or an argument. */
  int BAD_INPUT = 2;

  /** The exit status when a solve failed, or the machine ran out of memory or disk. */
  int FAILED = 3;

  /** The exit status of a cancelled run, as a shell gives it to Ctrl-C. */
  int INTERRUPTED = 130;

  /** Returns the name, the help, and the options that the arguments are parsed into. */
  CommandSpec syntax();

  /** Does the work, and returns the exit status. */
  int run(Terminal terminal);
}
