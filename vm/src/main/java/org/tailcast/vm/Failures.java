package org.tailcast.vm;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Exit;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.ProgramException;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;

/** Turns the machine's failures into those of the API. */
final class Failures {
  private Failures() {}

  /** Loading recurses as deeply as the module's types are nested. */
  static <T> T whileLoading(Supplier<T> work) {
    try {
      return LargeStack.call(work);
    } catch (Failure failure) {
      throw translate(failure);
    }
  }

  static TailcastException translate(Failure failure) {
    String reason = String.valueOf(failure.getMessage());
    Position position = positionOf(failure);
    List<TailcastException.Call> calls = callsOf(failure);
    if (failure instanceof Rejection) {
      return new TailcastException.Rejected(reason, position);
    }
    if (failure instanceof Blame blame) {
      Blame.Fault fault = blame.fault();
      return new TailcastException.Blame(
          reason,
          position,
          calls,
          blame.label().text(),
          fault == null ? null : TailcastException.Blame.Fault.valueOf(fault.name()));
    }
    if (failure instanceof Exit exit) {
      return new TailcastException.Exited(reason, position, calls, exit.code());
    }
    if (failure instanceof LimitReached limit) {
      return new TailcastException.Limit(
          reason, position, calls, TailcastException.Limit.Kind.valueOf(limit.kind().name()));
    }
    TailcastException error = new TailcastException.RunError(reason, position, calls);
    error.initCause(failure.getCause());
    return error;
  }

  /** Takes the value as the host has it. */
  static TailcastException translate(ProgramException uncaught, Object value) {
    return new TailcastException.Raised(
        String.valueOf(uncaught.getMessage()), positionOf(uncaught), callsOf(uncaught), value);
  }

  private static @Nullable Position positionOf(Failure failure) {
    Span span = failure.span();
    return span == null ? null : position(span);
  }

  private static List<TailcastException.Call> callsOf(Failure failure) {
    return failure.callStack().stream()
        .map(site -> new TailcastException.Call(site.function(), position(site.span())))
        .toList();
  }

  private static Position position(Span span) {
    return new Position(span.file().name(), span.line(), span.column());
  }
}
