package org.tailcast.vm.internal.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.CallSite;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.link.Operation;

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
    boolean isInnermost = true;
    for (StackTraceElement frame : failure.getStackTrace()) {
      Operation site = compiled == null ? null : compiled.siteOf(frame);
      if (site != null) {
        add(site, isInnermost, sites);
        isInnermost = false;
      } else if (isOf(frame, Run.class, "interpret") && !interpreted.isEmpty()) {
        for (Operation waiting : interpreted.remove()) {
          add(waiting, isInnermost, sites);
        }
        isInnermost = false;
      } else if (followsReturn(frame, compiled)) {
        isInnermost = false;
      }
    }
    return sites;
  }

  void clear() {
    interpreted.clear();
  }

  private static boolean isOf(StackTraceElement frame, Class<?> owner, String method) {
    return frame.getClassName().equals(owner.getName()) && frame.getMethodName().equals(method);
  }

  /** Whether a Java frame does what the interpreter does once a call has given up its window. */
  private static boolean followsReturn(
      StackTraceElement frame, JvmTier.@Nullable CompiledCode compiled) {
    return isOf(frame, Calls.class, "settle")
        || isOf(frame, Calls.class, "applyRest")
        || (compiled != null && compiled.appliesPendingCast(frame));
  }

  /**
   * Compiled code keeps the frame of a function that has returned or made a tail call, which to the
   * program is gone. A tail call counts only if it fails before its callee starts.
   */
  private static void add(Operation site, boolean isInnermost, List<CallSite> sites) {
    boolean isGone = site.opcode().isTailCall() ? !isInnermost : site.opcode() == Opcode.RETURN;
    if (sites.size() < MAXIMUM_SITES && !isGone) {
      sites.addAll(site.site());
    }
  }
}
