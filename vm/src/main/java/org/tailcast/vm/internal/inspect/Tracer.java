package org.tailcast.vm.internal.inspect;

import org.tailcast.vm.internal.runtime.Run;
import java.util.function.Predicate;
import org.tailcast.vm.internal.interpreter.State;
import org.tailcast.vm.internal.interpreter.Action;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Partial;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.runtime.Dump;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.InstructionPrinter;
import org.tailcast.vm.internal.bytecode.SlotName;
import org.tailcast.vm.internal.bytecode.StackShape;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.Tagged;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Data;
import org.tailcast.vm.internal.value.Notation;

/** Describes each instruction, with the three stacks as they stand before it. */
final class Tracer implements Predicate<Operation> {
  private static final int MAXIMUM_FRAMES = 4;
  private static final int MAXIMUM_NESTING = 2;

  private final Run run;
  private final State state;
  private final Consumer<String> sink;

  Tracer(Run run, State state, Consumer<String> sink) {
    this.run = run;
    this.state = state;
    this.sink = sink;
  }

  /** It never pauses the run. */
@Override public boolean test(Operation operation) {
    String instruction =
        InstructionPrinter.print(operation.instruction(), run.module().module())
            + (operation.cast() == null ? "" : " <" + operation.cast() + ">");
    sink.accept(
        pad(position(operation), 14)
            + pad(instruction, 30)
            + ("operands " + operands(operation))
            + ("  environment " + environment(operation))
            + ("  dump " + dump())); return false;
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
      values.addFirst(
          describe(state.operand(operation.routine(), shape.depth() - 1, shape.top()), 0));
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
          slots.add(name + "=" + describe(value, 0));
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
              ? position(call.operation)
              : returnPoint == null ? "halt" : returnPoint instanceof Thunk ? "update" : "apply";
      frames.add(cast == null ? name : name + "<" + cast + ">");
    }
    return frames.toString();
  }

  private static String describe(@Nullable Object value, int nesting) {
    if (value instanceof CastFunction wrapped) {
      return describe(wrapped.function(), nesting) + "<" + wrapped.cast() + ">";
    }
    if (value instanceof Block block) {
      return block.layout instanceof Routine routine
          ? "#" + routine.function().name()
          : tuple(block, nesting);
    }
    if (value instanceof Tagged tagged) {
      return describe(tagged.value(), nesting) + "!" + tagged.tag();
    }
    if (value instanceof Thunk thunk) {
      return Thunk.peek(thunk) != thunk
          ? describe(Thunk.peek(thunk), nesting)
          : "#thunk" + (thunk.cast() == null ? "" : "<" + thunk.cast() + ">");
    }
    if (value instanceof Cast || value instanceof TypeGraph) {
      return value instanceof Cast ? "<" + value + ">" : "#type";
    }
    if (value instanceof Partial) {
      return "#partial";
    }
    if (value == null) {
      return "_";
    }
    return Data.isFunction(value) || value instanceof Object[] ? "#vector" : Notation.brief(value);
  }

  private static String tuple(Block block, int nesting) {
    if (nesting == MAXIMUM_NESTING) {
      return "(...)";
    }
    StringJoiner fields = new StringJoiner(" ", "(", ")");
    for (Object field : block.unpack(0)) {
      fields.add(describe(field, nesting + 1));
    }
    return fields.toString();
  }
}
