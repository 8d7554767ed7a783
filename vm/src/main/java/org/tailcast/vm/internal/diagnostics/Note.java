package org.tailcast.vm.internal.diagnostics;

import org.jspecify.annotations.Nullable;

/** A remark that goes with a failure, perhaps about another place. */
public record Note(String message, @Nullable Span span) {}
