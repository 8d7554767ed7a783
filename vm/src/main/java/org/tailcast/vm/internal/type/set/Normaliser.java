package org.tailcast.vm.internal.type.set;

import static org.tailcast.vm.internal.type.set.Alternatives.ALWAYS;
import static org.tailcast.vm.internal.type.set.Alternatives.NEVER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.tailcast.vm.internal.type.set.Alternatives.Alternative;
import org.tailcast.vm.internal.type.set.Box.Field;

/** The first step of tallying: the rules of emptiness, which here give conditions for it. */
final class Normaliser {
  private final SetTypes types;
  private final List<TypeVariable> flexible;
  private final Alternatives alternatives;
  private final Set<SetType> assumedEmpty = new HashSet<>();

  Normaliser(SetTypes types, List<TypeVariable> flexible, Alternatives alternatives) {
    this.types = types;
    this.flexible = flexible;
    this.alternatives = alternatives;
  }

  /** When the type is empty. Outside constructors, a variable's bounds name only later ones. */
  List<Alternative> normalise(SetType type) {
    types.spend(1);
    if (assumedEmpty.contains(type) || types.isEmpty(type)) {
      return ALWAYS;
    }
    if (alternatives.isFixed(type)) {
      return NEVER;
    }
    Variables variables = types.variables();
    for (int i = 0; type.split != null && i < flexible.size(); i++) {
      TypeVariable variable = flexible.get(i);
      if (variables.isAtTop(variable, type)) {
        SetType upper = types.negate(variables.given(type, variable, true));
        return alternatives.bounding(i, variables.given(type, variable, false), upper);
      }
    }
    if (type.someConstant() != null) {
      return NEVER;
    }
    assumedEmpty.add(type);
    List<Alternative> result =
        all(
            Constructor.ALL,
            kind -> all(types.clauses(type.diagram(kind)), clause -> clause(kind, clause)));
    assumedEmpty.remove(type);
    return result;
  }

  private List<Alternative> clause(Constructor kind, Clause clause) {
    return switch (kind) {
      case PAIR -> pairs(clause);
      case ARROW -> any(clause.negatives(), negated -> implied(clause.positives(), negated));
      case RECORD -> records(clause);
      case REF, ARRAY ->
          any(clause.lefts(), view -> any(clause.negatives(), hole -> equal(view, hole.left())));
    };
  }

  private List<Alternative> equal(SetType left, SetType right) {
    return all(List.of(types.subtract(left, right), types.subtract(right, left)), this::normalise);
  }

  private List<Alternative> pairs(Clause clause) {
    Rectangle bound = types.products().bound(clause);
    return covered(
        tuple(bound.first(), bound.second()),
        clause.negatives().stream().map(hole -> tuple(hole.left(), hole.right())).toList());
  }

  private List<Alternative> implied(List<Literal> arrows, Literal negated) {
    return alternatives.and(
        normalise(types.subtract(negated.left(), types.arrows().domain(arrows))),
        () -> covered(forbidden(negated), arrows.stream().map(this::forbidden).toList()));
  }

  /** The arguments and results that an arrow rules out. */
  private List<Field> forbidden(Literal arrow) {
    return tuple(arrow.left(), types.negate(arrow.right()));
  }

  private static List<Field> tuple(SetType first, SetType second) {
    return List.of(new Field(first, false), new Field(second, false));
  }

  private List<Alternative> records(Clause clause) {
    Records records = types.records();
    Box bound = records.bound(clause);
    if (bound == null) {
      return ALWAYS;
    }
    // There are always more labels, so closed holes never use up an open box.
    List<Box> holes =
        clause.negatives().stream()
            .map(records::box)
            .filter(hole -> hole.rest() == Box.Rest.OPEN || bound.rest() == Box.Rest.CLOSED)
            .toList();
    Set<String> labels = new TreeSet<>(bound.labels());
    holes.forEach(hole -> labels.addAll(hole.labels()));
    Function<Box, List<Field>> fields =
        box -> labels.stream().map(label -> records.field(box, label)).toList();
    return covered(fields.apply(bound), holes.stream().map(fields).toList());
  }

  /** When the holes leave nothing of a tuple. */
  private List<Alternative> covered(List<Field> tuple, List<List<Field>> holes) {
    return alternatives.or(any(tuple, this::normalise), () -> cut(tuple, holes));
  }

  /** The same, where no part of the tuple is empty as it stands. */
  private List<Alternative> cut(List<Field> tuple, List<List<Field>> holes) {
    types.spend(tuple.size());
    if (holes.isEmpty()) {
      return NEVER;
    }
    List<Field> hole = holes.get(0);
    List<List<Field>> others = holes.subList(1, holes.size());
    Records records = types.records();
    for (int i = 0; i < tuple.size(); i++) {
      if (records.isEmpty(records.intersect(tuple.get(i), hole.get(i)))) {
        return cut(tuple, others);
      }
    }
    List<Alternative> result = ALWAYS;
    for (int i = 0; i < tuple.size() && !result.isEmpty(); i++) {
      List<Field> rest = new ArrayList<>(tuple);
      rest.set(i, records.subtract(tuple.get(i), hole.get(i)));
      List<Alternative> part = alternatives.or(normalise(rest.get(i)), () -> cut(rest, others));
      result = alternatives.and(result, () -> part);
    }
    return result;
  }

  private List<Alternative> normalise(Field field) {
    return field.mayBeAbsent() ? NEVER : normalise(field.type());
  }

  <T> List<Alternative> all(List<T> items, Function<T, List<Alternative>> condition) {
    List<Alternative> result = ALWAYS;
    for (T item : items) {
      result = alternatives.and(result, () -> condition.apply(item));
    }
    return result;
  }

  private <T> List<Alternative> any(List<T> items, Function<T, List<Alternative>> condition) {
    List<Alternative> result = NEVER;
    for (T item : items) {
      result = alternatives.or(result, () -> condition.apply(item));
    }
    return result;
  }
}
