package org.tailcast.vm.internal.machine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The registers and the three stacks of one activation of the interpreter. */
final class State {
  private static final int TYPICAL_OPERANDS = 8;

  final ValueStack operands = new ValueStack();
  final ValueStack environment = new ValueStack();
  final Dump dump = new Dump();

  /** The instruction being run, or null while compiled code runs in the current frame. */
  @Nullable Operation code;

  /** The first free position of the operand stack. */
  int top;

  /** Where the current call's window of the environment starts. */
  int base;

  /** Before a call of compiled code, which may run long and never overwrites these stacks. */
  void releaseDead() {
    environment.releaseFrom(base, 0);
    operands.releaseFrom(top, TYPICAL_OPERANDS);
  }

  /** The failing instruction, then the calls that wait for it. */
  List<Operation> innermostSites() {
    List<Operation> sites = new ArrayList<>();
    if (code != null) {
      sites.add(code);
    }
    for (int frame = dump.depth(); frame > 0 && sites.size() < CallStack.MAXIMUM_SITES; frame--) {
      if (dump.returnPoint(frame) instanceof Operation call) {
        sites.add(call);
      }
    }
    return sites;
  }
}
