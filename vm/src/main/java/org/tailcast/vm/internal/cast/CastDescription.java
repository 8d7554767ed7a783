package org.tailcast.vm.internal.cast;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Blame;

/**
 * A cast of the pool, for people.
 *
 * @param source null if the semantics has no use for it
 * @param mayBlame the ways in which its label may be blamed, where no polarity counts as {@code
 *     VALUE}; null if the semantics has no theorem that says
 */
public record CastDescription(
    @Nullable String source, String target, @Nullable Set<Blame.Fault> mayBlame) {}
