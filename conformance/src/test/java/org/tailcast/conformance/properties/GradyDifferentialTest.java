package org.tailcast.conformance.properties;

import org.tailcast.conformance.engine.Engine;

import org.tailcast.conformance.Shipped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.lang.grady.Grady;
import org.tailcast.conformance.grady.Outcome;
import org.tailcast.conformance.grady.Outcome.Kind;
import org.tailcast.conformance.grady.Program;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * Runs generated Grady programs in every engine. The properties {@code programs} and {@code seed}
 * choose how many, and the first.
 */
class GradyDifferentialTest {
  private static final long FIRST = Long.getLong("seed", 0);
  private static final long COUNT = Long.getLong("programs", 300);

  @Test
  void enginesAgreeWithTheReference() {
    Map<Kind, Integer> kinds =
        forEachProgram(
            (program, context) -> {
              Language language = program.core() ? Shipped.GRADY_CORE : Shipped.GRADY;
              for (Engine engine : Engine.values()) {
                Outcome actual = run(engine, language, program.source());
                assertEquals(program.expected(), actual, engine + context);
              }
            });
    System.out.println("Outcomes of " + COUNT + " generated .gry programs: " + kinds);
    for (Kind kind : List.of(Kind.VALUE, Kind.BLAME)) {
      assertTrue(COUNT < 200 || kinds.getOrDefault(kind, 0) > COUNT / 3, "too few of " + kind);
    }
  }

  @Test
  void surfaceWithItsCastsInsertedIsCore() {
    Map<String, Integer> counts = new TreeMap<>();
    forEachProgram(
        (program, context) -> {
          if (!program.core()) {
            checkAsCore(program, context);
            String fate = program.fitsCore() ? program.expected().kind().name() : "refused";
            counts.merge(fate, 1, Integer::sum);
          }
        });
    System.out.println("Outcomes of Surface programs as Core: " + counts);
    for (Kind kind : List.of(Kind.VALUE, Kind.BLAME)) {
      assertTrue(COUNT < 200 || counts.getOrDefault(kind.name(), 0) > COUNT / 8, "too few " + kind);
    }
  }

  private static void checkAsCore(Program program, String context) {
    Compilation surface = Compilation.standalone(new SourceFile("test.gry", program.source()));
    if (!program.fitsCore()) {
      Rejection refusal = assertThrows(Rejection.class, () -> Grady.toCore(surface), context);
      assertTrue(refusal.getMessage().startsWith("Core cannot write"), refusal + context);
      return;
    }
    String core = Grady.toCore(surface);
    Outcome actual = run(Engine.INTERPRETER, Shipped.GRADY_CORE, core);
    // The casts stand elsewhere in the new text, so the positions differ.
    String both = "Core" + context + "\nwhich became:\n" + core;
    assertEquals(program.expected().kind(), actual.kind(), both);
    assertEquals(program.expected().output(), actual.output(), both);
  }

  private static Map<Kind, Integer> forEachProgram(BiConsumer<Program, String> check) {
    return LargeStack.call(
        () -> {
          Map<Kind, Integer> kinds = new EnumMap<>(Kind.class);
          for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
            Program program = Program.generate(seed);
            kinds.merge(program.expected().kind(), 1, Integer::sum);
            String context = " on seed " + seed + ":\n" + program.source();
            try {
              if (program.expected().kind() != Kind.OUT_OF_FUEL) {
                check.accept(program, context);
              }
            } catch (RuntimeException thrown) {
              throw new AssertionError(thrown + context, thrown);
            }
          }
          return kinds;
        });
  }

  private static Outcome run(Engine engine, Language language, String source) {
    Engine.Result result = engine.run(language, Semantics.GRADY, source);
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
