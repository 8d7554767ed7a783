package org.tailcast.vm.internal.type.set.gradual;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.type.set.SetType;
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
    REC("rec"),
    ALIAS("=");

    private final String symbol;

    Form(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }
  }

  final Form form;

  /** How a basic type or an alias is written. */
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

  /** Whether this binder comes back to itself only through a pair or an arrow. */
  public boolean isContractive() {
    if (reachesNoBareCycle(new HashSet<>())) {
      return true;
    }
    Deque<GradualType> waiting = new ArrayDeque<>(parts);
    Set<GradualType> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      GradualType next = waiting.pop();
      if (seen.add(next) && next.form != Form.PAIR && next.form != Form.ARROW) {
        waiting.addAll(next.parts);
      }
    }
    return !seen.contains(this);
  }

  /** The usual case. It is remembered, or a chain of aliases would take quadratic time. */
  private boolean reachesNoBareCycle(Set<GradualType> started) {
    if (isGuarded || form == Form.PAIR || form == Form.ARROW) {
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
