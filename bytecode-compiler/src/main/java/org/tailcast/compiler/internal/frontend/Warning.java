package org.tailcast.compiler.internal.frontend;

import org.tailcast.vm.internal.diagnostics.Span;

/** Something that is legal, but probably not meant. */
public record Warning(String message, Span span) {}
