package org.tailcast.vm.internal.type.set.gradual;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.value.Representation;

/** A type as it is written. Recursion is a cycle through a {@code rec} or an alias. */
public final class GradualType implements TypeGraph {
  /** The outermost piece of syntax. */
  public enum Form {
    UNKNOWN("?"),
    /** A type without parts, such as {@code Int}, {@code 1..5} or {@code `nil}. */
    BASIC(""),
    UNION("|"),
    INTERSECTION("&"),
    NEGATION("~"),
    PAIR("*"),
    ARROW("->"),
    /** Its parts are the types of the fields of its signature. */
    RECORD(""),
    REF("ref"),
    ARRAY("array"),
    VARIABLE("%"),
    REC("rec"),
    ALIAS("=");

    private final String symbol;

    Form(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    /** Whether recursion may pass through it. */
    public boolean isConstructor() {
      return this == PAIR || this == ARROW || this == RECORD || isCell();
    }

    public boolean isCell() {
      return this == REF || this == ARRAY;
    }

    /** Of a cell. */
    public Constructor kind() {
      return this == REF ? Constructor.REF : Constructor.ARRAY;
    }

    public static Form ofCell(Constructor kind) {
      return kind == Constructor.REF ? REF : ARRAY;
    }
  }

  final Form form;

  /** How a basic type, a variable, an alias or the signature of a record is written. */
  final String text;

  /** Whether there is a {@code ?}, or a {@code rec} or alias, that no such binder hides. */
  final boolean showsUnknown;

  final boolean showsBinder;

  /** What {@link Meanings} has worked out. */
  final Map<Reading, SetType> meanings = new EnumMap<>(Reading.class);

  /** What an alias is written with. They play no part in its meaning. */
  final List<GradualType> arguments;

  private List<GradualType> parts;
  private @Nullable Boolean isStatic;
  private boolean isGuarded;

  /** The alias of which this is an instance, if it is one. */
  @Nullable AliasFamily family;

  @Nullable Signature signature;

  /** The forms and the variables at any depth, once they have been asked for. */
  private @Nullable Set<Form> forms;

  private Set<GradualType> variables = Set.of();

  GradualType(String alias, List<GradualType> arguments) {
    this(Form.ALIAS, alias, List.of(), arguments);
  }

  GradualType(Form form, String text, List<GradualType> parts) {
    this(form, text, parts, List.of());
  }

  private GradualType(
      Form form, String text, List<GradualType> parts, List<GradualType> arguments) {
    this.arguments = List.copyOf(arguments);
    this.form = form;
    this.text = text;
    this.parts = List.copyOf(parts);
    boolean unknown = form == Form.UNKNOWN;
    boolean binder = isBinder();
    for (GradualType part : parts) {
      unknown |= part.showsUnknown;
      binder |= part.showsBinder;
    }
    showsUnknown = unknown;
    showsBinder = binder;
    isStatic = (unknown || !binder) ? Boolean.valueOf(!unknown) : null;
  }

  public Form form() {
    return form;
  }

  /** Whether this is a {@code rec} or an alias, whose one part is its body. */
  public boolean isBinder() {
    return form == Form.REC || form == Form.ALIAS;
  }

  /** Sets the body of a binder. */
  public void define(GradualType body) {
    parts = List.of(body);
  }

  @Override
  public List<GradualType> parts() {
    return parts;
  }

  public GradualType part(int index) {
    return parts.get(index);
  }

  /** Of a record. */
  public Signature signature() {
    return Objects.requireNonNull(signature);
  }

  public @Nullable AliasFamily family() {
    return family;
  }

  /** What an alias is written with. */
  public List<GradualType> arguments() {
    return arguments;
  }

  /** Whether a piece of syntax occurs at any depth. */
  public boolean has(Form wanted) {
    return survey().contains(wanted);
  }

  /** Whether this type, or a part of it at any depth, passes a test. */
  public boolean reaches(Predicate<GradualType> isWanted) {
    List<GradualType> reached = new ArrayList<>(List.of(this));
    Set<GradualType> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      if (isWanted.test(reached.get(i))) {
        return true;
      }
      for (GradualType part : reached.get(i).parts) {
        if (seen.add(part)) {
          reached.add(part);
        }
      }
    }
    return false;
  }

  /** Those at any depth. */
  public Set<GradualType> variables() {
    survey();
    return variables;
  }

  private Set<Form> survey() {
    if (forms == null) {
      Set<Form> found = EnumSet.noneOf(Form.class);
      Set<GradualType> free = new LinkedHashSet<>();
      List<GradualType> reached = new ArrayList<>(List.of(this));
      Set<GradualType> seen = new HashSet<>(reached);
      for (int i = 0; i < reached.size(); i++) {
        GradualType next = reached.get(i);
        if (next.forms != null) {
          found.addAll(next.forms);
          free.addAll(next.variables);
          continue;
        }
        found.add(next.form);
        if (next.form == Form.VARIABLE) {
          free.add(next);
        }
        for (GradualType part : next.parts) {
          if (seen.add(part)) {
            reached.add(part);
          }
        }
      }
      forms = found;
      variables = free.isEmpty() ? Set.of() : Collections.unmodifiableSet(free);
    }
    return forms;
  }

  /** Whether it has no {@code ?} at any depth. */
  public boolean isStatic() {
    if (isStatic != null) {
      return isStatic;
    }
    List<GradualType> reached = new ArrayList<>(List.of(this));
    Set<GradualType> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      for (GradualType part : reached.get(i).parts) {
        if (Boolean.FALSE.equals(part.isStatic)) {
          isStatic = false;
          return false;
        }
        if (part.isStatic == null && seen.add(part)) {
          reached.add(part);
        }
      }
    }
    for (GradualType type : reached) {
      type.isStatic = true;
    }
    return true;
  }

  /** Whether this binder comes back to itself only through a constructor. */
  public boolean isContractive() {
    if (reachesNoBareCycle(new HashSet<>())) {
      return true;
    }
    Deque<GradualType> waiting = new ArrayDeque<>(parts);
    Set<GradualType> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      GradualType next = waiting.pop();
      if (seen.add(next) && !next.form.isConstructor()) {
        waiting.addAll(next.parts);
      }
    }
    return !seen.contains(this);
  }

  /** The usual case. It is remembered, or a chain of aliases would take quadratic time. */
  private boolean reachesNoBareCycle(Set<GradualType> started) {
    if (isGuarded || form.isConstructor()) {
      return true;
    }
    if (!started.add(this) || (isBinder() && parts.isEmpty())) {
      return false;
    }
    for (GradualType part : parts) {
      if (!part.reachesNoBareCycle(started)) {
        return false;
      }
    }
    isGuarded = true;
    return true;
  }

  @Override
  public String entryName() {
    return form.symbol() + (form == Form.ALIAS ? toString() : text);
  }

  @Override
  public Representation representation() {
    return Representation.REFERENCE;
  }

  /** For a message: a very long type is cut short. */
  @Override
  public String toString() {
    return TypeWriter.brief(this);
  }
}
