/**
 * Hash-consing of regular trees: finite graphs, read as the trees that they unfold to.
 *
 * <p>It may use {@code failure}.
 */
@NullMarked
package org.tailcast.vm.internal.trees;

import org.jspecify.annotations.NullMarked;
