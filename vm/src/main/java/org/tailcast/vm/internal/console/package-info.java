/** What a program sees of the world: its input, its output and a timer. */
@NullMarked
package org.tailcast.vm.internal.console;

import org.jspecify.annotations.NullMarked;
