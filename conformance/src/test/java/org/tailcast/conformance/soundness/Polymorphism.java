package org.tailcast.conformance.soundness;

import static org.tailcast.conformance.sets.StaticType.INT;
import static org.tailcast.conformance.sets.StaticType.NO_FIELDS;
import static org.tailcast.conformance.sets.StaticType.RECORD;
import static org.tailcast.conformance.sets.StaticType.STRING;
import static org.tailcast.conformance.sets.StaticType.UNIT;
import static org.tailcast.conformance.sets.StaticType.atom;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Cell;
import org.tailcast.conformance.sets.Subtyping;
import org.tailcast.conformance.soundness.Notation.Annotation;

/**
 * Statements that hand a value to a polymorphic definition. The definition is generated like any
 * other code, with a <em>type variable</em>: an atom that is written as a variable, and of which
 * the only honest value is the definition's first parameter.
 */
record Polymorphism(Uses uses) {
  private static final String MARK = "%";

  /** Where a variable may stand in a signature. */
  private static final List<UnaryOperator<StaticType>> PLACES =
      List.of(
          type -> type,
          type -> new Cell(Kind.REF, type),
          type -> new Cell(Kind.REF, type),
          type -> new Cell(Kind.ARRAY, type),
          type -> type.to(INT),
          type -> type.to(INT),
          type -> type.to(type),
          UNIT::to,
          INT::times,
          type -> type.times(type.to(INT)),
          type -> type.or(atom("red")),
          type -> new Recursive(Recursive.Form.LIST, type),
          type -> RECORD.with("a", type),
          type -> NO_FIELDS.with("a", type.to(UNIT)).with("b", UNIT.to(type)),
          type -> INT.to(type).and(STRING.to(type.to(INT))),
          type -> INT.times(type).to(type).and(STRING.to(STRING)),
          type -> type.to(INT).to(INT).and(type.to(STRING).to(STRING)));

  /** The name of a type variable, or null for any other type. */
  static String nameOf(StaticType type) {
    return type instanceof StaticType.Constant constant && constant.text().startsWith(MARK)
        ? constant.text().substring(1)
        : null;
  }

  /** A parameter in scope for each variable among the values of a type. */
  static List<String> witnesses(Subtyping sets, StaticType type) {
    return sets.clauses(type, Kind.ATOM).stream()
        .flatMap(clause -> clause.positives().stream())
        .filter(literal -> nameOf(literal) != null)
        .map(literal -> "some_" + nameOf(literal))
        .toList();
  }

  String use(Variable value, int depth) {
    Variable source = value.after(Feature.POLYMORPHIC_USE);
    if (uses.dice.chance(70)) {
      return define(source, depth);
    }
    Supplier<String> suspect = () -> uses.values.unknown(value.type(), 2);
    String code =
        switch (uses.dice.below(5)) {
          case 0 -> "(lie " + suspect.get() + ")";
          case 1 -> "(choose false %s %s)".formatted(value.name(), suspect.get());
          case 2 -> "(choose false %s (lie %s))".formatted(value.name(), suspect.get());
          case 3 -> "(offer %s (fun _ -> %s))".formatted(value.name(), suspect.get());
          default ->
              uses.dice
                  .word("(same %s)", "(through %s)", "(offer %s through)")
                  .formatted(value.name());
        };
    return uses.bind(code, value.type(), source.history(), depth);
  }

  private UnaryOperator<StaticType> place() {
    UnaryOperator<StaticType> inner = uses.dice.pick(PLACES);
    UnaryOperator<StaticType> outer = uses.dice.chance(25) ? uses.dice.pick(PLACES) : type -> type;
    return type -> outer.apply(inner.apply(type));
  }

  /** Defines a function of the value and of something that holds its type, and calls it. */
  private String define(Variable value, int depth) {
    Dice dice = uses.dice;
    String variable = dice.name("t");
    StaticType generic = atom(MARK + variable);
    StaticType instance = value.type();
    UnaryOperator<StaticType> given = place();
    boolean givesItBack = dice.chance(35);
    UnaryOperator<StaticType> answer = givesItBack ? given : place();
    Annotation written = uses.notation.annotate(given.apply(generic));
    Variable parameter =
        uses.declare(given.apply(generic), written, Set.of(Feature.IN_POLYMORPHIC_CODE));
    String result =
        givesItBack
            ? parameter.name()
            : "(%s : %s)"
                .formatted(
                    uses.values.of(answer.apply(generic), 2), Notation.of(answer.apply(generic)));
    boolean isHidden = dice.chance(35);
    String function = dice.name("f");
    String header =
        "let %s (some_%s : %s) (%s : %s) : %s"
            .formatted(
                function,
                variable,
                variable,
                parameter.name(),
                written.text(),
                isHidden
                    ? dice.word("?", "Any")
                    : uses.notation.annotate(answer.apply(generic)).text());
    String body = uses.of(parameter, Math.min(depth, 3)) + "; " + result;
    StaticType argument = given.apply(instance);
    return "\n(%s = %s in %s)"
        .formatted(
            header,
            body,
            uses.lend(
                uses.values.of(argument, 2),
                argument,
                value.history(),
                held -> call(function, value, held, answer.apply(instance), isHidden, depth),
                depth));
  }

  private String call(
      String function,
      Variable value,
      Variable held,
      StaticType result,
      boolean isHidden,
      int depth) {
    Dice dice = uses.dice;
    String arguments = " " + value.name() + " " + held.name() + ")";
    String code =
        switch (dice.below(10)) {
          case 0 -> "(id " + function + arguments;
          case 1 -> "(id (%s %s) %s)".formatted(function, value.name(), held.name());
          default -> "(" + function + arguments;
        };
    Variable source = value.after(Feature.POLYMORPHIC_RESULT);
    return uses.pruning.statement(
        () ->
            isHidden || dice.chance(25)
                ? uses.moves.abuse(uses.roads.direct(code), result, source, depth - 1)
                : uses.bind(code, result, source.history(), depth - 1));
  }
}
