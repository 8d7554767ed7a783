package org.tailcast.conformance.boundaries;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;

/** A written type. It has no {@code ?} under a negation, so erasure makes each one {@code Any}. */
sealed interface Type {
  Type UNKNOWN = new Named("?", StaticType.ANY);
  Type ANY = new Named("Any", StaticType.ANY);
  Type INT = new Named("Int", StaticType.INT);

  String text();

  StaticType erased();

  /** A type that the generator does not look into. */
  record Named(String text, StaticType erased) implements Type {
    static Named of(Value.Constant constant) {
      return new Named(constant.text(), constant.shape());
    }

    static Named all(Kind kind) {
      String text = kind == Kind.FUNCTION ? "Fun" : kind.title();
      return new Named(text, new StaticType.All(kind));
    }

    static Named characters(char first, char last) {
      StaticType members = StaticType.EMPTY;
      for (char each = first; each <= last; each++) {
        members = members.or(new StaticType.Constant(Kind.CHAR, "'" + each + "'"));
      }
      return new Named("('%c'..'%c')".formatted(first, last), members);
    }
  }

  /** A union. */
  record Union(Type left, Type right) implements Type {
    @Override
    public String text() {
      return "(" + left.text() + " | " + right.text() + ")";
    }

    @Override
    public StaticType erased() {
      return left.erased().or(right.erased());
    }
  }

  /** A product. */
  record Pair(Type first, Type second) implements Type {
    @Override
    public String text() {
      return "(" + first.text() + " * " + second.text() + ")";
    }

    @Override
    public StaticType erased() {
      return first.erased().times(second.erased());
    }
  }

  /** A function type. */
  record Arrow(Type domain, Type result) implements Type {
    @Override
    public String text() {
      return "(" + domain.text() + " -> " + result.text() + ")";
    }

    @Override
    public StaticType erased() {
      return domain.erased().to(result.erased());
    }
  }

  /** A type of refs or of arrays. */
  record Cell(Kind kind, Type content) implements Type {
    @Override
    public String text() {
      return kind.title() + "(" + content.text() + ")";
    }

    @Override
    public StaticType erased() {
      return new StaticType.Cell(kind, content.erased());
    }
  }

  /** A record type. */
  record Fields(SortedMap<String, Type> listed, Set<String> optional, boolean isOpen)
      implements Type {
    static final Fields OPEN = new Fields(new TreeMap<>(), Set.of(), true);

    Fields with(String label, Type type) {
      SortedMap<String, Type> more = new TreeMap<>(listed);
      more.put(label, type);
      Set<String> fewer = new HashSet<>(optional);
      fewer.remove(label);
      return new Fields(more, fewer, isOpen);
    }

    boolean requires(String label) {
      return listed.containsKey(label) && !optional.contains(label);
    }

    @Override
    public String text() {
      List<String> parts = new ArrayList<>();
      listed.forEach(
          (label, type) -> parts.add(label + (requires(label) ? ": " : "?: ") + type.text()));
      parts.addAll(isOpen ? List.of("..") : List.of());
      return "{" + String.join(", ", parts) + "}";
    }

    @Override
    public StaticType erased() {
      SortedMap<String, StaticType.Field> fields = new TreeMap<>();
      listed.forEach(
          (label, type) ->
              fields.put(label, new StaticType.Field(type.erased(), !requires(label))));
      return new StaticType.Fields(fields, isOpen);
    }
  }

  default Type and(Type other) {
    return new Named("(" + text() + " & " + other.text() + ")", erased().and(other.erased()));
  }

  /** The other type is static. */
  default Type minus(Type other) {
    return new Named("(" + text() + " \\ " + other.text() + ")", erased().minus(other.erased()));
  }
}
