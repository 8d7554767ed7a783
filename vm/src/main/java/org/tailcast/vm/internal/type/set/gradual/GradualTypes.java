package org.tailcast.vm.internal.type.set.gradual;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.Example;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.type.set.Sort;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Unit;

/** The written types of one compilation or one run. The same text gives the same object. */
public final class GradualTypes {
  private static final int SIMPLIFYING_STEPS = 100_000;

  private final SetTypes sets = new SetTypes();
  private final Map<List<Object>, GradualType> interned = new HashMap<>();
  private final Map<String, GradualType> builtIn = new HashMap<>();
  private final AliasFamily lists = new AliasFamily("List", null);
  private final GradualType invalid = new GradualType(Form.UNKNOWN, "", List.of());
  private final Reifier reifier = new Reifier(this, sets);
  private final Meanings meanings = new Meanings(sets, reifier);

  public GradualTypes() {
    addBuiltIn("Any", sets.any());
    addBuiltIn("Empty", sets.empty());
    addBuiltIn("Int", sets.integers(null, null));
    addBuiltIn("Bool", sets.union(sets.singleton(Atoms.TRUE), sets.singleton(Atoms.FALSE)));
    addBuiltIn("Fun", sets.allFunctions());
    addBuiltIn("Char", sets.characters(null, null));
    for (Constructor kind : Constructor.CELLS) {
      reifier.suggest(sets.all(kind), all(kind));
    }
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

  /**
   * {@code Any}, {@code Empty}, {@code Int}, {@code Bool}, {@code Char}, {@code Fun}, or a {@link
   * Sort}.
   */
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

  /** A {@code ?} that stands for a type with an error, so that no second error follows from it. */
  public GradualType invalid() {
    return invalid;
  }

  /** The characters between two code points, with both. */
  public GradualType characters(int least, int greatest) {
    if (least == greatest) {
      return singleton(new CodePoint(least));
    }
    String text = singleton(new CodePoint(least)) + ".." + singleton(new CodePoint(greatest));
    return basic(text, sets.characters(BigInteger.valueOf(least), BigInteger.valueOf(greatest)));
  }

  /** {@code Ref} or {@code Array}, which a program may hide. */
  public GradualType all(Constructor cell) {
    return basic(cell == Constructor.REF ? "Ref" : "Array", sets.all(cell));
  }

  public GradualType cell(Constructor kind, GradualType content) {
    return of(Form.ofCell(kind), List.of(content));
  }

  /** The fields are in the order of the labels. */
  public GradualType record(Signature signature, List<GradualType> fields) {
    GradualType type = intern(Form.RECORD, signature.toString(), List.copyOf(fields));
    type.signature = signature;
    return type;
  }

  /** One that has all these fields. */
  public GradualType record(SortedMap<String, GradualType> fields, boolean isOpen) {
    SortedMap<String, Boolean> required = new TreeMap<>();
    fields.keySet().forEach(label -> required.put(label, false));
    return record(new Signature(required, isOpen), List.copyOf(fields.values()));
  }

  /** Two variables of one name are still two. */
  public GradualType newVariable(String name) {
    GradualType variable = new GradualType(Form.VARIABLE, name, List.of());
    SetType meaning = sets.variable(sets.newVariable());
    variable.meanings.put(Reading.UPPER, meaning);
    reifier.suggest(meaning, variable);
    return variable;
  }

  /** A type with other types in place of some of its parts, which are usually variables. */
  public GradualType substitute(GradualType type, Map<GradualType, GradualType> replacements) {
    return new Rewriter(this, replacements).rewrite(type);
  }

  /** The type that a cast checks: variables do not exist at run time. */
  public GradualType withoutVariables(GradualType type) {
    Map<GradualType, GradualType> replacements = new HashMap<>();
    for (GradualType variable : type.variables()) {
      replacements.put(variable, unknown());
    }
    return replacements.isEmpty() ? type : substitute(type, replacements);
  }

  /** A type like one that is no binder, of other parts. */
  public GradualType withParts(GradualType type, List<GradualType> parts) {
    return type.form == Form.RECORD ? record(type.signature(), parts) : compound(type.form, parts);
  }

  /** An equivalent type without the parts that say nothing, for a message. */
  public GradualType simplify(GradualType type) {
    GradualType simple = sets.within(SIMPLIFYING_STEPS, () -> new Simplifier(this).simplify(type));
    return simple != null ? simple : type;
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
    GradualType list = lists.instance(List.of(element));
    if (list == null) {
      list = lists.newInstance(List.of(element));
      list.define(union(List.of(singleton(Atoms.NIL), pair(element, list))));
    }
    return list;
  }

  /**
   * A union, an intersection, a negation, a pair, an arrow or a cell, with as many parts as it
   * takes.
   */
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

  /** What typed code knows of the functions and cells of this type that no cast has wrapped. */
  public SetType held(GradualType type) {
    return meanings.of(type, Reading.HELD);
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

  /** Writes an example value, and what sort of function or cell it is if it is one. */
  public String describe(Object example) {
    if (example instanceof Example.Opaque opaque) {
      String kind = opaque.kind() == Constructor.ARROW ? "a function" : "a cell";
      return kind + " of type " + reify(opaque.type());
    }
    return ExampleWriter.write(example);
  }
}
