package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Repeat;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Immediate;
import org.tailcast.compiler.internal.core.Reified;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.value.Representation;

/** The rules of {@code natrec}, {@code new_natrec} and {@code rec}. */
final class RecursionRules {
  private static final Representation INT = Representation.INT;

  /** What {@code rec} makes, before it is put into {@code *}. */
  private static final Type RECURSOR =
      Type.Dependent.plain(Type.Form.FUNCTION, Type.Base.INT, Type.Base.DYNAMIC);

  private final Context context;
  private final Checker checker;

  RecursionRules(Context context, Checker checker) {
    this.context = context;
    this.checker = checker;
  }

  /** The previous result is evaluated first, so this is a loop that counts up. */
  Typed natrec(Term.NatRec natrec, @Nullable Goal goal) {
    Span span = natrec.span();
    Term.Arms arms = natrec.arms();
    Typed count = checker.check(natrec.index(), Type.Base.NAT, "the index");
    Variable end =
        context.reducer.declare(
            Variable.temporary("index", Representation.REFERENCE), Type.Base.NAT);
    Motive motive = new Motive(context, checker, natrec.motive());
    Typed zero = motive.checkZero(arms.zero());
    Repeat loop = context.scope.repeatable(() -> loop(natrec, motive, zero.code(), end));
    List<Binding> bindings = new ArrayList<>(List.of(new Binding(end, count.code())));
    bindings.addAll(motive.bindings(span));
    Type type =
        motive.solve(motive.at(count.index() != null ? count.index() : new Index.Name(end)));
    Typed result = context.coerce(new Typed(loop, type, span), goal);
    return context.leave(result, end, null).after(bindings, span);
  }

  private Repeat loop(Term.NatRec natrec, Motive motive, Expression zero, Variable end) {
    Span span = natrec.span();
    Term.Arms arms = natrec.arms();
    Variable predecessor = context.bind(arms.predecessor(), Type.Base.NAT);
    Variable previous = context.bind(natrec.previous(), motive.at(new Index.Name(predecessor)));
    Typed next = motive.checkSuccessor(arms.successor(), List.of(predecessor, previous));
    context.scope.unbind(previous, natrec.previous().span());
    context.scope.unbind(predecessor, span);
    Variable counter = Variable.temporary("counter", INT);
    return new Repeat(
        previous,
        counter,
        zero,
        Numeral.integer(0, span),
        Reified.unwrap(new Use(end, span), INT),
        Values.let(predecessor, Reified.wrap(new Use(counter, span)), next.code()),
        span);
  }

  Typed newNatrec(Term.NewNatRec natrec) {
    Span span = natrec.span();
    Term.Arms arms = natrec.arms();
    Motive motive = new Motive(context, checker, natrec.motive());
    Typed zero = context.scope.repeatable(() -> motive.checkZero(arms.zero()));
    Expression code =
        function(
            natrec.function(),
            motive.function(),
            arms,
            zero,
            locals -> motive.checkSuccessor(arms.successor(), locals));
    return new Typed(code, motive.solve(motive.function()), span)
        .after(motive.bindings(span), span);
  }

  Typed rec(Term.Rec rec) {
    Term.Arms arms = rec.arms();
    Typed zero =
        context.scope.repeatable(
            () -> checker.check(arms.zero(), Type.Base.DYNAMIC, "the arm for 0"));
    Expression code =
        function(
            rec.function(),
            RECURSOR,
            arms,
            zero,
            unused ->
                checker.check(arms.successor(), Type.Base.DYNAMIC, "the arm for a successor"));
    return seal(new Typed(code, RECURSOR, rec.span()));
  }

  /** Puts a recursor into {@code *}. Only where it calls itself by name does it stay outside. */
  Typed seal(Typed typed) {
    return typed.type() == RECURSOR
        ? context.coerce(typed, new Goal(Type.Base.DYNAMIC, "a recursor"))
        : typed;
  }

  private Expression function(
      Token name,
      Type type,
      Term.Arms arms,
      Typed zero,
      Function<List<Variable>, Typed> checkSuccessor) {
    Span span = name.span();
    Variable self = context.bind(name, type);
    Variable predecessor = context.bind(arms.predecessor(), Type.Base.NAT);
    Typed next = context.scope.repeatable(() -> checkSuccessor.apply(List.of(predecessor, self)));
    context.scope.unbind(predecessor, span);
    context.scope.unbind(self, span);
    Variable number = Values.variable("n");
    Expression body = Reified.caseNatural(number, zero.code(), predecessor, next.code(), span);
    if (type == RECURSOR) {
      body = new Let(List.of(Binding.effect(requireNatural(number, span))), body, span);
    }
    return Values.let(
        self, new Lambda(name.text(), List.of(number), body, span), new Use(self, span));
  }

  private static Expression requireNatural(Variable number, Span span) {
    Expression isNatural =
        Primitive.of(
            Opcode.GREATER_EQUAL,
            INT,
            span,
            Reified.unwrap(new Use(number, span), INT),
            Numeral.integer(0, span));
    return new Primitive(
        Opcode.ASSERT,
        new Immediate.Text("the argument of a rec is negative"),
        List.of(isNatural),
        INT,
        span);
  }
}
