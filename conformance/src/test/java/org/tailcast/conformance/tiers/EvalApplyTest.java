package org.tailcast.conformance.tiers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Boxes;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Call;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Procedure;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.emit.ModuleEmitter;
import org.tailcast.compiler.internal.optimise.LiftLambdas;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;
import org.tailcast.vm.internal.value.Representation;

/** Calls with too few or too many arguments, which Grift cannot write, so these are in the core. */
class EvalApplyTest {
  private static final SourceFile SOURCE = new SourceFile("core", "");
  private static final Span SPAN = new Span(SOURCE, 0, 0);
  private static final Representation INT = Representation.INT;
  private static final Representation REFERENCE = Representation.REFERENCE;

  private final Variable x = Variable.local("x", INT);
  private final Variable y = Variable.local("y", INT);
  private final Expression difference =
      Primitive.of(Opcode.SUBTRACT, INT, SPAN, new Use(x, SPAN), new Use(y, SPAN));
  private final Expression uncurried = lambda(difference, x, y);
  private final Expression curried = lambda(lambda(difference, y), x);

  private static Expression lambda(Expression body, Variable... parameters) {
    return new Lambda("f", List.of(parameters), body, SPAN);
  }

  private static Expression call(Representation result, Expression operator, long... arguments) {
    List<Expression> numerals = new ArrayList<>();
    for (long argument : arguments) {
      numerals.add(Numeral.integer(argument, SPAN));
    }
    return new Call(operator, numerals, result, SPAN);
  }

  private static Engine.Result print(Engine engine, Expression integer) {
    Expression body = Primitive.of(Opcode.PRINT_INT, INT, SPAN, integer);
    List<Procedure> procedures =
        LiftLambdas.run(new Lambda("main", List.of(), body, SPAN), new VariableTypes());
    return engine.run(
        ModuleEmitter.emit(procedures, List.of(SOURCE), Semantics.LAZY_D, new VariableTypes()));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void tooFewArgumentsMakeAPartialApplication(Engine engine) {
    assertEquals("7", print(engine, call(INT, call(REFERENCE, uncurried, 10), 3)).output());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void tooManyArgumentsWaitInAnApplyFrame(Engine engine) {
    assertEquals("7", print(engine, call(INT, curried, 10, 3)).output());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aTailCallMayHaveTooManyArguments(Engine engine) {
    assertEquals("7", print(engine, call(INT, lambda(call(INT, curried, 10, 3)))).output());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aCastOnACurriedFunctionFiresAtItsArgument(Engine engine) {
    Types types = new Types();
    Type integer = types.of(Constructor.INT);
    Type source = types.function(List.of(integer), types.function(List.of(integer), integer));
    Type target =
        types.function(
            List.of(integer), types.function(List.of(types.of(Constructor.BOOL)), integer));
    Expression cast =
        new Expression.Cast(uncurried, source, target, new BlameLabel("l", true, SPAN));
    Expression first = call(REFERENCE, cast, 10);
    Expression dropped =
        new Expression.Let(List.of(Binding.effect(first)), Numeral.integer(5, SPAN), SPAN);
    assertEquals("5", print(engine, dropped).output());
    assertInstanceOf(Blame.class, print(engine, call(INT, cast, 10, 1)).failure());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aReferenceOfTheWrongSortIsACleanError(Engine engine) {
    Expression box = Boxes.create(Numeral.integer(0, SPAN), SPAN);
    assertEquals(
        "ill-typed bytecode: expected a function",
        print(engine, call(INT, box)).failure().getMessage());
    assertEquals(
        "ill-typed bytecode: expected a vector",
        print(engine, Boxes.read(uncurried, INT, SPAN)).failure().getMessage());
  }
}
