package org.tailcast.vm.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fault of the program or its input. Any other exception is a bug in Tailcast. */
public abstract sealed class Failure extends RuntimeException
    permits Rejection, Blame, RunError, LimitReached, ProgramException, Exit {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Span span;
  private transient List<CallSite> callStack = List.of();
  private final transient List<Note> notes = new ArrayList<>();

  Failure(String message, @Nullable Span span) {
    super(message);
    this.span = span;
  }

  /** For a failure that words its message only when asked. */
  Failure(boolean tracesStack) {
    super(null, null, false, tracesStack);
    span = null;
  }

  /** What to point at: the failure's own position, or else the instruction that was running. */
  public @Nullable Span span() {
    return span != null || callStack.isEmpty() ? span : callStack.get(0).span();
  }

  /** The innermost calls that were waiting for a result, the failing instruction first. */
  public List<CallSite> callStack() {
    return callStack;
  }

  public void setCallStack(List<CallSite> callStack) {
    this.callStack = List.copyOf(callStack);
  }

  public List<Note> notes() {
    return List.copyOf(notes);
  }

  public void addNote(Note note) {
    Span place = note.span();
    notes.add(place != null && place.file().isLibrary() ? new Note(note.message(), null) : note);
  }
}
