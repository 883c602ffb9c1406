package org.lipfield.it.frameworks;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.ReflectionSupport;
import org.osgi.framework.Bundle;

/** Replaces a call of a {@link FrameworkTest} by a call of its copy in a bundle. */
final class InFrameworks implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext test) {
    return true;
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext test) {
    return Stream.of(Container.Kind.values()).map(Inside::new);
  }

  private record Inside(Container.Kind kind)
      implements TestTemplateInvocationContext, ParameterResolver, InvocationInterceptor {
    @Override
    public String getDisplayName(int invocation) {
      return kind.toString();
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
      return parameter.getParameter().getType() == Platform.class;
    }

    /** The call that gets this value is skipped. */
    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext test) {
      return null;
    }

    @Override
    public void interceptTestTemplateMethod(
        Invocation<Void> outside, ReflectiveInvocationContext<Method> call, ExtensionContext test)
        throws Throwable {
      outside.skip();
      InputStream jar =
          new ByteArrayInputStream(Build.bundle(Platform.class.getPackageName(), Map.of()));
      Bundle bundle = Container.of(kind, test).context().installBundle("tests", jar);
      try {
        bundle.start();
        Class<?> platforms = bundle.loadClass(Platform.class.getName());
        Class<?> tests = bundle.loadClass(call.getTargetClass().getName());
        Method method = tests.getDeclaredMethod(call.getExecutable().getName(), platforms);
        try (AutoCloseable platform = (AutoCloseable) ReflectionSupport.newInstance(platforms)) {
          ReflectionSupport.invokeMethod(method, ReflectionSupport.newInstance(tests), platform);
        }
      } finally {
        bundle.uninstall();
      }
    }
  }
}
