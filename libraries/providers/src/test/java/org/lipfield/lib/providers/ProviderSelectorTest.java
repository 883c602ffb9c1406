package org.lipfield.lib.providers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.Swap;

class ProviderSelectorTest {
  private final ProviderRegistry<String> registry = new ProviderRegistry<>(Services.PROJECTOR);
  private final List<Swap> swaps = new ArrayList<>();

  @BeforeEach
  void register() {
    add("plain", 0);
    add("best", 10);
  }

  @Test
  void rankingDecidesUntilANameIsGivenAndTheLatestNameWins() {
    assertEquals("best", selector(Optional.empty()).select().name());
    registry.configure(Map.of(Services.PROJECTOR, "best"));
    ProviderSelector<String> choice = selector(Optional.of("plain"));
    assertEquals("plain", choice.select().name());
    add("third", -1);
    registry.configure(Map.of(Services.PROJECTOR, "third"));
    assertEquals("third", choice.select().name());
  }

  @Test
  void reportsEachSwapOnceWithItsReason() {
    ProviderSelector<String> choice = selector(Optional.empty());
    Provider<String> first = choice.select();
    registry.remove(first.service(), Map.of());
    choice.select();
    choice.select();
    assertFalse(first.isPresent());
    assertEquals(
        List.of(
            new Swap("projector", "", "best", "best ranks highest"),
            new Swap("projector", "best", "plain", "best was removed")),
        swaps);
  }

  @Test
  void anObjectWithTwoNamesKeepsOneWhenTheOtherLeaves() {
    String service = "shared";
    Map<String, Object> alias = Map.of(Services.NAME, "alias", "service.id", 8L);
    registry.add(service, Map.of(Services.NAME, "original", "service.id", 7L));
    registry.add(service, alias);
    registry.remove(service, alias);
    assertEquals(List.of("best", "plain", "original"), registry.names());
  }

  @Test
  void forgivesOnlyThoseThatGaveUp() {
    ProviderSelector<String> choice = selector(Optional.empty());
    choice.fail(choice.select(), "threw");
    choice.passOver(choice.select(), "gave up");
    SolveException e = assertThrows(SolveException.class, choice::select);
    assertTrue(
        e.getMessage().startsWith("no projector provider is left (best threw; plain gave up)"));
    choice.forgive();
    assertEquals("plain", choice.select().name());
  }

  private ProviderSelector<String> selector(Optional<String> preferred) {
    return registry.selector(preferred, swaps::add);
  }

  private void add(String name, int ranking) {
    registry.add(name, Map.of(Services.NAME, name, "service.ranking", ranking));
  }
}
