package org.tailcast.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.runtime.Tier;

class CalculusProgramTest {
  private static final int SIZE = 101;

  private static String expected(CalculusProgram program) {
    return switch (program.name().substring(0, program.name().indexOf('_'))) {
      case "SIEVE" -> "557";
      case "ODD" -> "`true";
      case "POLYADHOC" -> "-42";
      default -> Integer.toString(SIZE);
    };
  }

  @ParameterizedTest
  @EnumSource(CalculusProgram.class)
  void everyConfigurationGivesTheAnswer(CalculusProgram program) {
    for (Semantics semantics : List.of(Semantics.SET, Semantics.SET_IFL19)) {
      for (Tier tier : Tier.values()) {
        assertEquals(expected(program), program.load(semantics, SIZE).answer(tier, ""));
      }
    }
  }
}
