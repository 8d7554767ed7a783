package org.tailcast.conformance.soundness;

import static org.tailcast.conformance.sets.StaticType.ANY;
import static org.tailcast.conformance.sets.StaticType.FLOAT;
import static org.tailcast.conformance.sets.StaticType.FUN;
import static org.tailcast.conformance.sets.StaticType.INT;
import static org.tailcast.conformance.sets.StaticType.PAIR;
import static org.tailcast.conformance.sets.StaticType.RECORD;
import static org.tailcast.conformance.sets.StaticType.STRING;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.dice.Pruning;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Arrow;
import org.tailcast.conformance.sets.Subtyping;
import org.tailcast.conformance.soundness.Notation.Annotation;

/** Statements that show a variable to the monitor, hand it on, and rely on its type. */
final class Uses {
  private static final List<StaticType> TESTS =
      List.of(FUN, PAIR, INT.times(ANY), INT, STRING, FLOAT);
  private static final List<StaticType> NEW_TESTS =
      Stream.concat(Stream.of(Types.REF, Types.ARRAY, RECORD), TESTS.stream()).toList();

  final Dice dice;
  final Pruning pruning;
  final Subtyping sets = new Subtyping();
  final Eliminations rules = new Eliminations(sets);
  final Types types;
  final Notation notation;
  final Roads roads;
  final Values values;
  final Moves moves = new Moves(this);
  private final Containers containers = new Containers(this);
  private final Monitor monitor;

  Uses(Dice dice, Monitor monitor, Pruning pruning) {
    this.pruning = pruning;
    this.dice = dice;
    this.monitor = monitor;
    types = new Types(dice, dice.chance(70));
    notation = new Notation(dice, dice.pick(List.of(0, 0, 4, 12, 25)));
    roads = new Roads(dice, types.isGrown());
    values = new Values(this);
  }

  /** Makes a value and uses it. */
  String program(int depth) {
    StaticType type = inhabited(depth);
    boolean isUnknown = dice.chance(types.isGrown() ? 25 : 60);
    String value = isUnknown ? values.unknown(type, depth + 1) : values.of(type, depth + 1);
    return bind(value, type, Set.of(), depth + 2);
  }

  StaticType inhabited(int depth) {
    StaticType type = types.any(depth);
    return sets.isEmpty(type) ? inhabited(depth) : type;
  }

  String of(Variable variable, int depth) {
    return pruning.statement(() -> watchAndUse(variable, depth));
  }

  private String watchAndUse(Variable variable, int depth) {
    String watch = monitor.watch(variable);
    if (sets.isEmpty(variable.type())) {
      return watch;
    }
    boolean isWorthMoving =
        depth > 0
            && !variable.has(Feature.SECOND_LOOK)
            && sets.overlap(
                variable.type(),
                StaticType.union(List.of(FUN, PAIR, RECORD, Types.REF, Types.ARRAY)));
    // A value is handed on less often once it has been, to keep programs short.
    boolean hasMoved =
        Stream.of(Feature.SUPERTYPE, Feature.UNKNOWN, Feature.POLYMORPHIC_USE)
            .anyMatch(variable::has);
    int percent =
        isWorthMoving ? (hasMoved ? 20 : 60) : depth > 1 && variable.history().isEmpty() ? 60 : 3;
    String use =
        pruning.statement(
            () ->
                dice.chance(percent)
                    ? moves.any(variable, dice.chance(30) ? depth - 1 : depth)
                    : eliminate(variable, depth));
    return use.equals("()") ? watch : "(" + watch + "; " + use + ")";
  }

  String bind(String code, StaticType type, Set<Feature> history, int depth) {
    return bind(code, type, history, variable -> of(variable, depth));
  }

  String bind(String code, StaticType type, Set<Feature> history, Function<Variable, String> body) {
    Annotation annotation = notation.annotate(type);
    Variable variable = declare(type, annotation, history);
    return "\n(let %s : %s = %s in %s)"
        .formatted(variable.name(), annotation.text(), code, body.apply(variable));
  }

  Variable declare(StaticType type, Annotation annotation, Set<Feature> history) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(history);
    features.remove(Feature.GRADUAL_TYPE);
    note(features, Feature.GRADUAL_TYPE, annotation.isGradual());
    note(features, Feature.RECURSIVE_TYPE, type instanceof Recursive);
    note(features, Feature.NEGATION, annotation.text().contains("~"));
    return new Variable(dice.name("v"), type, annotation.bound(), features);
  }

  private static void note(Set<Feature> features, Feature feature, boolean holds) {
    if (holds) {
      features.add(feature);
    }
  }

  private String eliminate(Variable variable, int depth) {
    StaticType type = variable.type();
    if (sets.isSubtype(type, INT)) {
      return ignore(variable.name() + " + 1");
    } else if (sets.isSubtype(type, FLOAT)) {
      return ignore(variable.name() + " + 0.5");
    } else if (sets.isSubtype(type, STRING)) {
      return ignore(variable.name() + " ^ \"b\"");
    } else if (depth <= 0) {
      return "()";
    } else if (sets.isSubtype(type, FUN)) {
      return String.join(
          "; ",
          dice.several(1, depth > 2 ? 2 : 1, () -> pruning.statement(() -> call(variable, depth))));
    }
    for (Kind kind : List.of(Kind.REF, Kind.ARRAY)) {
      if (sets.isSubtype(type, new StaticType.All(kind))) {
        return containers.cell(variable, kind, depth);
      }
    }
    if (sets.isSubtype(type, RECORD)) {
      return containers.record(variable, depth);
    } else if (!Polymorphism.witnesses(sets, type).isEmpty()) {
      // A variable may be of any kind, which the atom that stands for it does not show.
      return "()";
    }
    boolean isPair = sets.isSubtype(type, PAIR);
    for (StaticType test : types.isGrown() ? NEW_TESTS : TESTS) {
      if (sets.overlap(type, test)
          && !sets.isSubtype(type, test)
          && dice.chance(isPair ? 50 : 90)) {
        return split(variable, test, depth);
      }
    }
    return isPair
        ? component(variable, true, depth) + "; " + component(variable, false, depth)
        : "()";
  }

  private static String ignore(String code) {
    return "(let _ = " + code + " in ())";
  }

  private String split(Variable variable, StaticType test, int depth) {
    String template =
        dice.chance(50)
            ? "(if %s is %s then %s else %s)"
            : "(match %s with (_ : %s) -> %s | _ -> %s)";
    return template.formatted(
        variable.name(),
        Notation.of(test),
        of(variable.narrowed(test), depth),
        of(variable.narrowed(test.not()), depth - 1));
  }

  private String component(Variable pair, boolean isFirst, int depth) {
    String code =
        dice.chance(50)
            ? (isFirst ? "(fst %s)" : "(snd %s)")
            : (isFirst ? "(let (part, _) = %s in part)" : "(let (_, part) = %s in part)");
    return derive(
        code.formatted(pair.name()),
        rules.component(pair.type(), isFirst),
        pair.after(Feature.COMPONENT),
        depth - 1);
  }

  /** What comes of a static variable has its type without an annotation, which might add a cast. */
  String derive(String code, StaticType type, Variable source, int depth) {
    if (!source.isStatic() || dice.chance(50)) {
      return bind(code, type, source.history(), depth);
    }
    Variable variable = new Variable(dice.name("v"), type, Notation.bound(type), source.history());
    return "\n(let %s = %s in %s)".formatted(variable.name(), code, of(variable, depth));
  }

  private String call(Variable function, int depth) {
    StaticType domain = rules.domain(function.type());
    if (sets.isEmpty(domain)) {
      return "()";
    }
    List<List<Arrow>> clauses = rules.clauses(function.type());
    List<Arrow> arrows = dice.pick(clauses);
    StaticType chosen = dice.pick(arrows).domain().and(domain);
    StaticType argument =
        dice.chance(30) || sets.isEmpty(chosen) ? domain : simpler(chosen, arrows);
    Set<Feature> before = function.history();
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    note(features, Feature.CALL_OF_OVERLOAD, arrows.size() > 1);
    note(features, Feature.CALL_OF_OVERLOAD_ON_FUNCTION_TYPES, differOnlyInFunctions(arrows));
    note(features, Feature.CALL_OF_UNION, clauses.size() > 1);
    note(features, Feature.CALL_WITH_FUNCTION, sets.isSubtype(argument, FUN));
    note(features, Feature.CALL_AT_SUPERTYPE, before.contains(Feature.SUPERTYPE));
    note(features, Feature.CALL_OF_COMPONENT, before.contains(Feature.COMPONENT));
    note(features, Feature.CALL_AFTER_UNKNOWN, before.contains(Feature.UNKNOWN));
    String value = values.of(argument, Math.min(depth - 1, 2));
    StaticType result = rules.result(function.type(), argument);
    Variable source = function.after(features.toArray(Feature[]::new));
    if (!Types.canChange(argument) || !dice.chance(70)) {
      String code = "%s (%s : %s)".formatted(function.name(), value, Notation.of(argument));
      return derive(code, result, source, depth - 1);
    }
    // The result of a call is gradual if its argument is.
    return lend(
        value,
        argument,
        Set.of(),
        held ->
            derive(
                function.name() + " " + held.name(),
                result,
                source.when(!held.isStatic(), Feature.GRADUAL_TYPE),
                depth - 1),
        depth);
  }

  /** Names a value, lets other code have it, and looks at it again. */
  String lend(
      String code,
      StaticType type,
      Set<Feature> history,
      Function<Variable, String> borrower,
      int depth) {
    return bind(
        code,
        type,
        history,
        held -> borrower.apply(held) + "; " + of(held.after(Feature.SECOND_LOOK), depth));
  }

  /** The same set, written as one of the domains if it is one. */
  private StaticType simpler(StaticType argument, List<Arrow> arrows) {
    return arrows.stream()
        .map(Arrow::domain)
        .filter(domain -> sets.isSubtype(domain, argument) && sets.isSubtype(argument, domain))
        .findFirst()
        .orElse(argument);
  }

  private boolean differOnlyInFunctions(List<Arrow> arrows) {
    StaticType first = arrows.get(0).domain();
    StaticType last = arrows.get(arrows.size() - 1).domain();
    return sets.isSubtype(first, FUN) && sets.isSubtype(last, FUN) && !sets.isSubtype(first, last);
  }
}
