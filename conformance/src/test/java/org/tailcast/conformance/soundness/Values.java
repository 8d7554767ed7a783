package org.tailcast.conformance.soundness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.Clause;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Arrow;
import org.tailcast.conformance.sets.StaticType.Cell;
import org.tailcast.conformance.sets.StaticType.Field;
import org.tailcast.conformance.sets.Subtyping;
import org.tailcast.conformance.soundness.Types.Change;

/** Closed expressions that the checker accepts at a type, though some behind {@code ?} lack it. */
final class Values {
  private static final List<String> CONSTANTS =
      List.of("0", "1", "7", "\"a\"", "2.5", "true", "false", "`red", "`leaf", "`stop", "[]", "()");
  private static final List<StaticType> SHAPES = CONSTANTS.stream().map(Printed::shape).toList();

  /** Ends the descent into a type that has no small value. */
  private static final int LEAST_DEPTH = -6;

  private final Dice dice;
  private final Subtyping sets;
  private final Types types;
  private final Uses uses;
  private final UniformBodies uniformBodies;
  private final int unknownPercent;
  private final int wrongPercent;

  Values(Uses uses) {
    this.uses = uses;
    dice = uses.dice;
    sets = uses.sets;
    types = uses.types;
    uniformBodies = new UniformBodies(dice, sets, uses.rules);
    unknownPercent = dice.pick(List.of(0, 5, 15, 30));
    wrongPercent = dice.pick(List.of(0, 30, 60));
  }

  static List<String> constants(Subtyping sets, StaticType type) {
    List<String> members = new ArrayList<>();
    for (int i = 0; i < CONSTANTS.size(); i++) {
      if (sets.overlap(SHAPES.get(i), type)) {
        members.add(CONSTANTS.get(i));
      }
    }
    return members;
  }

  String of(StaticType type, int depth) {
    return dice.chance(unknownPercent) ? unknown(type, depth) : make(type, depth, true);
  }

  /** An expression of type {@code ?}. One that is nearly right gets furthest. */
  String unknown(StaticType type, int depth) {
    StaticType actual =
        dice.chance(wrongPercent)
            ? types.vary(type, dice.chance(50) ? Change.OTHER : Change.WIDER)
            : type;
    return hide(make(actual, depth, dice.chance(35)));
  }

  private String hide(String code) {
    return uses.roads.direct(code);
  }

  private String make(StaticType type, int depth, boolean isTyped) {
    List<String> constants = constants(sets, type);
    constants.addAll(Polymorphism.witnesses(sets, type));
    List<Supplier<String>> others = new ArrayList<>();
    for (StaticType.Pair pair : sets.rectangles(type)) {
      others.add(
          () ->
              "(%s, %s)"
                  .formatted(
                      part(pair.first(), depth - 1, isTyped),
                      part(pair.second(), depth - 1, isTyped)));
    }
    for (Clause clause : sets.functions(type)) {
      others.add(() -> function(clause, depth - 1, isTyped));
    }
    if (types.isGrown()) {
      sets.boxes(type, Set.of()).forEach(box -> others.add(() -> record(box, depth - 1, isTyped)));
      for (Kind kind : List.of(Kind.REF, Kind.ARRAY)) {
        sets.clauses(type, kind)
            .forEach(clause -> others.add(() -> cell(clause, kind, depth - 1, isTyped)));
      }
    }
    if (!constants.isEmpty() && (others.isEmpty() || depth <= 0 || dice.chance(20))) {
      return dice.pick(constants);
    }
    return others.isEmpty() || depth < LEAST_DEPTH ? hide("0") : dice.pick(others).get();
  }

  private String part(StaticType type, int depth, boolean isTyped) {
    return isTyped ? of(type, depth) : make(type, depth, false);
  }

  private String record(Map<String, Field> box, int depth, boolean isTyped) {
    List<String> fields = new ArrayList<>();
    box.forEach(
        (label, field) -> {
          if (!field.isOptional() || (!sets.isEmpty(field.type()) && dice.chance(70))) {
            boolean isOther = label.equals(Subtyping.OTHER_LABELS);
            fields.add(isOther ? "z = 0" : label + " = " + part(field.type(), depth, isTyped));
          }
        });
    return "{" + String.join(", ", fields) + "}";
  }

  private String cell(Clause clause, Kind kind, int depth, boolean isTyped) {
    List<Cell> views = clause.positives(Cell.class);
    Cell cell = views.isEmpty() ? new Cell(kind, StaticType.INT) : dice.pick(views);
    String content = part(cell.content(), depth, isTyped);
    String made =
        (kind == Kind.REF ? "(ref %s)" : "[|%s|]").formatted(isTyped ? content : hide(content));
    if (!isTyped) {
      return made;
    }
    String typed = "(%s : %s)".formatted(made, uses.notation.annotate(cell).text());
    // No cell has two views, or a negated one, by its own type.
    return views.size() > 1 || !clause.negatives().isEmpty() ? hide(typed) : typed;
  }

  private String function(Clause clause, int depth, boolean isTyped) {
    List<Arrow> arrows =
        clause.positives().isEmpty()
            ? List.of(StaticType.INT.to(StaticType.INT))
            : clause.positives(Arrow.class);
    String name = dice.name("x");
    StaticType domain = Subtyping.domain(arrows);
    Optional<String> uniform =
        arrows.size() > 1 && dice.chance(isTyped ? 60 : 25)
            ? uniformBodies.find(name, arrows)
            : Optional.empty();
    Variable parameter =
        isTyped
            ? new Variable(name, domain, Notation.bound(domain), Set.of())
            : Variable.unknown(name, domain);
    String body =
        uniform.orElseGet(
            () -> cases(parameter.after(Feature.PARAMETER), arrows, List.of(), depth, isTyped));
    if (!isTyped) {
      return "(fun %s -> %s)".formatted(name, body);
    }
    String function =
        arrows.size() == 1 && dice.chance(50)
            ? "(fun (%s : %s) -> (%s : %s))"
                .formatted(name, Notation.of(domain), body, Notation.of(arrows.get(0).result()))
            : "((fun %s -> %s) : %s)"
                .formatted(name, body, Notation.of(StaticType.intersection(arrows)));
    // No function has a negated arrow by its own type.
    return clause.negatives().isEmpty() ? function : hide(function);
  }

  /** Tests which of the open arrows the argument may belong to; the live ones it may. */
  private String cases(
      Variable parameter, List<Arrow> open, List<Arrow> live, int depth, boolean isTyped) {
    if (open.isEmpty()) {
      return body(parameter, live, depth, isTyped);
    }
    StaticType test = Types.outline(open.get(0).domain());
    List<Arrow> rest = open.subList(1, open.size());
    List<Arrow> more = new ArrayList<>(live);
    more.add(open.get(0));
    if (!sets.overlap(parameter.type(), test)) {
      return cases(parameter, rest, live, depth, isTyped);
    } else if (sets.isSubtype(parameter.type(), test)) {
      return cases(parameter, rest, more, depth, isTyped);
    }
    return "(if %s is %s then %s else %s)"
        .formatted(
            parameter.name(),
            Notation.of(test),
            cases(parameter.narrowed(test), rest, more, depth, isTyped),
            cases(parameter.narrowed(test.not()), rest, live, depth, isTyped));
  }

  private String body(Variable parameter, List<Arrow> live, int depth, boolean isTyped) {
    List<StaticType> results = live.stream().map(Arrow::result).toList();
    StaticType promised = StaticType.intersection(results);
    // Where the arrows clash, the function keeps to one of them, and only ? lets typed code do so.
    boolean clash = sets.isEmpty(promised);
    StaticType given = clash ? StaticType.union(results) : promised;
    Supplier<String> result =
        () -> clash && isTyped ? unknown(given, depth) : part(given, depth, isTyped);
    String use = uses.of(parameter, depth);
    // A function that answers in two ways may belong to no one member of a union of arrows.
    return dice.chance(25)
        ? "(%s; if %s is 0 | true then %s else %s)"
            .formatted(use, parameter.name(), result.get(), result.get())
        : "(%s; %s)".formatted(use, result.get());
  }
}
