package org.tailcast.compiler.internal.source;

import org.tailcast.vm.internal.failure.Span;

/** Something that is legal, but probably not meant. */
public record Warning(String message, Span span) {}
