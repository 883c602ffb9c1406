package org.lipfield.api.law;

/** A material parameter is unknown, missing or not allowed. */
public final class ParameterException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String parameter;
  private final String problem;
  private final String cure;

  /**
   * Creates an exception that a case file's reader can point at a line.
   *
   * @param parameter the name of the parameter to correct
   * @param problem what is wrong, with no full stop
   * @param cure what to do, such as the largest value allowed, with no full stop
   */
  public ParameterException(String parameter, String problem, String cure) {
    super(problem + ". " + cure + ".");
    this.parameter = parameter;
    this.problem = problem;
    this.cure = cure;
  }

  /** Returns the name of the parameter to correct. */
  public String parameter() {
    return parameter;
  }

  /** Returns what is wrong. */
  public String problem() {
    return problem;
  }

  /** Returns what to do. */
  public String cure() {
    return cure;
  }
}
