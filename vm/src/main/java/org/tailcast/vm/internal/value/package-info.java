/**
 * Run-time values, laid out the same way for both tiers. Each has a {@link
 * org.tailcast.vm.internal.value.Kind}, and {@link org.tailcast.vm.internal.value.Parts} looks
 * inside any of them. A <i>tagged</i> value is a reference whose kind is all that a program needs
 * to know of its type.
 *
 * <p>It may use {@code diagnostics}.
 */
@NullMarked
package org.tailcast.vm.internal.value;

import org.jspecify.annotations.NullMarked;
