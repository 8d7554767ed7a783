package org.tailcast.vm.internal.type.set.gradual;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.SomeFunction;
import org.tailcast.vm.internal.type.set.Sort;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Unit;

/** The written types of one compilation or one run. The same text gives the same object. */
public final class GradualTypes {
  private final SetTypes sets = new SetTypes();
  private final Map<List<Object>, GradualType> interned = new HashMap<>();
  private final Map<String, GradualType> builtIn = new HashMap<>();
  private final Map<GradualType, GradualType> lists = new HashMap<>();
  private final Reifier reifier = new Reifier(this, sets);
  private final Meanings meanings = new Meanings(sets, reifier);

  public GradualTypes() {
    addBuiltIn("Any", sets.any());
    addBuiltIn("Empty", sets.empty());
    addBuiltIn("Int", sets.integers(null, null));
    addBuiltIn("Bool", sets.union(sets.singleton(Atoms.TRUE), sets.singleton(Atoms.FALSE)));
    addBuiltIn("Fun", sets.allFunctions());
    for (Sort sort : Sort.ALL) {
      addBuiltIn(sort.typeName(), sets.all(sort));
    }
  }

  private void addBuiltIn(String name, SetType meaning) {
    GradualType type = basic(name, meaning);
    builtIn.put(name, type);
    reifier.suggest(meaning, type);
  }

  public SetTypes sets() {
    return sets;
  }

  public Set<String> builtInNames() {
    return Collections.unmodifiableSet(builtIn.keySet());
  }

  public boolean isBuiltIn(String name) {
    return builtIn.containsKey(name);
  }

  /** {@code Any}, {@code Empty}, {@code Int}, {@code Bool}, {@code Fun}, or a {@link Sort}. */
  public GradualType named(String name) {
    return Objects.requireNonNull(builtIn.get(name), name);
  }

  public GradualType any() {
    return named("Any");
  }

  public GradualType empty() {
    return named("Empty");
  }

  public GradualType unknown() {
    return of(Form.UNKNOWN, List.of());
  }

  public GradualType singleton(Object constant) {
    if (constant instanceof Unit) {
      return named(Sort.UNIT.typeName());
    }
    String text = Atoms.NIL.equals(constant) ? "`nil" : Notation.show(constant);
    return basic(text, sets.singleton(constant));
  }

  /** Both ends are included, and null is no bound. */
  public GradualType interval(@Nullable BigInteger least, @Nullable BigInteger greatest) {
    if (Objects.equals(least, greatest)) {
      return least == null ? named("Int") : singleton(Numbers.integer(least));
    }
    String text = Objects.toString(least, "*") + ".." + Objects.toString(greatest, "*");
    return basic(text, sets.integers(least, greatest));
  }

  private GradualType basic(String text, SetType meaning) {
    GradualType type = intern(Form.BASIC, text, List.of());
    type.meanings.put(Reading.UPPER, meaning);
    return type;
  }

  public GradualType pair(GradualType first, GradualType second) {
    return of(Form.PAIR, List.of(first, second));
  }

  public GradualType arrow(GradualType domain, GradualType result) {
    return of(Form.ARROW, List.of(domain, result));
  }

  public GradualType negation(GradualType type) {
    return type.form == Form.NEGATION ? type.part(0) : of(Form.NEGATION, List.of(type));
  }

  public GradualType union(List<GradualType> parts) {
    return flat(Form.UNION, parts, empty());
  }

  public GradualType intersection(List<GradualType> parts) {
    return flat(Form.INTERSECTION, parts, any());
  }

  private GradualType flat(Form form, List<GradualType> parts, GradualType unit) {
    Set<GradualType> distinct = new LinkedHashSet<>();
    for (GradualType part : parts) {
      distinct.addAll(part.form == form ? part.parts() : List.of(part));
    }
    distinct.remove(unit);
    if (distinct.size() < 2) {
      return distinct.isEmpty() ? unit : distinct.iterator().next();
    }
    return of(form, List.copyOf(distinct));
  }

  /** A {@code rec} to {@link GradualType#define} before it is used. */
  public GradualType newRec() {
    return new GradualType(Form.REC, "", List.of());
  }

  /** An alias to {@link GradualType#define} before it is used. */
  public GradualType newAlias(String name, List<GradualType> arguments) {
    return new GradualType(name, arguments);
  }

  public GradualType list(GradualType element) {
    GradualType list = lists.get(element);
    if (list == null) {
      list = newAlias("List", List.of(element));
      list.define(union(List.of(singleton(Atoms.NIL), pair(element, list))));
      lists.put(element, list);
    }
    return list;
  }

  /** A union, an intersection, a negation, a pair or an arrow, with as many parts as it takes. */
  public GradualType compound(Form form, List<GradualType> parts) {
    return switch (form) {
      case UNION -> union(parts);
      case INTERSECTION -> intersection(parts);
      case NEGATION -> negation(parts.get(0));
      default -> of(form, parts);
    };
  }

  private GradualType of(Form form, List<GradualType> parts) {
    return intern(form, "", parts);
  }

  private GradualType intern(Form form, String text, List<GradualType> parts) {
    List<Object> key = List.of(form, text, parts);
    GradualType type = interned.get(key);
    if (type == null) {
      type = new GradualType(form, text, parts);
      interned.put(key, type);
    }
    return type;
  }

  /** The least static type that this one can turn out to be. */
  public SetType lower(GradualType type) {
    return meanings.of(type, Reading.LOWER);
  }

  /** The greatest. For a static type, both are the type itself. */
  public SetType upper(GradualType type) {
    return meanings.of(type, Reading.UPPER);
  }

  /** What a cast to this type checks. */
  public SetType erased(GradualType type) {
    return meanings.of(type, Reading.ERASED);
  }

  /** A gradual type is the interval between its extrema, so subtyping compares both ends. */
  public @Nullable Object counterexample(GradualType subtype, GradualType supertype) {
    Object example = sets.example(sets.subtract(upper(subtype), upper(supertype)));
    return example != null
        ? example
        : sets.example(sets.subtract(lower(subtype), lower(supertype)));
  }

  /** A way to write a static type, with the aliases that have been seen for it and its parts. */
  public GradualType reify(SetType type) {
    return reifier.reify(type);
  }

  /** Writes an example value, and what sort of function it is if it is one. */
  public String describe(Object example) {
    return example instanceof SomeFunction function
        ? "a function of type " + reify(function.type())
        : Notation.brief(example);
  }
}
