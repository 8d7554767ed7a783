package org.tailcast.conformance.boundaries;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tailcast.conformance.sets.Kind;

/** The terms that make values and take them apart. */
final class Data {
  static final Term UNIT = constant(Value.UNIT);

  private Data() {}

  static Term constant(Value.Constant constant) {
    return Term.of(unused -> constant, constant.text());
  }

  static Term plus(Term number, int amount) {
    return Term.of(
        environment -> Value.Constant.of(number.in(environment).number() + amount),
        "(",
        number,
        amount < 0 ? " - " : " + ",
        Integer.toString(Math.abs(amount)),
        ")");
  }

  static Term isBelow(Term number, int bound) {
    return Term.of(
        environment -> Value.Constant.of(number.in(environment).number() < bound),
        "(",
        number,
        " < " + bound + ")");
  }

  static Term print(Term term) {
    return Term.of(
        environment -> {
          String text = term.in(environment).show();
          environment
              .output()
              .append(text.startsWith("\"") ? text.replace("\"", "") : text)
              .append('\n');
          return Value.UNIT;
        },
        "(print ",
        term,
        ")");
  }

  static Term pair(Term first, Term second) {
    return Term.of(
        environment -> new Value.Pair(first.in(environment), second.in(environment)),
        "(",
        first,
        ", ",
        second,
        ")");
  }

  static Term component(Term pair, boolean isFirst) {
    return Term.of(
        environment -> {
          Value.Pair value = (Value.Pair) pair.in(environment);
          return isFirst ? value.first() : value.second();
        },
        isFirst ? "(fst " : "(snd ",
        pair,
        ")");
  }

  /** The fields are written, and evaluated, in the order of the map. */
  static Term record(Map<String, Term> fields) {
    return Term.of(environment -> extend(Map.of(), fields, environment), "{", written(fields), "}");
  }

  static Term update(Term record, Map<String, Term> fields) {
    return Term.of(
        environment -> {
          Map<String, Value> old = ((Value.Fields) record.in(environment)).fields();
          return environment.met(Event.UPDATE, extend(old, fields, environment));
        },
        "{",
        record,
        " with ",
        written(fields),
        "}");
  }

  private static Value extend(
      Map<String, Value> old, Map<String, Term> fields, Environment environment) {
    SortedMap<String, Value> all = new TreeMap<>(old);
    fields.forEach((label, term) -> all.put(label, term.in(environment)));
    return new Value.Fields(all);
  }

  private static List<Object> written(Map<String, Term> fields) {
    List<Object> text = new ArrayList<>();
    fields.forEach(
        (label, term) -> text.add(List.of(text.isEmpty() ? "" : ", ", label, " = ", term)));
    return text;
  }

  static Term select(Term record, String label) {
    return Term.of(
        environment ->
            environment.met(
                Event.SELECTION, ((Value.Fields) record.in(environment)).fields().get(label)),
        "(",
        record,
        "." + label + ")");
  }

  static Term ref(Term content) {
    return Term.of(
        environment -> new Value.Cell(Kind.REF, List.of(content.in(environment))),
        "(ref ",
        content,
        ")");
  }

  static Term array(Term first, Term second) {
    return Term.of(
        environment ->
            new Value.Cell(Kind.ARRAY, List.of(first.in(environment), second.in(environment))),
        "[|",
        first,
        ", ",
        second,
        "|]");
  }

  static Term read(Kind kind, Term cell, int index) {
    return Term.of(
        environment -> environment.contracts().read(cell.in(environment), index),
        kind == Kind.REF ? List.of("(!", cell, ")") : List.of("(", cell, ".(" + index + "))"));
  }

  static Term write(Kind kind, Term cell, int index, Term content) {
    return Term.of(
        environment -> {
          environment.contracts().write(cell.in(environment), index, content.in(environment));
          return Value.UNIT;
        },
        "(",
        cell,
        kind == Kind.REF ? "" : ".(" + index + ")",
        " := ",
        content,
        ")");
  }

  /** Both are cast to a type of cells first. */
  static Term areSame(Term cell, Term other) {
    return Term.of(
        environment ->
            environment.met(
                Event.IDENTITY_OF_CELLS,
                Value.Constant.of(cell.in(environment).bare() == other.in(environment).bare())),
        "(",
        cell,
        " = ",
        other,
        ")");
  }
}
