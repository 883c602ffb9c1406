/**
 * Tests for providers. A JUnit Jupiter test extends {@link org.lipfield.contract.LawContract},
 * {@link org.lipfield.contract.PrunerContract}, {@link org.lipfield.contract.ProjectorContract} or
 * {@link org.lipfield.contract.LinearSolverContract}, and returns its provider from one method. No
 * OSGi framework is needed.
 */
@Export
@NullMarked
@Version("1.1.0")
package org.lipfield.contract;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
