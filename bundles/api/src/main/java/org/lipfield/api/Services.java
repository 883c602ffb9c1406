package org.lipfield.api;

/**
 * How providers are named and chosen.
 *
 * <p>A provider is an OSGi service with the property {@link #NAME}. A caller that names none gets
 * the one with the highest {@code service.ranking}.
 */
public final class Services {
  /** The service property that holds a provider's name. */
  public static final String NAME = "lipfield.name";

  /** The service property that is true if a provider may be used only when it is named. */
  public static final String ONLY_BY_NAME = "lipfield.only.by.name";

  /**
   * The Config Admin PID that chooses providers by name, under the keys {@link #PROJECTOR}, {@link
   * #PRUNER}, {@link #LINEAR}, {@link #PATCH_LINEAR} and {@link #LAW}. The latest word wins: a name
   * that a case or a host gives overrides the configuration as it stands, and a later change of the
   * configuration overrides that name.
   */
  public static final String SELECTION = "org.lipfield.selection";

  /** The role of a {@code ConvexProjector}. */
  public static final String PROJECTOR = "projector";

  /** The role of a {@code BoundPruner}. */
  public static final String PRUNER = "pruner";

  /** The role of a {@code LinearSolver}. */
  public static final String LINEAR = "linear";

  /**
   * The role of the {@code LinearSolver} of the damage update's patches, where it is not the one of
   * {@link #LINEAR}. Only a direct solver can have it.
   */
  public static final String PATCH_LINEAR = "patch_linear";

  /** The role of a {@code DamageLaw}. */
  public static final String LAW = "law";

  /**
   * The role of a constitutive model. Only a case or a host names one, and never the configuration.
   */
  public static final String MODEL = "model";

  private Services() {}
}
