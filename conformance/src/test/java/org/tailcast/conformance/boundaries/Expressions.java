package org.tailcast.conformance.boundaries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.dice.Pruning;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.Subtyping;

/** Terms that give a value of some outline, at just the type that is wanted. */
final class Expressions {
  private static final List<Integer> ROUNDS = List.of(1, 2, 3, 6, 12);

  final Dice dice;
  final Outlines outlines;
  final Views views;
  final Views honest;
  final Statements statements;
  final Exceptions exceptions;
  private final Subtyping sets = new Subtyping();
  private final int wrongPercent;
  private final int raisePercent;

  Expressions(Dice dice, Pruning pruning) {
    this.dice = dice;
    outlines = new Outlines(dice);
    views = new Views(dice, dice.pick(List.of(0, 3, 10, 20)));
    honest = new Views(dice, 0);
    wrongPercent = dice.pick(List.of(0, 4, 10, 20));
    raisePercent = dice.pick(List.of(0, 10, 25, 50));
    statements = new Statements(this, pruning);
    exceptions = new Exceptions(this);
  }

  Typed of(Outline outline, Type type, List<Variable> scope, int depth) {
    List<Variable> fitting = scope.stream().filter(each -> each.outline().equals(outline)).toList();
    if (type.equals(Type.UNKNOWN) && dice.chance(wrongPercent)) {
      return fresh(outlines.any(dice.below(2)), scope, 0).cast(type);
    } else if (!fitting.isEmpty() && dice.chance(outline instanceof Outline.Basic ? 20 : 50)) {
      return convert(dice.pick(fitting).typed(), outline, type);
    } else if (depth >= 0 && dice.chance(6)) {
      return exceptions.attempt(outline, type, scope, depth - 1);
    }
    Term made = dice.chance(85) ? make(outline, type, scope, depth) : null;
    return made == null
        ? convert(fresh(outline, scope, depth), outline, type)
        : Typed.ascribe(made, type);
  }

  /** A value that no cast has reached. */
  Typed fresh(Outline outline, List<Variable> scope, int depth) {
    Type type = honest.plain(outline);
    return Typed.ascribe(make(outline, type, scope, depth), type);
  }

  /** Null if the type has no constructor for the outline. */
  private Term make(Outline outline, Type type, List<Variable> scope, int depth) {
    if (type.equals(Type.UNKNOWN)) {
      return null;
    } else if (outline instanceof Outline.Basic basic) {
      Value.Constant constant = dice.pick(basic.constants());
      return sets.overlap(constant.shape(), type.erased()) ? Data.constant(constant) : null;
    } else if (type.equals(Type.ANY)) {
      return fresh(outline, scope, depth).term();
    } else if (type instanceof Type.Union union) {
      return of(outline, union.left(), scope, depth).term();
    } else if (outline instanceof Outline.Pair pair && type instanceof Type.Pair parts) {
      return Data.pair(
          of(pair.first(), parts.first(), scope, depth - 1).term(),
          of(pair.second(), parts.second(), scope, depth - 1).term());
    } else if (outline instanceof Outline.Cell cell && type instanceof Type.Cell view) {
      Supplier<Term> content = () -> of(cell.content(), view.content(), scope, depth - 1).term();
      return cell.kind() == Kind.REF
          ? Data.ref(content.get())
          : Data.array(content.get(), content.get());
    } else if (outline instanceof Outline.Mapping function && type instanceof Type.Arrow arrow) {
      Variable parameter = new Variable(dice.name("x"), function.argument(), arrow.domain());
      Term use = statements.use(parameter, parameter.into(scope), depth - 1);
      Typed result = result(function.result(), arrow.result(), parameter.into(scope), depth - 1);
      return Control.function(parameter.name(), arrow, Control.sequence(use, result.term()));
    }
    return outline instanceof Outline.Fields record && type instanceof Type.Fields view
        ? record(record.fields(), view, scope, depth - 1)
        : null;
  }

  private Term record(
      Map<String, Outline> outline, Type.Fields type, List<Variable> scope, int depth) {
    if (Outlines.LABELS.stream()
        .anyMatch(
            label ->
                outline.containsKey(label)
                    ? !type.isOpen() && !type.listed().containsKey(label)
                    : type.requires(label))) {
      return null;
    }
    List<String> labels = new ArrayList<>(outline.keySet());
    Collections.rotate(labels, dice.below(labels.size()));
    Map<String, Term> fields = new LinkedHashMap<>();
    for (String label : labels) {
      fields.put(
          label,
          of(outline.get(label), type.listed().getOrDefault(label, Type.ANY), scope, depth).term());
    }
    return Data.record(fields);
  }

  /** What a function or a loop ends with. */
  Typed result(Outline outline, Type type, List<Variable> scope, int depth) {
    return depth >= -1 && dice.chance(raisePercent)
        ? Typed.ascribe(exceptions.raise(scope, depth), type)
        : of(outline, type, scope, depth);
  }

  /** Goes by way of {@code ?}, and perhaps of a supertype and other views. */
  Typed convert(Typed value, Outline outline, Type target) {
    if (value.type().equals(target) && dice.chance(70)) {
      return value;
    }
    Typed next = dice.chance(12) ? Typed.ascribe(value.term(), views.wider(value.type())) : value;
    while (dice.chance(25)) {
      next = next.cast(Type.UNKNOWN).cast(views.any(outline));
    }
    return next.cast(Type.UNKNOWN).cast(target);
  }

  /** Two functions that hand a value to each other, in tail calls under casts. */
  Typed loop(Variable start, List<Variable> scope, int depth) {
    Outline outline = start.outline();
    String one = dice.name("ping");
    String other = dice.name("pong");
    String count = dice.name("n");
    Term counter = Control.name(count);
    Variable first = new Variable(dice.name("x"), outline, views.any(outline));
    Variable second = new Variable(dice.name("x"), outline, views.any(outline));
    Type firstResult = views.any(outline);
    Type secondResult = views.any(outline);
    Typed last =
        dice.chance(60)
            ? convert(first.typed(), outline, firstResult)
            : result(outline, firstResult, List.of(first), 0);
    Typed onward = enter(other, Data.plus(counter, -1), first.typed(), second, secondResult);
    Term ping =
        Control.choose(
            Data.isBelow(counter, 1), last.term(), convert(onward, outline, firstResult).term());
    Term use = dice.chance(40) ? statements.use(second, second.into(scope), depth) : Data.UNIT;
    Typed back = enter(one, counter, statements.renew(second, scope), first, firstResult);
    Term pong = Control.sequence(use, convert(back, outline, secondResult).term());
    Term rounds = Data.constant(Value.Constant.of(dice.pick(ROUNDS)));
    return Typed.ascribe(
        Control.loop(
            new Control.Step(one, count, first.name(), first.type(), new Typed(ping, firstResult)),
            new Control.Step(
                other, count, second.name(), second.type(), new Typed(pong, secondResult)),
            enter(one, rounds, start.typed(), first, firstResult).term()),
        firstResult);
  }

  private Typed enter(String function, Term count, Typed state, Variable parameter, Type result) {
    Term argument = convert(state, parameter.outline(), parameter.type()).term();
    return Typed.ascribe(
        Control.call(Control.call(Control.name(function), count), argument), result);
  }
}
