/**
 * Hash-consing of regular trees: finite graphs, read as the trees that they unfold to.
 *
 * <p>It may use {@code diagnostics}.
 */
@NullMarked
package org.tailcast.vm.internal.type.graph;

import org.jspecify.annotations.NullMarked;
