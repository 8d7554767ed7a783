package org.tailcast.vm.internal.inspect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.InstructionPrinter;
import org.tailcast.vm.internal.bytecode.SlotName;
import org.tailcast.vm.internal.bytecode.StackShape;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.interpreter.Action;
import org.tailcast.vm.internal.interpreter.State;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.runtime.Dump;
import org.tailcast.vm.internal.runtime.Run;

/** Describes each instruction, with the three stacks as they stand before it. */
final class Tracer implements Predicate<Operation> {
  private static final int MAXIMUM_FRAMES = 4;

  private final Run run;
  private final State state;
  private final Consumer<String> sink;

  Tracer(Run run, State state, Consumer<String> sink) {
    this.run = run;
    this.state = state;
    this.sink = sink;
  }

  /** It never pauses the run. */
  @Override
  public boolean test(Operation operation) {
    String instruction =
        InstructionPrinter.print(operation.instruction(), run.module().module())
            + (operation.cast() == null ? "" : " <" + operation.cast() + ">");
    sink.accept(
        pad(position(operation), 14)
            + pad(instruction, 30)
            + ("operands " + operands(operation))
            + ("  environment " + environment(operation))
            + ("  dump " + dump()));
    return false;
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }

  private static String position(Operation operation) {
    return operation.routine().function().name() + "@" + operation.index();
  }

  /** The current call's part of the stack, with the top on the right. */
  private String operands(Operation operation) {
    Deque<String> values = new ArrayDeque<>();
    StackShape shape = run.module().stack(operation.routine().index(), operation.index());
    for (; shape.depth() > 0; shape = shape.pop()) {
      values.addFirst(describe(state.operand(operation.routine(), shape.depth() - 1, shape.top())));
    }
    return "[" + String.join(" ", values) + "]";
  }

  private String environment(Operation operation) {
    BytecodeFunction function = operation.routine().function();
    Map<Integer, String> names = new TreeMap<>();
    for (int slot = 0; slot < operation.routine().parameterCount(); slot++) {
      names.put(slot, Integer.toString(slot));
    }
    for (SlotName name : function.slotNames()) {
      if (name.start() <= operation.index() && operation.index() < name.end()) {
        names.put(name.slot(), name.name());
      }
    }
    StringJoiner slots = new StringJoiner(" ", "[", "]");
    names.forEach(
        (slot, name) -> {
          Object value = state.slot(operation.routine(), slot);
          slots.add(name + "=" + describe(value));
        });
    return slots.toString();
  }

  private String dump() {
    Dump dump = state.dump;
    StringJoiner frames = new StringJoiner(" ", "[", "]");
    int first = Math.max(0, dump.depth() + 1 - MAXIMUM_FRAMES);
    if (first > 0) {
      frames.add("(" + first + " more)");
    }
    for (int frame = first; frame <= dump.depth(); frame++) {
      Object returnPoint = dump.returnPoint(frame);
      Cast cast = dump.pendingCast(frame);
      String name =
          returnPoint instanceof Action call
              ? (call.handles() ? "handler:" : "") + position(call.operation)
              : returnPoint == null ? "halt" : returnPoint instanceof Thunk ? "update" : "apply";
      frames.add(cast == null ? name : name + "<" + cast + ">");
    }
    return frames.toString();
  }

  private static String describe(@Nullable Object value) {
    return value == null ? "_" : new TraceNotation().print(value);
  }
}
