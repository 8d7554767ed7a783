/**
 * The work of {@code tailcast lattice}: timing the variants of a program, and the reports.
 *
 * <p>It may use the modules {@code compiler} and {@code vm}.
 */
@NullMarked
package org.tailcast.lattice.internal;

import org.jspecify.annotations.NullMarked;
