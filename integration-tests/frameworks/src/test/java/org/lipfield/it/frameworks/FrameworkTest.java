package org.lipfield.it.frameworks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a test that runs inside Felix and then inside Equinox, as part of a bundle. It sees
 * Lipfield as a host does, and takes a {@link Platform} as its one parameter.
 */
@ExtendWith(InFrameworks.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@TestTemplate
@interface FrameworkTest {}
