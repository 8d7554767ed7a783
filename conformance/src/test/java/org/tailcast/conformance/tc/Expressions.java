package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.tc.Scope.Variable;
import org.tailcast.conformance.tc.Type.Arrow;
import org.tailcast.conformance.tc.Type.Overload;
import org.tailcast.conformance.tc.Type.Pair;

/** Expressions of a wanted type. Each is atomic or in parentheses, so it fits anywhere. */
final class Expressions {
  /** An expression with a type that it has. */
  record Typed(Code code, Type type) {}

  final Dice dice;
  final Types types;
  final Values values = new Values(this);
  final Conditions conditions = new Conditions(this);
  final Matches matches = new Matches(this);
  final Definitions definitions = new Definitions(this);
  final Observers observers = new Observers(this);

  Expressions(Dice dice) {
    this.dice = dice;
    types = new Types(dice);
  }

  Code of(Type type, Scope scope, int depth) {
    List<Variable> fitting = scope.where(each -> Relations.isSubtype(each.type(), type));
    if (!fitting.isEmpty() && dice.chance(depth <= 0 ? 80 : 25)) {
      return Code.of(dice.pick(fitting).name());
    }
    int less = depth - 1;
    return switch (depth <= 0 ? -1 : dice.below(14)) {
      case 0, 1 -> conditional(type, scope, less);
      case 2, 3 -> matches.any(scope, less, inner -> of(type, inner, less));
      case 4, 5 -> let(type, scope, less);
      case 6, 7, 8 -> use(type, scope, less);
      case 9 -> Code.of("($ : $)", of(type, scope, less), type);
      case 10 -> Code.of("(print $; $)", of(types.any(1), scope, less), of(type, scope, less));
      default -> values.of(type, scope, depth);
    };
  }

  private Code conditional(Type type, Scope scope, int depth) {
    Conditions.Condition condition = conditions.any(scope, depth);
    return Code.of(
        "(if $ then $ else $)",
        condition.code(),
        of(type, condition.whenTrue(), depth),
        of(type, condition.whenFalse(), depth));
  }

  private Code let(Type type, Scope scope, int depth) {
    Definitions.Definition definition = definitions.any(scope, depth);
    return Code.of(
        "($ in $)", definition.code(), of(type, scope.with(definition.variable()), depth));
  }

  /** Calls or projects something, and if that is not what is wanted, names it and goes on. */
  private Code use(Type type, Scope scope, int depth) {
    List<Variable> usable = scope.where(each -> canEliminate(each.type()));
    Typed subject;
    if (usable.isEmpty() || dice.chance(20)) {
      Type whole = dice.chance(70) ? new Arrow(types.any(1), type) : new Pair(type, types.any(1));
      subject = new Typed(of(whole, scope, depth), whole);
    } else {
      Variable variable = dice.pick(usable);
      subject = new Typed(Code.of(variable.name()), variable.type());
    }
    do {
      subject = eliminate(subject, scope, depth);
      if (Relations.isSubtype(subject.type(), type)) {
        return subject.code();
      }
    } while (canEliminate(subject.type()) && dice.chance(70));
    String name = dice.name("part");
    Code body = of(type, scope.with(name, subject.type()), depth);
    return Code.of("(let $ : $ = $ in $)", name, subject.type(), subject.code(), body);
  }

  static boolean canEliminate(Type type) {
    List<Type> members = Relations.members(type);
    return members.stream().allMatch(Pair.class::isInstance)
        || (members.size() == 1
            && (members.get(0) instanceof Overload
                || members.get(0) instanceof Type.Fields
                || members.get(0) instanceof Type.Cell))
        || (members.get(0) instanceof Arrow first
            && members.stream()
                .allMatch(
                    each -> each instanceof Arrow arrow && arrow.domain().equals(first.domain())));
  }

  Typed eliminate(Typed subject, Scope scope, int depth) {
    List<Type> members = Relations.members(subject.type());
    if (members.get(0) instanceof Type.Fields record) {
      String label = dice.pick(List.copyOf(record.fields().keySet()));
      return new Typed(Code.of("($.$)", subject.code(), label), record.fields().get(label));
    } else if (members.get(0) instanceof Type.Cell cell) {
      return access(subject.code(), cell, scope, depth);
    } else if (members.get(0) instanceof Pair) {
      boolean isFirst = dice.chance(50);
      List<Type> parts =
          members.stream()
              .map(Pair.class::cast)
              .map(each -> isFirst ? each.first() : each.second())
              .toList();
      return new Typed(
          Code.of(isFirst ? "(fst $)" : "(snd $)", subject.code()), Relations.union(parts));
    }
    List<Arrow> arrows = new ArrayList<>();
    if (members.get(0) instanceof Overload overload) {
      arrows.addAll(dice.several(1, 2, () -> dice.pick(overload.arrows())));
    } else {
      members.forEach(member -> arrows.add((Arrow) member));
    }
    Type domain = Relations.union(arrows.stream().map(Arrow::domain).toList());
    return new Typed(
        Code.of("($ $)", subject.code(), of(domain, scope, depth)),
        Relations.union(arrows.stream().map(Arrow::result).toList()));
  }

  /** Reads a cell, perhaps after a write. */
  private Typed access(Code cell, Type.Cell type, Scope scope, int depth) {
    String name = dice.name("cell");
    Code place = type.place(Code.of(name));
    Code write =
        dice.chance(50)
            ? Code.of("$ := $; ", place, of(type.content(), scope.witnesses(), depth))
            : Code.of("");
    Code read = Code.of(type.kind().equals("Ref") ? "!$" : "$", place);
    return new Typed(Code.of("(let $ = $ in $$)", name, cell, write, read), type.content());
  }
}
