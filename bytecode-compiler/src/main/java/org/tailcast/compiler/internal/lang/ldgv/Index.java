package org.tailcast.compiler.internal.lang.ldgv;

import java.util.List;
import java.util.Set;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;

/** A term inside a type. Evaluating it again costs nothing and gives the same. */
sealed interface Index {
  Set<Variable> free();

  record Name(Variable variable) implements Index {
    @Override
    public Set<Variable> free() {
      return Set.of(variable);
    }
  }

  record Constant(Object value) implements Index {
    @Override
    public Set<Variable> free() {
      return Set.of();
    }
  }

  record Successor(Index number) implements Index {
    @Override
    public Set<Variable> free() {
      return number.free();
    }
  }

  record Cast(Index value, Type source, Type target, BlameLabel label, Set<Variable> free)
      implements Index {
    static Cast of(Index value, Type source, Type target, BlameLabel label) {
      Set<Variable> free = Variables.union(value.free(), source.free());
      return new Cast(value, source, target, label, Variables.union(free, target.free()));
    }
  }

  /**
   * The exception: any term that is written as the index of a {@code natrec} type, made a function
   * of its variables. Two are equal if they are written alike.
   */
  record Computed(Variable function, String text, List<Index> arguments) implements Index {
    @Override
    public Set<Variable> free() {
      Set<Variable> free = Set.of();
      for (Index argument : arguments) {
        free = Variables.union(free, argument.free());
      }
      return free;
    }
  }
}
