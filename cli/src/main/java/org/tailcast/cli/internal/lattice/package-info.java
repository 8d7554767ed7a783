/** The work of {@code tailcast lattice}: timing the variants of a program, and the reports. */
@NullMarked
package org.tailcast.cli.internal.lattice;

import org.jspecify.annotations.NullMarked;
