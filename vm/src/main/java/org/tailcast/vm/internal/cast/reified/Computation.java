package org.tailcast.vm.internal.cast.reified;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Caller;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.value.Block;

/** Brings types to head normal form, by running the program's code for them. */
final class Computation {
  /** A closure. Two that have the same code and captured values compute the same type. */
  private static final class Code {
    private final Block closure;
    private final Object[] captured;

    Code(Block closure) {
      this.closure = closure;
      captured = closure.unpack(0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Code code
          && closure.layout == code.closure.layout
          && Arrays.equals(captured, code.captured);
    }

    @Override
    public int hashCode() {
      return 31 * closure.layout.hashCode() + Arrays.hashCode(captured);
    }

    @Override
    public String toString() {
      return "_";
    }
  }

  private final TypeTable table;
  private final Memo<TypeValue> results = new Memo<>();
  private @Nullable Caller caller;

  Computation(TypeTable table) {
    this.table = table;
  }

  void runWith(Caller machine) {
    caller = machine;
  }

  /** Wherever a type is wanted, a closure stands for the type that it computes. */
  TypeValue typeOf(Object operand, Head ifClosure) {
    if (operand instanceof Block closure) {
      return table.computed(ifClosure, new Code(closure));
    }
    if (operand instanceof TypeValue type) {
      return type;
    }
    throw RunError.wrongSort("a type");
  }

  /** Whether two operands stand for one type. A loop makes its closures anew in each round. */
  static boolean areSameType(Object one, Object other) {
    return one == other
        || (one instanceof Block left
            && other instanceof Block right
            && left.layout == right.layout
            && Arrays.equals(left.unpack(0), right.unpack(0)));
  }

  TypeValue evaluate(TypeValue type) {
    return type.head() == Head.COMPUTED ? run(type) : type;
  }

  /** The second part of a function, a pair or a {@code forall}, given the value of the first. */
  TypeValue second(TypeValue type, Object first) {
    if (type.head() == Head.FORALL) {
      return table.instantiate(type, typeOf(first, Head.COMPUTED));
    }
    TypeValue second = type.part(1);
    return second.head() == Head.FAMILY ? run(second, first) : evaluate(second);
  }

  private TypeValue run(TypeValue type, Object... arguments) {
    // The table must not keep functions and pairs alive.
    boolean isSmall = arguments.length == 0 || Boxed.isLabelOrNumber(arguments[0]);
    List<?> key = List.of(type, arguments.length == 0 ? type : arguments[0]);
    TypeValue result = isSmall ? results.get(key) : null;
    if (result != null) {
      return result;
    }
    result = call(type, arguments);
    while (result.head() == Head.COMPUTED) {
      result = call(result);
    }
    return isSmall ? results.put(key, result) : result;
  }

  private TypeValue call(TypeValue type, Object... arguments) {
    if (caller != null && type.datum() instanceof Code code) {
      return typeOf(caller.call(code.closure, arguments), Head.COMPUTED);
    }
    throw RunError.wrongSort("a type that has its code");
  }
}
