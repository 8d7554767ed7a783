package org.tailcast.conformance.boundaries;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.Kind;

/**
 * Raises and handlers. An exception is a pair of a tag and a value of the program's one outline.
 */
final class Exceptions {
  private static final List<Value.Constant> TAGS =
      Stream.of("`early", "`late", "`lost").map(tag -> Value.Constant.of(Kind.ATOM, tag)).toList();

  private final Expressions expressions;
  private final Dice dice;
  private final Outline payload;

  Exceptions(Expressions expressions) {
    this.expressions = expressions;
    dice = expressions.dice;
    payload = expressions.outlines.any(dice.below(3));
  }

  Term raise(List<Variable> scope, int depth) {
    Value.Constant tag = dice.pick(TAGS);
    Typed value =
        expressions.of(payload, expressions.honest.any(payload), scope, Math.min(depth, 0) - 1);
    Type type = new Type.Pair(Type.Named.of(tag), value.type());
    return Control.raise(Typed.ascribe(Data.pair(Data.constant(tag), value.term()), type));
  }

  /** Gives a value whether or not the first attempt at one raises. */
  Typed attempt(Outline outline, Type type, List<Variable> scope, int depth) {
    Typed subject = expressions.result(outline, expressions.views.any(outline), scope, depth);
    Variable value = new Variable(dice.name("v"), outline, subject.type());
    Control.Arm arm =
        new Control.Arm(
            Pattern.name(value.name()), expressions.convert(value.typed(), outline, type).term());
    Supplier<Term> otherwise = () -> expressions.result(outline, type, scope, depth).term();
    return Typed.ascribe(
        Control.match(subject.term(), List.of(arm), handlers(scope, depth, otherwise)), type);
  }

  Term guard(Term statement, List<Variable> scope, int depth) {
    List<Control.Arm> arms = List.of(new Control.Arm(Pattern.WILDCARD, Data.UNIT));
    return Control.match(statement, arms, handlers(scope, depth, () -> Data.UNIT));
  }

  private List<Control.Arm> handlers(List<Variable> scope, int depth, Supplier<Term> result) {
    Variable caught = new Variable(dice.name("e"), payload, Type.UNKNOWN);
    Supplier<Pattern> tagged =
        () ->
            Pattern.pair(
                Pattern.member(Type.Named.of(dice.pick(TAGS))), Pattern.name(caught.name()));
    Pattern pattern = dice.chance(60) ? tagged.get().or(tagged.get()) : tagged.get();
    Term use = expressions.statements.use(caught, caught.into(scope), depth);
    Control.Arm first = new Control.Arm(pattern, Control.sequence(use, result.get()));
    return dice.chance(50)
        ? List.of(first)
        : List.of(first, new Control.Arm(Pattern.WILDCARD, result.get()));
  }
}
