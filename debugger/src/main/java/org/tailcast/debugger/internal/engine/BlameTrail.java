package org.tailcast.debugger.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.history.Timeline;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.inspect.Activation;
import org.tailcast.vm.internal.inspect.FrameHistory;
import org.tailcast.vm.internal.inspect.Stepper;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Partial;
import org.tailcast.vm.internal.value.Parts;

/**
 * Finds where a blamed cast was applied, by following the failing instruction's operands to where
 * they were wrapped, and its pending cast to where that was composed.
 */
final class BlameTrail {
  /** Each costs a replay, and a loop may have merged a cast a million times. */
  private static final int MOST_VISITS = 64;

  private final Timeline timeline;
  private final BytecodeModule module;
  private final BlameLabel label;

  /** A semantics without labels keeps only the position of one. */
  private final boolean keepsText;

  private final Map<Operation, Boolean> verdicts = new HashMap<>();

  BlameTrail(Timeline timeline, BytecodeModule module, BlameLabel label) {
    this.timeline = timeline;
    this.module = module;
    this.label = label;
    keepsText =
        module.casts().stream()
            .map(CastEntry::label)
            .anyMatch(
                other -> other.span().equals(label.span()) && other.text().equals(label.text()));
  }

  /** Goes there from the failure and returns true, or else goes back to the failure. */
  boolean follow(long failure) {
    Deque<Long> leads = new ArrayDeque<>(List.of(failure));
    Set<Long> visited = new HashSet<>();
    while (!leads.isEmpty() && visited.size() < MOST_VISITS) {
      long time = leads.pop();
      if (visited.add(time)) {
        timeline.seek(time);
        if (applies(timeline.state().next())) {
          return true;
        }
        List<Long> earlier = leads(timeline.state());
        Collections.reverse(earlier);
        earlier.stream().filter(lead -> 0 <= lead && lead < time).forEach(leads::push);
      }
    }
    timeline.seek(failure);
    return false;
  }

  /** The likeliest come first. */
  private static List<Long> leads(Stepper state) {
    Operation next = state.next();
    Activation activation = state.innermost();
    List<Long> leads = new ArrayList<>();
    List<Object> operands = activation.operands();
    for (Object operand :
        operands.subList(operands.size() - next.effect().pops().size(), operands.size())) {
      for (Object part = Thunk.peek(operand); part != null; part = inside(part)) {
        if (part instanceof CastCarrier carrier && carrier.cast() != null) {
          leads.add(state.timeOf(carrier));
        }
      }
    }
    if (next.opcode().leavesFunction() || next.opcode() == Opcode.CAST_PEND) {
      FrameHistory.Merge merge = activation.history().lastMerge();
      if (merge != null) {
        leads.add(next.opcode() == Opcode.RETURN ? 0 : leads.size(), merge.time());
      }
      while (activation.frame() > 0 && activation.outer(1).operation() == null) {
        activation = activation.outer(1);
        Thunk thunk = activation.thunk();
        if (thunk != null && thunk.origin() != 0) {
          leads.add(state.timeOf(thunk));
        }
      }
    }
    return leads;
  }

  private static @Nullable Object inside(Object value) {
    return value instanceof Partial partial ? partial.function() : Parts.under(value);
  }

  /** Whether an instruction applies the cast, or leaves it pending. */
  boolean applies(Operation operation) {
    return verdicts.computeIfAbsent(operation, unused -> applies(operation.instruction()));
  }

  private boolean applies(Instruction instruction) {
    return switch (instruction.opcode()) {
      case CAST_APPLY, CAST_DELAY, CAST_PEND, VIEW -> instruction.span().equals(label.span());
      case CAST, CAST_VALUE -> holdsLabel(instruction.first());
      case CAST_MAKE -> !instruction.span().equals(label.span()) && holdsLabel(instruction.first());
      case TAILCAST, TAILCAST_DIRECT -> holdsLabel(instruction.second());
      default -> false;
    };
  }

  private boolean holdsLabel(int first) {
    for (int index = first; index != CastEntry.LAST; index = module.casts().get(index).next()) {
      BlameLabel other = module.casts().get(index).label();
      if (other.span().equals(label.span()) && (!keepsText || other.text().equals(label.text()))) {
        return true;
      }
    }
    return false;
  }
}
