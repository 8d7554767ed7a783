package org.tailcast.vm.internal.cast.semantics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.reified.ReifiedCasts;
import org.tailcast.vm.internal.cast.set.SetCasts;
import org.tailcast.vm.internal.cast.simple.Blaming;
import org.tailcast.vm.internal.cast.simple.eager.EagerCasts;
import org.tailcast.vm.internal.cast.simple.lazy.LazyCasts;
import org.tailcast.vm.internal.cast.simple.meet.MeetCasts;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.value.TupleLayouts;

/** The cast systems that a module can ask for. */
public enum Semantics {
  LAZY_D("lazy-d"),
  LAZY_UD("lazy-ud"),
  EAGER_D("eager-d"),
  EAGER_UD("eager-ud"),
  TDOS_LAZY("tdos-lazy"),
  TDOS_EAGER("tdos-eager"),
  SET("set"),
  SET_IFL19("set-ifl19"),
  GRADY("grady"),
  LDLC("ldlc");

  private final String spelling;

  Semantics(String spelling) {
    this.spelling = spelling;
  }

  public static @Nullable Semantics spelled(String spelling) {
    for (Semantics semantics : values()) {
      if (semantics.spelling.equals(spelling)) {
        return semantics;
      }
    }
    return null;
  }

  /** Whether a failure names the cast at fault, and not just one of those involved. */
  public boolean hasLabels() {
    return this != TDOS_EAGER && this != SET_IFL19;
  }

  /** The system for one run. Throws a {@link Rejection} if the module does not fit any. */
  public static CastSystem open(BytecodeModule module, TupleLayouts layouts) {

    Semantics semantics = spelled(module.semantics());
    if (semantics == null) {
      throw new Rejection("unknown semantics " + module.semantics(), null);
    }
    return semantics.open(module.types(), layouts);
  }

  /** Throws a {@link Rejection} if the pool holds something that is no type of this semantics. */
  public CastSystem open(List<TypeEntry> types, TupleLayouts layouts) {
    try {
      return LargeStack.call(() -> system(types, layouts));
    } catch (StackOverflowError tooDeep) {
      throw new Rejection("a type is nested too deeply", null);
    }
  }

  private CastSystem system(List<TypeEntry> types, TupleLayouts layouts) {
    return switch (this) {
      case LAZY_D -> new LazyCasts(types, layouts, Blaming.D);
      case LAZY_UD -> new LazyCasts(types, layouts, Blaming.UD);
      case EAGER_D -> new EagerCasts(types, layouts, Blaming.D);
      case EAGER_UD -> new EagerCasts(types, layouts, Blaming.UD);
      case TDOS_LAZY -> new LazyCasts(types, layouts, Blaming.POLAR_UD);
      case TDOS_EAGER -> new MeetCasts(types, layouts);
      case SET -> SetCasts.exact(types);
      case SET_IFL19 -> SetCasts.twoType(types);
      case GRADY -> new ReifiedCasts(types, layouts, Dialect.GRADY);
      case LDLC -> new ReifiedCasts(types, layouts, Dialect.LDLC);
    };
  }

  @Override
  public String toString() {
    return spelling;
  }
}
