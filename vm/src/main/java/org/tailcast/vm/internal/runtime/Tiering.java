package org.tailcast.vm.internal.runtime;

import java.util.Iterator;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.link.CompiledLoop;
import org.tailcast.vm.internal.link.Entry;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;

/** Decides when code moves to the JVM tier. */
public final class Tiering {
  private static final int EAGER_COMPILATIONS = 300;
  private static final int LUKEWARM = 50;

  private final Run run;
  private final long hotThreshold;
  private JvmTier.@Nullable CompiledCode compiledCode;
  private boolean searchedForTier;

  Tiering(Run run) {
    this.run = run;
    hotThreshold = run.settings().hotThreshold();
  }

  /** Null while nothing has been compiled. */
  JvmTier.@Nullable CompiledCode compiledSoFar() {
    return compiledCode;
  }

  /** Counts a call, and returns the routine's compiled code once it is hot and has any. */
  public @Nullable Entry warm(Routine routine) {
    if (routine.entry() == null) {
      long heat = routine.heat();
      routine.setHeat(heat + 1);
      if (heat == hotThreshold) {
        compile(routine);
      }
    }
    return routine.entry();
  }

  /** For a call from compiled code, where leaving for the interpreter would cost more. */
  @Nullable Entry demand(Routine routine) {
    if (isWorthCompiling(routine)) {
      routine.setHeat(Math.max(routine.heat(), hotThreshold));
    }
    return warm(routine);
  }

  /**
   * Most of a large program is cold, so once much is compiled, a closure has to show that it is in
   * use.
   */
  public boolean isWorthCompiling(Routine closure) {
    return closure.heat() >= Math.min(LUKEWARM, hotThreshold)
        || run.statistics().compiled() < EAGER_COMPILATIONS;
  }

  private void compile(Routine routine) {
    JvmTier.CompiledCode code = compiledCode();
    if (code != null) {
      code.compile(routine);
    }
  }

  public void compileLoop(Operation backEdge) {
    JvmTier.CompiledCode code = compiledCode();
    CompiledLoop loop = code == null ? null : code.compileLoop(backEdge);
    if (loop != null) {
      backEdge.install(loop);
      run.statistics().countCompilation();
    }
  }

  /** A short program never pays for loading the JVM tier. */
  private JvmTier.@Nullable CompiledCode compiledCode() {
    if (!searchedForTier) {
      searchedForTier = true;
      Iterator<JvmTier> tiers =
          ServiceLoader.load(JvmTier.class, Tiering.class.getClassLoader()).iterator();
      compiledCode = tiers.hasNext() ? tiers.next().open(run) : null;
    }
    return compiledCode;
  }
}
