package org.tailcast.conformance.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.link.Statistics;

/** Space in the languages whose types are values: casts merge, and depth needs no Java stack. */
class ReifiedSpaceTest {
  private static final String KNOT =
      """
      knot : forall (T <: Simple).((T -> T) -> T)
      knot = \\(T <: Simple) -> \\(step:T -> T) ->
        unbox<T> ((\\(w:?) -> w w) (\\(w:?) -> step (w w)));
      id : Nat -> Nat
      id = \\(x:Nat) -> x;
      """;

  private static BytecodeModule compile(Language language, String program, int count) {
    return Engine.compile(
        language, language.semantics().get(0), program.replace("COUNT", Integer.toString(count)));
  }

  private static void assertBounded(Engine engine, Language language, String program, String out) {
    Statistics few = engine.count(compile(language, program, 300));
    BytecodeModule module = compile(language, program, 30_000);
    Statistics many = engine.count(module);
    assertEquals(out + "\n", engine.run(module).output());
    assertEquals(few.peakDumpDepth(), many.peakDumpDepth());
    assertEquals(few.largestPendingCast(), many.largestPendingCast());
    assertTrue(many.largestPendingCast() > 0);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void tailCallsUnderComputedCastsTakeNoSpace(Engine engine) {
    String program =
        """
        val loop (k : {'T, 'F}) =
          rec go (m . (go m) : * => case k {'T: Int, 'F: Unit} : case k {'T: Int, 'F: Unit} => *) 1
        val main = loop 'T COUNT
        """;
    assertBounded(engine, Shipped.LDGV, program, "1");
  }

  /** Each step leaves a check on the result, so the pending cast shows how many are left. */
  @ParameterizedTest
  @EnumSource(Engine.class)
  void aFunctionWithADependentResultCarriesABoundedCast(Engine engine) {
    String byLabel =
        """
        type F : ~un = (k : {'T, 'F}) -> case k {'T: *, 'F: Unit}
        type G : ~un = (k : {'T, 'F}) -> case k {'T: Int, 'F: *}
        val f (k : {'T, 'F}) = case k {'T: 41, 'F: ()}
        val main = natrec COUNT {f, m . A . (r : F) . r : F => G : G => F} 'T
        """;
    String byNumber =
        """
        type F : ~un = (n : Nat) -> natrec n {Int, A . A}
        val main = natrec COUNT {fn (n : Nat) 7, m . A . (r : *) . r : * => F} 3
        """;
    assertBounded(engine, Shipped.LDGV, byLabel, "41");
    assertBounded(engine, Shipped.LDGV, byNumber, "7");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anUnforcedArgumentHoldsOneCast(Engine engine) {
    String program =
        """
        loop : ?
        loop = \\(self:?) -> \\(n:Nat) -> \\(x:?) ->
          case n of 0 -> x, (succ m) -> self self m (unbox<Nat> x);
        main : ?
        main = loop loop COUNT (id 7);
        """;
    assertBounded(engine, Shipped.GRADY, KNOT + program, "7");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aChainOfThunksGoesDeeperThanTheJavaStackBudget(Engine engine) {
    String program =
        """
        main : Nat
        main = ([Nat -> Nat -> Nat]knot) (\\(r:Nat -> Nat -> Nat) -> \\(n:Nat) -> \\(x:Nat) ->
          case n of 0 -> x, (succ m) -> r m (succ (id x))) COUNT 0;
        """;
    assertEquals(
        "1000000\n", engine.run(compile(Shipped.GRADY, KNOT + program, 1_000_000)).output());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aThunkRunsOnce(Engine engine) {
    String program =
        """
        main : Nat
        main = ([Nat -> Nat -> Nat]knot) (\\(r:Nat -> Nat -> Nat) -> \\(n:Nat) -> \\(x:Nat) ->
          case n of 0 -> x, (succ m) -> r m (fst (x, x))) COUNT 0;
        """;
    assertTrue(engine.count(compile(Shipped.GRADY, KNOT + program, 20)).calls() < 500);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aNatrecGoesDeeperThanTheJavaStackBudget(Engine engine) {
    String program =
        """
        val sum = new_natrec go : n . A . Int {0, m . m + go m}
        val ones (n : Nat) = natrec n {(), m . A . (r : A) . <h = 1, r>}
        val back (n : Nat) (d : *) : natrec n {Unit, A . [Int, A]} = d
        val main = <a = sum COUNT, fst (back 20000 (ones 20000))>
        """;
    assertEquals(
        "<499999500000, 1>\n", engine.run(compile(Shipped.LDGV, program, 1_000_000)).output());
  }
}
