package org.lipfield.architecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Finds static fields through which one run could affect another, or outlive its bundle.
 *
 * <p>A private array passes as a table of constants, since nothing here sees writes to its items.
 */
final class StaticState {
  private static final Pattern FROZEN =
      Pattern.compile(
          "java\\.util\\.(ImmutableCollections\\$|Collections\\$(Unmodifiable|Empty)).*");
  private static final Pattern MUTABLE =
      Pattern.compile(
          "java\\.(util\\.concurrent|text|nio(?=\\.\\w*Buffer))\\..*"
              + "|java\\.lang\\.(StringBu|.*ThreadLocal).*"
              + "|java\\.util\\.(.*Random|BitSet|Timer)");

  private StaticState() {}

  /** Returns the full names of the static fields that can change, or whose values can. */
  static List<String> in(JavaClasses code) {
    return code.stream()
        .flatMap(type -> type.getFields().stream())
        .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
        .filter(field -> !field.getModifiers().contains(JavaModifier.SYNTHETIC))
        .filter(field -> canChange(field.reflect()))
        .map(JavaField::getFullName)
        .sorted()
        .toList();
  }

  private static boolean canChange(Field field) {
    if (!Modifier.isFinal(field.getModifiers())) {
      return true;
    }
    if (field.getType().isPrimitive()) {
      return false;
    }
    if (field.getType().isArray()) {
      return !Modifier.isPrivate(field.getModifiers());
    }
    Object value = valueOf(field);
    if (value == null) {
      return false;
    }
    String type = value.getClass().getName();
    if (value instanceof Collection || value instanceof Map) {
      return !FROZEN.matcher(type).matches();
    }
    return MUTABLE.matcher(type).matches()
        || (type.startsWith("org.lipfield.") && hasVariables(value));
  }

  private static boolean hasVariables(Object value) {
    return Arrays.stream(value.getClass().getDeclaredFields())
        .anyMatch(field -> !Modifier.isFinal(field.getModifiers()));
  }

  private static Object valueOf(Field field) {
    try {
      field.setAccessible(true);
      return field.get(null);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(field.toString(), impossible);
    }
  }
}
