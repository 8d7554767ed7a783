package org.tailcast.vm.internal.failure;

import org.jspecify.annotations.Nullable;

/**
 * What a failed cast blames.
 *
 * @param written whether the programmer wrote {@code text}; if not, it says what the cast is on
 */
public record BlameLabel(String text, boolean written, Span span) {
  // Spelled out: generating these for a record adds 25 ms to every run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BlameLabel label
        && text.equals(label.text)
        && written == label.written
        && span.file() == label.span.file()
        && span.start() == label.span.start()
        && span.end() == label.span.end();
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + span.start();
  }
}
