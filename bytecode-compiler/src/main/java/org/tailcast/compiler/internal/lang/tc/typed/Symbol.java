package org.tailcast.compiler.internal.lang.tc.typed;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/** What a name stands for: one definition, with what the steps have found out about it. */
public final class Symbol {
  /** Where a value is defined. */
  public enum Origin {
    LOCAL,
    TOP_LEVEL,
    HOST,
    BUILT_IN,
    /** A definition with an error, or a name without one. */
    INVALID
  }

  private final String name;
  private final Span span;
  private final Origin origin;
  private Span definition;
  private Set<GradualType> variables = Set.of();
  private Set<GradualType> castVariables = Set.of();
  private @Nullable GradualType type;

  public Symbol(String name, Span span, Origin origin) {
    this.name = name;
    this.span = span;
    this.origin = origin;
    definition = span;
  }

  /** One that the program does not name. */
  public static Symbol temporary(String purpose, GradualType type, Span span) {
    Symbol symbol = new Symbol("%" + purpose, span, Origin.LOCAL);
    symbol.setType(type);
    return symbol;
  }

  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  /** The whole {@code let}, for one at the top level; otherwise its name. */
  public Span definition() {
    return definition;
  }

  public void setDefinition(Span whole) {
    definition = whole;
  }

  public Origin origin() {
    return origin;
  }

  /** Before any test. In an overloaded function, that of the case that was checked last. */
  public GradualType type() {
    return Objects.requireNonNull(type, name);
  }

  public void setType(GradualType declared) {
    type = declared;
  }

  /** The type variables that each use instantiates. */
  public Set<GradualType> variables() {
    return variables;
  }

  public void setVariables(Set<GradualType> owned) {
    variables = owned;
  }

  /** Those that a cast in its definition mentions. A use must then be cast to its instance. */
  public Set<GradualType> castVariables() {
    return castVariables;
  }

  public void setCastVariables(Set<GradualType> mentioned) {
    castVariables = mentioned;
  }
}
