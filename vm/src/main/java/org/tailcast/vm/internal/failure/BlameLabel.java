package org.tailcast.vm.internal.failure;

/**
 * What a failed cast blames.
 *
 * @param written whether the programmer wrote {@code text}; if not, it says what the cast is on
 */
public record BlameLabel(String text, boolean written, Span span) {}
