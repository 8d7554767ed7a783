package org.tailcast.vm.internal.runtime;

import org.tailcast.vm.internal.link.Operation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.CallSite;
import org.tailcast.vm.internal.diagnostics.Failure;

/**
 * Recovers the program's call stack after a failure. Compiled frames are in the Java stack trace;
 * each interpreter hands in its own as the failure passes through it.
 */
public final class CallStack {
  public static final int MAXIMUM_SITES = 10;

  private final Queue<List<Operation>> interpreted = new ArrayDeque<>();

  public void addInterpreter(List<Operation> innermostFirst) {
    if (interpreted.size() < MAXIMUM_SITES) {
      interpreted.add(innermostFirst);
    }
  }

  List<CallSite> of(Failure failure, JvmTier.@Nullable CompiledCode compiled) {
    List<CallSite> sites = new ArrayList<>();
    for (StackTraceElement frame : failure.getStackTrace()) {
      Operation site = compiled == null ? null : compiled.siteOf(frame);
      if (site != null) {
        add(site, sites);
      } else if (isInterpreter(frame) && !interpreted.isEmpty()) {
        for (Operation waiting : interpreted.remove()) {
          add(waiting, sites);
        }
      }
    }
    return sites;
  }

  void clear() {
    interpreted.clear();
  }

  private static boolean isInterpreter(StackTraceElement frame) {
    return frame.getClassName().equals(Run.class.getName())
        && frame.getMethodName().equals("interpret");
  }

  /** Compiled code keeps the frames of a few tail calls, which to the program are gone. */
  private static void add(Operation site, List<CallSite> sites) {
    if (sites.size() < MAXIMUM_SITES && (sites.isEmpty() || !site.opcode().isTailCall())) {
      sites.add(new CallSite(site.routine().function().name(), site.instruction().span()));
    }
  }
}
