package org.tailcast.compiler.internal.frontend.lattice;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.Span;

/** A written type that means nothing once all of some others are gone, and so goes with them. */
public record Dependent(Span span, List<Span> binders) {}
