package org.tailcast.conformance.boundaries;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.dice.Pruning;
import org.tailcast.conformance.sets.Kind;

/**
 * Terms that are run for their effects: they alias values, take them apart, and print the parts.
 */
final class Statements {
  private final Expressions expressions;
  private final Dice dice;
  private final Pruning pruning;

  Statements(Expressions expressions, Pruning pruning) {
    this.expressions = expressions;
    this.pruning = pruning;
    dice = expressions.dice;
  }

  /** Makes a value, gives it more names under other views, and uses them in any order. */
  Term program(int depth) {
    Outline outline = expressions.outlines.any(depth);
    return bind(
        expressions.fresh(outline, List.of(), depth),
        outline,
        first -> aliases(List.of(first), dice.between(1, 3), depth));
  }

  private Term aliases(List<Variable> scope, int count, int depth) {
    if (count == 0) {
      return dice.several(2, 5, () -> guarded(scope, depth)).stream()
          .reduce(Data.UNIT, Control::sequence);
    }
    Variable old = dice.pick(scope);
    Typed alias =
        dice.chance(35)
            ? expressions.loop(old, scope, depth - 1)
            : expressions.convert(old.typed(), old.outline(), expressions.views.any(old.outline()));
    Term rest = bind(alias, old.outline(), next -> aliases(next.into(scope), count - 1, depth));
    return dice.chance(35) ? expressions.exceptions.guard(rest, scope, 1) : rest;
  }

  private Term guarded(List<Variable> scope, int depth) {
    Supplier<Term> use = () -> use(dice.pick(scope), scope, depth);
    return pruning.statement(
        () -> dice.chance(40) ? expressions.exceptions.guard(use.get(), scope, 1) : use.get(),
        Data.UNIT);
  }

  private Term bind(Typed value, Outline outline, Function<Variable, Term> body) {
    Variable variable = new Variable(dice.name("v"), outline, value.type());
    return Control.let(variable.name(), value.term(), body.apply(variable));
  }

  private Term then(Term term, Type type, Outline outline, List<Variable> scope, int depth) {
    return bind(Typed.ascribe(term, type), outline, part -> use(part, part.into(scope), depth));
  }

  Term use(Variable variable, List<Variable> scope, int depth) {
    return pruning.statement(() -> eliminate(variable, scope, depth), Data.UNIT);
  }

  private Term eliminate(Variable variable, List<Variable> scope, int depth) {
    Outline outline = variable.outline();
    if (outline instanceof Outline.Basic basic) {
      return observe(variable, basic);
    } else if (depth < 0 || dice.chance(5)) {
      return Data.print(variable.typed().term());
    }
    Type type = variable.type().equals(Type.UNKNOWN) ? unknown(outline) : variable.type();
    if (outline instanceof Outline.Pair pair && type instanceof Type.Pair parts) {
      boolean isFirst = dice.chance(60);
      Term part =
          Data.component(variable.typed().usedAt(new Type.Pair(Type.ANY, Type.ANY)), isFirst);
      return isFirst
          ? then(part, parts.first(), pair.first(), scope, depth - 1)
          : then(part, parts.second(), pair.second(), scope, depth - 1);
    } else if (outline instanceof Outline.Mapping function && type instanceof Type.Arrow arrow) {
      Term argument = expressions.of(function.argument(), arrow.domain(), scope, depth - 1).term();
      Term result = Control.call(variable.typed().usedAt(arrow), argument);
      return then(result, arrow.result(), function.result(), scope, depth - 1);
    } else if (outline instanceof Outline.Cell cell && type instanceof Type.Cell view) {
      return access(variable, cell, view, scope, depth);
    } else if (outline instanceof Outline.Fields record && type instanceof Type.Fields view) {
      String label = dice.pick(List.copyOf(record.fields().keySet()));
      if (view.listed().containsKey(label)) {
        return field(variable, label, view, scope, depth);
      }
    }
    Type usable = dice.chance(30) ? Type.UNKNOWN : expressions.views.plain(outline);
    return bind(
        expressions.convert(variable.typed(), outline, usable),
        outline,
        view -> eliminate(view, scope, depth));
  }

  /** The type at which a {@code ?} is used. */
  private static Type unknown(Outline outline) {
    if (outline instanceof Outline.Fields record) {
      return record.fields().keySet().stream()
          .reduce(
              Type.Fields.OPEN,
              (type, label) -> type.with(label, Type.UNKNOWN),
              (one, other) -> one);
    } else if (outline instanceof Outline.Cell cell) {
      return new Type.Cell(cell.kind(), Type.UNKNOWN);
    }
    return outline instanceof Outline.Pair
        ? new Type.Pair(Type.UNKNOWN, Type.UNKNOWN)
        : new Type.Arrow(Type.UNKNOWN, Type.UNKNOWN);
  }

  private Term observe(Variable variable, Outline.Basic outline) {
    Term value = variable.typed().term();
    if (dice.chance(55) || outline.kind() == Kind.FLOAT) {
      return Data.print(variable.type().equals(Type.INT) ? Data.plus(value, 1) : value);
    }
    Supplier<Pattern> constant =
        () -> Pattern.member(Type.Named.of(dice.pick(outline.constants())));
    Term mark = Data.print(Data.pair(Data.UNIT, value));
    String name = dice.name("k");
    Control.Arm arm =
        switch (outline.kind()) {
          case INT ->
              new Control.Arm(
                  Pattern.name(name).typed(Type.INT), Data.isBelow(Control.name(name), 2), mark);
          case CHAR ->
              new Control.Arm(Pattern.member(outline.some()).noting(Event.RANGE_PATTERN), mark);
          default -> new Control.Arm(constant.get().or(constant.get()), mark);
        };
    return Control.match(
        value, List.of(arm, new Control.Arm(Pattern.WILDCARD, Data.print(value))), List.of());
  }

  private Term access(
      Variable variable, Outline.Cell cell, Type.Cell type, List<Variable> scope, int depth) {
    Kind kind = cell.kind();
    int index = kind == Kind.REF ? 0 : dice.chance(1) ? 2 : dice.below(2);
    Supplier<Term> subject = () -> variable.typed().usedAt(type);
    Supplier<Term> read =
        () ->
            then(
                Data.read(kind, subject.get(), index),
                type.content(),
                cell.content(),
                scope,
                depth - 1);
    Function<Typed, Term> write = content -> Data.write(kind, subject.get(), index, content.term());
    Supplier<Term> overwrite =
        () -> write.apply(expressions.of(cell.content(), type.content(), scope, depth - 1));
    return switch (dice.below(12)) {
      case 0, 1, 2, 3 -> read.get();
      case 4, 5, 6 -> overwrite.get();
      case 7, 8, 9 -> Control.sequence(overwrite.get(), read.get());
      case 10 -> {
        Typed content = Typed.ascribe(Data.read(kind, subject.get(), index), type.content());
        yield write.apply(expressions.convert(content, cell.content(), type.content()));
      }
      default -> {
        Type all = Type.Named.all(kind);
        Term same = expressions.convert(variable.typed(), cell, all).term();
        yield Data.print(Data.areSame(same, expressions.of(cell, all, scope, 0).term()));
      }
    };
  }

  private Term field(
      Variable variable, String label, Type.Fields view, List<Variable> scope, int depth) {
    Outline outline = ((Outline.Fields) variable.outline()).fields().get(label);
    Type type = view.listed().get(label);
    if (dice.chance(25)) {
      return bind(
          renew(variable, scope), variable.outline(), next -> use(next, next.into(scope), depth));
    } else if (view.requires(label) && dice.chance(70)) {
      Term record = variable.typed().usedAt(Type.Fields.OPEN.with(label, Type.ANY));
      return then(Data.select(record, label), type, outline, scope, depth - 1);
    }
    String name = dice.name("p");
    Term body = then(Control.name(name), type, outline, scope, depth - 1);
    List<Control.Arm> arms =
        List.of(
            new Control.Arm(Pattern.field(label, Pattern.name(name)), body),
            new Control.Arm(Pattern.WILDCARD, Data.print(Data.UNIT)));
    // Under a name of its own, as a match narrows its subject.
    return bind(
        variable.typed(),
        variable.outline(),
        subject -> Control.match(subject.typed().term(), arms, List.of()));
  }

  /** The value of a variable or, if it is a record, a copy with a field or two replaced. */
  Typed renew(Variable variable, List<Variable> scope) {
    boolean isUnknown = variable.type().equals(Type.UNKNOWN);
    if (!(variable.outline() instanceof Outline.Fields record)
        || !(isUnknown || variable.type() instanceof Type.Fields)
        || dice.chance(30)) {
      return variable.typed();
    }
    Type type = variable.type();
    Map<String, Term> fields = new LinkedHashMap<>();
    for (String label :
        dice.several(1, 2, () -> dice.pick(List.copyOf(record.fields().keySet())))) {
      Outline outline = record.fields().get(label);
      Typed value = expressions.of(outline, expressions.honest.any(outline), scope, 0);
      fields.put(label, isUnknown ? value.checked(Type.UNKNOWN) : value.term());
      type = isUnknown ? type : ((Type.Fields) type).with(label, value.type());
    }
    return Typed.ascribe(Data.update(variable.typed().usedAt(Type.Fields.OPEN), fields), type);
  }
}
