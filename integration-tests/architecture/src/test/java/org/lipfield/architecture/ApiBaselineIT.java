package org.lipfield.architecture;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the built API to the committed snapshot, so that no release need be fetched. */
class ApiBaselineIT {
  private static final Path BASELINE = Path.of("api-baseline.txt");

  @Test
  void apiIsThatOfTheBaseline() throws Exception {
    String built = ApiSnapshot.of(Bundle.api().jar());
    if (Boolean.getBoolean("baseline.renew")) {
      Files.writeString(BASELINE, built);
    }
    List<ApiChange> changes = ApiChange.between(Files.readString(BASELINE), built);
    assertTrue(
        changes.isEmpty(),
        () ->
            """
            The API differs from its baseline.
            %s
            BREAKING: programs built against a release may fail. Undo it, and add instead.
            NEEDS_MINOR_VERSION: raise the minor number of @Version in package-info.java.
            When each change is COMPATIBLE, or the old API was never released, run
              .ci/renew-api-baseline
            and commit integration-tests/architecture/%s.
            """
                .formatted(
                    changes.stream().map(String::valueOf).collect(Collectors.joining()), BASELINE));
  }
}
