/**
 * Benchmark programs, timed as whole processes beside other implementations or under JMH.
 *
 * <p>It may use the modules {@code compiler} and {@code vm}.
 */
@NullMarked
package org.tailcast.bench;

import org.jspecify.annotations.NullMarked;
