package org.tailcast.vm.internal.runtime;

import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;

import org.jspecify.annotations.Nullable;

/** The service that compiles bytecode to JVM classes. Without one, everything is interpreted. */
public interface JvmTier {
  CompiledCode open(Machine machine);

  /** The compiled code of one run. */
  interface CompiledCode {
    /** Installs an entry in the routine, unless it has to stay interpreted. */
    void compile(Routine routine);

    /** Compiles the loop that a {@code loop} instruction closes, unless it cannot. */
    @Nullable Loop compileLoop(Operation backEdge);

    /** The instruction that a Java frame was running, if it is a frame of compiled code. */
    @Nullable Operation siteOf(StackTraceElement frame);
  }

  /** A loop that takes over from the interpreter in the middle of a call. */
  interface Loop {
    /**
     * Runs on the slots from {@code base}, and returns the index of the instruction to go on at.
     */
    int run(long[] numbers, Object[] references, int base, long word);
  }
}
