package org.tailcast.conformance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.lang.grady.Grady;
import org.tailcast.conformance.engine.Compiled;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.grady.Outcome;
import org.tailcast.conformance.grady.Outcome.Kind;
import org.tailcast.conformance.grady.Program;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** Runs generated Grady programs in every engine. */
class GradyDifferentialTest {

  private final Seeds seeds = new Seeds(300);

  @Test
  void enginesAgreeWithTheReference() {
    forEachProgram(
        (program, context) -> {
          Language language = program.core() ? Shipped.GRADY_CORE : Shipped.GRADY;
          Compiled compiled = Compiled.of(Passes.ALL, language, Semantics.GRADY, program.source());
          for (Engine engine : Engine.values()) {
            assertEquals(program.expected(), outcome(compiled.run(engine, "")), engine + context);
          }
          seeds.met(program.expected().kind());
        });
    seeds.require(Kind.VALUE, 34);
    seeds.require(Kind.BLAME, 34);
  }

  @Test
  void surfaceWithItsCastsInsertedIsCore() {
    forEachProgram(
        (program, context) -> {
          if (!program.core()) {
            checkAsCore(program, context);
            seeds.met(program.fitsCore() ? program.expected().kind() : "refused");
          }
        });
    seeds.require(Kind.VALUE, 13);
    seeds.require(Kind.BLAME, 13);
  }

  private static void checkAsCore(Program program, String context) {
    Compilation surface = Compilation.standalone(new SourceFile("test.gry", program.source()));
    if (!program.fitsCore()) {
      Rejection refusal = assertThrows(Rejection.class, () -> Grady.toCore(surface), context);
      assertTrue(refusal.getMessage().startsWith("Core cannot write"), refusal + context);
      return;
    }
    String core = Grady.toCore(surface);
    Outcome actual = outcome(Engine.INTERPRETER.run(Shipped.GRADY_CORE, Semantics.GRADY, core));
    // The casts stand elsewhere in the new text, so the positions differ.
    String both = "Core" + context + "\nwhich became:\n" + core;
    assertEquals(program.expected().kind(), actual.kind(), both);
    assertEquals(program.expected().output(), actual.output(), both);
  }

  private void forEachProgram(BiConsumer<Program, String> check) {
    seeds.forEach(
        seed -> {
          Program program = Program.generate(seed);
          if (program.expected().kind() != Kind.OUT_OF_FUEL) {
            check.accept(program, " on seed " + seed + ":\n" + program.source());
          }
        });
  }

  private static Outcome outcome(Engine.Result result) {
    if (result.failure() instanceof Blame blame) {
      Span span = blame.label().span();
      return new Outcome(Kind.BLAME, result.output(), span.line() + ":" + span.column());
    }
    if (result.failure() != null) {
      throw result.failure();
    }
    return new Outcome(Kind.VALUE, result.output(), "");
  }
}
