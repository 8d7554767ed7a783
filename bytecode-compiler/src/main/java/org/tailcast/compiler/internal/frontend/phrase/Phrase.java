package org.tailcast.compiler.internal.frontend.phrase;

import java.util.List;
import org.tailcast.compiler.internal.core.Binding;

/**
 * An entry, checked and lowered. Its steps may use the variables of the steps of earlier entries.
 *
 * @param next the top level once the steps have run; the same one if the entry defines nothing
 */
public record Phrase(List<Binding> steps, List<Answer> answers, TopLevel next) {}
