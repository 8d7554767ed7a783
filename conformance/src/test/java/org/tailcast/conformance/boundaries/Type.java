package org.tailcast.conformance.boundaries;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;

/** A written type. It has no {@code ?} under a negation, so erasure makes each one {@code Any}. */
sealed interface Type {
  Type UNKNOWN = new Named("?", StaticType.ANY, new Guarded());
  Type ANY = new Named("Any", StaticType.ANY);
  Type INT = new Named("Int", StaticType.INT);

  String text();

  StaticType erased();

  /** As the source of a cast: what is in a {@code ?} has passed one before, and sets no limit. */
  default StaticType held() {
    return erased();
  }

  /** All values, where a cell may be written anything. */
  record Guarded() implements StaticType.Alias {
    @Override
    public StaticType unfold() {
      StaticType rest = StaticType.ANY.minus(StaticType.PAIR).minus(StaticType.RECORD);
      for (Kind kind : List.of(Kind.REF, Kind.ARRAY)) {
        rest = rest.minus(new StaticType.All(kind)).or(new StaticType.Cell(kind, StaticType.ANY));
      }
      SortedMap<String, StaticType.Field> fields = new TreeMap<>();
      Outlines.LABELS.forEach(label -> fields.put(label, new StaticType.Field(this, true)));
      return rest.or(times(this)).or(new StaticType.Fields(fields, true));
    }
  }

  /** A type that the generator does not look into. */
  record Named(String text, StaticType erased, StaticType held) implements Type {
    Named(String text, StaticType meaning) {
      this(text, meaning, meaning);
    }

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

    @Override
    public StaticType held() {
      return left.held().or(right.held());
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

    @Override
    public StaticType held() {
      return first.held().times(second.held());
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
      return read(Type::erased);
    }

    @Override
    public StaticType held() {
      return read(Type::held);
    }

    private StaticType read(Function<Type, StaticType> reading) {
      SortedMap<String, StaticType.Field> fields = new TreeMap<>();
      listed.forEach(
          (label, type) ->
              fields.put(label, new StaticType.Field(reading.apply(type), !requires(label))));
      return new StaticType.Fields(fields, isOpen);
    }
  }

  default Type and(Type other) {
    return new Named(
        "(" + text() + " & " + other.text() + ")",
        erased().and(other.erased()),
        bound().and(other.bound()));
  }

  /** The other type is static. */
  default Type minus(Type other) {
    return new Named(
        "(" + text() + " \\ " + other.text() + ")",
        erased().minus(other.erased()),
        bound().minus(other.erased()));
  }

  /** In an intersection, a {@code ?} does not show that a cast has been passed. */
  private StaticType bound() {
    return equals(UNKNOWN) ? StaticType.ANY : held();
  }
}
