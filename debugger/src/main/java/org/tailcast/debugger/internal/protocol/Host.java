package org.tailcast.debugger.internal.protocol;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.Debuggee;
import org.tailcast.debugger.internal.Toolchain;
import org.tailcast.debugger.internal.engine.Engine;
import org.tailcast.debugger.internal.engine.Stop;
import org.tailcast.debugger.internal.engine.Stride;
import org.tailcast.debugger.internal.history.Timeline;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.RunError;

/**
 * Owns the run, and the one thread that touches it. That thread takes turns between moving the run
 * and serving what the transports have queued, so the engine needs no locks.
 */
public final class Host {
  /** Whose the run is. */
  public enum Mode {
    /** The one client launches the program, which ends when that client goes. */
    EDITOR,
    /** The one client attaches, and the program ends when it goes. */
    TERMINAL,
    /** Clients come and go, and the program runs on without them. */
    SHARED,
    /** The program stays where it is between clients, and a new client replaces the last. */
    PAGE
  }

  final Mode mode;
  final Toolchain toolchain;
  private final BlockingQueue<Runnable> inbox = new LinkedBlockingQueue<>();
  private final ProgramOutput output;
  private @Nullable Engine engine;
  private @Nullable Session attached;
  private boolean hasBegun;

  /** Whether the client knows that the next instruction is the last. */
  private boolean endWasShown;

  private boolean isOver;

  /** The program's output goes to {@code out}, and to the client that is attached. */
  public Host(Mode mode, Toolchain toolchain, OutputStream out) {
    this.mode = mode;
    this.toolchain = toolchain;
    output =
        new ProgramOutput(
            out,
            text -> {
              if (attached != null) {
                attached.programWrote(text);
              }
            });
  }

  /** The program stands before its first instruction until a client, or this host, begins it. */
  public void load(Debuggee debuggee) {
    engine =
        LargeStack.call(
            () ->
                new Engine(
                    debuggee,
                    new Timeline(
                        debuggee, output, () -> !inbox.isEmpty(), Timeline.USUAL_SPACING)));
  }

  /** Lets the program run, unless a client has already had it. */
  public void begin() {
    if (!hasBegun) {
      hasBegun = true;
      engine().begin();
    }
  }

  /** Any thread may call this. {@code token} is what the client must attach with, if anything. */
  public Session connect(Connection connection, @Nullable Token token) {
    return new Session(this, connection, token);
  }

  /** Serves until the program is over, and returns its failure or its exit, if it has met one. */
  public Optional<Failure> serve() {
    return LargeStack.call(
        () -> {
          try {
            while (!isOver) {
              takeTurn();
            }
            Timeline.Ending ending = engine == null ? null : engine.timeline().ending();
            return Optional.ofNullable(ending == null ? null : ending.cause());
          } catch (Failure fatal) {
            finish(fatal);
            return Optional.of(fatal);
          } finally {
            if (engine != null) {
              engine.close();
            }
          }
        });
  }

  private void takeTurn() {
    Runnable work = isMoving() ? inbox.poll() : awaitWork();
    if (work != null) {
      work.run();
    }
    if (isMoving() && !isOver) {
      Stop stop = engine().advance();
      flush();
      if (stop != null) {
        arrive(stop);
      }
    }
  }

  private Runnable awaitWork() {
    try {
      return inbox.take();
    } catch (InterruptedException e) {
      return () -> isOver = true;
    }
  }

  private void flush() {
    try {
      output.flush();
    } catch (IOException e) {
      throw new RunError("cannot write the output: " + e.getMessage());
    }
  }

  private void arrive(Stop stop) {
    Timeline timeline = engine().timeline();
    Timeline.Ending ending = timeline.ending();
    boolean isEnd = stop.reason() == Stop.Reason.END;
    if (isEnd && ending != null && !waitsAtEnd(ending.failure())) {
      finish(ending.cause());
      return;
    }
    endWasShown = isEnd || (endWasShown && timeline.isAtEnd());
    if (attached != null) {
      attached.stopped(stop);
    }
  }

  private boolean waitsAtEnd(@Nullable Failure failure) {
    return mode == Mode.PAGE
        || (attached != null
            && (attached.staysAtEnd()
                || (!endWasShown && failure != null && attached.stopsOn(failure))));
  }

  /** An editor still has to disconnect. */
  private void finish(@Nullable Failure failure) {
    isOver = mode != Mode.EDITOR;
    if (attached != null) {
      attached.exited(failure);
    }
  }

  void post(Runnable work) {
    inbox.add(work);
  }

  boolean isMoving() {
    return engine != null && engine.isMoving();
  }

  Engine engine() {
    return Objects.requireNonNull(engine);
  }

  void pause() {
    Stop.Reason reason = reasonForPause();
    hasBegun = true;
    engine().pause();
    arrive(Stop.of(reason));
  }

  private Stop.Reason reasonForPause() {
    if (!hasBegun) {
      return Stop.Reason.START;
    }
    // A page that is reloaded at the end of the run is told again how it ends.
    boolean showsEnd = mode == Mode.PAGE && engine().timeline().isAtEnd();
    return showsEnd ? Stop.Reason.END : Stop.Reason.PAUSE;
  }

  /** A client has chosen a motion of its own. */
  void noteMotion() {
    hasBegun = true;
  }

  void attach(Session session) {
    Session earlier = attached;
    if (earlier != null && mode != Mode.PAGE) {
      throw new DebugError("another debugger is attached");
    }
    if (earlier != null) {
      earlier.end();
    }
    attached = session;
    endWasShown = false;
  }

  /** The session is over, whether or not it has said goodbye. */
  void leave(Session session) {
    isOver |= mode == Mode.EDITOR || mode == Mode.TERMINAL;
    if (attached != session) {
      return;
    }
    attached = null;
    hasBegun = true;
    engine().breakpoints().clear();
    if (mode == Mode.SHARED) {
      engine().forward(Stride.CONTINUE);
    } else {
      engine().pause();
    }
  }
}
