package org.tailcast.vm.internal.runtime;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.link.CompiledLoop;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;

/** The service that compiles bytecode to JVM classes. Without one, everything is interpreted. */
public interface JvmTier {
  CompiledCode open(Run run);

  /** The compiled code of one run. */
  interface CompiledCode {
    /** Installs an entry in the routine, unless it has to stay interpreted. */
    void compile(Routine routine);

    /** Compiles the loop that a {@code loop} instruction closes, unless it cannot. */
    @Nullable CompiledLoop compileLoop(Operation backEdge);

    /** The instruction that a Java frame was running, if it is a frame of compiled code. */
    @Nullable Operation siteOf(StackTraceElement frame);

    /** Whether a Java frame is compiled code that casts the result of a tail call. */
    boolean appliesPendingCast(StackTraceElement frame);
  }
}
