package org.lipfield.lib.casefile.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.function.Functions;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;
import org.lipfield.api.InputException;
import org.lipfield.lib.casefile.toml.Value;

/**
 * Reads a formula with exp4j, and works out from its form how it depends on the load. A formula is
 * data: it can call mathematical functions and nothing else.
 */
final class FormulaParser {
  private static final int LONGEST = 2000;
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\d_.])[\\p{L}_][\\p{L}\\d_]*");
  private static final String FUNCTIONS =
      "abs, sqrt, cbrt, exp, log, log10, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, floor, ceil, signum, min and max";
  private final Value given;
  private final String text;
  private final Map<String, Expression> variables = new LinkedHashMap<>();
  private final Map<String, Function> added =
      Map.of("min", binary("min", Math::min), "max", binary("max", Math::max));
  private final Deque<Expression> stack = new ArrayDeque<>();

  /** Prepares a formula in the coordinates and in {@code parameter}, the load or the time. */
  FormulaParser(Value given, int dimension, String parameter) {
    this.given = given;
    text = given.text();
    for (String name : AXES.subList(0, dimension)) {
      int axis = AXES.indexOf(name);
      variables.put(name, new Expression((position, load) -> position.along(axis), 0, true));
    }
    variables.put(parameter, new Expression((position, load) -> load, 1, false));
    variables.put("pi", Expression.of(Math.PI));
  }

  /**
   * Returns the formula.
   *
   * @throws InputException if it does not parse, or names what is not known
   */
  Expression parse() {
    if (text.length() > LONGEST) {
      throw given.refusal("the formula has more than " + LONGEST + " characters", "Shorten it");
    }
    requireKnownNames();
    Token[] tokens;
    try {
      tokens =
          ShuntingYard.convertToRPN(
              text.strip().replaceAll("\\s", " "), added, Map.of(), variables.keySet(), false);
    } catch (RuntimeException e) {
      throw malformed(); // exp4j tells of a slip with whichever exception it runs into.
    }
    for (Token token : tokens) {
      stack.push(apply(token));
    }
    if (stack.size() != 1) {
      throw malformed();
    }
    return stack.pop();
  }

  private void requireKnownNames() {
    for (Matcher names = NAME.matcher(text); names.find(); ) {
      String name = names.group();
      boolean called = text.substring(names.end()).stripLeading().startsWith("(");
      boolean function = added.containsKey(name) || Functions.getBuiltinFunction(name) != null;
      if (function != called && (function || variables.containsKey(name))) {
        throw malformed();
      } else if (!function && !variables.containsKey(name)) {
        throw given.refusal(
            "the formula \"%s\" names the unknown %s \"%s\""
                .formatted(text, called ? "function" : "variable", name),
            called
                ? "The functions are " + FUNCTIONS
                : "Use " + String.join(", ", variables.keySet()) + " and numbers with no units");
      }
    }
  }

  private Expression apply(Token token) {
    if (token instanceof NumberToken number) {
      return Expression.of(number.getValue());
    } else if (token instanceof VariableToken variable) {
      return Objects.requireNonNull(variables.get(variable.getName()));
    } else if (token instanceof FunctionToken call) {
      Function function = call.getFunction();
      Expression last = pop();
      return function.getNumArguments() == 1
          ? curved(last, Expression.of(0), (a, b) -> function.apply(a))
          : curved(pop(), last, function::apply);
    } else if (token instanceof OperatorToken operator) {
      Expression right = pop();
      Expression left = operator.getOperator().getNumOperands() == 1 ? Expression.of(0) : pop();
      return operate(operator.getOperator().getSymbol(), left, right);
    }
    throw malformed();
  }

  private static Expression operate(String symbol, Expression left, Expression right) {
    int greater = Math.max(left.degree(), right.degree());
    return switch (symbol) {
      case "+" -> combine(left, right, greater, (a, b) -> a + b);
      case "-" -> combine(left, right, greater, (a, b) -> a - b);
      case "*" -> combine(left, right, left.degree() + right.degree(), (a, b) -> a * b);
      case "/" -> combine(left, right, left.degree() + 2 * right.degree(), (a, b) -> a / b);
      case "%" -> curved(left, right, (a, b) -> a % b);
      default -> curved(left, right, Math::pow);
    };
  }

  private static Expression curved(Expression left, Expression right, DoubleBinaryOperator f) {
    return combine(left, right, 2 * (left.degree() + right.degree()), f);
  }

  private static Expression combine(
      Expression left, Expression right, int degree, DoubleBinaryOperator f) {
    return new Expression(
        (position, load) -> f.applyAsDouble(left.at(position, load), right.at(position, load)),
        Math.min(degree, 2),
        left.local() || right.local());
  }

  private Expression pop() {
    if (stack.isEmpty()) {
      throw malformed();
    }
    return stack.pop();
  }

  private InputException malformed() {
    return given.refusal(
        "the formula \"" + text + "\" does not parse",
        "Check its brackets and operators, write each product with *, and use no decimal comma, as in \"0.1 * min(x, 2.5)\"");
  }

  private static Function binary(String name, DoubleBinaryOperator f) {
    return new Function(name, 2) {
      @Override
      public double apply(double... arguments) {
        return f.applyAsDouble(arguments[0], arguments[1]);
      }
    };
  }
}
