package org.tailcast.conformance.boundaries;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;

/** The simple type that a value has unless it is a wrong one. */
sealed interface Outline {
  /** Constants of one kind, with a type that has only some of them. */
  record Basic(Kind kind, List<Value.Constant> constants, Type some) implements Outline {
    static final Basic INT =
        new Basic(
            Kind.INT,
            Stream.of(0, 1, 2, 7).map(Value.Constant::of).toList(),
            new Type.Named("(0..2)", StaticType.interval(0, 2)));
    static final Basic CHAR =
        new Basic(
            Kind.CHAR, constants(Kind.CHAR, "'a'", "'c'", "'d'"), Type.Named.characters('a', 'c'));
    static final List<Basic> ALL =
        List.of(
            INT,
            INT,
            CHAR,
            of(Kind.FLOAT, "0.5", "2.5"),
            of(Kind.STRING, "\"a\"", "\"b\""),
            of(Kind.ATOM, "`red", "`blue"));

    private static List<Value.Constant> constants(Kind kind, String... texts) {
      return Stream.of(texts).map(text -> Value.Constant.of(kind, text)).toList();
    }

    /** A float is no type. */
    private static Basic of(Kind kind, String... texts) {
      List<Value.Constant> constants = constants(kind, texts);
      return new Basic(
          kind, constants, kind == Kind.FLOAT ? Type.INT : Type.Named.of(constants.get(0)));
    }
  }

  /** A pair. */
  record Pair(Outline first, Outline second) implements Outline {}

  /** A function. */
  record Mapping(Outline argument, Outline result) implements Outline {}

  /** A record with just these fields. */
  record Fields(SortedMap<String, Outline> fields) implements Outline {}

  /** A ref, or an array of two. */
  record Cell(Kind kind, Outline content) implements Outline {}
}
