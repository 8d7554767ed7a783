/**
 * Types of any family as they are written, and the text that their readers take.
 *
 * <p>It may use {@code diagnostics}.
 */
@NullMarked
package org.tailcast.vm.internal.type.syntax;

import org.jspecify.annotations.NullMarked;
