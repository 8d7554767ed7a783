package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.tc.Type.Alias;
import org.tailcast.conformance.tc.Type.Applied;
import org.tailcast.conformance.tc.Type.Arrow;
import org.tailcast.conformance.tc.Type.Atom;
import org.tailcast.conformance.tc.Type.Overload;
import org.tailcast.conformance.tc.Type.Pair;
import org.tailcast.conformance.tc.Type.Range;
import org.tailcast.conformance.tc.Type.Union;

/** The literals, constructors and operators that give each type. */
record Values(Expressions expressions) {
  /** Below this depth a recursive type takes its base case. */
  private static final int FLOOR = -2;

  Code of(Type type, Scope scope, int depth) {
    Dice dice = expressions.dice;
    int less = depth - 1;
    if (type.equals(Type.BOOL) && depth > 0) {
      return expressions.conditions.any(scope, less).code();
    } else if (type instanceof Union union) {
      Type member = depth < FLOOR ? union.members().get(0) : dice.pick(union.members());
      return of(member, scope, depth);
    } else if (type instanceof Applied list
        && list.alias() == Alias.LIST
        && depth >= 0
        && dice.chance(70)) {
      Code head = expressions.of(list.argument(), scope, less);
      return dice.chance(30)
          ? Code.of("($ :: $)", head, expressions.of(list, scope, less))
          : Code.of("[$, $]", head, expressions.of(list.argument(), scope, less));
    } else if (type instanceof Applied applied) {
      return of(applied.unfold(), scope, depth);
    } else if (type instanceof Pair pair) {
      return Code.of(
          "($, $)",
          expressions.of(pair.first(), scope, less),
          expressions.of(pair.second(), scope, less));
    } else if (type instanceof Type.Variable) {
      return Code.of(dice.pick(scope.where(each -> each.type().equals(type))).name());
    } else if (type instanceof Type.Fields record) {
      return record(record, scope, less);
    } else if (type instanceof Type.Cell cell) {
      // Were the whole annotation ?, the first content would settle the type of the cell.
      return Code.of(
          cell.kind().equals("Ref") ? "(ref $ : Ref($))" : "([|$|] : Array($))",
          expressions.of(cell.content(), scope, less),
          cell.content());
    } else if (type instanceof Arrow arrow) {
      return function(arrow, scope, depth);
    } else if (type instanceof Overload overload) {
      return Code.of("($ : $)", overloaded(overload, scope, less), overload);
    } else if (type.equals(Type.ANY)) {
      return of(expressions.types.any(depth < 0 ? 0 : 1), scope, less);
    }
    return depth > 0 ? operation(type, scope, less) : literal(type);
  }

  private Code record(Type.Fields type, Scope scope, int depth) {
    Dice dice = expressions.dice;
    if (depth >= 0 && dice.chance(25)) {
      String label = dice.pick(List.copyOf(type.fields().keySet()));
      Code base = expressions.of(type.with(label, expressions.types.any(1)), scope, depth);
      return Code.of(
          "{$ with $ = $}", base, label, expressions.of(type.fields().get(label), scope, depth));
    }
    Type.Fields whole = type.isOpen() && dice.chance(50) ? type.with("other", Type.ANY) : type;
    List<Code> fields = new ArrayList<>();
    whole
        .fields()
        .forEach(
            (label, field) ->
                fields.add(Code.of("$ = $", label, expressions.of(field, scope, depth))));
    return Code.of("{$}", Code.join(", ", fields));
  }

  private Code function(Arrow arrow, Scope scope, int depth) {
    Dice dice = expressions.dice;
    String name = dice.name("x");
    // A wider parameter makes the function a proper subtype of what is wanted.
    Type domain =
        dice.chance(10)
            ? Relations.union(List.of(arrow.domain(), expressions.types.basic()))
            : arrow.domain();
    // Left bare, it would take the narrower type of its context, and arms would go dead.
    Object parameter =
        domain.equals(arrow.domain())
            ? new Code.Parameter(name, domain)
            : Code.of("($ : $)", name, domain);
    return Code.of("(fun $ -> $)", parameter, body(name, domain, arrow.result(), scope, depth - 1));
  }

  /** A body often relies on its parameter's type, so that a missing cast shows. */
  Code body(String name, Type domain, Type result, Scope scope, int depth) {
    Scope inner = scope.with(name, domain);
    Code body = expressions.of(result, inner, depth);
    return depth >= -1 && expressions.dice.chance(40)
        ? Code.of("($; $)", expressions.observers.of(name, domain, scope.witnesses(), 1), body)
        : body;
  }

  /** A {@code fun} that needs the intersection as its annotation. */
  Code overloaded(Overload overload, Scope scope, int depth) {
    Dice dice = expressions.dice;
    List<Arrow> arrows = overload.arrows();
    String name = dice.name("x");
    if (arrows.stream().allMatch(arrow -> arrow.domain().equals(arrow.result()))) {
      return Code.of("(fun $ -> (print $; $))", name, name, name);
    }
    if (arrows.get(0).domain() instanceof Arrow called
        && called.domain() instanceof Union accepted
        && !Relations.areSeparable(called, arrows.get(1).domain())) {
      return Code.of(
          "(fun $ -> $ $)", name, name, expressions.of(accepted.members().get(0), scope, depth));
    }
    Code rest = null;
    for (int i = arrows.size() - 1; i >= 0; i--) {
      Arrow arrow = arrows.get(i);
      Scope inner = scope.with(new Scope.Variable(name, arrow.domain(), false));
      Code body = expressions.of(arrow.result(), inner, depth);
      Code.Fixed test = new Code.Fixed(Relations.outline(arrow.domain(), Relations.OUTLINE_DEPTH));
      if (rest == null) {
        rest = body;
      } else if (dice.chance(50)) {
        rest = Code.of("(if $ is $ then $ else $)", name, test, body, rest);
      } else {
        rest = Code.of("(match $ with | (_ : $) -> $ | _ -> $)", name, test, body, rest);
      }
    }
    return Code.of("(fun $ -> $)", name, rest);
  }

  private Code operation(Type type, Scope scope, int depth) {
    Dice dice = expressions.dice;
    if (type.equals(Type.INT) || type.equals(Type.FLOAT)) {
      Code left = expressions.of(type, scope, depth);
      boolean isInt = type.equals(Type.INT);
      // A literal on the right keeps numbers short and divisors away from zero.
      return switch (dice.below(7)) {
        case 0 -> Code.of("($ $ $)", left, dice.word("*", "/"), isInt ? "3" : "2.5");
        case 1 -> Code.of(dice.word("(- $)", "(abs $)"), left);
        case 2 ->
            isInt
                ? Code.of(
                    "($ mod string_length ($ ^ \"!\"))",
                    left,
                    expressions.of(Type.STRING, scope, depth))
                : Code.of("($ * float_of_int $)", left, expressions.of(Type.INT, scope, depth));
        default ->
            Code.of("($ $ $)", left, dice.word("+", "-"), expressions.of(type, scope, depth));
      };
    } else if (type.equals(Type.STRING)) {
      return dice.chance(50)
          ? Code.of(
              "($ ^ $)", expressions.of(type, scope, depth), expressions.of(type, scope, depth))
          : Code.of("(show $)", expressions.of(Type.ANY, scope, depth));
    } else if (type.equals(Type.UNIT)) {
      return Code.of("(print $)", expressions.of(Type.ANY, scope, depth));
    }
    return literal(type);
  }

  Code literal(Type type) {
    Dice dice = expressions.dice;
    if (type instanceof Range range) {
      int least = range.least() == Type.INT.least() ? Math.min(-3, range.most()) : range.least();
      int value = dice.between(least, Math.min(range.most(), least + 12));
      return Code.of(value < 0 ? "(" + value + ")" : Integer.toString(value));
    } else if (type instanceof Atom atom) {
      boolean isBool = Relations.isSubtype(atom, Type.BOOL);
      return Code.of(isBool ? atom.name() : atom.equals(Type.NIL) ? "[]" : "`" + atom.name());
    } else if (type.equals(Type.FLOAT)) {
      return Code.of(dice.word("0.0", "0.5", "2.25"));
    } else if (type.equals(Type.STRING)) {
      return Code.of(dice.word("\"\"", "\"a\"", "\"text\""));
    }
    return Code.of(type.equals(Type.CHAR) ? dice.word("'a'", "'z'") : "()");
  }
}
