package org.tailcast.vm.internal.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.runtime.CallStack;
import org.tailcast.vm.internal.runtime.Dump;
import org.tailcast.vm.internal.runtime.RunLimits;
import org.tailcast.vm.internal.value.Representation;

/**
 * The three stacks of one activation of the interpreter, and where it stands. The environment and
 * the operand stack are interleaved: the window of a call holds its slots, then its operands.
 */
public final class State {
  public final Dump dump;
  public final ValueStack windows;

  /** The action being run, or null while compiled code runs in the current frame. */
  public @Nullable Action code;

  /** Where the current call's window starts. */
  public int base;

  /** Is shown each instruction of a traced or stepped run, and says whether to pause before it. */
  public @Nullable Predicate<Operation> watcher;

  public @Nullable CastObserver castObserver;

  State(RunLimits limits, long outerDepth) {
    dump = new Dump(limits, outerDepth);
    windows = new ValueStack(dump);
  }

  public Object slot(Routine current, int slot) {
    return windows.box(base + slot, current.function().slot(slot));
  }

  /** Counts from the bottom of the call's operands. Only code without fusion keeps them all. */
  public Object operand(Routine current, int position, Representation representation) {
    return windows.box(base + current.slotCount() + position, representation);
  }

  /** The failing instruction, then the calls that wait for it. */
  public List<Operation> innermostSites() {
    List<Operation> sites = new ArrayList<>();
    if (code != null) {
      sites.add(code.operation);
      if (code.inlinedAt != null) {
        sites.add(code.inlinedAt);
      }
    }
    for (int frame = dump.depth(); frame > 0 && sites.size() < CallStack.MAXIMUM_SITES; frame--) {
      if (dump.returnPoint(frame) instanceof Action call && !call.operation.isInLibrary()) {
        sites.add(call.operation);
      }
    }
    return sites;
  }
}
