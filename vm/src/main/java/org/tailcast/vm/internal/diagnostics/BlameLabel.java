package org.tailcast.vm.internal.diagnostics;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a failed cast blames.
 *
 * @param written whether the programmer wrote {@code text}; if not, it says what the cast is on
 * @param fault its polarity, which a semantics that has one adds at run time
 * @param writtenTarget the cast's target as the program has it, if the optimiser has changed that
 */
public record BlameLabel(
    String text,
    boolean written,
    Span span,
    Blame.@Nullable Fault fault,
    @Nullable String writtenTarget) {
  public BlameLabel(String text, boolean written, Span span) {
    this(text, written, span, null, null);
  }

  public BlameLabel withFault(Blame.Fault polarity) {
    return new BlameLabel(text, written, span, polarity, writtenTarget);
  }

  public BlameLabel withWrittenTarget(@Nullable String target) {
    return new BlameLabel(text, written, span, fault, target);
  }

  /** The label for what goes into the cast value, for which the other party answers. */
  public BlameLabel opposite() {
    return fault == null ? this : withFault(fault.opposite());
  }

  // Spelled out: generating these for a record adds 25 ms to every run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BlameLabel label
        && text.equals(label.text)
        && written == label.written
        && fault == label.fault
        && Objects.equals(writtenTarget, label.writtenTarget)
        && span.file() == label.span.file()
        && span.start() == label.span.start()
        && span.end() == label.span.end();
  }

  @Override
  public int hashCode() {
    // The calls in a long application all start at one place, and so do like entries of a REPL.
    int place = 31 * (31 * text.hashCode() + span.start()) + span.end();
    return 8191 * span.file().name().hashCode() + place;
  }
}
