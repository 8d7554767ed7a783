package org.tailcast.conformance.soundness;

import static org.tailcast.conformance.sets.StaticType.ANY;
import static org.tailcast.conformance.sets.StaticType.INT;
import static org.tailcast.conformance.sets.StaticType.RECORD;
import static org.tailcast.conformance.sets.StaticType.UNIT;

import java.util.Set;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Cell;
import org.tailcast.conformance.soundness.Notation.Annotation;
import org.tailcast.conformance.soundness.Types.Change;

/** Statements that hand a value on, by each of the ways that the language has. */
record Moves(Uses uses) {
  /** What was handed on is looked at again if it can change. */
  String any(Variable variable, int depth) {
    boolean canChange = Types.canChange(variable.type());
    String move;
    if (uses.dice.chance(canChange ? 50 : 12)) {
      move =
          abuse(uses.roads.any(variable.name(), variable.type()), variable.type(), variable, depth);
    } else if (uses.types.isGrown()
        && !variable.has(Feature.POLYMORPHIC_USE)
        && uses.dice.chance(25)) {
      move = new Polymorphism(uses).use(variable, depth);
    } else {
      move = widen(variable, depth);
    }
    return canChange ? move + "; " + uses.of(variable.after(Feature.SECOND_LOOK), depth + 1) : move;
  }

  /** Uses a {@code ?} as if it had a type, which is often not quite the one that it had. */
  String abuse(String code, StaticType type, Variable source, int depth) {
    Dice dice = uses.dice;
    StaticType believed = dice.chance(60) ? uses.types.vary(type, Change.OTHER) : type;
    Variable before =
        source.after(Feature.UNKNOWN).when(code.contains("exception"), Feature.EXCEPTION);
    if (dice.chance(40)) {
      return uses.bind(code, believed, before.history(), depth);
    }
    Variable unknown =
        new Variable(dice.name("u"), believed, ANY, before.after(Feature.GRADUAL_TYPE).history());
    return "\n(let %s = %s in %s)".formatted(unknown.name(), code, uses.of(unknown, depth));
  }

  private String widen(Variable variable, int depth) {
    Dice dice = uses.dice;
    String name = variable.name();
    StaticType wider = uses.types.vary(variable.type(), Change.WIDER);
    Set<Feature> history =
        variable.when(!uses.sets.isSubtype(wider, variable.type()), Feature.SUPERTYPE).history();
    return switch (dice.below(uses.types.isGrown() ? 15 : 11)) {
      case 0 -> {
        StaticType other = dice.chance(50) ? wider : uses.types.vary(wider, Change.NARROWER);
        yield uses.bind(
            uses.roads.direct(name), other, variable.after(Feature.UNKNOWN).history(), depth);
      }
      case 1 -> {
        Annotation annotation = uses.notation.annotate(wider);
        Variable parameter = uses.declare(wider, annotation, history).after(Feature.PARAMETER);
        yield "\n((fun (%s : %s) -> %s) %s)"
            .formatted(parameter.name(), annotation.text(), uses.of(parameter, depth), name);
      }
      case 2 -> uses.bind("(0, " + name + ")", INT.times(wider), history, depth + 1);
      case 3 ->
          uses.bind("[" + name + "]", new Recursive(Recursive.Form.LIST, wider), history, depth);
      case 4 -> uses.bind("(fun () -> " + name + ")", UNIT.to(wider), history, depth + 1);
      case 5 -> {
        String code = "(if 0 < 1 then %s else %s)".formatted(name, uses.values.of(wider, 0));
        yield uses.bind(code, wider, history, depth);
      }
      case 6 -> {
        String code =
            "(let rec loop (n : Int) (x : %s) : %s = if n < 1 then x else loop (n - 1) x in loop 3 %s)"
                .formatted(
                    uses.notation.annotate(variable.type()).text(),
                    uses.notation.annotate(wider).text(),
                    name);
        yield uses.bind(code, wider, variable.after(Feature.LOOP).history(), depth);
      }
      case 11 ->
          uses.bind("{a = " + name + ", b = 0}", RECORD.with("a", wider), history, depth + 1);
      case 12 -> uses.bind("(ref " + name + ")", new Cell(Kind.REF, wider), history, depth + 1);
      case 13 -> uses.bind("[|" + name + "|]", new Cell(Kind.ARRAY, wider), history, depth + 1);
      case 14 -> {
        String code =
            "(match (if 0 < 1 then %s else raise 0) with x -> x | exception e -> e)"
                .formatted(name);
        yield uses.bind(code, wider, history, depth);
      }
      default -> uses.bind(name, wider, history, depth);
    };
  }
}
