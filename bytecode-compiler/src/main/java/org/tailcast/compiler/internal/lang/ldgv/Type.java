package org.tailcast.compiler.internal.lang.ldgv;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.value.Representation;

/** A type whose names are resolved. Each knows its free variables, of terms and of types. */
sealed interface Type {
  default Set<Variable> free() {
    return Set.of();
  }

  default boolean mentions(Variable variable) {
    return free().contains(variable);
  }

  /** The types without parts. */
  enum Base implements Type {
    DYNAMIC("*", Head.DYNAMIC),
    BOTTOM("Bot", Head.BOTTOM),
    UNIT("Unit", Head.UNIT),
    NAT("Nat", Head.NAT),
    INT("Int", Head.INT),
    DOUBLE("Double", Head.DOUBLE),
    STRING("String", Head.STRING),
    /** What a type reduces to if its header is sure to blame: Bot, once that has happened. */
    FAILED("Bot", Head.BOTTOM);

    final Head head;
    private final String spelling;

    Base(String spelling, Head head) {
      this.spelling = spelling;
      this.head = head;
    }

    @Override
    public String toString() {
      return spelling;
    }
  }

  record Labels(SortedSet<String> labels) implements Type {
    static Labels of(Collection<String> labels) {
      return new Labels(new TreeSet<>(labels));
    }
  }

  /** Π, plain or linear, or Σ. */
  enum Form {
    FUNCTION,
    LINEAR_FUNCTION,
    PAIR;

    static Form function(boolean linear) {
      return linear ? LINEAR_FUNCTION : FUNCTION;
    }
  }

  /**
   * The second part may mention the value of the first.
   *
   * @param known what the first part of a pair equals, if the pair was made with a value there
   */
  record Dependent(
      Form form,
      Variable binder,
      Type first,
      Type second,
      @Nullable Index known,
      Set<Variable> free)
      implements Type {
    static Dependent of(
        Form form, Variable binder, Type first, Type second, @Nullable Index known) {
      Set<Variable> free = Variables.union(first.free(), Variables.without(second.free(), binder));
      return new Dependent(
          form,
          binder,
          first,
          second,
          known,
          known == null ? free : Variables.union(free, known.free()));
    }

    static Dependent plain(Form form, Type first, Type second) {
      return of(form, Values.variable("_"), first, second, null);
    }

    boolean isPair() {
      return form == Form.PAIR;
    }

    boolean depends() {
      return second.mentions(binder);
    }

    Type secondAt(Index value) {
      return Substitution.of(binder, value).in(second);
    }
  }

  /** It has only the branches that can be reached. */
  record Case(Index header, Map<String, Type> branches, Set<Variable> free) implements Type {
    static Case of(Index header, Map<String, Type> branches) {
      Set<Variable> free = new HashSet<>(header.free());
      for (Type branch : branches.values()) {
        free.addAll(branch.free());
      }
      return new Case(header, branches, free);
    }
  }

  record NatRec(Index index, Type zero, Variable previous, Type successor, Set<Variable> free)
      implements Type {
    static NatRec of(Index index, Type zero, Variable previous, Type successor) {
      Set<Variable> free =
          Variables.union(zero.free(), Variables.without(successor.free(), previous));
      return new NatRec(index, zero, previous, successor, Variables.union(free, index.free()));
    }

    NatRec at(Index other) {
      return of(other, zero, previous, successor);
    }

    Type successorOf(Type layer) {
      return Substitution.ofType(previous, unused -> layer).in(successor);
    }
  }

  /**
   * A type variable. That of a {@code natrec} type stands for the layer below, and has no index.
   * That of a {@code natrec} term stands for a {@code natrec} type, still unknown, at an index.
   */
  record Unknown(Variable variable, @Nullable Index index) implements Type {
    @Override
    public Set<Variable> free() {
      return index == null ? Set.of(variable) : Variables.union(Set.of(variable), index.free());
    }
  }

  /** A declared name. Its definition may hold it. */
  final class Named implements Type {
    final Kind kind;

    /** The function that computes the type. */
    final Variable function;

    Type definition = Base.BOTTOM;

    Named(String name, Kind kind) {
      this.kind = kind;
      function = Variable.global(name, Representation.REFERENCE);
    }
  }
}
