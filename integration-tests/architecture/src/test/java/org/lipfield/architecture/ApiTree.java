package org.lipfield.architecture;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Tree.Data;
import aQute.bnd.service.diff.Type;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The exported API of a bundle, as bnd's tree of packages, types and members. Each element says
 * what adding it and what removing it does to the API.
 *
 * <p>The tree departs from bnd's in two ways. It leaves out methods that come from the JDK, so that
 * it is the same on every JDK. And it holds what bnd overlooks but users' code depends on: type
 * arguments, checked exceptions, the values of constants, and the right to implement an interface.
 */
final class ApiTree {
  private static final Set<String> OF_OBJECT =
      Set.of("toString()", "hashCode()", "equals(java.lang.Object)");

  private ApiTree() {}

  static Data of(Path bundle) throws Exception {
    try (Jar jar = new Jar(bundle.toFile())) {
      Data api = new DiffPluginImpl().tree(jar).get("<api>").serialize();
      // bnd lists the class versions of supertypes too, and so that of the JDK which runs it.
      api.children =
          Stream.of(api.children)
              .filter(child -> child.type != Type.CLASS_VERSION)
              .toArray(Data[]::new);
      refine(api, Bundle.classesIn(Stream.of(bundle)));
      return api;
    }
  }

  static Data element(Type type, Delta ifAdded, Delta ifRemoved, String name) {
    Data element = new Data();
    element.type = type;
    element.add = ifAdded;
    element.rem = ifRemoved;
    element.name = name;
    element.children = new Data[0];
    return element;
  }

  private static void refine(Data element, JavaClasses code) {
    switch (element.type) {
      case CLASS, INTERFACE, ENUM, ANNOTATION -> refineType(element, code.get(element.name));
      case CONSTANT -> element.rem = Delta.MAJOR;
      case VERSION -> {
        element.add = Delta.CHANGED;
        element.rem = Delta.CHANGED;
      }
      default -> {}
    }
    for (Data child : element.children) {
      refine(child, code);
    }
  }

  private static void refineType(Data element, JavaClass type) {
    Map<String, JavaCodeUnit> methods = new HashMap<>();
    Stream.concat(type.getCodeUnits().stream(), type.getAllMethods().stream())
        .filter(method -> !method.getOwner().getName().startsWith("java."))
        .filter(method -> !method.getModifiers().contains(JavaModifier.BRIDGE))
        .forEach(method -> methods.putIfAbsent(erased(method), method));
    methods.keySet().removeAll(OF_OBJECT);

    List<Data> members = new ArrayList<>();
    if (type.isAnnotatedWith(ConsumerType.class)) {
      members.add(element(Type.ANNOTATED, Delta.MINOR, Delta.MAJOR, "ConsumerType"));
    }
    for (Data member : element.children) {
      if (member.type == Type.METHOD && methods.containsKey(member.name)) {
        member.children =
            Stream.concat(Stream.of(member.children), signature(methods.get(member.name)))
                .toArray(Data[]::new);
        members.add(member);
      } else if (member.type != Type.METHOD || member.add == Delta.MAJOR) {
        members.add(member);
      }
    }
    element.children = members.toArray(Data[]::new);
  }

  /** Returns what erasure loses of a method. */
  private static Stream<Data> signature(JavaCodeUnit method) {
    Stream<String> generic =
        Stream.of(name(method.getReturnType()) + " " + names(method.getParameterTypes()))
            .filter(types -> types.contains("<"));
    Stream<String> checked =
        method.getExceptionTypes().stream()
            .filter(exception -> !exception.isAssignableTo(RuntimeException.class))
            .map(exception -> "throws " + exception.getName());
    return Stream.concat(generic, checked)
        .map(text -> element(Type.PROPERTY, Delta.MAJOR, Delta.MAJOR, text));
  }

  /** Returns the name that bnd gives a method. */
  private static String erased(JavaCodeUnit method) {
    return method.getName() + names(method.getRawParameterTypes());
  }

  private static String names(List<? extends JavaType> types) {
    return types.stream().map(ApiTree::name).collect(Collectors.joining(",", "(", ")"));
  }

  private static String name(JavaType type) {
    return type instanceof JavaClass array && array.isArray()
        ? name(array.getComponentType()) + "[]"
        : type.getName();
  }
}
