package org.lipfield.api.law;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A law's parameters after checking, with its curves and the two measures of toughness.
 *
 * @param body the hypothesis for which it was made
 */
record Calibration(
    Hypothesis body,
    Map<String, Double> values,
    Softening softening,
    double yc,
    double gc,
    double onsetStress) {
  private static final List<String> TOUGHNESS = List.of("Yc", "Gc", "KIc");
  private static final List<Parameter> COMMON =
      List.of(
          Parameter.positive("young", "Young's modulus"),
          Parameter.strictlyBetween("poisson", "Poisson's ratio", -1, 0.5),
          Parameter.positive("length", "the regularising length l"),
          Parameter.positive("Yc", "the critical energy density"),
          Parameter.positive("Gc", "the fracture energy"),
          Parameter.positive("KIc", "the critical stress intensity factor"));
  private static final Parameter BETA =
      Parameter.between("beta", "the share of damage felt in compression", 0, 1).withDefault(1);

  /** Below 1, a closed crack would have a negative stiffness. */
  private static final Parameter STRENGTH_RATIO =
      Parameter.between(
              "strength_ratio",
              "the ratio of compressive to tensile strength, which must keep the energy convex,",
              1,
              Double.POSITIVE_INFINITY)
          .withDefault(10);

  static List<Parameter> parameters(DamageLaw law, Split split) {
    return Stream.of(
            COMMON, List.of(split == Split.SPECTRAL ? BETA : STRENGTH_RATIO), law.parameters())
        .flatMap(List::stream)
        .toList();
  }

  static Calibration of(
      DamageLaw law, Hypothesis hypothesis, Split split, Map<String, Double> given) {
    Map<String, Double> values = checked(parameters(law, split), given);
    ElasticResponse response = ElasticResponse.of(hypothesis, hypothesis, split, values);
    Map<String, Double> forLaw = new LinkedHashMap<>(values);
    forLaw.putIfAbsent("beta", response.beta());
    forLaw.putIfAbsent("onset_modulus", response.onsetModulus());
    if (split == Split.RANKINE) {
      forLaw.putIfAbsent("rankine", 1.0);
    }
    Double intensity = values.get("KIc");
    if (intensity != null) {
      double poisson = value(values, "poisson");
      double constraint = hypothesis == Hypothesis.PLANE_STRESS ? 1 : 1 - poisson * poisson;
      forLaw.put("Gc", constraint * intensity * intensity / value(values, "young"));
    }
    Softening softening = law.soften(Collections.unmodifiableMap(forLaw));
    CurveChecks.check(softening);
    // The wedge of slope 1/l on both sides of a crack dissipates 2 l Yc ∫ h.
    double width = 2 * value(values, "length") * integral(softening.dissipation(), 0, 1, 30);
    Double gc = forLaw.get("Gc");
    double yc = gc == null ? value(values, "Yc") : gc / width;
    // Damage starts when g′(0) (ψ⁺ + βψ⁻) + Yc h′(0) = 0.
    double onsetStress =
        response.elasticity().uniaxialStress()
            * Math.sqrt(
                -yc
                    * softening.dissipation().slope(0)
                    / (softening.degradation().slope(0) * response.uniaxialDrive()));
    return new Calibration(
        hypothesis, values, softening, yc, gc == null ? yc * width : gc, onsetStress);
  }

  double value(String name) {
    return value(values, name);
  }

  private static double value(Map<String, Double> values, String name) {
    return Objects.requireNonNull(values.get(name));
  }

  private static Map<String, Double> checked(
      List<Parameter> parameters, Map<String, Double> given) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    for (String name : new TreeSet<>(given.keySet())) {
      if (!names.contains(name)) {
        throw unknown(name, names);
      }
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      String name = parameter.name();
      Double value = given.get(name);
      if (value != null) {
        parameter.check(value);
        values.put(name, value);
      } else if (parameter.defaultValue().isPresent()) {
        values.put(name, parameter.defaultValue().getAsDouble());
      } else if (!TOUGHNESS.contains(name)) {
        throw new ParameterException(
            name, name + " is missing", "Give " + parameter.description() + " as " + name);
      }
    }
    List<String> toughness = TOUGHNESS.stream().filter(values::containsKey).toList();
    if (toughness.isEmpty()) {
      throw new ParameterException("Gc", "the toughness is missing", "Give one of Gc, KIc and Yc");
    } else if (toughness.size() > 1) {
      throw new ParameterException(
          toughness.get(1),
          String.join(" and ", toughness) + " each set the toughness",
          "Keep one of them");
    }
    return Collections.unmodifiableMap(values);
  }

  private static ParameterException unknown(String name, List<String> names) {
    if (name.equals(BETA.name())) {
      return new ParameterException(
          name, "this split takes no beta", "Remove beta, or use split = \"spectral\"");
    } else if (name.equals(STRENGTH_RATIO.name())) {
      return new ParameterException(
          name,
          "the spectral split takes no strength_ratio",
          "Remove strength_ratio, or use split = \"rankine\"");
    }
    return new ParameterException(
        name, "the law has no parameter " + name, "Use one of " + String.join(", ", names));
  }

  /** Simpson's rule, halving each interval until that changes nothing. */
  private static double integral(Curve curve, double from, double to, int depth) {
    double middle = (from + to) / 2;
    double coarse = simpson(curve, from, to);
    double fine = simpson(curve, from, middle) + simpson(curve, middle, to);
    if (depth == 0 || !(Math.abs(fine - coarse) > 1e-12 * Math.max(Math.abs(fine), to - from))) {
      return fine;
    }
    return integral(curve, from, middle, depth - 1) + integral(curve, middle, to, depth - 1);
  }

  private static double simpson(Curve curve, double from, double to) {
    return (to - from)
        * (curve.value(from) + 4 * curve.value((from + to) / 2) + curve.value(to))
        / 6;
  }
}
