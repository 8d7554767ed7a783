package org.tailcast.vm;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault of a program, or a limit that it has reached. Its message starts with its position. */
public abstract sealed class TailcastException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * A call that was waiting for its result.
   *
   * @param function the name of the function that the position is in
   * @param position where it was
   */
  public record Call(String function, Position position) {}

  private final String reason;
  private final transient @Nullable Position position;
  private final transient List<Call> calls;

  private TailcastException(String reason, @Nullable Position position, List<Call> calls) {
    super(position == null ? reason : position + ": " + reason);
    this.reason = reason;
    this.position = position;
    this.calls = List.copyOf(calls);
  }

  /** The message without the position. */
  public String reason() {
    return reason;
  }

  /** The cast that is blamed, or else the place of the fault, if it has one. */
  public Optional<Position> position() {
    return Optional.ofNullable(position);
  }

  /** Where the program was, and then the innermost calls that led there; ten at most. */
  public List<Call> calls() {
    return calls;
  }

  /** The program is refused before it runs: bad syntax, bad types or malformed bytecode. */
  public static final class Rejected extends TailcastException {
    private static final long serialVersionUID = 1L;

    /**
     * For front ends. Any further errors in the same program are added as suppressed exceptions.
     */
    public Rejected(String reason, @Nullable Position position) {
      super(reason, position, List.of());
    }
  }

  /** A cast failed. */
  public static final class Blame extends TailcastException {
    private static final long serialVersionUID = 1L;

    /** The party that is to blame. */
    public enum Fault {
      /** The value that was cast is not what the cast says. */
      VALUE,
      /** The code that used the value, which may be the host, has misused it. */
      CONTEXT
    }

    private final String label;
    private final @Nullable Fault fault;

    Blame(
        String reason,
        @Nullable Position position,
        List<Call> calls,
        String label,
        @Nullable Fault fault) {
      super(reason, position, calls);
      this.label = label;
      this.fault = fault;
    }

    /** The label that the program gave the cast, or else words for what the cast is on. */
    public String label() {
      return label;
    }

    /** Empty in a semantics without polarity. */
    public Optional<Fault> fault() {
      return Optional.ofNullable(fault);
    }
  }

  /** An exception that the program did not catch, or that a host function raises in it. */
  public static final class Raised extends TailcastException {
    private static final long serialVersionUID = 1L;

    private final transient Object value;

    /**
     * For a host function to throw. The program can catch the {@linkplain org.tailcast.vm value}.
     */
    public Raised(Object value) {
      this("a host function has raised an exception", null, List.of(), value);
    }

    Raised(String reason, @Nullable Position position, List<Call> calls, Object value) {
      super(reason, position, calls);
      this.value = value;
    }

    /** What was raised. */
    public Object value() {
      return value;
    }
  }

  /** The program has called {@code exit}, with any code. That ends its run or call, and no more. */
  public static final class Exited extends TailcastException {
    private static final long serialVersionUID = 1L;

    private final int code;

    Exited(String reason, @Nullable Position position, List<Call> calls, int code) {
      super(reason, position, calls);
      this.code = code;
    }

    /** From 0 to 255. */
    public int code() {
      return code;
    }
  }

  /** Any other run-time error, such as a division by zero or an exception in a host function. */
  public static final class RunError extends TailcastException {
    private static final long serialVersionUID = 1L;

    RunError(String reason, @Nullable Position position, List<Call> calls) {
      super(reason, position, calls);
    }
  }

  /** The run has reached a limit, or was cancelled. */
  public static final class Limit extends TailcastException {
    private static final long serialVersionUID = 1L;

    /** Which limit. */
    public enum Kind {
      /** That of {@link RunOptions#withMaxSteps}. */
      STEPS,
      /** That of {@link RunOptions#withMaxDepth}, or its default. */
      DEPTH,
      /** That of {@link RunOptions#withTimeout}. */
      TIME,
      /** That of {@link RunOptions#withCancellation}. */
      CANCELLATION,
      /** The JVM's heap, or its stack. */
      MEMORY
    }

    private final Kind kind;

    Limit(String reason, @Nullable Position position, List<Call> calls, Kind kind) {
      super(reason, position, calls);
      this.kind = kind;
    }

    /** Which limit it was. */
    public Kind kind() {
      return kind;
    }
  }
}
