package org.lipfield.lib.providers;

import java.util.function.Supplier;

/** A provider threw or gave a wrong answer, so its work must be done again by another. */
public final class ProviderFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String role;
  private final String what;
  private final boolean lasting;

  private ProviderFault(String role, String what, boolean lasting) {
    super("the " + role + " provider " + what, null, false, false);
    this.role = role;
    this.what = what;
    this.lasting = lasting;
  }

  /** Returns the fault of a provider that cannot be trusted again. */
  public static ProviderFault broken(String role, String what) {
    return new ProviderFault(role, what, true);
  }

  /** Returns the fault of a provider that could not solve this one problem. */
  public static ProviderFault gaveUp(String role, String what) {
    return new ProviderFault(role, what, false);
  }

  /** Calls a provider, and turns what it throws into a fault. */
  public static <T> T guard(String role, Supplier<T> call) {
    try {
      return call.get();
    } catch (ProviderFault e) {
      throw e;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw broken(role, "threw " + e);
    }
  }

  /** Returns the role of the provider at fault. */
  public String role() {
    return role;
  }

  /** Takes the provider out of a choice, for good or until it is forgiven. */
  public <T> void charge(ProviderSelector<T> choice, Provider<T> provider) {
    if (lasting) {
      choice.fail(provider, what);
    } else {
      choice.passOver(provider, what);
    }
  }
}
