package org.tailcast.vm.internal.inspect;

import java.util.Arrays;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.interpreter.CastObserver;
import org.tailcast.vm.internal.interpreter.State;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.runtime.Dump;

/** Tells the {@link Profile} which cast site is at work in one activation of the interpreter. */
final class Profiler implements CastObserver {
  private final Profile profile;
  private final State state;

  /** The site whose cast has started this activation, to compute a type. */
  private final int outerSite;

  /** By frame, the outermost site in its pending cast. */
  private int[] pendingSites = new int[16];

  Profiler(Profile profile, State state) {
    this.profile = profile;
    this.state = state;
    outerSite = profile.current();
  }

  @Override
  public void before(Operation operation, int firstOperand) {
    Opcode opcode = operation.opcode();
    if (CastObserver.opensValue(opcode)) {
      if (state.windows.references[firstOperand] instanceof CastCarrier wrapper) {
        profile.use(wrapper);
      }
    } else if (CastObserver.isSite(opcode)) {
      profile.reach(operation);
    }
    if (opcode == Opcode.CAST_PEND || opcode.isTailCast()) {
      pending();
    }
  }

  @Override
  public void entering(CastCarrier wrapper) {
    profile.use(wrapper);
    pending();
  }

  private void pending() {
    int frame = state.dump.depth();
    if (frame >= pendingSites.length) {
      pendingSites = Arrays.copyOf(pendingSites, Dump.grownCapacity(frame));
    }
    if (state.dump.pendingCast(frame) == null) {
      pendingSites[frame] = profile.current();
    }
  }

  @Override
  public void returning() {
    int frame = state.dump.depth();
    if (state.dump.pendingCast(frame) != null) {
      profile.switchTo(pendingSites[frame]);
    }
  }

  @Override
  public void ending() {
    profile.switchTo(outerSite);
  }
}
