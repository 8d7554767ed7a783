package org.tailcast.vm.internal.failure;

/** One line of a program's call stack. */
public record CallSite(String function, Span span) {}
