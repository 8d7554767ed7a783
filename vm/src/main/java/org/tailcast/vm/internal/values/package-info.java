/**
 * Run-time values, laid out the same way for both tiers.
 *
 * <p>It may use {@code failure}.
 */
@NullMarked
package org.tailcast.vm.internal.values;

import org.jspecify.annotations.NullMarked;
