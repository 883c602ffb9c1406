package org.lipfield.sparse;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;

/**
 * The few operations of Java's Vector API that {@link Tile} needs, on the widest vectors of
 * doubles.
 *
 * <p>The API is in an incubating module, which a host need not have and of which every compiler
 * warns. So it is reached through method handles, with vectors typed as {@code Object}. The JIT
 * compiler sees through constant handles, and the code is that of direct calls.
 *
 * @param lanes the number of values in a vector
 * @param load (double[] array, int first) → vector
 * @param store (vector, double[] array, int first)
 * @param broadcast (double value) → vector
 * @param multiply (vector, vector) → vector
 * @param subtract (vector, vector) → vector
 */
record VectorModule(
    int lanes,
    MethodHandle load,
    MethodHandle store,
    MethodHandle broadcast,
    MethodHandle multiply,
    MethodHandle subtract) {
  private static final String NAME = "jdk.incubator.vector";

  /** Returns the operations, if this Java has the module or lets us add it. */
  static Optional<VectorModule> find() {
    try {
      return Optional.of(link());
    } catch (ReflectiveOperationException | RuntimeException | LinkageError missing) {
      return Optional.empty();
    }
  }

  private static VectorModule link() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
      // With --add-modules, Java would print a warning at every start. This is how it adds modules
      // to itself later, and it is refused unless the launcher has exported that package.
      platform("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
    }
    Class<?> vector = platform(NAME + ".Vector");
    Class<?> doubles = platform(NAME + ".DoubleVector");
    Class<?> species = platform(NAME + ".VectorSpecies");
    Object widest = doubles.getField("SPECIES_PREFERRED").get(null);
    return new VectorModule(
        (Integer) species.getMethod("length").invoke(widest),
        handle(doubles, "fromArray", species, double[].class, int.class)
            .bindTo(widest)
            .asType(MethodType.methodType(Object.class, double[].class, int.class)),
        handle(doubles, "intoArray", double[].class, int.class)
            .asType(MethodType.methodType(void.class, Object.class, double[].class, int.class)),
        handle(doubles, "broadcast", species, double.class)
            .bindTo(widest)
            .asType(MethodType.methodType(Object.class, double.class)),
        handle(doubles, "mul", vector).asType(MethodType.genericMethodType(2)),
        handle(doubles, "sub", vector).asType(MethodType.genericMethodType(2)));
  }

  private static MethodHandle handle(Class<?> owner, String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    return MethodHandles.publicLookup().unreflect(owner.getMethod(name, parameters));
  }

  /** Finds a class of the Java runtime, which a bundle's own loader may not see. */
  private static Class<?> platform(String name) throws ClassNotFoundException {
    return Class.forName(name, true, ClassLoader.getPlatformClassLoader());
  }
}
