package org.tailcast.compiler.internal.lang.tc.lower;

import java.util.List;
import java.util.Locale;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.lang.tc.resolve.Prelude;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Text;
import org.tailcast.vm.internal.value.Unit;

/** The bodies of the built-in functions. Each is a lambda around its instruction. */
final class BuiltIns {
  private BuiltIns() {}

  static Expression body(String name, List<Expression> operands, Span span) {
    Expression first = operands.get(0);
    if (name.startsWith(Prelude.SYSTEM)) {
      Text request = new Text(name.substring(Prelude.SYSTEM.length()));
      return Values.operation(Opcode.SYSTEM, span, Values.literal(request, span), first);
    }
    return switch (name) {
      case "print" -> thenUnit(Values.printLine(Builtin.DISPLAY, first, span));
      case "write" -> thenUnit(Values.print(Builtin.DISPLAY, first, span));
      case "read_line" -> Values.operation(Opcode.READ_LINE, span);
      case "fst" -> Values.operation(Opcode.FIRST, span, first);
      case "snd" -> Values.operation(Opcode.SECOND, span, first);
      case "ref" -> Values.ref(first, span);
      case "make_array" -> Values.arrayMake(first, operands.get(1), span);
      case "length_of_array" -> Values.arrayLength(first, span);
      case "raise" -> Values.raise(first, span);
      default -> Values.builtin(Builtin.valueOf(name.toUpperCase(Locale.ROOT)), operands, span);
    };
  }

  private static Expression thenUnit(Expression effect) {
    Span span = effect.span();
    return new Let(List.of(Binding.effect(effect)), Values.literal(Unit.VALUE, span), span);
  }
}
