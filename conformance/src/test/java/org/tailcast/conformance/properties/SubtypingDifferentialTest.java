package org.tailcast.conformance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.tailcast.conformance.engine.Compiled;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.soundness.Question;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;

/** Compares the type engine with the reference procedure, on types with functions too. */
class SubtypingDifferentialTest {
  @Test
  void theCheckerAcceptsExactlyTheSubtypes() {
    Seeds seeds = new Seeds(1000);
    seeds.forEach(
        seed -> {
          Question question = Question.generate(seed);
          Rejection refusal =
              Compiled.of(Passes.NONE, Shipped.TC, Semantics.SET, question.source()).rejection();
          String where = refusal + " on seed " + seed + ":\n" + question.source();
          assertEquals(question.isSubtype(), refusal == null, where);
          assertTrue(refusal == null || refusal.getMessage().startsWith("type error"), where);
          seeds.met(question.isSubtype() ? "subtype" : "no subtype");
        });
    seeds.require("subtype", 25);
    seeds.require("no subtype", 25);
  }
}
