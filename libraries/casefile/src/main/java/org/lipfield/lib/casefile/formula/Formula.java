package org.lipfield.lib.casefile.formula;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lipfield.api.InputException;
import org.lipfield.api.SolveException;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.model.Prescribed;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Point;

/** A value of a case that may follow the load and the position: a number, or a formula as text. */
public final class Formula {
  /** The most values that are tried before a run, to find one that is not finite. */
  private static final long BUDGET = 5_000_000;

  private final Value given;
  private final Expression expression;
  private final Scope scope;

  /**
   * What the formulas of a case may depend on.
   *
   * @param parameter {@code load}, by which a plain number is multiplied, or {@code time}
   * @param visited values that the parameter is known to take
   * @param affineOnly true if the loading can follow only a + b · load
   */
  public record Scope(int dimension, String parameter, double[] visited, boolean affineOnly) {}

  private Formula(Value given, Expression expression, Scope scope) {
    this.given = given;
    this.expression = expression;
    this.scope = scope;
  }

  /**
   * Reads a value.
   *
   * @throws InputException if it is neither a number nor a formula that the loading can follow
   */
  public static Formula of(Value given, Scope scope) {
    if (!given.isText()) {
      double number = given.number();
      boolean scales = scope.parameter().equals("load");
      return new Formula(
          given,
          scales ? new Expression((at, load) -> number * load, 1, false) : Expression.of(number),
          scope);
    }
    Expression expression = new FormulaParser(given, scope.dimension(), scope.parameter()).parse();
    if (scope.affineOnly() && expression.degree() > 1) {
      throw given.refusal(
          "control = \"dissipation\" cannot follow the formula \"" + given.text() + "\"",
          "Write it as a + b * load, where a and b may depend on the position, or use control = \"load\"");
    }
    return new Formula(given, expression, scope);
  }

  /** Tells whether it depends on the position. */
  public boolean isLocal() {
    return expression.local();
  }

  /** Returns it as it was written, unless it is a plain number. */
  public Optional<String> text() {
    return given.isText() ? Optional.of(given.text()) : Optional.empty();
  }

  /** Returns the number of one that has no {@link #text}. */
  public double number() {
    return given.number();
  }

  /** Returns a refusal at its place. */
  public InputException refusal(String problem, String cure) {
    return given.refusal(problem, cure);
  }

  /**
   * Returns some samples of it, as a function of the load.
   *
   * @throws InputException if a value that the run is known to need is not finite
   */
  public Prescribed sampled(Samples samples) {
    double[] constant = new double[samples.size()];
    double[] rate = new double[samples.size()];
    if (expression.degree() <= 1) {
      for (Samples.Sample sample : samples.terms()) {
        double start = value(sample.position(), 0);
        constant[sample.index()] += sample.weight() * start;
        rate[sample.index()] += sample.weight() * (value(sample.position(), 1) - start);
      }
      return new Prescribed(constant, rate, List.of());
    }
    double[] visited = scope.visited();
    long cost = (long) visited.length * (isLocal() ? samples.terms().size() : 1);
    double[] scratch = new double[samples.size()];
    for (int k = visited.length - 1; k >= 0; k -= (int) (1 + cost / BUDGET)) {
      add(samples, visited[k], scratch);
    }
    Prescribed.Part part =
        (load, values) -> {
          try {
            add(samples, load, values);
          } catch (InputException e) {
            throw new SolveException(Objects.toString(e.getMessage()));
          }
        };
    return new Prescribed(constant, rate, samples.terms().isEmpty() ? List.of() : List.of(part));
  }

  private void add(Samples samples, double load, double[] values) {
    List<Samples.Sample> terms = samples.terms();
    double value = 0;
    for (int k = 0; k < terms.size(); k++) {
      Samples.Sample sample = terms.get(k);
      value = k == 0 || isLocal() ? value(sample.position(), load) : value;
      values[sample.index()] += sample.weight() * value;
    }
  }

  private double value(Point position, double load) {
    double value;
    try {
      value = expression.at(position, load);
    } catch (ArithmeticException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw given.refusal(
          "the formula \"%s\" gives %s%s%s"
              .formatted(
                  given.text(),
                  Double.isNaN(value) ? "NaN" : "an infinite value",
                  isLocal() ? " at " + position.text(scope.dimension()) : "",
                  expression.degree() == 0
                      ? ""
                      : " when " + scope.parameter() + " = " + Numbers.brief(load)),
          "Keep it defined there, for example with max or abs");
    }
    return value;
  }
}
