/** Benchmark programs, timed as whole processes beside other implementations or under JMH. */
@NullMarked
package org.tailcast.bench;

import org.jspecify.annotations.NullMarked;
