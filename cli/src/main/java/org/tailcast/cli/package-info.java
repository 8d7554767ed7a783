/**
 * The {@code tailcast} command. It parses arguments and reports; the work is in the other modules.
 */
@NullMarked
package org.tailcast.cli;

import org.jspecify.annotations.NullMarked;
