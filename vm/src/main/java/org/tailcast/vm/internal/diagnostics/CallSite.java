package org.tailcast.vm.internal.diagnostics;

/** One line of a program's call stack. */
public record CallSite(String function, Span span) {}
