package org.tailcast.compiler.internal.lang.tc.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/** What tests have shown at one point of a program. */
final class Context {
  /** Whether a run can get here, from the most sure to the least. */
  enum Reach {
    LIVE,
    /** Not while some constant keeps its value. The code is checked and kept. */
    SWITCHED_OFF,
    /** Not by narrowing on values. Likewise, but with a warning. */
    RULED_OUT,
    /** Only with a record or a cell, which the first release did not have. */
    NEW_KINDS,
    /** Not by a test of types. The code has no type errors and needs no casts. */
    DEAD
  }

  /**
   * The case of an overloaded function that is being checked.
   *
   * @param isExact whether only arguments of this type can reach the code that it is lowered to
   */
  record Overload(GradualType argument, boolean isExact) {}

  static final Context START = new Context(Map.of(), null, Reach.LIVE);

  final Map<Symbol, GradualType> narrowed;
  final @Nullable Overload overload;
  final Reach reach;

  private Context(Map<Symbol, GradualType> narrowed, @Nullable Overload overload, Reach reach) {
    this.narrowed = narrowed;
    this.overload = overload;
    this.reach = reach;
  }

  boolean isDead() {
    return reach == Reach.DEAD;
  }

  GradualType typeOf(Symbol symbol) {
    GradualType type = narrowed.get(symbol);
    return type != null ? type : symbol.type();
  }

  Context narrow(Symbol symbol, GradualType type) {
    if (type == typeOf(symbol)) {
      return this;
    }
    Map<Symbol, GradualType> more = new HashMap<>(narrowed);
    more.put(symbol, type);
    return new Context(more, overload, reach);
  }

  /** A case of an overloaded function skips every branch that it cannot take. */
  Context unreached(Reach why) {
    Reach next = overload != null && why != Reach.NEW_KINDS ? Reach.DEAD : why;
    return next.compareTo(reach) <= 0 ? this : new Context(narrowed, overload, next);
  }

  /** For the inside of a branch, whose own tests start afresh. */
  Context entered() {
    return reach == Reach.LIVE || isDead() ? this : new Context(narrowed, overload, Reach.LIVE);
  }

  /** The same, with no warning for a branch that is ruled out. */
  Context quietly() {
    return reach == Reach.RULED_OUT ? new Context(narrowed, overload, Reach.SWITCHED_OFF) : this;
  }

  Context inOverload(GradualType argument, boolean isExact) {
    return new Context(narrowed, new Overload(argument, isExact && isExact()), reach);
  }

  /** Whether the types here hold for every value that can come, so that tests can be left out. */
  boolean isExact() {
    return overload == null || overload.isExact();
  }

  /** What is known where control comes from here or from there. */
  Context or(Context other, Shapes shapes) {
    if (reach != other.reach
        && (reach == Reach.LIVE || other.reach == Reach.LIVE || isDead() || other.isDead())) {
      Context less = reach.compareTo(other.reach) < 0 ? other : this;
      if (less.reach != Reach.NEW_KINDS) {
        return less == this ? other : this;
      }
    }
    Map<Symbol, GradualType> either = new HashMap<>();
    narrowed.forEach(
        (symbol, type) -> {
          GradualType alternative = other.narrowed.get(symbol);
          if (alternative != null) {
            either.put(symbol, shapes.join(List.of(type, alternative)));
          }
        });
    return new Context(either, overload, reach.compareTo(other.reach) < 0 ? reach : other.reach);
  }
}
