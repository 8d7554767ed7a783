package org.tailcast.debugger.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.Debuggee;
import org.tailcast.debugger.internal.history.Timeline;
import org.tailcast.debugger.internal.values.Evaluator;
import org.tailcast.debugger.internal.values.Printer;
import org.tailcast.debugger.internal.values.Scope;
import org.tailcast.debugger.internal.values.TermParser;
import org.tailcast.debugger.internal.values.Value;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.ProgramException;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.inspect.Stepper;
import org.tailcast.vm.internal.link.Operation;

/** One run under a debugger. It is used by one thread, which needs a large stack. */
public final class Engine implements AutoCloseable {
  private final Debuggee debuggee;
  private final Timeline timeline;
  private final Lines lines;
  private final Breakpoints breakpoints;
  private final Printer printer;
  private @Nullable Motion motion;

  public Engine(Debuggee debuggee, Timeline timeline) {
    this.debuggee = debuggee;
    this.timeline = timeline;
    BytecodeModule module = debuggee.module().module();
    lines = new Lines(module);
    breakpoints = new Breakpoints(module, lines);
    printer = new Printer(module);
  }

  public Debuggee debuggee() {
    return debuggee;
  }

  public BytecodeModule module() {
    return debuggee.module().module();
  }

  public Timeline timeline() {
    return timeline;
  }

  public Breakpoints breakpoints() {
    return breakpoints;
  }

  public Printer printer() {
    return printer;
  }

  /** Runs from the first instruction, which may itself have a breakpoint. */
  public void begin() {
    timeline.seek(0);
    Stop hit = breakpointHit();
    if (hit == null) {
      forward(Stride.CONTINUE);
    } else {
      motion = () -> hit;
    }
  }

  public void forward(Stride stride) {
    motion = new Forward(this, goal(stride));
  }

  public void backward(Stride stride) {
    if (stride == Stride.CONTINUE && breakpoints.isEmpty()) {
      goTo(0);
    } else {
      motion = new Backward(this, goal(stride), Stop.of(Stop.Reason.STEP), true);
    }
  }

  private Predicate<Operation> goal(Stride stride) {
    if (stride == Stride.CONTINUE) {
      return next -> false;
    }
    Stepper state = timeline.state();
    int depth = state.depth();
    boolean entersLibrary = stride == Stride.STEPI || stride == Stride.NEXTI;
    return next ->
        stride.isOver(depth, state.depth(), lines.startsLine(next))
            && (entersLibrary || !next.isInLibrary());
  }

  /** Goes to a time, or to the end if that comes first. Breakpoints do not stop it. */
  public void goTo(long time) {
    motion =
        () -> {
          Timeline.Ending ending = timeline.ending();
          long wanted = Math.max(0, ending == null ? time : Math.min(time, ending.time()));
          if (timeline.time() != wanted) {
            timeline.approach(wanted, Motion.SLICE);
            return null;
          }
          return Stop.of(
              timeline.isAtEnd()
                  ? Stop.Reason.END
                  : wanted == 0 ? Stop.Reason.START : Stop.Reason.STEP);
        };
  }

  /** Goes back to where the blamed cast was applied, or the uncaught exception first raised. */
  public void goToOrigin() {
    Timeline.Ending ending = timeline.ending();
    if (ending != null && ending.failure() instanceof ProgramException uncaught) {
      goToRaise(ending.time(), uncaught.span());
      return;
    }
    if (ending == null || !(ending.failure() instanceof Blame blame)) {
      throw new DebugError("no cast has been blamed");
    }
    BlameTrail trail = new BlameTrail(timeline, module(), blame.label());
    motion =
        () -> {
          if (trail.follow(ending.time())) {
            return origin(
                timeline.isAtEnd()
                    ? "The blamed cast is applied by the instruction that fails."
                    : "The blamed cast is applied here.");
          }
          motion =
              new Backward(
                  this, trail::applies, origin("The blamed cast was last applied here."), false);
          return null;
        };
  }

  /** The run ends elsewhere if a handler has let the exception travel on. */
  private void goToRaise(long end, @Nullable Span site) {
    Stop there = origin("The uncaught exception is raised here.");
    Predicate<Operation> raises =
        next ->
            (next.opcode() == Opcode.RAISE
                    || next.opcode() == Opcode.BUILTIN
                    || next.opcode().isCall())
                && next.instruction().span().equals(site);
    motion =
        () -> {
          timeline.seek(end);
          if (timeline.state().next().opcode() != Opcode.RERAISE) {
            return there;
          }
          motion = new Backward(this, raises, there, false);
          return null;
        };
  }

  private static Stop origin(String note) {
    return new Stop(Stop.Reason.ORIGIN, List.of(), note);
  }

  public boolean isMoving() {
    return motion != null;
  }

  public void pause() {
    motion = null;
  }

  /** Moves for a moment. Returns why it has stopped, or null if it has not. */
  public @Nullable Stop advance() {
    Stop stop = Objects.requireNonNull(motion).advance();
    if (stop != null) {
      motion = null;
    }
    return stop;
  }

  @Nullable Stop breakpointHit() {
    return breakpoints.hit(
        timeline.state().next(), condition -> new Evaluator(timeline, scope(0)).holds(condition));
  }

  /** Of the activation that is so many frames out from the innermost. */
  public Scope scope(int level) {
    Stepper state = timeline.state();
    if (level < 0 || level > state.depth()) {
      throw new DebugError("there is no frame " + level);
    }
    return new Scope(state, state.innermost().outer(level), debuggee.types());
  }

  public Value evaluate(String expression, int level) {
    return new Evaluator(timeline, scope(level)).evaluate(TermParser.parse(expression, module()));
  }

  @Override
  public void close() {
    timeline.close();
  }
}
