package org.tailcast.vm.internal.link;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.value.TupleLayouts;

/**
 * The cast system and the layouts that some values were made under, and can only be used with.
 *
 * @param sharing null if one run has them to itself
 */
public record Universe(CastSystem casts, TupleLayouts layouts, @Nullable Sharing sharing) {
  /** Whoever keeps values from one run for the next. */
  public interface Sharing {
    /** Asked once in a run, when it first needs the global. */
    GlobalCell global(int index, Linker linker);

    /** Told of each routine, when a run first needs it. */
    void note(Routine routine);
  }

  /** A new one. Throws a {@code Rejection} if the module's types do not fit its semantics. */
  public static Universe of(BytecodeModule module) {
    TupleLayouts layouts = new TupleLayouts();
    return new Universe(Semantics.open(module, layouts), layouts, null);
  }
}
